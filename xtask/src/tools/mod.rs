//! Finds each tool, or fetches it into a cache that all checkouts share.

pub mod browser;
mod debian;
pub mod node;
pub mod wasm;

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};

use crate::folders::empty_folder;

/// The folder of one tool in the cache.
fn cache(tool: &str) -> Result<PathBuf> {
    let root = env::var_os("LTSDIST_CACHE")
        .map(PathBuf::from)
        .or_else(|| Some(PathBuf::from(env::var_os("XDG_CACHE_HOME")?).join("ltsdist")))
        .or_else(|| Some(env::home_dir()?.join(".cache").join("ltsdist")))
        .context("no home folder; set LTSDIST_CACHE to a folder for the tools")?;
    Ok(std::path::absolute(root.join(tool))?)
}

/// This file is written last, so that an interrupted installation starts over.
const COMPLETE: &str = ".complete";

fn is_installed(folder: &Path) -> bool {
    folder.join(COMPLETE).exists()
}

/// Fills `folder` by calling `install`, unless an earlier run did.
fn install_once(folder: &Path, install: impl FnOnce() -> Result<()>) -> Result<()> {
    if !is_installed(folder) {
        empty_folder(folder)?;
        install()?;
        fs::write(folder.join(COMPLETE), "")?;
    }
    Ok(())
}
