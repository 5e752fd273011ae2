//! The few games that a course names, and what the maximizer gains from one to the next.

use ltsdist::unstable::comparison::Solution;
use ltsdist::unstable::explain::DrawnMove;
use ltsdist::unstable::game::Move;
use ltsdist::{Game, Round, Side, Value};
use ltsdist_protocol::values::{Gain, NamedGame, Power};

use super::findings::{Findings, readable};
use super::game::CurrentGame;

/// The value of each game is at most that of the next.
const GAMES: [(&str, Option<Power>); 5] = [
    ("trace", None),
    ("sim", Some(Power::Adapting)),
    ("ready-sim", Some(Power::ReadyMove)),
    ("2-sim", Some(Power::OneSwitch)),
    ("bisim", Some(Power::MoreSwitches)),
];

pub fn named_games(findings: &mut Findings) -> Vec<NamedGame> {
    let mut named = Vec::new();
    let mut previous: Option<Value> = None;
    for (name, power) in GAMES {
        let mut options = findings.game.options.clone();
        options.game = name.parse::<Game>().expect("it is a game");
        // The play of a game that follows another shows what the maximizer gains by it.
        let mut solution = None;
        let ends = match power {
            None => findings.under(&options),
            Some(_) => (findings.game.solve_under(&options))
                .map(|solved| solution.insert(solved).ends().map(Value::clone)),
        };
        let finding = readable(&ends);
        let [lower, upper] = ends.map_or([None, None], |ends| ends.map(Some));
        let grows = previous.zip(lower).is_some_and(|(low, high)| low < high);
        let gain = power.filter(|_| grows).map(|power| Gain {
            power,
            first_use: solution
                .as_mut()
                .and_then(|solution| first_use(findings.game, solution, power)),
        });
        named.push(NamedGame { game: options.game, finding, gain });
        previous = upper;
    }
    named
}

/// The first round of the optimal play that the weaker game would not allow, with its challenge.
fn first_use(
    game: &CurrentGame,
    solution: &mut Solution,
    power: Power,
) -> Option<(usize, DrawnMove)> {
    let play = solution.play().ok()?;
    let rounds = Vec::from_iter(play.rounds().take(play.stem.len() + 2 * play.cycle.len()));
    let side_before = |index: usize| index.checked_sub(1).map_or(Side::Left, |i| rounds[i].side);
    let mut switches = (0..rounds.len()).filter(|&index| rounds[index].side != side_before(index));
    let index = match power {
        Power::Adapting => None,
        Power::ReadyMove | Power::OneSwitch => switches.next(),
        Power::MoreSwitches => switches.nth(1),
    }?;
    let round @ &Round { side, challenge, .. } = rounds[index];
    Some((index, game.drawn(Move::Take { side, transition: challenge }, round.weak_move(side))))
}
