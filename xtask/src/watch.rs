//! Builds the draft again whenever one of its sources changes.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use crate::process::announce;
use crate::site::{self, Profile};

const ROOTS: [&str; 5] = ["Cargo.toml", "index.html", "src", "static", "www"];
/// Only the files with other endings can go into a WebAssembly module.
const UNCOMPILED: [&str; 5] = ["css", "html", "js", "svg", "ts"];
const PAUSE: Duration = Duration::from_millis(300);

/// Each source file, with the time of its latest change.
#[derive(Clone, PartialEq)]
pub struct Sources(BTreeSet<(PathBuf, SystemTime)>);

impl Sources {
    pub fn now() -> Self {
        let mut sources = Self(BTreeSet::new());
        ROOTS.iter().for_each(|root| sources.add(Path::new(root)));
        sources
    }

    /// A file that has just been removed is left out, and so are the hidden files of editors.
    fn add(&mut self, path: &Path) {
        if let Ok(entries) = path.read_dir() {
            let visible =
                entries.flatten().filter(|it| !it.file_name().to_string_lossy().starts_with('.'));
            visible.for_each(|entry| self.add(&entry.path()));
        } else if let Ok(time) = path.metadata().and_then(|metadata| metadata.modified()) {
            self.0.insert((path.to_owned(), time));
        }
    }

    fn needs_compiling_since(&self, earlier: &Self) -> bool {
        let mut changed = self.0.symmetric_difference(&earlier.0);
        changed.any(|(path, _)| !UNCOMPILED.iter().any(|it| path.extension() == Some(it.as_ref())))
    }
}

/// Never returns. `built` are the sources of the draft that is being served.
pub fn rebuild_on_change(mut built: Sources) {
    let mut tried = built.clone();
    loop {
        thread::sleep(PAUSE);
        let sources = Sources::now();
        if sources == tried {
            continue;
        }
        let needs_compiling = sources.needs_compiling_since(&built);
        let rebuild = if needs_compiling { site::build } else { site::assemble };
        tried = sources.clone();
        match rebuild(Profile::Draft) {
            Ok(()) => {
                built = sources;
                announce("Reload the page to see the change");
            }
            Err(error) => eprintln!("error: {error:#}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_change_to_what_is_compiled_needs_the_compiler() {
        let at = |seconds| SystemTime::UNIX_EPOCH + Duration::from_secs(seconds);
        let sources = |files: &[(&str, u64)]| {
            Sources(files.iter().map(|&(path, seconds)| (path.into(), at(seconds))).collect())
        };
        let built = sources(&[("a.rs", 1), ("b.css", 1)]);
        assert!(!sources(&[("a.rs", 1), ("b.css", 2), ("c.js", 2)]).needs_compiling_since(&built));
        assert!(sources(&[("a.rs", 2), ("b.css", 1)]).needs_compiling_since(&built));
        assert!(sources(&[("b.css", 1)]).needs_compiling_since(&built));
    }
}
