//! What the readers said about the files that are open, and how to read those again.

use ltsdist::Side;
use ltsdist_protocol::file::{FileWarning, Switch};

/// The number by which the element keeps a file.
pub type FileId = u32;

#[derive(Clone, Debug, PartialEq)]
pub struct Shown {
    pub file: FileId,
    /// Where the file's system went. A whole document has no side.
    pub side: Option<Side>,
    pub warning: FileWarning,
}

#[derive(Default)]
pub struct FileWarnings {
    pub shown: Vec<Shown>,
    /// Of a file that is read and may yet be refused, or wait for the user to choose its side.
    pending: Vec<(FileId, FileWarning)>,
}

impl FileWarnings {
    pub fn announce(&mut self, file: FileId, warnings: Vec<FileWarning>) {
        self.pending = warnings.into_iter().map(|warning| (file, warning)).collect();
    }

    /// The announced file has replaced one side, or else the document.
    pub fn replace(&mut self, side: Option<Side>) {
        self.shown.retain(|shown| side.is_some() && shown.side.map(Side::other) == side);
        let pending = self.pending.drain(..);
        self.shown.extend(pending.map(|(file, warning)| Shown { file, side, warning }));
    }

    pub fn dismiss(&mut self, index: usize) {
        if index < self.shown.len() {
            self.shown.remove(index);
        }
    }

    /// Each file that `switch` would read in another way, once. With it on one side only, the
    /// distance would mislead.
    pub fn answered_by(&self, switch: Switch) -> Vec<(FileId, Option<Side>)> {
        let marked = self.shown.iter().filter(|shown| shown.warning.switch == Some(switch));
        let mut files: Vec<_> = marked.map(|shown| (shown.file, shown.side)).collect();
        files.dedup();
        files
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_warning_lasts_as_long_as_its_files_system() {
        let warning =
            FileWarning { text: String::new(), switch: Some(Switch::Marks), parts: Vec::new() };
        let mut warnings = FileWarnings::default();
        for (file, side) in [(0, Side::Left), (1, Side::Right), (2, Side::Left)] {
            warnings.announce(file, vec![warning.clone(); 2]);
            warnings.replace(Some(side));
        }
        assert_eq!(
            warnings.answered_by(Switch::Marks),
            [(1, Some(Side::Right)), (2, Some(Side::Left))]
        );
        warnings.replace(None);
        assert_eq!(warnings.shown, []);
    }
}
