//! Builds the static site.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;

use crate::folders::empty_folder;
use crate::process::{Run, announce};
use crate::tools::{node, wasm::Toolchain};

pub const DIST: &str = "dist";
/// The folder for intermediate files. The `imports` of `package.json` point here.
const PACKAGE: &str = "target/pkg";
/// The files that a browser loads for the first value and every tab.
const PAGE_FILES: [&str; 6] =
    ["index.html", "icon.svg", "ltsdist.js", "page.wasm", "solver-worker.js", "solver.wasm"];
/// How many bytes those files may have together when they are gzipped.
const MAX_WEIGHT: usize = 1_045_000;

/// A WebAssembly module of the site.
struct Module {
    name: &'static str,
    /// The folder of its crate.
    folder: &'static str,
    /// How wasm-pack is told its Cargo profile in a release.
    profile: &'static str,
}

const MODULES: [Module; 4] = [
    Module { name: "page", folder: "www/page", profile: "--profile web" },
    Module { name: "solver", folder: "www/solver/small", profile: "--profile web" },
    Module { name: "files", folder: "www/files/module", profile: "--profile web" },
    Module { name: "fast-solver", folder: "www/solver/fast", profile: "--release" },
];

/// How much care goes into the WebAssembly.
#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Release,
    /// An incremental build for trying a change. Its modules are large and slow.
    Draft,
}

pub fn build(profile: Profile) -> Result<()> {
    node::install()?;
    let toolchain = Toolchain::find_or_install()?;
    MODULES.iter().try_for_each(|module| compile(&toolchain, module, profile))?;
    assemble(profile)
}

/// Writes the site from the modules that were compiled last, and from all other sources.
pub fn assemble(profile: Profile) -> Result<()> {
    empty_folder(Path::new(DIST))?;
    for Module { name, .. } in MODULES {
        fs::copy(format!("{PACKAGE}/{name}_bg.wasm"), format!("{DIST}/{name}.wasm"))?;
    }
    for name in ["page", "solver", "files"] {
        wrap_in_script(name, profile)?;
    }
    bundle_scripts()?;
    copy_static_files()?;
    match profile {
        Profile::Release => report_weights()?,
        Profile::Draft => announce(format!("Wrote a draft to {DIST}/")),
    }
    Ok(())
}

pub fn check_weight() -> Result<()> {
    let weight = weight_of(&PAGE_FILES)?;
    ensure!(weight <= MAX_WEIGHT, "the page weighs {weight} bytes, over {MAX_WEIGHT}");
    Ok(())
}

fn compile(toolchain: &Toolchain, module: &Module, profile: Profile) -> Result<()> {
    let Module { name, folder, .. } = module;
    announce(format!("Compiling {name}.wasm"));
    let choice = if profile == Profile::Draft { "--profile draft" } else { module.profile };
    toolchain
        .command(&format!("wasm-pack --quiet build {folder} --target web {choice}"))?
        .args(["--mode", "no-install", "--no-opt", "--no-pack", "--out-name", name, "--out-dir"])
        .arg(std::path::absolute(PACKAGE)?)
        .run()?;
    if profile == Profile::Draft {
        return Ok(());
    }
    let file = format!("{PACKAGE}/{name}_bg.wasm");
    // More passes make a module smaller, but larger when it is gzipped.
    node::tool("wasm-opt -O2 --skip-pass=inlining-optimizing --reorder-functions-by-name")
        .args(["--strip-debug", "--strip-producers", &file, "--output", &file])
        .run()
}

/// Writes a module once more as a classic script, which is how `www/js/bundle.js` takes it.
fn wrap_in_script(name: &str, profile: Profile) -> Result<()> {
    let effort = if profile == Profile::Draft { 1 } else { 9 };
    let packed = compress_to_vec_zlib(&fs::read(format!("{DIST}/{name}.wasm"))?, effort);
    let script = format!("self['ltsdist:{name}'] = '{}';\n", BASE64_STANDARD.encode(packed));
    Ok(fs::write(format!("{DIST}/{name}.wasm.js"), script)?)
}

fn bundle_scripts() -> Result<()> {
    const CLASSIC: &str = "--format=iife --define:import.meta.url=location.href";
    const WORKERS: &str = "www/js/solver-worker.js www/js/files-worker.js";
    let styles = format!("static/styles/all.css --outfile={PACKAGE}/styles.txt");
    esbuild(&styles, &supported_browsers()?)?;
    for scripts in [
        format!("www/js/ltsdist.js --outdir={DIST} --format=esm --external:./fast-solver.js"),
        format!("www/js/fast-solver.js --outdir={DIST} --format=esm"),
        format!("{WORKERS} www/js/fast-solver-worker.js --outdir={DIST} --format=esm"),
        format!("{WORKERS} --outdir={PACKAGE} --out-extension:.js=.txt {CLASSIC}"),
        format!("www/js/bundle.js www/js/embed.js --outdir={DIST} {CLASSIC}"),
    ] {
        // This is older than any supported browser, so that one too old can still show the notice.
        esbuild(&scripts, "es2020")?;
    }
    Ok(())
}

fn esbuild(arguments: &str, target: &str) -> Result<()> {
    node::tool(&format!("esbuild {arguments} --target={target}"))
        .args(["--bundle", "--minify", "--log-level=warning"])
        .run()
}

/// The `browserslist` of `package.json`, as esbuild spells it: `safari >= 16.4` is `safari16.4`.
fn supported_browsers() -> Result<String> {
    let mut manifest: serde_json::Value = serde_json::from_slice(&fs::read("package.json")?)?;
    let browsers: Vec<String> = serde_json::from_value(manifest["browserslist"].take())?;
    Ok(browsers.join(",").replace(" >= ", "").replace("ios_saf", "ios"))
}

fn copy_static_files() -> Result<()> {
    let dist = Path::new(DIST);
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
    Ok(fs::write(dist.join("package.json"), manifest.replace("0.0.0", env!("CARGO_PKG_VERSION")))?)
}

fn report_weights() -> Result<()> {
    announce(format!("Wrote {DIST}/, with these sizes when gzipped"));
    for Module { name, .. } in MODULES {
        let file = format!("{name}.wasm");
        eprintln!("{:5} KB  {file}", weight_of(&[&file])? / 1000);
    }
    eprintln!("{:5} KB  the first value and every tab", weight_of(&PAGE_FILES)? / 1000);
    Ok(())
}

/// How many bytes a server sends for these files of the site, at gzip's usual level.
fn weight_of(files: &[&str]) -> Result<usize> {
    let weigh = |name| Ok(compress_to_vec_zlib(&fs::read(Path::new(DIST).join(name))?, 6).len());
    files.iter().map(weigh).sum()
}
