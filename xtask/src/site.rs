//! Builds the static site.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::process::{Run, announce};
use crate::tools::{empty_folder, node, wasm::Toolchain};

pub const DIST: &str = "dist";
/// Where wasm-pack writes. `tsconfig.json` reads the generated types from here.
const PACKAGE: &str = "target/pkg";

pub fn build() -> Result<()> {
    node::install()?;
    let toolchain = Toolchain::find_or_install()?;

    announce("Compiling the engine and the page to WebAssembly");
    toolchain
        .command("wasm-pack --quiet build www --target web --profile web --out-name core")?
        .args(["--mode", "no-install", "--no-opt", "--no-pack", "--out-dir"])
        .arg(std::path::absolute(PACKAGE)?)
        .run()?;

    announce("Optimizing the WebAssembly");
    let (package, dist) = (Path::new(PACKAGE), Path::new(DIST));
    empty_folder(dist)?;
    node::tool("wasm-opt -O1 --strip-debug --strip-producers")
        .arg(package.join("core_bg.wasm"))
        .arg("--output")
        .arg(dist.join("core_bg.wasm"))
        .run()?;

    copy(&package.join("core.js"), dist)?;
    copy(Path::new("index.html"), dist)?;
    copy(Path::new("static/icon.svg"), dist)?;
    for script in fs::read_dir("www/js")? {
        copy(&script?.path(), dist)?;
    }
    announce(format!("Wrote {DIST}/: {} KB gzipped", compressed_size(dist)? / 1000));
    Ok(())
}

fn copy(file: &Path, folder: &Path) -> Result<()> {
    let target = folder.join(file.file_name().unwrap_or_default());
    fs::copy(file, target).with_context(|| format!("cannot copy {}", file.display()))?;
    Ok(())
}

fn compressed_size(folder: &Path) -> Result<usize> {
    let mut total = 0;
    for entry in fs::read_dir(folder)? {
        total += miniz_oxide::deflate::compress_to_vec(&fs::read(entry?.path())?, 6).len();
    }
    Ok(total)
}
