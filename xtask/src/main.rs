//! `cargo xtask`: sets up what is missing, then builds, serves, tests or times the project.

mod bench;
mod checks;
mod folders;
mod graphviz;
mod layers;
mod process;
mod random;
mod server;
mod site;
mod tools;

use std::path::{Path, PathBuf};
use std::{env, process::ExitCode};

use anyhow::{Context, Result, bail};

use crate::site::Profile;

const USAGE: &str = "\
cargo xtask serve [--port 8080]   build the page and serve it on localhost
cargo xtask build [--draft]       write the static site to dist/; a draft is quick and large
cargo xtask fmt                   format the Rust, CSS and JavaScript
cargo xtask layers                check that imports run one way
cargo xtask test                  run every check
cargo xtask graphviz              compare the reader of DOT with an installed Graphviz
cargo xtask bench [--vlts FOLDER] [--ltscompare FILE] [--only TEXT]
                                  time the engine, natively and in Chromium";

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    let caller = env::current_dir()?;
    env::set_current_dir(project_root())?;
    match arguments {
        ["build"] => site::build(Profile::Release),
        ["build", "--draft"] => site::build(Profile::Draft),
        ["serve"] => serve(None),
        ["serve", "--port", port] => {
            serve(Some(port.parse().with_context(|| format!("`{port}` is not a port"))?))
        }
        ["fmt"] => checks::format(),
        ["layers"] => layers::check(),
        ["graphviz"] => graphviz::compare(),
        ["test"] => checks::run(),
        ["bench", options @ ..] => bench::run(&bench::Settings::parse(options, &caller)?),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("unknown arguments `{}`\n\n{USAGE}", arguments.join(" ")),
    }
}

fn serve(port: Option<u16>) -> Result<()> {
    site::build(Profile::Release)?;
    server::serve(Path::new(site::DIST), port)
}

fn project_root() -> PathBuf {
    // Read at run time first, so that a checkout may move after this program was built.
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let mut root = PathBuf::from(manifest);
    root.pop();
    root
}
