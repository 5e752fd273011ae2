//! Files as the arguments name them: a path, and perhaps `#part` after it.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::thread;

use ltsdist::document::{Contents, Reader, Warning};
use ltsdist::unstable::format::{MAX_BYTES, check_labels, describe, may_be_aut};
use ltsdist::{Lts, Options, ParseError, decode};

use crate::{Failure, output};

/// The limit for an `.aut` file that is not drawn, and for any file that is not read as a system.
pub const MAX_FILE_BYTES: usize = 1 << 30;
/// The stack of the thread that reads the second file. The main thread usually has as much.
const STACK_BYTES: usize = 8 << 20;

type Outcome<T> = (Result<T, Failure>, Vec<Warning>);

/// Reads files, and prints their warnings as they come.
#[derive(clap::Args)]
pub struct Files {
    /// Turn what an automaton marks into transitions: accepting states, outputs of states, several
    /// labels on one edge
    #[arg(long)]
    pub marks: bool,
    /// Read finite automata as their languages, so that the games trace and trace-eq compare the
    /// accepted words
    #[arg(long)]
    pub language: bool,
    /// Read specifications: ?a is a may transition and a:[1,2] a range. LEFT refines RIGHT
    #[arg(long)]
    pub modal: bool,
    #[arg(skip)]
    pub warnings: Vec<String>,
}

impl Files {
    pub fn contents(&mut self, location: &Location) -> Result<Contents, Failure> {
        let outcome = self.read(location, MAX_BYTES, Reader::read);
        self.report(location, outcome)
    }

    /// Reads two systems in parallel, and checks that the `options` can read their labels.
    pub fn systems(
        &mut self,
        [left, right]: [&Location; 2],
        options: &Options,
    ) -> Result<[Lts; 2], Failure> {
        let read = |location: &Location| {
            let max_bytes =
                if may_be_aut(&location.extension()) { MAX_FILE_BYTES } else { MAX_BYTES };
            self.read(location, max_bytes, |reader, name, bytes| {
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
        max_bytes: usize,
        read: impl FnOnce(&mut Reader, &str, &[u8]) -> Result<T, ParseError>,
    ) -> Outcome<T> {
        let mut reader = Reader::default();
        reader.marks = self.marks;
        reader.language = self.language;
        reader.modal = self.modal;
        (location.parse(max_bytes, |name, bytes| read(&mut reader, name, bytes)), reader.warnings)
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

    /// Hands the file to one of the library's readers, unless it has more than `max_bytes`.
    pub fn parse<T>(
        &self,
        max_bytes: usize,
        read: impl FnOnce(&str, &[u8]) -> Result<T, ParseError>,
    ) -> Result<T, Failure> {
        let path = self.path.display();
        let bytes = read_at_most(&self.path, max_bytes as u64)
            .map_err(|error| Failure::Input(format!("cannot read {path}: {error}")))?;
        let Some(bytes) = bytes else {
            let (gib, mib) = (max_bytes >> 30, max_bytes >> 20);
            let limit = if gib > 0 { format!("{gib} GiB") } else { format!("{mib} MiB") };
            return Err(self.refusal(format!("the file is larger than {limit}")));
        };
        let part = self.part.as_ref().map(|part| format!("#{part}")).unwrap_or_default();
        read(&format!(".{}{part}", self.extension()), &bytes)
            .map_err(|error| Failure::Input(format!("{path}:{error}")))
    }

    /// Replaces the file by `text`, or else leaves it as it was.
    pub fn write(&self, text: &str) -> io::Result<()> {
        replace(&self.path, text).map_err(|error| {
            io::Error::new(error.kind(), format!("{}: {error}", self.path.display()))
        })
    }

    pub fn refusal(&self, cause: impl Display) -> Failure {
        Failure::Input(format!("{}: {cause}", self.path.display()))
    }
}

/// The bytes of a file, or `None` if it has more than `max_bytes`.
fn read_at_most(path: &Path, max_bytes: u64) -> io::Result<Option<Vec<u8>>> {
    let file = File::open(path)?;
    if file.metadata()?.len() > max_bytes {
        return Ok(None);
    }
    // A pipe does not tell its length.
    let mut bytes = Vec::new();
    let length = file.take(max_bytes + 1).read_to_end(&mut bytes)?;
    Ok((length as u64 <= max_bytes).then_some(bytes))
}

/// Writes a new file beside `path` and then renames it, so that a full disk loses nothing.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    // A link stays a link, and the file behind it is replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, text);
    }
    // Unlike a temporary file, a file that is created in the usual way has the usual permissions.
    let folder = path.parent().unwrap_or(Path::new("."));
    let mut new = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = old {
        // Renaming would replace even a file that may not be written.
        File::options().write(true).open(&path)?;
        new.as_file().set_permissions(old.permissions())?;
    }
    new.as_file_mut().write_all(text.as_bytes())?;
    new.as_file().sync_all()?;
    new.persist(path)?;
    Ok(())
}
