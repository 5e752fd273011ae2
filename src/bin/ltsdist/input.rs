//! The two systems and the options, from files and flags.

use std::path::PathBuf;

use ltsdist::document::Contents;
use ltsdist::unstable::game::action_list;
use ltsdist::{Distance, LabelDistance, Lambda, Lts, Options, Side, Table, decode};

use crate::file::{Files, Location, MAX_FILE_BYTES};
use crate::{Failure, memory};

#[derive(clap::Args)]
pub struct Input {
    /// The left system (.aut, .fsm, .dot, .jff, .csv, .txt or .ccs), or a file with both: a saved document or a .caal
    left: PathBuf,
    /// The right system; FILE#NAME chooses a CCS process, or a document's left or right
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
    /// Treat the actions tau and τ as silent steps
    #[arg(long)]
    weak: bool,
    /// More actions that are silent, as in i,send; implies --weak
    #[arg(long, value_name = "ACTIONS")]
    hide: Vec<String>,
    /// Refuse a game with more positions than this [default: 4000000]
    #[arg(long, value_name = "N")]
    max_positions: Option<usize>,
    /// Refuse a game that needs more memory than this, as in 500M [default: 3/4 of the machine's]
    #[arg(long, value_name = "SIZE", value_parser = memory::parse_size)]
    max_memory: Option<usize>,
    #[command(flatten)]
    files: Files,
}

impl Input {
    /// Whether what an automaton marks is read in some way.
    pub fn reads_automata(&self) -> bool {
        self.files.marks || self.files.language
    }

    /// Gives the systems, the options and the readers' warnings.
    pub fn load(mut self) -> Result<([Lts; 2], Options, Vec<String>), Failure> {
        let left = Location::new(&self.left);
        let Some(right) = &self.right else { return self.load_document(&left) };
        let options = self.overriding(Options::default())?;
        let systems = self.files.systems([&left, &Location::new(right)], &options)?;
        Ok((systems, options, self.files.warnings))
    }

    fn load_document(
        mut self,
        location: &Location,
    ) -> Result<([Lts; 2], Options, Vec<String>), Failure> {
        let Contents::Document(document) = self.files.contents(location)? else {
            return Err(location.refusal("this is not a saved document, so RIGHT is needed too"));
        };
        let options = self.overriding(document.settings.clone())?;
        let system = |side: Side| {
            document.drawing(side).to_lts_under(&options).map_err(|faults| {
                let faults: Vec<_> = faults.iter().map(ToString::to_string).collect();
                location.refusal(format!("the {side} system is unfinished: {}", faults.join("; ")))
            })
        };
        let systems = [system(Side::Left)?, system(Side::Right)?];
        Ok((systems, options, self.files.warnings))
    }

    /// A flag overrides the setting in a document.
    fn overriding(&self, mut options: Options) -> Result<Options, Failure> {
        options.distance = self.distance.unwrap_or(options.distance);
        options.lambda = self.lambda.clone().unwrap_or(options.lambda);
        options.labels = self.labels.unwrap_or(options.labels);
        options.max_positions = self.max_positions.unwrap_or(options.max_positions);
        options.max_memory = memory::limit(self.max_memory);
        options.modal |= self.files.modal;
        options.weak |= self.weak || !self.hide.is_empty();
        if !self.hide.is_empty() {
            options.hide = self.hide.iter().flat_map(|list| action_list(list)).collect();
        }
        if let Some(table) = &self.table {
            options.table = Location::new(table)
                .parse(MAX_FILE_BYTES, |_, bytes| Table::from_csv(&decode(bytes)))?;
        }
        Ok(options)
    }
}
