//! Times the command line, `ltsdist.js` in Chromium and perhaps a peer, and prints a table.

mod cases;
mod workloads;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value, json};

use crate::process::{Run, announce, command};
use crate::site;
use crate::tools::browser;
use cases::{Case, Reading, SPECTRUM};

const LAMBDA: &str = "9/10";
/// A case runs this often, unless it has taken [`TIME_PER_CASE`] before that. The best time counts.
const RUNS: usize = 5;
const TIME_PER_CASE: Duration = Duration::from_secs(3);
const TIMEOUT: Duration = Duration::from_secs(120);
const PEER_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Settings {
    vlts: Option<PathBuf>,
    ltscompare: Option<PathBuf>,
    /// Part of the name of each case to run.
    only: String,
    /// With the name of a method, each case is solved natively by that method alone.
    method: Option<String>,
}

impl Settings {
    /// Paths start from the `caller`'s folder.
    pub fn parse(arguments: &[&str], caller: &Path) -> Result<Self> {
        let mut settings = Self::default();
        for option in arguments.chunks(2) {
            match *option {
                ["--vlts", folder] => settings.vlts = Some(caller.join(folder)),
                ["--ltscompare", file] => settings.ltscompare = Some(caller.join(file)),
                ["--only", text] => settings.only = text.into(),
                ["--method", name] => settings.method = Some(name.into()),
                _ => bail!("unknown arguments `{}`", option.join(" ")),
            }
        }
        Ok(settings)
    }
}

pub fn run(settings: &Settings) -> Result<()> {
    let mut cases = cases::all(settings.vlts.as_deref())?;
    cases.retain(|case| case.name().contains(&settings.only));
    let times_the_page = "page".contains(&settings.only);
    ensure!(times_the_page || !cases.is_empty(), "no case has `{}` in its name", settings.only);
    announce("Compiling the command line");
    command("cargo build --quiet --locked --release --package ltsdist --bins --examples").run()?;
    if let Some(method) = &settings.method {
        return time_method(method, &cases);
    }
    site::build(site::Profile::Release)?;
    let chromium = browser::find_or_install()?;

    println!(
        "| case | value | native, ms | Chromium, ms | wasm memory, MB | ltscompare, ms | sweep, ms |"
    );
    println!("| --- | --- | --: | --: | --: | --: | --: |");
    for case in &cases {
        let row = measure(case, settings, chromium.as_deref()).with_context(|| case.name())?;
        println!("{row}");
    }
    if times_the_page {
        for script in ["benches/page.js", "benches/explanations.js", "benches/spectrum.js"] {
            println!();
            let chromium = chromium.iter().map(|path| ("CHROMIUM", path));
            command("node").arg(script).envs(chromium).run()?;
        }
    }
    Ok(())
}

fn time_method(method: &str, cases: &[Case]) -> Result<()> {
    println!("| case | {method}, ms |\n| --- | --: |");
    for case in cases.iter().filter(|case| case.game != SPECTRUM) {
        let mut command = built("examples/method");
        command.arg(method).args(&case.files).args(["--game", case.game]);
        let output = time(with_options(&mut command, case), TIMEOUT)?;
        println!("| {} | {} |", case.name(), output.as_ref().map_or("no end", |(_, it)| it.trim()));
    }
    Ok(())
}

/// The row of the table for one case.
fn measure(case: &Case, settings: &Settings, chromium: Option<&Path>) -> Result<String> {
    let (native, output) = time(&mut ltsdist(case), TIMEOUT)?.context("ltsdist takes too long")?;
    let result: Value = serde_json::from_str(&output)?;
    let web = in_browser(case, chromium)?;
    let agrees =
        ["value", "values", "between", "play"].iter().all(|&key| web["result"][key] == result[key]);
    ensure!(agrees, "the browser and the command line disagree");
    let peer = match settings.ltscompare.as_ref().and_then(|path| ltscompare(path, case)) {
        Some(mut peer) => time_peer(&mut peer, result["value"] == "0")?,
        None => String::new(),
    };

    let sweep = match sweep(case) {
        Some(mut sweep) => {
            format!("{:.1}", time(&mut sweep, TIMEOUT)?.context("the sweep takes too long")?.0)
        }
        None => String::new(),
    };

    let name = case.name();
    let value = brief(&result);
    let browser = web["milliseconds"].as_f64().context("the browser gave no time")?;
    let megabytes = web["bytes"].as_f64().context("the browser gave no size")? / 1e6;
    Ok(format!(
        "| {name} | {value} | {native:.1} | {browser:.1} | {megabytes:.0} | {peer} | {sweep} |"
    ))
}

fn built(program: &str) -> Command {
    let target = PathBuf::from(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()));
    Command::new(target.join("release").join(program))
}

/// The command that puts a case to the baseline, `benches/sweep.rs`, which knows only a few.
fn sweep(case: &Case) -> Option<Command> {
    let is_known = case.name().starts_with("random-")
        && matches!((case.reading, case.game), (Reading::Strong, "bisim"))
        && matches!(case.distance, "pointwise" | "discounted");
    let mut command = built("examples/sweep");
    command.arg(case.distance).args(&case.files);
    is_known.then_some(command)
}

