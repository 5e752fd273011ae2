//! How often the linear games whose weights add up get a value, on seeded random pairs.
//!
//! `cargo run --release --example intervals [PAIRS]` prints a table. Each system has 2 to 8 states,
//! and each state 1 to 3 transitions with whole weights from 0 to 9. With two actions, each state
//! has that many for each, so that the minimizer always has a finite answer.

use std::error::Error;
use std::time::{Duration, Instant};

use ltsdist::{Lts, Options, compare};

const ROWS: [(&str, &str, &str); 12] = [
    ("discounted", "1/2", "trace"),
    ("discounted", "2/3", "trace"),
    ("discounted", "9/10", "trace"),
    ("discounted", "9/10", "trace-eq"),
    ("discounted", "9/10", "ready"),
    ("discounted", "9/10", "2-trace"),
    ("discounted", "99/100", "trace"),
    ("limit-average", "0", "trace"),
    ("limit-average", "0", "2-trace"),
    ("max-lead", "0", "trace"),
    ("max-lead", "0", "trace-eq"),
    ("max-lead", "0", "2-trace"),
];
const RELATIVE_WIDTH: f64 = 1e-6;

fn main() -> Result<(), Box<dyn Error>> {
    let pairs: usize = std::env::args().nth(1).map_or(Ok(200), |count| count.parse())?;
    println!("| distance | game | exact | within 10⁻⁶ in 1 s | median | slowest |");
    println!("| --- | --- | --- | --- | --- | --- |");
    for (distance, lambda, game) in ROWS {
        let mut options = Options::default();
        options.distance = distance.parse()?;
        options.lambda = lambda.parse()?;
        options.game = game.parse()?;
        let mut random = Random(1910);
        let mut times = Vec::new();
        let [mut exact, mut narrow] = [0; 2];
        for pair in 0..pairs {
            let actions = &["a", "b"][..=pair % 2];
            let (left, right) = (random.system(actions)?, random.system(actions)?);
            let start = Instant::now();
            let comparison = compare(&left, &right, &options)?;
            let time = start.elapsed();
            let ends = comparison.between().map(|ends| ends.map(|end| end.to_f64()));
            let is_narrow =
                ends.is_none_or(|[lower, upper]| upper - lower <= RELATIVE_WIDTH * lower);
            exact += usize::from(ends.is_none());
            narrow += usize::from(is_narrow && time <= Duration::from_secs(1));
            times.push(time);
        }
        times.sort();
        let lambda =
            if distance == "discounted" { format!(", λ = {lambda}") } else { String::new() };
        let [median, slowest] = [pairs / 2, pairs - 1].map(|rank| times[rank].as_secs_f64() * 1e3);
        println!(
            "| {distance}{lambda} | `{game}` | {exact} | {narrow} | {median:.1} ms | {slowest:.0} ms |"
        );
    }
    Ok(())
}

/// Knuth's linear congruential generator.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    fn system(&mut self, actions: &[&str]) -> Result<Lts, Box<dyn Error>> {
        let states = 2 + self.below(7);
        let mut lines = Vec::new();
        for from in 0..states {
            for action in actions {
                for _ in 0..=self.below(3) {
                    lines.push(format!(
                        "({from},{action}:{},{})",
                        self.below(10),
                        self.below(states)
                    ));
                }
            }
        }
        Ok(Lts::from_aut(&format!("des (0,{},{states})\n{}", lines.len(), lines.join("\n")))?)
    }
}
