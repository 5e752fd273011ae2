//! Autosave that no tab can spoil for another.
//!
//! A save is a document under the key `ltsdist:<time>:<tab>`, and is never overwritten. A tab
//! writes a new save and then removes its own previous one. It removes nothing else, so opening
//! something or working in two tabs leaves both documents in the store.
//!
//! When the page goes, its steps of Undo and Redo go into the tab's own store, for a reload.

use ltsdist::document::Document;
use serde::{Deserialize, Serialize};

use super::storage::Store;
use crate::model::document::history::{History, size};

const PREFIX: &str = "ltsdist:";
/// In the tab's own store: the key of the save that it shows, and of the one that it wrote.
const SHOWN: &str = "ltsdist.shown";
const WRITTEN: &str = "ltsdist.written";
/// More states and transitions fit no browser's storage, and are not even written out.
const MAX_SIZE: usize = 200_000;
/// The key of the [`StoredHistory`] in the tab's own store.
const HISTORY: &str = "ltsdist.history";
/// Undo and Redo each keep their nearest steps through a reload, up to this much JSON.
const MAX_STEP_BYTES: usize = 800_000;

/// Each document is its JSON, so that one from another release is refused like any other.
#[derive(Serialize, Deserialize)]
struct StoredHistory {
    document: String,
    steps: [Vec<String>; 2],
}

pub struct Autosave<S> {
    shared: S,
    own: S,
    tab: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Save {
    pub key: String,
    /// In milliseconds since 1970.
    pub time: u64,
    /// The document, or why it cannot be read.
    pub document: Result<Document, String>,
}

/// All saves, the newest first.
pub fn saves(store: &impl Store) -> impl Iterator<Item = Save> {
    let time = |key: &str| key.strip_prefix(PREFIX)?.split(':').next()?.parse().ok();
    let timed = store.keys().into_iter().filter_map(|key| Some((time(&key)?, key)));
    let mut keys: Vec<(u64, String)> = timed.collect();
    keys.sort();
    keys.into_iter().rev().filter_map(|(time, key)| {
        let document = Document::from_json(&store.get(&key)?).map_err(|error| error.cause);
        Some(Save { key, time, document })
    })
}

impl<S: Store> Autosave<S> {
    /// `tab` is a random number that tells this tab from the others.
    pub fn new(shared: S, own: S, tab: u32) -> Self {
        Self { shared, own, tab }
    }

    /// What this tab showed last, or else the newest save. One that cannot be read is left alone.
    pub fn restore(&mut self) -> Option<Result<Document, String>> {
        let shown = self.own.get(SHOWN);
        let save = saves(&self.shared).find(|save| Some(&save.key) == shown.as_ref());
        let Save { key, document, .. } = save.or_else(|| saves(&self.shared).next())?;
        if document.is_ok() {
            self.own.put(SHOWN, &key);
        } else {
            self.begin_anew();
        }
        Some(document)
    }

    /// Begins with the document of a link or of the page's own markup. The work that this tab has
    /// saved before stays in the store.
    pub fn begin_anew(&mut self) {
        for key in [SHOWN, WRITTEN, HISTORY] {
            self.own.remove(key);
        }
    }

    /// What this tab was doing when it was reloaded, if it had edited anything.
    pub fn resume(&mut self) -> Option<History> {
        let read = |json: &String| Document::from_json(json).ok();
        let stored = self.own.get(HISTORY).and_then(|json| serde_json::from_str(&json).ok());
        let Some(StoredHistory { document, steps }) = stored else {
            return read(&self.shared.get(&self.own.get(SHOWN)?)?).map(History::new);
        };
        let steps = steps.map(|steps| steps.iter().map_while(read).collect());
        Some(History::with_steps(read(&document)?, steps))
    }

    /// Stores `history` for a reload. The next save removes it again, so it is never out of date.
    pub fn suspend(&mut self, history: &History) {
        let document = history.document();
        if size(document) > MAX_SIZE || !(history.can_undo() || history.can_redo()) {
            return;
        }
        let steps = history.steps().map(|steps| {
            let mut bytes = 0;
            let small = steps.take_while(|step| size(step) <= MAX_SIZE).map(|step| step.to_json());
            let fits = |json: &String| {
                bytes += json.len();
                bytes <= MAX_STEP_BYTES
            };
            small.take_while(fits).collect()
        });
        let stored = StoredHistory { document: document.to_json(), steps };
        self.own.put(HISTORY, &serde_json::to_string(&stored).unwrap_or_default());
    }

