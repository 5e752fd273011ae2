//! Times one solve by a named method, which the engine would otherwise choose itself.
//!
//! `method NAME LEFT RIGHT [OPTION VALUE]…` prints the milliseconds for the value and the play.

use std::error::Error;
use std::time::Instant;
use std::{env, fs};

use ltsdist::unstable::comparison::{methods, solve_by};
use ltsdist::{Lts, Options};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(env::args().skip(1));
    let [name, left, right, rest @ ..] = &arguments[..] else {
        return Err("expected a method and two files".into());
    };
    let left = Lts::read(left, &fs::read(left)?)?;
    let right = Lts::read(right, &fs::read(right)?)?;
    let options = options(rest)?;
    let all = methods(&left, &right, &options)?;
    let Some(&method) = all.iter().find(|method| method.to_string() == *name) else {
        let names = Vec::from_iter(all.iter().map(ToString::to_string));
        println!("only {}", names.join(", "));
        return Ok(());
    };
    let start = Instant::now();
    match solve_by(&left, &right, &options, method).and_then(|mut solution| solution.play()) {
        Ok(_) => println!("{:.1}", start.elapsed().as_secs_f64() * 1e3),
        Err(limit) => println!("{limit}"),
    }
    Ok(())
}

/// Reads those options of the command that the benchmark uses.
fn options(arguments: &[String]) -> Result<Options, Box<dyn Error>> {
    let mut options = Options::default();
    let mut arguments = arguments.iter();
    while let Some(option) = arguments.next() {
        let mut value = || arguments.next().ok_or(format!("{option} needs a value"));
        match &**option {
            "--distance" => options.distance = value()?.parse()?,
            "--game" => options.game = value()?.parse()?,
            "--lambda" => options.lambda = value()?.parse()?,
            "--labels" => options.labels = value()?.parse()?,
            "--hide" => options.hide.push(value()?.clone()),
            "--weak" => options.weak = true,
            "--modal" => options.modal = true,
            _ => return Err(format!("unknown option {option}").into()),
        }
    }
    Ok(options)
}
