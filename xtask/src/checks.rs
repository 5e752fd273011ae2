//! The checks of the project, each set with its quickest first.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::folders::files_ending_in;
use crate::process::{Run, announce, command};
use crate::tools::wasm::{TARGET, Toolchain};
use crate::tools::{browser, node};
use crate::{layers, site};

const PRETTIER_FILES: &str = "**/*.{css,js,ts}";
const RUST_TESTS: &str = "cargo test --locked --workspace";
/// The quick run leaves out the tests that have one of these in their name.
const SLOW_TESTS: [&str; 3] = ["conformance", "against_naive", "brute_force"];

/// Rewrites the Rust, CSS and JavaScript as the checks want them.
pub fn format() -> Result<()> {
    command("cargo fmt --all").run()?;
    node::install()?;
    node::tool("prettier --write --log-level warn").arg(PRETTIER_FILES).run()
}

/// Runs the checks that need neither WebAssembly nor a browser, without the slowest tests.
pub fn quick() -> Result<()> {
    lint()?;
    announce("Rust tests, without the slowest");
    let skipped = SLOW_TESTS.into_iter().flat_map(|name| ["--skip", name]);
    command(RUST_TESTS).args(["--quiet", "--lib", "--bins", "--tests", "--"]).args(skipped).run()
}

pub fn all() -> Result<()> {
    lint()?;
    announce("rustdoc");
    command("cargo doc --locked --no-deps").env("RUSTDOCFLAGS", "-D warnings").run()?;
    announce("Rust tests");
    command(RUST_TESTS).run()?;

    site::build(site::Profile::Release)?;
    site::check_weight()?;
    announce("clippy, WebAssembly");
    let modules = "-p ltsdist-page -p ltsdist-files -p ltsdist-fast-solver";
    let clippy = format!("cargo-clippy clippy {modules} --target {TARGET} -- -D warnings");
    Toolchain::find_or_install()?.command(&clippy)?.run()?;
    announce("tsc");
    node::tool("tsc").run()?;
    browser_tests()?.args(browser_test_files()?).run()
}

/// Runs the Rust tests that have `name` in their path, and on a draft of the site the browser tests
/// that have it in their title or in the name of their file.
pub fn named(name: &str) -> Result<()> {
    let rust_tests = || {
        let mut tests = command(RUST_TESTS);
        tests.args(["--quiet", "--lib", "--bins", "--tests", "--", name]);
        tests
    };
    announce("Compiling the Rust tests");
    let has_rust_tests = rust_tests().arg("--list").read()?.contains(": test");
    let mut files = browser_test_files()?;
    let is_file = |file: &PathBuf| file.ends_with(format!("{name}.test.js"));
    let names_a_file = files.iter().any(is_file);
    files.retain(|file| if names_a_file { is_file(file) } else { has_test(file, name) });
    ensure!(has_rust_tests || !files.is_empty(), "no test has `{name}` in its name");

    if has_rust_tests {
        rust_tests().run()?;
    }
    if !files.is_empty() {
        site::build(site::Profile::Draft)?;
        let pattern = (!names_a_file).then(|| format!("--test-name-pattern={}", literally(name)));
        browser_tests()?.args(pattern).args(files).run()?;
    }
    Ok(())
}

fn lint() -> Result<()> {
    announce("Layers");
    layers::check()?;
    announce("rustfmt");
    command("cargo fmt --all --check").run()?;
    node::install()?;
    announce("Prettier and ESLint");
    node::tool("prettier --check --log-level warn").arg(PRETTIER_FILES).run()?;
    node::tool("eslint --max-warnings 0").run()?;
    announce("clippy");
    command("cargo clippy --locked --workspace --all-targets -- -D warnings").run()
}

/// Node's test runner, which still needs its files.
fn browser_tests() -> Result<Command> {
    let chromium = browser::find_or_install()?;
    announce("Tests of the built site, in Node and Chromium");
    let mut runner = command("node --test --test-concurrency=1 --test-reporter=spec");
    runner.envs(chromium.map(|path| ("CHROMIUM", path)));
    Ok(runner)
}

fn browser_test_files() -> Result<Vec<PathBuf>> {
    files_ending_in(".test.js", Path::new("tests/browser"))
}

/// Whether a test in `file` has `name` in its title, which Prettier keeps on the line of `test(`.
fn has_test(file: &Path, name: &str) -> bool {
    let text = fs::read_to_string(file).unwrap_or_default();
    let mut titles = text.lines().filter_map(|line| line.trim_start().strip_prefix("test("));
    titles.any(|title| title.contains(name))
}

/// The regular expression that matches just this text.
fn literally(text: &str) -> String {
    let escaped = |c: char| if c.is_ascii_punctuation() { format!("\\{c}") } else { c.into() };
    text.chars().map(escaped).collect()
}