fn ltsdist(case: &Case) -> Command {
    let mut command = built("ltsdist");
    match case.game {
        SPECTRUM => command.arg(SPECTRUM),
        game => command.args(["compare", "--game", game]),
    };
    with_options(command.args(&case.files).arg("--json"), case);
    command
}

fn with_options<'a>(command: &'a mut Command, case: &Case) -> &'a mut Command {
    command.args(["--lambda", LAMBDA, "--distance", case.distance]);
    match case.reading {
        Reading::Strong => command,
        Reading::Weak => command.arg("--weak"),
        Reading::Hiding(action) => command.args(["--hide", action]),
        Reading::Modal => command.arg("--modal"),
        Reading::Mismatch => command.args(["--labels", "mismatch"]),
    }
}

/// The command that puts a case to mCRL2's tool, which knows only the discrete distance and `.aut`.
fn ltscompare(path: &Path, case: &Case) -> Option<Command> {
    if case.distance != "discrete" || case.files[0].extension()? != "aut" {
        return None;
    }
    let relation = match (case.reading, case.game) {
        (Reading::Strong, "bisim") => "--equivalence=bisim",
        (Reading::Strong, "sim") => "--preorder=sim",
        (Reading::Strong, "ready-sim") => "--preorder=ready-sim",
        (Reading::Strong, "trace") => "--preorder=trace-ac",
        (Reading::Weak | Reading::Hiding(_), "bisim") => "--equivalence=weak-bisim",
        (Reading::Weak | Reading::Hiding(_), "trace") => "--preorder=weak-trace-ac",
        _ => return None,
    };
    let mut command = Command::new(path);
    if let Reading::Hiding(action) = case.reading {
        command.arg(format!("--tau={action}"));
    }
    command.arg(relation).args(&case.files);
    Some(command)
}

fn time_peer(peer: &mut Command, holds: bool) -> Result<String> {
    let Some((milliseconds, verdict)) = time(peer, PEER_TIMEOUT)? else {
        return Ok(format!("over {}", PEER_TIMEOUT.as_millis()));
    };
    ensure!(verdict.contains(&holds.to_string()), "the peer's verdict is `{}`", verdict.trim());
    Ok(format!("{milliseconds:.1}"))
}

fn in_browser(case: &Case, chromium: Option<&Path>) -> Result<Value> {
    let (function, game) = match case.game {
        SPECTRUM => (SPECTRUM, None),
        game => ("compare", Some(game)),
    };
    let mut options = json!({ "distance": case.distance, "game": game, "lambda": LAMBDA });
    match case.reading {
        Reading::Strong => {}
        Reading::Weak => options["weak"] = json!(true),
        Reading::Hiding(action) => options["hide"] = json!([action]),
        Reading::Modal => options["modal"] = json!(true),
        Reading::Mismatch => options["labels"] = json!("mismatch"),
    }
    let call = json!({
        "files": case.files,
        "name": function,
        "options": options,
        "runs": RUNS,
        "timePerCase": TIME_PER_CASE.as_millis(),
    });
    let mut node = command("node benches/browser.js");
    node.arg(call.to_string()).envs(chromium.map(|path| ("CHROMIUM", path)));
    Ok(serde_json::from_str(&node.read()?)?)
}

/// The milliseconds that the whole process takes and what it prints, unless it times out.
fn time(command: &mut Command, timeout: Duration) -> Result<Option<(f64, String)>> {
    // A pipe would fill up while nobody reads it.
    const OUTPUT: &str = "target/bench/output";
    const MESSAGES: &str = "target/bench/messages";
    let program = command.get_program().display().to_string();
    let mut times = Vec::new();
    while times.len() < RUNS && times.iter().sum::<Duration>() < TIME_PER_CASE {
        command.stdout(fs::File::create(OUTPUT)?).stderr(fs::File::create(MESSAGES)?);
        let start = Instant::now();
        let mut child = command.spawn().with_context(|| format!("cannot start {program}"))?;
        while child.try_wait()?.is_none() {
            if start.elapsed() > timeout {
                child.kill().and_then(|()| child.wait())?;
                return Ok(None);
            }
            thread::sleep(start.elapsed() / 100);
        }
        times.push(start.elapsed());
        ensure!(
            child.wait()?.success(),
            "{program} failed: {}",
            fs::read_to_string(MESSAGES)?.trim()
        );
    }
    let best = times.into_iter().min().unwrap_or_default();
    Ok(Some((best.as_secs_f64() * 1e3, fs::read_to_string(OUTPUT)?)))
}

/// The value if it is short, and else its nearest float. A spectrum has no one value.
fn brief(result: &Value) -> String {
    match (result["value"].as_str().unwrap_or_default(), result["approx"].as_f64()) {
        (exact, Some(approx)) if exact.len() > 12 => format!("≈ {approx:.3}"),
        (exact, _) => exact.to_owned(),
    }
}
