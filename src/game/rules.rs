//! The games of the spectrum. They differ in where the maximizer may challenge, and in whether the
//! minimizer answers each challenge at once or waits for a whole path.

use std::num::NonZeroU32;
use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::side::Side;
use crate::number::{Invalid, quote};

/// A game. The branching ones are spelled `bisim` or `[K-][ready-]sim[-eq]`, and the linear ones
/// `[K-]trace[-eq]` or `[K-]ready[-eq]`.
///
/// ```
/// let game: ltsdist::Game = "2-ready-sim-eq".parse()?;
/// assert_eq!(game.depth(), Some(2));
/// # Ok::<(), ltsdist::Invalid>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Game(Rules);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Rules {
    Bisimulation,
    /// The minimizer answers each challenge at once.
    Simulation(Nested),
    /// The minimizer waits for a whole path.
    Trace(Nested),
}

/// How often the maximizer may change sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Nested {
    depth: NonZeroU32,
    ready: bool,
    equivalence: bool,
}

/// A way to save work that keeps the value of some games, but need not keep that of all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    /// With silent steps, states that are branching bisimilar are merged.
    BranchingQuotient,
    /// Only the part of the game that a question needs is built, and bisimilar states are merged.
    OnDemand,
    /// Classes of states tell where the maximizer forces an infinite weight, and where she cannot.
    Pruning,
}

/// What the rules remember of the play so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Phase {
    /// The maximizer may take either side at no cost.
    Free,
    /// The maximizer is bound to a side.
    On {
        /// The side of her latest challenge.
        side: Side,
        /// How many times she can still change sides or, in a linear game, begin another path.
        switches: u32,
    },
    /// The maximizer has made her ready move, and so the play ends.
    Over,
}

impl Game {
    /// The maximizer switches sides freely.
    pub const BISIMULATION: Self = Self(Rules::Bisimulation);

    /// The nesting depth K, which allows K − 1 switches or K paths. Bisimulation has none.
    pub fn depth(self) -> Option<u32> {
        self.nested().map(|nested| nested.depth.get())
    }

    /// Whether the maximizer lays down a whole path before the minimizer answers.
    pub fn is_linear(self) -> bool {
        matches!(self.0, Rules::Trace(_))
    }

    /// Whether the maximizer may start on either side, so that the distance is symmetric.
    pub fn is_equivalence(self) -> bool {
        self.nested().is_none_or(|nested| nested.equivalence)
    }

    /// Whether the maximizer may end the play with one challenge on the other side.
    pub fn has_ready_move(self) -> bool {
        self.nested().is_some_and(|nested| nested.ready)
    }

    /// This form of game at another nesting depth. Bisimulation stays as it is.
    pub fn with_depth(self, depth: NonZeroU32) -> Self {
        Self(match self.0 {
            Rules::Bisimulation => Rules::Bisimulation,
            Rules::Simulation(nested) => Rules::Simulation(Nested { depth, ..nested }),
            Rules::Trace(nested) => Rules::Trace(Nested { depth, ..nested }),
        })
    }

    /// The branching game with the same rules, in which each challenge is answered at once.
    pub fn counterpart(self) -> Self {
        match self.0 {
            Rules::Trace(nested) => Self(Rules::Simulation(nested)),
            _ => self,
        }
    }

    /// Whether the shortcut is sound for this game. A game gets none that it does not claim here.
    pub(crate) fn allows(self, shortcut: Shortcut) -> bool {
        use Shortcut::{BranchingQuotient, OnDemand, Pruning};
        matches!(
            (self.0, shortcut),
            (Rules::Bisimulation | Rules::Simulation(_), BranchingQuotient | OnDemand | Pruning)
                | (Rules::Trace(_), BranchingQuotient)
        )
    }

    /// How many paths a linear game has to spare if the maximizer plays a `weaker` linear game in
    /// it. There is no such number if she cannot.
    pub(crate) fn paths_beyond(self, weaker: Self) -> Option<u32> {
        let (Rules::Trace(own), Rules::Trace(weaker)) = (self.0, weaker.0) else { return None };
        // To start on the right, the maximizer leaves her first path empty.
        let to_start = u32::from(weaker.equivalence && !own.equivalence);
        let spare = own.depth.get().checked_sub(weaker.depth.get())?.checked_sub(to_start)?;
        (!weaker.ready || own.ready || spare > 0).then_some(spare)
    }

    fn nested(self) -> Option<Nested> {
        match self.0 {
            Rules::Bisimulation => None,
            Rules::Simulation(nested) | Rules::Trace(nested) => Some(nested),
        }
    }

    pub(crate) fn opening(self) -> Phase {
        match self.nested() {
            Some(nested) if !nested.equivalence => nested.start_on(Side::Left),
            _ => Phase::Free,
        }
    }

