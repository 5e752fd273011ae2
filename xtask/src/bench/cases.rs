//! Which questions the benchmark asks about which pairs.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::workloads::{self, Pair};
use crate::folders::files_ending_in;

const FOLDER: &str = "target/bench";
const DISTANCES: [&str; 6] =
    ["discrete", "pointwise", "discounted", "limit-average", "cantor", "max-lead"];
/// Under these distances, a linear game may have only an interval.
const SUMS: [&str; 3] = ["discounted", "limit-average", "max-lead"];
/// Stands in the place of a game for all of them.
pub const SPECTRUM: &str = "spectrum";

/// How the labels are read.
#[derive(Clone, Copy)]
pub enum Reading {
    Strong,
    /// The action `tau` is silent.
    Weak,
    /// This action is silent, and so is `tau`.
    Hiding(&'static str),
    Modal,
    /// The label distance is `mismatch`.
    Mismatch,
}

pub struct Case {
    pair: String,
    pub files: [PathBuf; 2],
    pub distance: &'static str,
    pub game: &'static str,
    pub reading: Reading,
}

impl Case {
    pub fn name(&self) -> String {
        let prefix = match self.reading {
            Reading::Strong => "",
            Reading::Weak | Reading::Hiding(_) => "weak ",
            Reading::Modal => "modal ",
            Reading::Mismatch => "mismatch ",
        };
        format!("{} {} {prefix}{}", self.pair, self.distance, self.game)
    }
}

/// Writes the files of every pair, and lists the cases.
pub fn all(vlts: Option<&Path>) -> Result<Vec<Case>> {
    use Reading::{Hiding, Mismatch, Modal, Strong, Weak};

    fs::create_dir_all(FOLDER)?;
    let mut cases = Vec::new();
    let pair = Files::aut("random-10", workloads::random(10))?;
    cases.extend(pair.cases(&DISTANCES, &[SPECTRUM], Strong));
    for states in [30, 300, 1000] {
        let pair = Files::aut(&format!("random-{states}"), workloads::random(states))?;
        cases.extend(pair.cases(&DISTANCES, &["bisim"], Strong));
    }
    let pair = Files::aut("random-3000", workloads::random(3000))?;
    cases.extend(pair.cases(
        &["pointwise", "discounted", "limit-average", "max-lead"],
        &["bisim"],
        Strong,
    ));
    let pair = Files::aut("random-300", workloads::random(300))?;
    cases.extend(pair.cases(&SUMS, &["trace"], Strong));
    cases.extend(pair.cases(&DISTANCES, &["bisim"], Modal));
    for (sides, is_loose) in [("right", [false, true]), ("both", [true, true])] {
        let pair = Files::aut(&format!("random-300-{sides}"), workloads::loose(300, is_loose))?;
        // The maximum lead takes no ranges.
        cases.extend(pair.cases(&DISTANCES[..5], &["bisim"], Modal));
    }
    for states in [1000, 10_000] {
        let pair = Files::aut(&format!("jitter-{states}"), workloads::jitter(states))?;
        cases.extend(pair.cases(&DISTANCES, &["sim", "bisim"], Strong));
        let pair = Files::aut(&format!("skew-{states}"), workloads::skew(states))?;
        cases.extend(pair.cases(&DISTANCES, &["sim", "bisim"], Strong));
        cases.extend(pair.cases(&SUMS, &["trace"], Strong));
    }
    let pair = Files::aut("chain-100000", workloads::chain(100_000))?;
    cases.extend(pair.cases(&DISTANCES, &["bisim"], Strong));

    for line in fs::read_to_string("tests/cases/lead.jsonl")?.lines() {
        let case: serde_json::Value = serde_json::from_str(line)?;
        let text = |key: &str| case[key].as_str().unwrap_or_default().to_owned();
        let pair = Files::aut(&text("name"), ["left", "right"].map(text))?;
        cases.extend(pair.cases(&["max-lead"], &["sim"], Strong));
    }

    // Two sizes, to show how the cost grows.
    for states in [10_000, 100_000] {
        let pair = Files::aut(&format!("silent-chain-{states}"), workloads::silent_chain(states))?;
        cases.extend(pair.cases(&["discrete"], &["bisim", "trace"], Weak));
        let pair = Files::aut(&format!("silent-cycle-{states}"), workloads::silent_cycle(states))?;
        cases.extend(pair.cases(&["discrete"], &["bisim", "trace"], Weak));
    }
    let pair = Files::write("peterson-spec", "ccs", workloads::peterson_and_specification())?;
    cases.extend(pair.cases(&DISTANCES, &["sim", "bisim"], Weak));
    let pair = Files::write("peterson-slower", "ccs", workloads::peterson_and_slower())?;
    cases.extend(pair.cases(&DISTANCES, &["sim", "bisim"], Weak));

    let Some(vlts) = vlts else { return Ok(cases) };
    for file in files_ending_in(".aut", vlts)? {
        let model = file.file_stem().unwrap_or_default().display();
        for (kind, texts) in ["copy", "mutant"].iter().zip(workloads::copy_and_mutant(&file)?) {
            let pair = Files::aut(&format!("{model}-{kind}"), texts)?;
            cases.extend(pair.cases(
                &["discrete"],
                &["bisim", "sim", "ready-sim", "trace"],
                Strong,
            ));
            cases.extend(pair.cases(&["discrete"], &["bisim", "trace"], Hiding("i")));
            if ["cwi_1_2-mutant", "vasy_8_24-mutant", "vasy_18_73-mutant"].contains(&&*pair.name) {
                cases.extend(pair.cases(&DISTANCES[1..4], &["bisim"], Mismatch));
            }
        }
    }
    Ok(cases)
}

/// A pair of systems on the disk.
struct Files {
    name: String,
    paths: [PathBuf; 2],
}

impl Files {
    fn aut(name: &str, texts: Pair) -> Result<Self> {
        Self::write(name, "aut", texts)
    }

    fn write(name: &str, extension: &str, texts: Pair) -> Result<Self> {
        let path = |side| Path::new(FOLDER).join(format!("{name}.{side}.{extension}"));
        let paths = ["left", "right"].map(path);
        for (path, text) in paths.iter().zip(texts) {
            fs::write(path, text)?;
        }
        Ok(Self { name: name.to_owned(), paths })
    }

    fn cases(
        &self,
        distances: &[&'static str],
        games: &[&'static str],
        reading: Reading,
    ) -> Vec<Case> {
        let mut cases = Vec::new();
        for &game in games {
            for &distance in distances {
                let files = self.paths.clone();
                cases.push(Case { pair: self.name.clone(), files, distance, game, reading });
            }
        }
        cases
    }
}
