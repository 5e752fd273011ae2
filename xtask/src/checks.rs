//! Every check of the project, the quick ones first.

use std::path::Path;

use anyhow::Result;

use crate::folders::files_ending_in;
use crate::process::{Run, announce, command};
use crate::tools::wasm::{TARGET, Toolchain};
use crate::tools::{browser, node};
use crate::{layers, site};

const PRETTIER_FILES: &str = "**/*.{css,js,ts}";

/// Rewrites the Rust, CSS and JavaScript as the checks want them.
pub fn format() -> Result<()> {
    command("cargo fmt --all").run()?;
    node::install()?;
    node::tool("prettier --write --log-level warn").arg(PRETTIER_FILES).run()
}

pub fn run() -> Result<()> {
    announce("Layers");
    layers::check()?;
    announce("rustfmt");
    command("cargo fmt --all --check").run()?;
    node::install()?;
    announce("Prettier");
    node::tool("prettier --check --log-level warn").arg(PRETTIER_FILES).run()?;
    announce("clippy, native");
    command("cargo clippy --locked --workspace --all-targets --all-features -- -D warnings")
        .run()?;
    announce("rustdoc");
    command("cargo doc --locked --no-deps").env("RUSTDOCFLAGS", "-D warnings").run()?;
    announce("Rust tests");
    command("cargo test --locked --workspace").run()?;

    site::build(site::Profile::Release)?;
    site::check_weight()?;
    announce("clippy, WebAssembly");
    let lint = format!(
        "cargo-clippy clippy -p ltsdist-page -p ltsdist-files -p ltsdist-fast-solver --target {TARGET} -- -D warnings"
    );
    Toolchain::find_or_install()?.command(&lint)?.run()?;
    announce("ESLint and tsc");
    node::tool("eslint --max-warnings 0").run()?;
    node::tool("tsc").run()?;

    let chromium = browser::find_or_install()?;
    announce("Tests of the built site, in Node and Chromium");
    command("node --test --test-concurrency=1 --test-reporter=spec")
        .args(files_ending_in(".test.js", Path::new("tests/browser"))?)
        .envs(chromium.map(|path| ("CHROMIUM", path)))
        .run()
}