    /// The sides on which the maximizer may challenge, each with the phase that follows. The
    /// side that she is on comes first, so that she switches only when it pays.
    pub(crate) fn sides(self, phase: Phase) -> impl Iterator<Item = (Side, Phase)> {
        let options = match phase {
            Phase::Over => [None, None],
            Phase::Free => Side::BOTH.map(|side| {
                Some((side, self.nested().map_or(phase, |nested| nested.start_on(side))))
            }),
            Phase::On { side, switches } => {
                let after_switch = match switches.checked_sub(1) {
                    Some(switches) => Some(Phase::On { side: side.other(), switches }),
                    None => self.has_ready_move().then_some(Phase::Over),
                };
                [Some((side, phase)), after_switch.map(|next| (side.other(), next))]
            }
        };
        options.into_iter().flatten()
    }

    /// The sides on which the maximizer may begin another path of a linear game, each with the
    /// phase that follows. A new path costs a switch, even on the same side.
    pub(crate) fn paths_after(self, phase: Phase) -> impl Iterator<Item = (Side, Phase)> {
        let next = |side, switches: u32| match switches.checked_sub(1) {
            Some(switches) => Some((side, Phase::On { side, switches })),
            None => self.has_ready_move().then_some((side, Phase::Over)),
        };
        let options = match phase {
            Phase::On { side, switches } => [side, side.other()].map(|side| next(side, switches)),
            Phase::Free | Phase::Over => [None, None],
        };
        options.into_iter().flatten()
    }
}

impl Nested {
    fn start_on(self, side: Side) -> Phase {
        Phase::On { side, switches: self.depth.get() - 1 }
    }
}

impl FromStr for Game {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        if text == "bisim" {
            return Ok(Self::BISIMULATION);
        }
        let refusal = || {
            Invalid(format!(
                "{} is not a game; choose bisim, or sim, ready-sim, trace or ready with an \
                 optional depth and -eq, as in 2-ready-sim-eq",
                quote(text)
            ))
        };
        let (depth, form) = match text.split_once('-') {
            Some((depth, form)) if depth.bytes().all(|byte| byte.is_ascii_digit()) => {
                (depth.parse().map_err(|_| refusal())?, form)
            }
            _ => (NonZeroU32::MIN, text),
        };
        let (form, equivalence) =
            form.strip_suffix("-eq").map_or((form, false), |form| (form, true));
        let nested = |ready| Nested { depth, ready, equivalence };
        Ok(Self(match form {
            "sim" => Rules::Simulation(nested(false)),
            "ready-sim" => Rules::Simulation(nested(true)),
            "trace" => Rules::Trace(nested(false)),
            "ready" => Rules::Trace(nested(true)),
            _ => return Err(refusal()),
        }))
    }
}

impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (form, Nested { depth, equivalence, .. }) = match self.0 {
            Rules::Bisimulation => return f.pad("bisim"),
            Rules::Simulation(nested) => (if nested.ready { "ready-sim" } else { "sim" }, nested),
            Rules::Trace(nested) => (if nested.ready { "ready" } else { "trace" }, nested),
        };
        let depth = if depth.get() > 1 { format!("{depth}-") } else { String::new() };
        let equivalence = if equivalence { "-eq" } else { "" };
        f.pad(&format!("{depth}{form}{equivalence}"))
    }
}

crate::number::serde_as_text!(Game);

/// Every game up to the nesting `depth`: the branching games and then the linear ones, each from
/// the weakest on.
pub fn games_up_to(depth: u32) -> impl Iterator<Item = Game> {
    let forms = [(false, false), (false, true), (true, false), (true, true)];
    let nested = (1..=depth).filter_map(NonZeroU32::new).flat_map(move |depth| {
        forms.map(|(ready, equivalence)| Nested { depth, ready, equivalence })
    });
    let branching = nested.clone().map(Rules::Simulation).chain([Rules::Bisimulation]);
    branching.chain(nested.map(Rules::Trace)).map(Game)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ready_move_and_a_start_on_the_right_each_take_a_path() {
        let spare = |game: &str, weaker: &str| {
            game.parse::<Game>().unwrap().paths_beyond(weaker.parse().unwrap())
        };
        assert_eq!(spare("3-trace", "trace"), Some(2));
        assert_eq!(spare("2-trace", "ready"), Some(1));
        assert_eq!(spare("2-ready", "ready-eq"), Some(0));
        for weaker in ["ready-eq", "2-trace-eq", "2-ready", "3-trace", "sim", "bisim"] {
            assert_eq!(spare("2-trace", weaker), None, "{weaker}");
        }
    }

    #[test]
    fn every_game_reads_back_from_its_name() {
        for game in games_up_to(12) {
            assert_eq!(game.to_string().parse(), Ok(game));
        }
        assert_eq!("1-sim".parse::<Game>(), "sim".parse());
        for text in [
            "",
            "0-sim",
            "-sim",
            "+2-sim",
            "2-bisim",
            "bisim-eq",
            "ready-trace",
            "trace-eq-eq",
            "99999999999-sim",
        ] {
            assert!(text.parse::<Game>().is_err(), "{text}");
        }
    }
}
