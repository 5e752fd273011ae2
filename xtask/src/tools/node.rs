//! The npm packages: wasm-opt, the bundler, the JavaScript checkers and the browser driver.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::{Run, announce, command};

/// Installs the locked packages, unless they are there.
pub fn install() -> Result<()> {
    let installed_lock = Path::new("node_modules/.installed-lock.json");
    let lock = fs::read("package-lock.json")?;
    if fs::read(installed_lock).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    announce("Installing wasm-opt, esbuild and the JavaScript checkers from npm");
    command("npm ci --no-audit --no-fund").run().context("this needs Node.js 20 or later")?;
    Ok(fs::write(installed_lock, lock)?)
}

/// A command line whose program is one of the installed packages'.
pub fn tool(line: &str) -> Command {
    command(&format!("node_modules/.bin/{line}"))
}
