//! The browser's storage, which may be full or blocked at any time.

use gloo::utils::window;
use web_sys::Storage;

/// A store of texts, each under a key.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Stores the text, and tells whether there was room for it.
    fn put(&mut self, key: &str, text: &str) -> bool;
    fn remove(&mut self, key: &str);
}

/// The store that all tabs share, and that stays when they are closed.
pub fn shared() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// The store of this tab alone, which stays during a reload.
pub fn own() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

impl Store for Option<Storage> {
    fn keys(&self) -> Vec<String> {
        (0..).map_while(|index| self.as_ref()?.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.as_ref()?.get_item(key).ok()?
    }

    fn put(&mut self, key: &str, text: &str) -> bool {
        self.as_ref().is_some_and(|storage| storage.set_item(key, text).is_ok())
    }

    fn remove(&mut self, key: &str) {
        // Removing fails only where storage is blocked, and there is nothing to remove there.
        if let Some(storage) = self {
            let _ = storage.remove_item(key);
        }
    }
}
