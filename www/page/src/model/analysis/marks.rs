//! How the play shows in one drawing at the current step.

use ltsdist::Side;
use ltsdist::unstable::game::Player;
use ltsdist_protocol::moves::DrawnMove;
use ltsdist_protocol::play::Ending;
use ltsdist_protocol::timeline::Moment;

use super::offers::Offer;
use super::state::Analysis;
use crate::narration::rounds::turn;

#[derive(Clone, Debug, PartialEq)]
pub struct Marks {
    /// The state that the system is in.
    pub state: usize,
    /// The player who has acted on this side in this round, and a verb for what they did.
    pub turn: Option<(Player, &'static str)>,
    /// The move of that player on this side. The minimizer may have had none.
    pub made: Option<DrawnMove>,
    /// The animation of the move, while it is being made.
    pub motion: Option<Motion>,
    /// The transitions of the cycle, once the play has reached it.
    pub cycle: Vec<usize>,
    /// In a linear game, the part of the current path or of its answer that has been played.
    pub path: Vec<usize>,
    /// The transitions on which the value rests, while those are on show.
    pub supports: Vec<usize>,
    /// The transitions of the round that the user points at.
    pub pointed: Vec<usize>,
    pub offers: Vec<Offer>,
    /// The state of the node or the pair that the user points at.
    pub highlighted: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Motion {
    /// The step of the playback that makes the move.
    pub step: usize,
    /// How long the token takes for each transition of the move.
    pub milliseconds: f64,
}

impl Marks {
    pub fn of(analysis: &Analysis, side: Side) -> Option<Self> {
        let play = analysis.play()?;
        let playback = analysis.playback;
        let step = playback.step;
        let round = play.round(step).map(|index| &play.rounds[index]);
        let turn = turn(play, side, step);
        let is_latest = matches!(
            (turn, play.moment(step)),
            (Some((Player::Maximizer, _)), Moment::Challenge(_))
                | (Some((Player::Minimizer, _)), Moment::Answer(_))
        );
        let made = turn.and(round).and_then(|round| round.move_on(side));
        let steps = made.map_or(1, |made| made.transitions.len().max(1));
        let motion = Motion { step, milliseconds: playback.travel_time(steps) / steps as f64 };
        let cycle = match play.ending {
            Ending::Cycles { start, length } if step > 2 * start => &play.rounds[start..][..length],
            _ => &[],
        };
        let path = match round.and_then(|round| round.path_start) {
            Some(first) => transitions(play.moves(side, first, step)),
            None => Vec::new(),
        };
        let pointed = analysis.game.pointed.and_then(|round| play.rounds.get(round));
        let mut offers = analysis.offers();
        offers.retain(|offer| offer.side == Some(side));
        Some(Self {
            state: play.state(side, step),
            turn,
            made: made.cloned(),
            motion: (is_latest && playback.is_moving).then_some(motion),
            cycle: transitions(cycle.iter().filter_map(|round| round.move_on(side))),
            path,
            supports: analysis.supports(side),
            pointed: transitions(pointed.and_then(|round| round.move_on(side)).into_iter()),
            offers,
            highlighted: analysis.game.highlighted.map(|[left, right]| side.pick(left, right)),
        })
    }

    /// The state at which the token stands. In a linear game the maximizer waits at the end of her
    /// path, which may be far from [`Marks::state`].
    pub fn latest_state(&self) -> usize {
        self.made.as_ref().map_or(self.state, |made| made.to)
    }

    /// The state from which the user can drag a token, and whose it is.
    pub fn token(&self) -> Option<(usize, Player)> {
        Some((self.latest_state(), self.offers.first()?.player))
    }

    pub fn player(&self) -> Option<Player> {
        self.turn.map(|(player, _)| player)
    }
}

/// The transitions that `moves` take, in order.
fn transitions<'a>(moves: impl Iterator<Item = &'a DrawnMove>) -> Vec<usize> {
    moves.flat_map(|drawn| &drawn.transitions).copied().collect()
}
