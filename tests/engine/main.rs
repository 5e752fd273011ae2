//! The engine through its public interface: conformance cases, worked examples and seeded laws.

mod against_naive;
mod bounds;
mod calculations;
mod conformance;
mod explanations;
mod large_systems;
mod linear;
mod modal;
mod naive;
mod progress;
mod properties;
mod sums;
mod support;
mod weak;
mod worked_examples;
