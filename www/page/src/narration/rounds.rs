//! One plain sentence for each round.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{Number, WeightSource, superscript};
use ltsdist::unstable::game::Player;
use ltsdist::{Distance, Lambda, Options, Side, Value};
use ltsdist_protocol::play::{Ending, Round, UnrolledPlay};
use ltsdist_protocol::timeline::Moment;

use super::modal;
use super::names::{hidden_rule, in_full, move_in_words, move_label, state_name, subject};
use super::nearest::about_nearest_label;
use super::phrase::Phrase::{self, Conclusion, Maximizer, Minimizer, Plain};

/// Only this many labels of a path are named: the last ones.
const MAX_PATH_LABELS: usize = 6;

pub fn narrate(play: &UnrolledPlay, document: &Document, step: usize) -> Vec<Phrase> {
    let narrator = Narrator { play, document };
    let is_linear = document.settings.game.is_linear();
    let is_in_path = |round: usize| is_linear && !play.rounds[round].is_ready;
    match play.moment(step) {
        Moment::Start => rules(is_linear, &document.settings),
        Moment::Challenge(round) if play.is_repetition(round) => {
            let label = Maximizer(move_in_words(document, &play.rounds[round].challenge));
            vec![
                Plain("The maximizer’s path repeats as she laid it down, with ".into()),
                label,
                Plain(".".into()),
            ]
        }
        Moment::Challenge(round) if is_in_path(round) => narrator.path(round, step),
        Moment::Challenge(round) => {
            let side = play.rounds[round].side;
            let open = modal::open_answers(document, side, play.state(side.other(), step));
            let mut phrases = narrator.challenge(&play.rounds[round]);
            phrases.extend(open.map(|remark| Plain(remark.into())));
            phrases
        }
        Moment::Answer(round) => {
            let mut phrases = if is_in_path(round) {
                let label = Maximizer(move_in_words(document, &play.rounds[round].challenge));
                vec![Plain("In this round the path has ".into()), label, Plain(".".into())]
            } else {
                narrator.challenge(&play.rounds[round])
            };
            phrases.extend(narrator.answer(round));
            phrases.extend(narrator.remarks(round).into_iter().map(Conclusion));
            phrases
        }
        Moment::End => narrator.end(),
    }
}

/// Who has acted on `side` in the round at `step`, and what they did in a word or two.
pub fn turn(play: &UnrolledPlay, side: Side, step: usize) -> Option<(Player, &'static str)> {
    let index = play.round(step)?;
    let round = &play.rounds[index];
    let is_answered = !matches!(play.moment(step), Moment::Challenge(_));
    if round.side != side {
        let verb = match &round.answer {
            Some(answer) if answer.is_empty() => "stays",
            Some(_) => "answers",
            None => "has no answer",
        };
        return is_answered.then_some((Player::Minimizer, verb));
    }
    let verb = match round.path_start {
        _ if round.is_ready => "makes a ready move",
        Some(_) if play.is_repetition(index) => "repeats her path",
        Some(_) if is_answered => "has laid down a path",
        Some(_) => "lays down a path",
        None if round.is_switch => "switches here",
        None => "challenges",
    };
    Some((Player::Maximizer, verb))
}

fn rules(is_linear: bool, settings: &Options) -> Vec<Phrase> {
    let is_weak = settings.is_weak();
    let [opening, she_does, he_does] = if is_linear {
        ["The ", " lays down a whole path in one system. Only then does the ", " answer it"]
    } else if is_weak {
        ["Each round, the ", " challenges with a move of one system, and the ", " answers"]
    } else {
        ["Each round, the ", " challenges with a transition of one system, and the ", " answers"]
    };
    let last = if settings.modal {
        modal::RULE
    } else if is_weak {
        "A move is any number of silent steps, around at most one action."
    } else {
        "She wants the distance large; he wants it small."
    };
    vec![
        Plain(opening.into()),
        Maximizer("maximizer".into()),
        Plain(she_does.into()),
        Minimizer("minimizer".into()),
        Plain(format!("{he_does} in the other. {last}")),
    ]
}

struct Narrator<'a> {
    play: &'a UnrolledPlay,
    document: &'a Document,
}

