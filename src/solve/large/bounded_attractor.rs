//! The maximizer's quickest way from a position to an infinite weight.
//!
//! The game is built breadth first, and whatever is not built yet counts as finite. Once the
//! maximizer wins within the depth that is complete, nothing deeper can be quicker. So a shallow
//! fault is found at once, however large the systems are.

use super::unweighted::Unweighted;
use crate::budget::Budget;
use crate::game::arena::{Explorer, PositionId, WeightId};
use crate::game::{Limit, Position};
use crate::index::{Id, ids};
use crate::solve::attractor::rounds_to_infinity;

/// The rounds of the maximizer's quickest win from `start`, if she has one, and from the
/// representative positions on its way.
pub fn quickest_wins(
    game: &Unweighted,
    start: Position,
    budget: Budget,
) -> Result<Vec<(Position, u32)>, Limit> {
    let mut explorer = Explorer::new([game.representative(start)], budget);
    // For each position that is built, the number of rounds before it.
    let mut depths = Vec::new();
    let mut next_try = 1;
    let mut depth = 0;
    loop {
        for _ in depths.len()..explorer.positions.len() {
            build_next(game, &mut explorer)?;
            depths.push(depth);
        }
        depth += 1;
        let is_complete = depths.len() == explorer.positions.len();
        // Trying only when the game has doubled keeps the total work linear.
        if is_complete || explorer.positions.len() >= next_try {
            next_try = 2 * explorer.positions.len();
            let rounds = rounds_to_infinity(&explorer.so_far());
            let quickest = |id: PositionId| {
                rounds[id].filter(|won| is_complete || depths[id.index()] + won <= depth)
            };
            if is_complete || quickest(PositionId::default()).is_some() {
                let wins = ids(0..depths.len())
                    .filter_map(|id| Some((explorer.positions[id], quickest(id)?)));
                return Ok(wins.collect());
            }
        }
    }
}

fn build_next(game: &Unweighted, explorer: &mut Explorer<Position>) -> Result<(), Limit> {
    let next = explorer.next_position();
    let Some(position) = next.filter(|&next| !game.is_plainly_finite(next)) else {
        return Ok(());
    };
    if game.is_plainly_infinite(position) {
        return explorer.challenge();
    }
    for challenge in game.problem.challenges(position) {
        explorer.challenge()?;
        for target in game.targets(challenge) {
            explorer.answer(WeightId::default(), target)?;
        }
    }
    Ok(())
}
