//! Where each game lets the maximizer challenge.

use ltsdist::Game;

/// A side is an index into a pair of states.
pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;

pub struct Rules {
    /// Whether the maximizer names a whole path before the minimizer answers.
    pub is_linear: bool,
    /// The sides on which the maximizer may start.
    pub first_sides: &'static [usize],
    /// How often she may switch sides or begin another path. `None` is any number of times.
    pub switches: Option<u32>,
    /// The sides on which she may challenge one last time, once she has used up her switches and is
    /// on the given side.
    pub last_sides: fn(usize) -> Vec<usize>,
}

impl Rules {
    pub fn named(game: Game) -> Self {
        let name = game.to_string();
        let (name, first_sides) = match name.strip_suffix("-eq") {
            Some(name) => (name, &[LEFT, RIGHT][..]),
            None => (&*name, &[LEFT][..]),
        };
        let nested = name.split_once('-').and_then(|(k, name)| Some((k.parse().ok()?, name)));
        let (depth, name): (u32, _) = nested.unwrap_or((1, name));
        let switches = Some(depth - 1);
        let sim = Self { is_linear: false, first_sides, switches, last_sides: |_| vec![] };
        match name {
            "sim" => sim,
            "ready-sim" => Self { last_sides: |side| vec![1 - side], ..sim },
            "bisim" => Self { switches: None, ..sim },
            "trace" => Self { is_linear: true, ..sim },
            "ready" => Self { is_linear: true, last_sides: |_| vec![LEFT, RIGHT], ..sim },
            _ => panic!("the naive solver has no rules for {game} yet"),
        }
    }
}