impl Narrator<'_> {
    /// The name of the state on one `side` after this `round`.
    fn state(&self, side: Side, round: usize) -> String {
        let step = self.play.step_of(round);
        state_name(self.document, side, self.play.state(side, step))
    }

    fn challenge(&self, round: &Round) -> Vec<Phrase> {
        let side = round.side;
        let (before, after) = match (round.is_ready, round.is_switch) {
            (true, _) => (" ends with a ready move, ".into(), format!(" on the {side}.")),
            (_, true) => (format!(" switches to the {side} and plays "), ".".into()),
            _ => (" plays ".into(), format!(" on the {side}.")),
        };
        let label = Maximizer(move_in_words(self.document, &round.challenge));
        vec![
            Plain("The ".into()),
            Maximizer("maximizer".into()),
            Plain(before),
            label,
            Plain(after),
        ]
    }

    /// Tells the maximizer's path up to the round `last`.
    fn path(&self, last: usize, step: usize) -> Vec<Phrase> {
        let Round { side, path_start, .. } = self.play.rounds[last];
        let first = path_start.unwrap_or(last);
        let shown = first.max((last + 1).saturating_sub(MAX_PATH_LABELS));
        let labels =
            self.play.moves(side, shown, step).map(|drawn| move_label(self.document, drawn));
        let lays = if first > 0 { " lays down another path" } else { " lays down a path" };
        let next = match (&self.play.repeated, self.play.moment(step + 1)) {
            (Some(repeated), _) if repeated.end == last + 1 => {
                format!(
                    ". It repeats forever from round {}, and now the minimizer answers.",
                    repeated.start
                )
            }
            (_, Moment::Answer(_)) => ". It is complete, and now the minimizer answers.".into(),
            _ => " …".into(),
        };
        vec![
            Plain("The ".into()),
            Maximizer("maximizer".into()),
            Plain(format!("{lays} on the {side}: {}", if shown > first { "… " } else { "" })),
            Maximizer(Vec::from_iter(labels).join(", ")),
            Plain(next),
        ]
    }

    fn answer(&self, index: usize) -> Vec<Phrase> {
        let round = &self.play.rounds[index];
        let side = round.side.other();
        let name = |suffix: &str| Minimizer(format!("minimizer{suffix}"));
        let Some(answer) = &round.answer else {
            let stuck = self.state(side, index);
            let state = self.play.state(side, self.play.step_of(index));
            let reason =
                if side == Side::Left && modal::has_may_transition(self.document, side, state) {
                    "no action is required at"
                } else if self.document.settings.is_weak() {
                    "no visible action can follow"
                } else {
                    "nothing leaves"
                };
            let rest = format!(" has no answer, as {reason} {stuck}. That costs ∞.");
            return vec![Plain(" The ".into()), name(""), Plain(rest)];
        };
        let source = match hidden_rule(self.document, &round.challenge, answer) {
            Some(WeightSource::Table) => " (by the Table)",
            Some(WeightSource::MissingNumber) if !round.weight.is_zero() => " (no weight means 0)",
            _ => "",
        };
        let is_mistake = self.play.contest.as_ref().is_some_and(|c| c.is_bad_answer(index));
        let nearest = (!round.weight.is_finite()).then(|| {
            about_nearest_label(self.document, &round.challenge, answer.from, Some(answer))
        });
        let nearest = nearest.flatten().unwrap_or_default();
        vec![
            Plain(" The ".into()),
            name("’s"),
            Plain(if is_mistake { " answer, " } else { " best answer, " }.into()),
            Minimizer(move_in_words(self.document, answer)),
            Plain(format!(", {}{source}.{nearest}", self.cost_with_ranges(index))),
        ]
    }

    fn cost_with_ranges(&self, index: usize) -> String {
        let round = &self.play.rounds[index];
        let settings = &self.document.settings;
        let Some(ranges) = modal::ranges_of(self.document, round) else { return self.cost(index) };
        let verdict = modal::verdict(settings.distance, &round.weight);
        let cost = verdict.map_or_else(|| self.cost(index), String::from);
        format!("{cost}: {}", modal::overhang(&ranges, settings))
    }

    fn cost(&self, index: usize) -> String {
        let Round { challenge, weight, term, sum, running, .. } = &self.play.rounds[index];
        let settings = &self.document.settings;
        match settings.distance {
            Distance::Discrete | Distance::Cantor if challenge.visible.is_none() => {
                "matches it".into()
            }
            Distance::Discrete | Distance::Cantor if weight.is_zero() => "is the same label".into(),
            Distance::Discrete | Distance::Cantor => "is a different label".into(),
            Distance::MaxLead if !weight.is_finite() => "is another action, which costs ∞".into(),
            Distance::MaxLead if weight.is_zero() => format!("leaves the lead at {sum}"),
            Distance::MaxLead => format!("adds {weight} to the lead, which is now {sum}"),
            Distance::LimitAverage if weight.is_finite() => {
                format!("costs {weight}, which makes the mean {running}")
            }
            _ if weight.is_zero() => "costs nothing".into(),
            Distance::Discounted if index > 0 && term.is_finite() => {
                let factor = discount_factor(&settings.lambda, index);
                format!("costs {factor} × {weight} {}", term.equation())
            }
            _ => format!("costs {weight}"),
        }
    }

    /// What a complete round means for the whole play.
    fn remarks(&self, index: usize) -> Vec<String> {
        let play = self.play;
        let mut remarks = Vec::new();
        let value = play.value.headline();
        if play.deciding == Some(index) {
            remarks.push(match self.document.settings.distance {
                Distance::Cantor => {
                    format!(" The first mismatch decides: 1/(1 + {index}) = {value}.")
                }
                _ => format!(" This round decides: the {} is {value}.", subject(play)),
            });
        }
        if let Ending::Cycles { start, length } = play.ending
            && index + 1 == start + length
        {
            let [left, right] = Side::BOTH.map(|side| self.state(side, index));
            let drifts = self.document.settings.distance == Distance::MaxLead
                && play.utility().is_some_and(|utility| !utility.is_finite());
            let drift =
                if drifts { " The lead drifts with each lap, so it has no bound." } else { "" };
            remarks.push(format!(" Back at {left} and {right}, the cycle repeats forever.{drift}"));
        }
        remarks
    }

    fn end(&self) -> Vec<Phrase> {
        let rounds = &self.play.rounds[..self.play.completed(usize::MAX)];
        let is_mean = self.document.settings.distance == Distance::LimitAverage;
        let later = if is_mean { ", so the mean tends to 0" } else { "" };
        let reason = match rounds.last() {
            _ if self.play.ending == Ending::CutShort => {
                format!("The play goes on, but only its first {} rounds are shown.", rounds.len())
            }
            Some(last) if last.term.is_finite() && !last.weight.is_finite() => {
                "The play ends. With λ = 0, only round 0 counts.".into()
            }
            Some(last) if !last.weight.is_finite() => "The play ends at this difference.".into(),
            Some(last) if last.is_ready => {
                format!("The play ends after a ready move. All later rounds cost nothing{later}.")
            }
            Some(last) if last.path_start.is_some() => match self.play.contest {
                Some(_) => "The path is answered, and the play ends.".into(),
                None if self.play.interval.is_some() => {
                    "The path is answered, and no better one has been found.".into()
                }
                None => "The path is answered, and no other would get the maximizer more.".into(),
            },
            None if self.play.interval.is_some() => {
                "No path has been found that costs the minimizer anything.".into()
            }
            _ if modal::has_may_transition(
                self.document,
                Side::Right,
                self.play.state(Side::Right, usize::MAX),
            ) =>
            {
                format!(
                    "The maximizer has no challenge left, as a dashed transition on the right requires nothing. All later rounds cost nothing{later}."
                )
            }
            _ => format!(
                "The maximizer has no challenge left. All later rounds cost nothing{later}."
            ),
        };
        let mut phrases = vec![Plain(reason)];
        if self.play.contest.is_none() {
            let subject = subject(self.play);
            phrases.push(Conclusion(format!(" The {subject} is {}.", in_full(&self.play.value))));
        }
        phrases
    }
}

