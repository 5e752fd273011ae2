//! Reading, writing and drawing systems.

mod aut_tables_documents;
mod ccs;
mod dot;
mod drawings;
mod files;
mod labels;
mod languages;
mod laws;
mod modal;
mod reading;
mod round_trip;
mod systems;

use proptest::test_runner::{Config, RngSeed};

/// Tries this many `cases`, and the same ones in every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1910), failure_persistence: None, ..Config::default() }
}
