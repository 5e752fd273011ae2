//! A compiler for WebAssembly, with wasm-pack and wasm-bindgen.
//!
//! The ordinary route is rustup's target. Where rustup cannot download it, Debian's `rustc-web`
//! is unpacked instead, and builds its own standard library from source.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::{cache, debian, install_once, is_installed};
use crate::process::{Run, announce, command};

pub const TARGET: &str = "wasm32-unknown-unknown";
/// The `rust-version` in this crate's manifest is the one that this wasm-pack needs.
const WASM_PACK_VERSION: &str = "0.15.1";

/// The environment in which commands can build for [`TARGET`].
pub struct Toolchain {
    first_on_path: Vec<PathBuf>,
    variables: Vec<(&'static str, OsString)>,
}

impl Toolchain {
    pub fn find_or_install() -> Result<Self> {
        let mut toolchain = Self::compiler()?;
        toolchain.first_on_path.extend([
            cargo_install("wasm-pack", WASM_PACK_VERSION, "--locked")?,
            // It is installed without `--locked`, as it does not always build from its own lock
            // file.
            cargo_install("wasm-bindgen-cli", &locked_version("wasm-bindgen")?, "")?,
        ]);
        Ok(toolchain)
    }

    pub fn command(&self, line: &str) -> Result<Command> {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path = self.first_on_path.iter().cloned().chain(env::split_paths(&inherited));
        let mut command = command(line);
        command.env("PATH", env::join_paths(path)?).envs(self.variables.clone());
        // Two compilers that share a folder rebuild each other's work.
        command.env("CARGO_TARGET_DIR", std::path::absolute("target/wasm")?);
        Ok(command)
    }

    fn compiler() -> Result<Self> {
        let ordinary = Self { first_on_path: Vec::new(), variables: Vec::new() };
        let root = cache("rustc-web")?;
        if has_target()? || (!is_installed(&root) && add_target()) {
            return Ok(ordinary);
        }
        ensure!(debian::is_available(), "`rustup target add {TARGET}` failed; run it to see why");
        let fallback = Self::debian(&root)?;
        install_once(&root, || {
            announce(format!("rustup failed; unpacking Debian's Rust into {}", root.display()));
            let packages = ["rustc-web", "libstd-rust-web-dev", "rust-web-src", "rust-web-clippy"];
            debian::unpack(&packages, &root)?;
            for program in ["rustc", "rustdoc", "clippy-driver", "cargo-clippy"] {
                debian::wrap(&root, &format!("usr/bin/{program}"), program)?;
            }
            fallback.build_standard_library(&root)
        })?;
        Ok(fallback)
    }

    fn debian(root: &Path) -> Result<Self> {
        let host_libraries = PathBuf::from(command("rustc --print target-libdir").read()?);
        let linker = host_libraries.with_file_name("bin").join("rust-lld");
        Ok(Self {
            first_on_path: vec![root.join("bin")],
            variables: vec![
                ("RUSTC", root.join("bin/rustc").into()),
                ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker.into()),
            ],
        })
    }

    /// Builds an empty crate with `-Zbuild-std` and keeps its dependencies as the target's
    /// library, so that no later build needs an unstable flag.
    fn build_standard_library(&self, root: &Path) -> Result<()> {
        announce("Building the standard library for WebAssembly");
        let empty = root.join("empty");
        fs::create_dir_all(empty.join("src"))?;
        fs::write(empty.join("src/lib.rs"), "")?;
        fs::write(
            empty.join("Cargo.toml"),
            "[package]\nname = 'empty'\nedition = '2021'\n\
             [workspace]\n[profile.release]\npanic = 'abort'\n",
        )?;
        self.command("cargo build --release -Zbuild-std=std,panic_abort,test")?
            .args(["--target", TARGET, "--target-dir", "target"])
            .envs([("RUSTC_BOOTSTRAP", "1"), ("RUSTFLAGS", "-Cembed-bitcode=yes")])
            .current_dir(&empty)
            .run()?;

        let library = root.join("usr/lib/rustlib").join(TARGET).join("lib");
        fs::create_dir_all(&library)?;
        for entry in fs::read_dir(empty.join("target").join(TARGET).join("release/deps"))? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if name.starts_with("lib") && !name.starts_with("libempty-") {
                fs::copy(entry.path(), library.join(name))?;
            }
        }
        Ok(fs::remove_dir_all(empty)?)
    }
}

fn has_target() -> Result<bool> {
    let folder = command("rustc --print target-libdir --target").arg(TARGET).read()?;
    Ok(Path::new(&folder).exists())
}

fn add_target() -> bool {
    announce(format!("Asking rustup for {TARGET}, for up to 90 seconds"));
    command("rustup target add").arg(TARGET).succeeds_within(Duration::from_secs(90))
}

/// Builds a tool from crates.io, and returns the folder of its programs.
fn cargo_install(name: &str, version: &str, flags: &str) -> Result<PathBuf> {
    let root = cache(&format!("{name}-{version}"))?;
    install_once(&root, || {
        announce(format!("Building {name} {version} into {}", root.display()));
        command(&format!("cargo install {name} --version {version} --debug {flags} --root"))
            .arg(&root)
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .run()
    })?;
    Ok(root.join("bin"))
}

fn locked_version(package: &str) -> Result<String> {
    let lock = fs::read_to_string("Cargo.lock")?;
    let name = format!("name = \"{package}\"");
    let line = lock.lines().skip_while(|line| *line != name).nth(1);
    let version = line.and_then(|line| line.split('"').nth(1));
    Ok(version.with_context(|| format!("Cargo.lock lacks {package}"))?.to_owned())
}
