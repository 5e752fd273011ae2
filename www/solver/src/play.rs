//! Unrolls a play and counts it up.

use ltsdist::unstable::explain::{Number, calculation};
use ltsdist::unstable::game::Move;
use ltsdist::{Distance, Finding, Options, Play, Side, Tally, Value};
use ltsdist_protocol::play::{Ending, Round, RoundCounts, UnrolledPlay};
use ltsdist_protocol::request::PlayPrefix;
use ltsdist_protocol::response::Refusal;

use super::contest::summarize;
use super::game::CurrentGame;

/// A cycle is repeated up to this round.
const REPEATED_ROUNDS: usize = 240;
/// No more rounds are shown, however long the stem is.
const MAX_ROUNDS: usize = 1000;
/// Fewer rounds are shown if a discounted sum would be written with more characters than this.
const MAX_SUM_LENGTH: usize = 20_000;

pub fn unroll(
    game: &mut CurrentGame,
    prefix: &PlayPrefix,
    bound: Option<&Value>,
) -> Result<UnrolledPlay, Refusal> {
    let (play, contest) = game.play(prefix)?;
    let [value, upper] = game.solution.ends().map(Value::clone);
    let is_exact = !matches!(game.solution.finding(), Finding::Between(..));

    let max_rounds = max_rounds(&game.options);
    let ending = if play.stem.len() + play.cycle.len() >= max_rounds {
        Ending::CutShort
    } else if contest.as_ref().is_some_and(|contest| contest.utility.is_none()) {
        Ending::Open
    } else if play.cycle.is_empty() {
        Ending::Stops
    } else {
        Ending::Cycles { start: play.stem.len(), length: play.cycle.len() }
    };
    let laps = if contest.is_some() { 1 } else { laps(&play) };
    let complete = (play.stem.len() + laps * play.cycle.len()).min(max_rounds);
    let pending = contest.iter().flat_map(|contest| &contest.pending);
    let (rounds, deciding) = count_up(game, play.rounds().take(complete).chain(pending), &value);

    let repeated = match &contest {
        Some(contest) => contest.repeated.clone(),
        None if game.options.game.is_linear() && !play.cycle.is_empty() => {
            Some(play.stem.len()..play.stem.len() + play.cycle.len())
        }
        None => None,
    };

    let readable = if is_exact { Number::new(&value) } else { Number::near(&value) };
    let utility = match &contest {
        Some(contest) => contest.utility.as_ref().map(Number::new),
        None => Some(readable.clone()),
    };

    Ok(UnrolledPlay {
        value: readable,
        interval: (value != upper).then(|| Number::between([&value, &upper])),
        is_tightening: false,
        calculation: utility.map(|utility| calculation(&play, &game.options, utility)),
        exact: value.to_string(),
        is_within_bound: bound.is_some_and(|bound| upper <= *bound),
        start: [game.left.initial(), game.right.initial()],
        timeline: timeline(&rounds, complete, repeated.as_ref().map(|repeated| repeated.end)),
        rounds,
        ending,
        repeated,
        deciding: deciding.filter(|_| contest.is_none()),
        contest: contest.map(|contest| summarize(game, &contest, &value)),
        warnings: game.solution.warnings(),
    })
}

fn max_rounds(options: &Options) -> usize {
    if options.distance != Distance::Discounted {
        return MAX_ROUNDS;
    }
    // Each round makes the sum about as much longer as λ is long.
    MAX_ROUNDS.min(MAX_SUM_LENGTH / options.lambda.to_string().len())
}

fn laps(play: &Play) -> usize {
    let room = REPEATED_ROUNDS.saturating_sub(play.stem.len());
    (room / play.cycle.len().max(1)).max(2)
}

/// The rounds with their running values, and the first that reaches `value` for good.
fn count_up<'a>(
    game: &CurrentGame,
    played: impl Iterator<Item = &'a ltsdist::Round>,
    value: &Value,
) -> (Vec<Round>, Option<usize>) {
    let options = &game.options;
    let all_rounds_count =
        matches!(options.distance, Distance::Discounted | Distance::LimitAverage);
    let has_deciding_round = !value.is_finite() || (!all_rounds_count && *value != Value::ZERO);

    let mut rounds = Vec::new();
    let mut deciding = None;
    let mut tally = Tally::new(options);
    let mut side = (!options.game.is_equivalence()).then_some(Side::Left);
    let mut path = None;
    let mut path_start = 0;
    for (index, round) in played.enumerate() {
        if round.path != path {
            path = round.path;
            path_start = index;
        }
        let term = tally.record(&round.weight);
        if has_deciding_round && tally.running() == value {
            deciding.get_or_insert(index);
        }
        let move_on =
            |side, transition| game.drawn(Move::Take { side, transition }, round.weak_move(side));
        rounds.push(Round {
            side: round.side,
            challenge: move_on(round.side, round.challenge),
            answer: round.answer.map(|answer| move_on(round.side.other(), answer)),
            is_switch: side == Some(round.side.other()),
            is_ready: round.ready,
            path_start: path.map(|_| path_start),
            weight: Number::new(&round.weight),
            term: Number::for_reading(&term),
            sum: Number::for_reading(tally.sum()),
            running: Number::for_reading(tally.running()),
        });
        side = Some(round.side);
    }
    (rounds, deciding)
}

/// How many rounds have begun and are complete after each step. Only the first `complete` rounds
/// have an answer, and none before its path is laid down. An infinite path counts as laid down at
/// the end of its `first_lap`.
fn timeline(rounds: &[Round], complete: usize, first_lap: Option<usize>) -> Vec<RoundCounts> {
    let mut timeline = vec![RoundCounts::default()];
    let mut completed = 0;
    for begun in 1..=rounds.len() {
        timeline.push(RoundCounts { begun, completed });
        let next_start = rounds.get(begun).and_then(|next| next.path_start);
        let is_path_whole = next_start.is_none_or(|start| start == begun)
            || first_lap.is_some_and(|end| begun >= end);
        while is_path_whole && completed < begun.min(complete) {
            completed += 1;
            timeline.push(RoundCounts { begun, completed });
        }
    }
    timeline
}
