//! Builds the static site.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use miniz_oxide::deflate::compress_to_vec_zlib;

use crate::process::{Run, announce};
use crate::tools::{empty_folder, node, wasm::Toolchain};

pub const DIST: &str = "dist";
/// What is made on the way. The `imports` of `package.json` point here.
const PACKAGE: &str = "target/pkg";
/// What a browser loads before the first value shows, and how much that may be when gzipped.
const FIRST_LOAD: [&str; 5] =
    ["index.html", "icon.svg", "ltsdist.js", "core-worker.js", "core.wasm"];
const MAX_FIRST_LOAD: usize = 500_000;

pub fn build() -> Result<()> {
    node::install()?;
    let (toolchain, dist) = (Toolchain::find_or_install()?, Path::new(DIST));
    empty_folder(dist)?;
    announce("Compiling the page to WebAssembly");
    compile(&toolchain, "core", "--profile web", "")?;
    announce("Compiling the engine for large games to WebAssembly");
    compile(&toolchain, "engine", "--release", "--no-default-features --features engine")?;
    bundle()?;

    let mut files = ["index.html", "LICENSE-APACHE", "LICENSE-MIT"].map(PathBuf::from).to_vec();
    for file in fs::read_dir("static/site")? {
        files.push(file?.path());
    }
    for file in files {
        let target = dist.join(file.file_name().unwrap_or_default());
        fs::copy(&file, target).with_context(|| format!("cannot copy {}", file.display()))?;
    }
    fs::copy("www/js/types.d.ts", dist.join("ltsdist.d.ts"))?;
    let manifest = fs::read_to_string("www/npm-package.json")?;
    fs::write(dist.join("package.json"), manifest.replace("0.0.0", env!("CARGO_PKG_VERSION")))?;

    announce(format!("Wrote {DIST}/: {} KB gzipped before the first value", first_load()? / 1000));
    Ok(())
}

pub fn check_weight() -> Result<()> {
    let weight = first_load()?;
    ensure!(weight <= MAX_FIRST_LOAD, "the page weighs {weight} bytes, over {MAX_FIRST_LOAD}");
    Ok(())
}

fn compile(toolchain: &Toolchain, name: &str, profile: &str, features: &str) -> Result<()> {
    toolchain
        .command(&format!("wasm-pack --quiet build www --target web {profile} --out-name {name}"))?
        .args(["--mode", "no-install", "--no-opt", "--no-pack", "--out-dir"])
        .arg(std::path::absolute(PACKAGE)?)
        .args(features.split_whitespace())
        .run()?;
    // Higher levels make it smaller, but larger when gzipped. Like functions side by side pack best.
    node::tool("wasm-opt -O1 --reorder-functions-by-name --strip-debug --strip-producers")
        .args([&format!("{PACKAGE}/{name}_bg.wasm"), "--output", &format!("{DIST}/{name}.wasm")])
        .run()
}

fn bundle() -> Result<()> {
    let esbuild = |script: &str, name: &str, flags: &str| {
        node::tool(&format!("esbuild www/js/{script}.js --outfile={DIST}/{name}.js {flags}"))
            .args(["--bundle", "--minify", "--target=es2022", "--log-level=warning"])
            .args(["--loader:.css=text", "--loader:.zlib=base64"])
            .run()
    };
    let classic = "--format=iife --define:import.meta.url=location.href";
    esbuild("ltsdist", "ltsdist", "--format=esm")?;
    esbuild("embed", "embed", classic)?;
    esbuild("worker", "core-worker", classic)?;
    esbuild("worker", "engine-worker", &format!("{classic} --conditions=engine"))?;
    fs::copy(format!("{DIST}/core-worker.js"), format!("{PACKAGE}/worker.txt"))?;
    let wasm = fs::read(format!("{DIST}/core.wasm"))?;
    fs::write(format!("{PACKAGE}/core.zlib"), compress_to_vec_zlib(&wasm, 9))?;
    esbuild("bundle", "bundle", classic)
}

fn first_load() -> Result<usize> {
    let weigh = |name| Ok(compress_to_vec_zlib(&fs::read(Path::new(DIST).join(name))?, 6).len());
    FIRST_LOAD.into_iter().map(weigh).sum()
}
