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
mod watch;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, thread};

use anyhow::{Context, Result, bail};

use crate::site::Profile;

const USAGE: &str = "\
cargo xtask serve [--port 8080]   build the page and serve it on localhost
cargo xtask serve --draft [--port 8080]
                                  serve a draft, and build it again when a source changes
cargo xtask build [--draft]       write the static site to dist/; a draft is quick and large
cargo xtask fmt                   format the Rust, CSS and JavaScript
cargo xtask layers                check that imports run one way
cargo xtask test                  run every check
cargo xtask test --quick          run the checks that need no browser, without the slowest tests
cargo xtask test NAME             run the Rust and browser tests that have NAME in their name
cargo xtask graphviz              compare the reader of DOT with an installed Graphviz
cargo xtask bench [--vlts FOLDER] [--ltscompare FILE] [--only TEXT] [--method NAME]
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
        ["serve", "--draft", options @ ..] | ["serve", options @ .., "--draft"] => {
            serve(Profile::Draft, options)
        }
        ["serve", options @ ..] => serve(Profile::Release, options),
        ["fmt"] => checks::format(),
        ["layers"] => layers::check(),
        ["graphviz"] => graphviz::compare(),
        ["test"] => checks::all(),
        ["test", "--quick"] => checks::quick(),
        ["test", name] if !name.starts_with('-') => checks::named(name),
        ["bench", options @ ..] => bench::run(&bench::Settings::parse(options, &caller)?),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("unknown arguments `{}`\n\n{USAGE}", arguments.join(" ")),
    }
}

fn serve(profile: Profile, options: &[&str]) -> Result<()> {
    let port = match options {
        [] => None,
        ["--port", port] => Some(port.parse().with_context(|| format!("`{port}` is not a port"))?),
        _ => bail!("unknown arguments `{}`\n\n{USAGE}", options.join(" ")),
    };
    let sources = watch::Sources::now();
    site::build(profile)?;
    if profile == Profile::Draft {
        thread::spawn(|| watch::rebuild_on_change(sources));
    }
    server::serve(Path::new(site::DIST), port)
}

fn project_root() -> PathBuf {
    // The variable is read at run time first, so that a checkout may move after this was built.
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let mut root = PathBuf::from(manifest);
    root.pop();
    root
}
