//! The benchmark's baseline: plain value iteration in `f32` over all pairs of states, in place, for
//! the bisimulation game. It proves nothing and gives no play.
//!
//! `sweep pointwise|discounted LEFT RIGHT` prints the estimate. As in the `random` pairs, all actions
//! must be the same, and each state must have three transitions.

use std::error::Error;
use std::{env, fs};

use ltsdist::Lts;

const DEGREE: usize = 3;
const LAMBDA: f32 = 0.9;
const TOLERANCE: f32 = 1e-4;

/// The weight and the target of each transition of each state.
type Successors = Vec<[(f32, usize); DEGREE]>;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(env::args().skip(1));
    let [distance, left, right] = &arguments[..] else {
        return Err("expected three arguments".into());
    };
    let (left, from_left) = read(left)?;
    let (right, from_right) = read(right)?;
    let values = match &**distance {
        "pointwise" => iterate(&left, &right, f32::max),
        _ => iterate(&left, &right, |weight, later| weight + LAMBDA * later),
    };
    println!("{}", values[from_left * right.len() + from_right]);
    Ok(())
}

/// Reads the transitions of a system and its initial state.
fn read(path: &str) -> Result<(Successors, usize), Box<dyn Error>> {
    let system = Lts::from_aut(&fs::read_to_string(path)?)?;
    let mut successors = vec![Vec::new(); system.state_count()];
    for step in (0..).map_while(|number| system.transition(number)) {
        let weight = step.label.to_string().rsplit(':').next().unwrap_or_default().parse()?;
        successors[step.from].push((weight, step.to));
    }
    let successors: Result<_, _> = successors.into_iter().map(<[_; DEGREE]>::try_from).collect();
    Ok((successors.map_err(|_| "a state has not three transitions")?, system.initial()))
}

fn iterate(left: &Successors, right: &Successors, worth: impl Fn(f32, f32) -> f32) -> Vec<f32> {
    let width = right.len();
    let mut values = vec![0.0_f32; left.len() * width];
    let mut has_moved = true;
    while std::mem::take(&mut has_moved) {
        // Transitions tend to lead to later states, so those go first.
        for (row, own) in left.iter().enumerate().rev() {
            for (column, other) in right.iter().enumerate().rev() {
                let mut best = 0.0_f32;
                let mut on_the_right = [f32::INFINITY; DEGREE];
                for &(x, to_row) in own {
                    let later = &values[to_row * width..][..width];
                    let mut on_the_left = f32::INFINITY;
                    for (&(y, to_column), least) in other.iter().zip(&mut on_the_right) {
                        let worth = worth((x - y).abs(), later[to_column]);
                        on_the_left = on_the_left.min(worth);
                        *least = least.min(worth);
                    }
                    best = best.max(on_the_left);
                }
                let best = on_the_right.into_iter().fold(best, f32::max);
                let old = std::mem::replace(&mut values[row * width + column], best);
                has_moved |= (best - old).abs() >= TOLERANCE;
            }
        }
    }
    values
}
