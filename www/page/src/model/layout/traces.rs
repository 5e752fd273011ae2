//! Which rounds the table of traces shows, and what it shows of them.

use std::ops::Range;

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::game::Player;
use ltsdist::{Distance, Side};
use ltsdist_protocol::play::{Ending, Round, UnrolledPlay};

use crate::model::analysis::playback::Playback;

/// How many rounds before and after the current one are in the table.
const REACH: usize = 30;

/// Consecutive rounds that have one heading in the table.
pub struct Span {
    pub length: usize,
    /// Which lap of the cycle these rounds are, counted from 0. It is `None` for the stem.
    pub lap: Option<usize>,
}

pub fn shown_rounds(
    play: &UnrolledPlay,
    playback: &Playback,
    pointed: Option<usize>,
) -> Range<usize> {
    let reached = pointed.or(play.round(playback.step)).map_or(0, |round| round + 1);
    reached.saturating_sub(REACH)..playback.horizon.min(reached + REACH)
}

/// The player who moves on `side` in the round `index`, if the playback has reached that move at
/// `step`.
pub fn mover(play: &UnrolledPlay, index: usize, side: Side, step: usize) -> Option<Player> {
    if play.rounds[index].side == side {
        (index < play.begun(step)).then_some(Player::Maximizer)
    } else {
        (index < play.completed(step)).then_some(Player::Minimizer)
    }
}

/// The running total that the table shows for `round`. Under the maximum lead it is the lead.
pub fn total(round: &Round, distance: Distance) -> &Number {
    if distance == Distance::MaxLead { &round.sum } else { &round.running }
}

/// Cuts `rounds` into the stem and the laps, if the play has a cycle.
pub fn spans(ending: Ending, rounds: Range<usize>) -> Option<Vec<Span>> {
    let Ending::Cycles { start, length } = ending else { return None };
    let laps = Vec::from_iter(rounds.map(|index| Some(index.checked_sub(start)? / length)));
    let span = |same: &[Option<usize>]| Span { length: same.len(), lap: same[0] };
    Some(laps.chunk_by(PartialEq::eq).map(span).collect())
}
