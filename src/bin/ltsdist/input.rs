//! The two systems and the options, from files and flags.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use ltsdist::document::Document;
use ltsdist::{Distance, LabelDistance, Lambda, Lts, Options, ParseError, Side, Table, decode};

use crate::Failure;

const MAX_FILE_BYTES: u64 = 1 << 30;

#[derive(clap::Args)]
pub struct Input {
    /// The left system as an .aut file, or a saved document with both systems and its settings
    left: PathBuf,
    /// The right system as an .aut file
    right: Option<PathBuf>,
    /// discrete, pointwise, discounted, limit-average, cantor or max-lead [default: pointwise]
    #[arg(long)]
    distance: Option<Distance>,
    /// The discount factor, at least 0 and below 1 [default: 1/2]
    #[arg(long, allow_hyphen_values = true)]
    lambda: Option<Lambda>,
    /// The distance between labels: absolute, excess or mismatch [default: absolute]
    #[arg(long)]
    labels: Option<LabelDistance>,
    /// A CSV file of exceptions to --labels: left label, right label, distance
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    /// Refuse a game with more positions than this [default: 4000000]
    #[arg(long, value_name = "N")]
    max_positions: Option<usize>,
}

impl Input {
    /// A flag overrides the setting in a document.
    pub fn load(self) -> Result<([Lts; 2], Options), Failure> {
        let (systems, mut options) = match &self.right {
            Some(right) => {
                let systems = [parse(&self.left, Lts::from_aut)?, parse(right, Lts::from_aut)?];
                (systems, Options::default())
            }
            None => load_document(&self.left)?,
        };
        options.distance = self.distance.unwrap_or(options.distance);
        options.lambda = self.lambda.unwrap_or(options.lambda);
        options.labels = self.labels.unwrap_or(options.labels);
        options.max_positions = self.max_positions.unwrap_or(options.max_positions);
        if let Some(table) = &self.table {
            options.table = parse(table, Table::from_csv)?;
        }
        Ok((systems, options))
    }
}

fn load_document(path: &Path) -> Result<([Lts; 2], Options), Failure> {
    let refusal = |cause: String| Failure::Input(format!("{}: {cause}", path.display()));
    let read = |text: &str| text.trim_start().starts_with('{').then(|| Document::from_json(text));
    let document = parse(path, |text| read(text).transpose())?
        .ok_or_else(|| refusal("this is not a saved document, so RIGHT is needed too".into()))?;
    let system = |side: Side| {
        document.drawing(side).to_lts().map_err(|faults| {
            let faults: Vec<_> = faults.iter().map(ToString::to_string).collect();
            refusal(format!("the {side} system is unfinished: {}", faults.join("; ")))
        })
    };
    Ok(([system(Side::Left)?, system(Side::Right)?], document.settings))
}

fn parse<T>(path: &Path, read: impl Fn(&str) -> Result<T, ParseError>) -> Result<T, Failure> {
    let name = path.display();
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(Failure::Input(format!("{name} is larger than 1 GiB")));
    }
    read(&decode(&bytes)).map_err(|error| Failure::Input(format!("{name}:{error}")))
}
