//! The `ltsdist` command.

mod convert;
mod file;
mod input;
mod memory;
mod output;
mod status;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use ltsdist::unstable::comparison::{self, report};
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{Game, Limit, Refutation, Value};
use thiserror::Error;

use convert::Conversion;
use input::Input;

const LIMIT_STATUS: u8 = 3;
const EXIT_STATUS: &str = "Exit status: 0 for any value, 2 for bad input, 3 for a limit, and 1 if the \
                           result cannot be written or --verify refutes it.";

/// Exact distances between labelled transition systems.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print JSON instead of text for people
    #[arg(long, global = true, display_order = 100)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// The distance under one game, with the optimal play
    Compare {
        #[command(flatten)]
        input: Input,
        /// bisim, or sim, ready-sim, trace or ready with an optional K- and -eq [default: bisim]
        #[arg(long)]
        game: Option<Game>,
        /// Check the value and both strategies with the independent verifier
        #[arg(long)]
        verify: bool,
    },
    /// The distance under every game
    Spectrum {
        #[command(flatten)]
        input: Input,
        /// The deepest nesting to include
        #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..))]
        depth: u8,
        /// Accepted so that both commands take the same options
        #[arg(long, hide = true)]
        game: Option<Game>,
    },
    /// Write a system or a document in another format
    Convert(Conversion),
}

#[derive(Debug, Error)]
enum Failure {
    #[error("{0}")]
    Input(String),
    #[error("{0}; raise the limit with {flag}", flag = output::flag_for(.0))]
    Limit(#[from] Limit),
    #[error("{0}")]
    Bug(Refutation),
    #[error("cannot write the result: {0}")]
    Output(#[from] io::Error),
}

fn main() -> ExitCode {
    let failure = match run(Arguments::parse(), &mut BufWriter::new(io::stdout().lock())) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has what it wants, as in `ltsdist … | head`.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(failure) => failure,
    };
    output::complain("error", &failure.to_string());
    ExitCode::from(match failure {
        Failure::Bug(_) | Failure::Output(_) => 1,
        Failure::Input(_) => 2,
        Failure::Limit(_) => LIMIT_STATUS,
    })
}

fn run(Arguments { command, json }: Arguments, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Compare { input, game, verify } => {
            let reads_automata = input.reads_automata();
            let (systems, mut options, warnings) = input.load()?;
            output::mention_specifications(&systems, &options);
            options.game = game.unwrap_or(options.game);
            let compare = || {
                let mut solution = comparison::compare(&systems[0], &systems[1], &options)?;
                solution.tighten(LAST_STAGE);
                Ok::<_, Limit>(solution)
            };
            if verify {
                // A copy of its own, as the verifier's questions may sway ties in the play.
                status::during(|| compare()?.verify()).map_err(|refutation| match refutation {
                    Refutation::Limit(limit) => Failure::Limit(limit),
                    wrong => Failure::Bug(wrong),
                })?;
            }
            let mut solution = status::during(compare)?;
            output::warn(&solution.warnings());
            if *solution.ends()[1] != Value::ZERO {
                output::mention_silent_steps(&systems, &options);
                if reads_automata {
                    output::mention_languages(&systems, &options);
                }
            }
            if json {
                output::json(out, &status::during(|| report(&mut solution, warnings))?)?;
            } else {
                let play = status::during(|| solution.play())?;
                output::comparison(out, &systems, &options, &solution, &play, verify)?;
            }
        }
        Command::Spectrum { input, depth, game: _ } => {
            let (systems, options, warnings) = input.load()?;
            output::mention_specifications(&systems, &options);
            let [left, right] = &systems;
            let mut spectrum = status::during(|| ltsdist::spectrum(left, right, &options, depth))?;
            output::warn(&spectrum.warnings);
            spectrum.warnings.splice(..0, warnings);
            if spectrum.values.iter().any(|(_, value)| *value != Value::ZERO) {
                output::mention_silent_steps(&systems, &options);
            }
            if json {
                output::json(out, &spectrum)
            } else {
                output::spectrum(out, &options, &spectrum)
            }?;
        }
        Command::Convert(conversion) => conversion.run()?,
    }
    Ok(out.flush()?)
}