    /// Saves `document` in the place of this tab's previous save, and says whether there was room.
    /// If there was none, the previous save stays.
    pub fn save(&mut self, document: &Document, time: u64) -> bool {
        self.own.remove(HISTORY);
        if size(document) > MAX_SIZE {
            return false;
        }
        let json = document.to_json();
        let previous = self.own.get(WRITTEN);
        let duplicate =
            self.shared.keys().into_iter().find(|key| {
                key.starts_with(PREFIX) && self.shared.get(key).as_ref() == Some(&json)
            });
        let key = duplicate.clone().unwrap_or_else(|| self.unused_key(time));
        if duplicate.is_none() && !self.shared.put(&key, &json) {
            return false;
        }
        self.own.put(SHOWN, &key);
        if let Some(previous) = previous.filter(|previous| *previous != key) {
            self.shared.remove(&previous);
            self.own.remove(WRITTEN);
        }
        if duplicate.is_none() {
            self.own.put(WRITTEN, &key);
        }
        true
    }

    /// Saves `document` so that no later save takes its place.
    pub fn set_aside(&mut self, document: &Document, time: u64) {
        self.save(document, time);
        self.own.remove(WRITTEN);
    }

    /// Whether another tab has removed the save that this one shows.
    pub fn is_shown_save_gone(&self) -> bool {
        self.own.get(SHOWN).is_some_and(|key| self.shared.get(&key).is_none())
    }

    fn unused_key(&self, time: u64) -> String {
        let mut keys = (time..).map(|time| format!("{PREFIX}{time}:{}", self.tab));
        keys.find(|key| self.shared.get(key).is_none()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::MemoryStore;

    fn titled(title: &str) -> Document {
        let mut document = Document::default();
        document.title = title.into();
        document
    }

    fn titles(store: &MemoryStore) -> Vec<String> {
        saves(store).map(|save| save.document.map_or_else(|cause| cause, |d| d.title)).collect()
    }

    #[test]
    fn two_tabs_each_keep_their_latest_work() {
        let shared = MemoryStore::with_room(3);
        let [mut first, mut second] =
            [1, 2].map(|n| Autosave::new(shared.clone(), MemoryStore::with_room(3), n));
        first.save(&titled("a"), 1);
        assert_eq!(second.restore(), Some(Ok(titled("a"))));
        second.save(&titled("b"), 2);
        first.save(&titled("c"), 3);
        second.save(&titled("d"), 3);
        assert_eq!(titles(&shared), ["d", "c"]);
        assert_eq!(first.restore(), Some(Ok(titled("c"))));
    }

    #[test]
    fn a_tab_notices_when_the_save_that_it_shows_is_gone() {
        let shared = MemoryStore::with_room(3);
        let [mut first, mut second] =
            [1, 2].map(|n| Autosave::new(shared.clone(), MemoryStore::with_room(3), n));
        first.save(&titled("a"), 1);
        second.restore();
        first.save(&titled("b"), 2);
        assert_eq!((first.is_shown_save_gone(), second.is_shown_save_gone()), (false, true));
    }

    #[test]
    fn what_is_set_aside_stays_even_when_the_store_is_full() {
        let shared = MemoryStore::with_room(3);
        let mut tab = Autosave::new(shared.clone(), MemoryStore::with_room(3), 1);
        for (title, time) in [("a", 1), ("b", 2), ("a", 3), ("c", 4)] {
            assert!(tab.save(&titled(title), time));
            tab.set_aside(&titled(title), time);
        }
        assert!(!tab.save(&titled("d"), 5));
        assert_eq!(titles(&shared), ["c", "b", "a"]);
    }

    #[test]
    fn a_save_from_a_newer_version_is_refused_and_left_intact() {
        let mut shared = MemoryStore::with_room(3);
        let mut tab = Autosave::new(shared.clone(), MemoryStore::with_room(3), 1);
        tab.save(&titled("a"), 1);
        let key = &shared.keys()[0];
        let newer = r#"{"format":"ltsdist","version":99}"#;
        shared.put(key, newer);
        assert!(tab.restore().unwrap().unwrap_err().contains("version 99"));
        tab.save(&titled("b"), 2);
        assert_eq!(shared.get(key).as_deref(), Some(newer));
    }
}