/// λ to the power of `round`.
fn discount_factor(lambda: &Lambda, round: usize) -> String {
    let lambda = Number::new(&Value::from(lambda.clone())).to_string();
    match round {
        1 => lambda,
        _ if lambda.contains(['/', '≈']) => format!("({lambda}){}", superscript(round)),
        _ => format!("{lambda}{}", superscript(round)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::narration::phrase::plain_text;
    use crate::testing::{document, optimal_play};

    fn sentence(left: &str, right: &str, distance: &str, game: &str, step: usize) -> String {
        let mut document = document(left, right);
        let settings = &mut document.settings;
        settings.distance = distance.parse().unwrap();
        settings.game = game.parse().unwrap();
        settings.lambda = "0.9".parse().unwrap();
        settings.weak = [left, right].concat().contains("tau");
        settings.modal = [left, right].concat().contains(['?', '[']);
        plain_text(narrate(&optimal_play(&document), &document, step))
    }

    #[test]
    fn each_distance_tells_the_train_crossing_in_its_own_terms() {
        let endings = [
            ("discrete", "is a different label. This round decides: the distance is ∞."),
            ("pointwise", "costs 2. This round decides: the distance is 2."),
            ("discounted", "costs 0.9 × 2 = 1.8."),
            ("limit-average", "costs 2, which makes the mean 1."),
            ("cantor", "is a different label. The first mismatch decides: 1/(1 + 1) = 1/2."),
            (
                "max-lead",
                "adds 2 to the lead, which is now 2. This round decides: the distance is 2.",
            ),
        ];
        let opening = "The maximizer plays train:60 → s2 on the left. The minimizer’s best answer, train:58 → t2,";
        for (distance, ending) in endings {
            let told =
                sentence("0 close 1, 1 train:60 2", "0 close 1, 1 train:58 2", distance, "sim", 4);
            assert_eq!(told, format!("{opening} {ending}"));
        }
    }

    #[test]
    fn a_rule_that_the_labels_do_not_show_is_named() {
        let told = |distance| sentence("0 a 1", "0 a:2 1", distance, "sim", 2);
        assert!(told("pointwise").contains("a:2 → t1, costs 2 (no weight means 0)."));
        assert!(told("cantor").contains("is a different label. "));
    }

    #[test]
    fn switches_ready_moves_and_missing_answers_are_named() {
        let told = |game, step| sentence("0 a 1", "0 a 1, 1 b 2", "pointwise", game, step);
        assert_eq!(told("2-sim", 3), "The maximizer switches to the right and plays b → t2.");
        assert_eq!(
            told("ready-sim", 3),
            "The maximizer ends with a ready move, b → t2 on the right."
        );
        assert!(told("bisim", 4).contains("has no answer, as nothing leaves s1. That costs ∞."));
        assert!(told("sim", 3).starts_with("The maximizer has no challenge left."));
    }

    #[test]
    fn a_whole_path_is_laid_down_before_it_is_answered() {
        let told =
            |distance, step| sentence("0 a 1, 1 b:3 2", "0 a 1, 1 b:1 2", distance, "trace", step);
        let sentences = [
            "The maximizer lays down a path on the left: a …",
            "The maximizer lays down a path on the left: a, b:3. It is complete, and now the minimizer answers.",
            "In this round the path has a → s1. The minimizer’s best answer, a → t1, costs nothing.",
        ];
        assert_eq!([1, 2, 3].map(|step| told("pointwise", step)), sentences);
        assert!(told("pointwise", 5).ends_with("more. The distance is 2."));
        assert!(told("max-lead", 4).ends_with("This round decides: the distance is 2."));
    }

    #[test]
    fn an_infinite_path_is_laid_down_up_to_the_end_of_its_cycle() {
        let told = |step| sentence("0 a 1, 1 b:3 1", "0 a 1, 1 b:1 1", "discounted", "trace", step);
        assert!(
            told(2).ends_with(
                "a, b:3. It repeats forever from round 1, and now the minimizer answers."
            )
        );
        assert!(told(4).ends_with("Back at s1 and t1, the cycle repeats forever."));
        assert_eq!(told(5), "The maximizer’s path repeats as she laid it down, with b:3 → s1.");
    }

    #[test]
    fn a_weak_move_is_told_as_one_move() {
        let told = sentence("0 tau 1, 1 a:3 2", "0 tau 1, 1 tau 2, 2 a:1 3", "pointwise", "sim", 2);
        assert_eq!(
            told,
            "The maximizer plays a:3 with one silent step to s2 on the left. The minimizer’s best \
             answer, a:1 with 2 silent steps to t3, costs 2. This round decides: the distance is 2."
        );
    }

    #[test]
    fn an_empty_answer_and_a_missing_one_are_told_apart() {
        let told = |step| sentence("0 tau 1, 0 a 2", "0 a 1", "discrete", "bisim", step);
        assert_eq!(
            told(2),
            "The maximizer plays one silent step to s1 on the left. The minimizer’s best answer, \
             staying at t0, matches it."
        );
        assert!(told(4).contains("has no answer, as no visible action can follow s1."));
    }

    #[test]
    fn a_specification_says_which_moves_count() {
        let told = |left, right, step| sentence(left, right, "pointwise", "bisim", step);
        assert!(told("0 a 1", "0 ?a 1", 1).ends_with("so a dashed transition can answer too."));
        assert!(told("0 a 1", "0 ?a 1, 1 ?b 2", 3).contains("on the right requires nothing."));
        assert!(told("0 ?a 1", "0 a 1", 1).ends_with("so no dashed transition can answer."));
        assert!(
            told("0 ?a 1", "0 a 1", 2).contains("has no answer, as no action is required at s0.")
        );
    }

    #[test]
    fn a_range_says_where_it_sticks_out() {
        let cases = [
            ("a:[58;inf]", "a:[60;inf]", "pointwise", "costs 2: the left sticks out 2 below."),
            (
                "a:[0;7]",
                "a:[2;4]",
                "discrete",
                "not match it: the left sticks out 2 below and 3 above.",
            ),
            ("a:[0;inf]", "a:[0;4]", "pointwise", "costs ∞: the left sticks out endlessly above."),
            ("a:3", "a:[2;4]", "cantor", "matches it: the left stays within the right range."),
        ];
        for (left, right, distance, words) in cases {
            let told =
                sentence(&format!("0 {left} 1"), &format!("0 {right} 1"), distance, "sim", 2);
            assert!(told.contains(words), "{told}");
        }
    }

    #[test]
    fn a_drifting_lead_is_explained_when_the_cycle_closes() {
        let told = sentence("0 a:1 0", "0 a 0", "max-lead", "sim", 2);
        assert!(told.ends_with("forever. The lead drifts with each lap, so it has no bound."));
    }
}
