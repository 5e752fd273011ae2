//! Files as the arguments name them: a path, and perhaps `#part` after it.

use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::thread;

use ltsdist::document::{Contents, Reader, Warning};
use ltsdist::unstable::format::{check_labels, describe};
use ltsdist::{Lts, Options, ParseError, decode};

use crate::{Failure, output};

const MAX_FILE_BYTES: u64 = 1 << 30;
/// The stack of the thread that reads the second file. The main thread usually has as much.
const STACK_BYTES: usize = 8 << 20;

type Outcome<T> = (Result<T, Failure>, Vec<Warning>);

/// Reads files, and prints their warnings as they come.
#[derive(clap::Args)]
pub struct Files {
    /// Turn what an automaton marks into transitions: accepting states, outputs of states, several
    /// labels on one edge
    #[arg(long)]
    marks: bool,
    /// Read finite automata as their languages, so that the games trace and trace-eq compare the
    /// accepted words
    #[arg(long)]
    language: bool,
    /// Read specifications: ?a is a may transition and a:[1,2] a range. LEFT refines RIGHT
    #[arg(long)]
    pub modal: bool,
    #[arg(skip)]
    pub warnings: Vec<String>,
}

impl Files {
    pub fn contents(&mut self, location: &Location) -> Result<Contents, Failure> {
        let outcome = self.read(location, Reader::read);
        self.report(location, outcome)
    }

    /// Reads two systems in parallel, and checks that the `options` can read their labels.
    pub fn systems(
        &mut self,
        [left, right]: [&Location; 2],
        options: &Options,
    ) -> Result<[Lts; 2], Failure> {
        let read = |location| {
            self.read(location, |reader, name, bytes| {
                let system = reader.read_lts(name, bytes)?;
                if options.modal {
                    check_labels(&system, &decode(bytes), options)?;
                }
                Ok(system)
            })
        };
        let (first, second) = thread::scope(|scope| {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            let beside = builder.spawn_scoped(scope, || read(right));
            let first = read(left);
            let second = beside.ok().and_then(|thread| thread.join().ok());
            (first, second.unwrap_or_else(|| read(right)))
        });
        Ok([self.report(left, first)?, self.report(right, second)?])
    }

    fn read<T>(
        &self,
        location: &Location,
        read: impl FnOnce(&mut Reader, &str, &[u8]) -> Result<T, ParseError>,
    ) -> Outcome<T> {
        let mut reader = Reader::default();
        reader.marks = self.marks;
        reader.language = self.language;
        reader.modal = self.modal;
        (location.parse(|name, bytes| read(&mut reader, name, bytes)), reader.warnings)
    }

    fn report<T>(
        &mut self,
        location: &Location,
        (result, warnings): Outcome<T>,
    ) -> Result<T, Failure> {
        let path = location.path.display().to_string();
        for warning in &warnings {
            let warning = describe(warning, &path, |switch| format!("--{switch}"));
            // Both sides may come from one file.
            if !self.warnings.contains(&warning) {
                output::complain("warning", &warning);
                self.warnings.push(warning);
            }
        }
        result
    }
}

pub struct Location {
    pub path: PathBuf,
    /// A CCS process, or a side of a document.
    pub part: Option<String>,
}

impl Location {
    /// A `#` belongs to the path if such a file exists, or if an extension or a folder follows.
    pub fn new(argument: &Path) -> Self {
        match argument.to_str().and_then(|text| text.rsplit_once('#')) {
            Some((path, part)) if !part.contains(['.', '/', '\\']) && !argument.exists() => {
                Self { path: path.into(), part: Some(part.into()) }
            }
            _ => Self { path: argument.into(), part: None },
        }
    }

    /// The extension of the path, in lower case.
    pub fn extension(&self) -> String {
        self.path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
    }

    /// Hands the file to one of the library's readers.
    pub fn parse<T>(
        &self,
        read: impl FnOnce(&str, &[u8]) -> Result<T, ParseError>,
    ) -> Result<T, Failure> {
        let path = self.path.display();
        let mut bytes = Vec::new();
        File::open(&self.path)
            .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|error| Failure::Input(format!("cannot read {path}: {error}")))?;
        if bytes.len() as u64 > MAX_FILE_BYTES {
            return Err(self.refusal("the file is larger than 1 GiB"));
        }
        let part = self.part.as_ref().map(|part| format!("#{part}")).unwrap_or_default();
        read(&format!(".{}{part}", self.extension()), &bytes)
            .map_err(|error| Failure::Input(format!("{path}:{error}")))
    }

    pub fn refusal(&self, cause: impl Display) -> Failure {
        Failure::Input(format!("{}: {cause}", self.path.display()))
    }
}
