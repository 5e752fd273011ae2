//! The Chromium that the browser tests drive.

use std::env;
use std::path::PathBuf;

use anyhow::Result;

use super::{cache, debian, install_once, node};
use crate::process::{Run, announce};

/// The path of a Chromium, or `None` if the tests are to use Playwright's own.
pub fn find_or_install() -> Result<Option<PathBuf>> {
    if let Some(path) = env::var_os("CHROMIUM").map(PathBuf::from).or_else(on_path) {
        return Ok(Some(path));
    }
    if !debian::is_available() {
        announce("Making sure that Playwright has its Chromium");
        node::tool("playwright-core install chromium-headless-shell").run()?;
        return Ok(None);
    }
    let root = cache("chromium")?;
    install_once(&root, || {
        announce(format!("Unpacking Debian's Chromium into {}", root.display()));
        debian::unpack(&["chromium"], &root)?;
        debian::wrap(&root, "usr/lib/chromium/chromium", "chromium")
    })?;
    Ok(Some(root.join("bin/chromium")))
}

fn on_path() -> Option<PathBuf> {
    let names = ["chromium", "chromium-browser", "google-chrome"];
    env::split_paths(&env::var_os("PATH")?)
        .flat_map(|folder| names.map(|name| folder.join(name)))
        .find(|path| path.is_file())
}
