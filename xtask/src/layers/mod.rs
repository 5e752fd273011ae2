//! Checks that imports run one way. Tests and links in documentation are exempt.

mod modules;
mod paths;
mod rules;
#[cfg(test)]
mod tests;

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use modules::Modules;
use rules::Layers;

const ENGINE: Layers = Layers {
    order: &[
        &["number", "index", "budget"],
        &["lts"],
        &["game"],
        &["strategy"],
        &["solve"],
        &["verify"],
        &["play"],
        &["comparison"],
        &["stable", "explain"],
        &["drawing"],
        &["figure"],
        &["format"],
        &["document"],
        &["unstable"],
    ],
    // A verifier that shared code with the solvers would share their faults.
    forbidden: &[("verify", "solve")],
};

const PAGE: Layers =
    Layers { order: &[&["narration"], &["model"], &["browser"], &["view"]], forbidden: &[] };

/// Cargo keeps the crates in order. One without layers is only checked for cycles and hidden uses.
const CRATES: [(&str, Option<Layers>); 6] = [
    ("src/lib.rs", Some(ENGINE)),
    ("src/bin/ltsdist/main.rs", None),
    ("www/protocol/src/lib.rs", None),
    ("www/solver/src/lib.rs", None),
    ("www/files/src/lib.rs", None),
    ("www/page/src/lib.rs", Some(PAGE)),
];

pub fn check() -> Result<()> {
    let mut faults = Vec::new();
    for (root, layers) in &CRATES {
        let modules = Modules::read(Path::new(root), &|file| fs::read_to_string(file).ok())?;
        faults.extend(rules::faults(&modules, layers.as_ref()));
    }
    ensure!(faults.is_empty(), "the layers are broken\n{}", faults.join("\n"));
    Ok(())
}
