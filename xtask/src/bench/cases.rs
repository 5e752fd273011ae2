//! Which questions the benchmark asks about which pairs.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::workloads::{self, Pair};

const FOLDER: &str = "target/bench";
const DISTANCES: [&str; 6] =
    ["discrete", "pointwise", "discounted", "limit-average", "cantor", "max-lead"];
/// Stands in the place of a game for all of them.
pub const SPECTRUM: &str = "spectrum";

pub struct Case {
    pub pair: String,
    pub files: [PathBuf; 2],
    pub distance: &'static str,
    pub game: &'static str,
}

impl Case {
    pub fn name(&self) -> String {
        format!("{} {} {}", self.pair, self.distance, self.game)
    }
}

/// Writes the files of every pair, and lists the cases.
pub fn all(vlts: Option<&Path>) -> Result<Vec<Case>> {
    fs::create_dir_all(FOLDER)?;
    let mut cases = Vec::new();
    let mut add = |pair: String, texts: Pair, distances: &[_], games: &[_]| -> Result<()> {
        let files = ["left", "right"].map(|side| format!("{FOLDER}/{pair}.{side}.aut").into());
        files.iter().zip(texts).try_for_each(|(file, text)| fs::write(file, text))?;
        for &game in games {
            let case =
                |&distance| Case { pair: pair.clone(), files: files.clone(), distance, game };
            cases.extend(distances.iter().map(case));
        }
        Ok(())
    };

    add("random-10".into(), workloads::random(10), &DISTANCES, &[SPECTRUM])?;
    for states in [30, 300, 1000] {
        add(format!("random-{states}"), workloads::random(states), &DISTANCES, &["bisim"])?;
    }
    for states in [1000, 10_000] {
        add(format!("jitter-{states}"), workloads::jitter(states), &DISTANCES, &["sim", "bisim"])?;
        add(format!("skew-{states}"), workloads::skew(states), &DISTANCES, &["sim", "bisim"])?;
    }
    add("chain-100000".into(), workloads::chain(100_000), &DISTANCES, &["bisim"])?;
    for file in vlts.map(aut_files).transpose()?.unwrap_or_default() {
        let model = file.file_stem().unwrap_or_default().display();
        for (kind, texts) in ["copy", "mutant"].iter().zip(workloads::copy_and_mutant(&file)?) {
            add(
                format!("{model}-{kind}"),
                texts,
                &["discrete"],
                &["bisim", "sim", "ready-sim", "trace"],
            )?;
        }
    }
    Ok(cases)
}

fn aut_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in folder.read_dir().with_context(|| format!("cannot read {}", folder.display()))? {
        files.push(entry?.path());
    }
    files.retain(|file| file.extension().is_some_and(|extension| extension == "aut"));
    files.sort();
    Ok(files)
}
