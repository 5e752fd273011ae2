//! Why a step of the solver changed a position.

use ltsdist::Distance;
use ltsdist::document::Document;
use ltsdist::unstable::explain::{Cause, Number, Reason, Switch};
use ltsdist::unstable::game::Player;
use ltsdist::unstable::solve::Event;
use ltsdist_protocol::moves::DrawnMove;

use super::max_min::equation;
use super::names::{move_name, position_name};
use super::phrase::Phrase::{self, Conclusion, Maximizer, Minimizer, Plain};

pub fn about_reason(reason: &Reason, event: &Event<Number>, document: &Document) -> Vec<Phrase> {
    let position =
        Conclusion(format!("{}: ", position_name(document, reason.states, reason.phase)));
    let hers = Maximizer(move_name(document, &reason.challenge));
    let his = |answer: &DrawnMove| Minimizer(move_name(document, answer));
    let plain = |text: &str| Plain(text.into());
    let rest = match (&reason.cause, event) {
        (Cause::Unanswerable, _) => vec![hers, plain(" has no answer of finite cost.")],
        (Cause::Forced(answer), Event::Layer(layer)) => {
            let end = Plain(format!(" only gets to layer {}.", layer - 1));
            vec![plain("against "), hers, plain(", even "), his(answer), end]
        }
        (Cause::Forced(answer), _) => {
            vec![
                plain("against "),
                hers,
                plain(", even "),
                his(answer),
                plain(" does not stop the drift."),
            ]
        }
        (Cause::Costly(answer, weight), event) => {
            let end = match event {
                Event::Threshold(threshold) if threshold != weight => {
                    format!(" costs {weight}, but goes on to {threshold}.")
                }
                _ => format!(" costs {weight}."),
            };
            vec![plain("against "), hers, plain(", the best answer "), his(answer), Plain(end)]
        }
        (Cause::Breaks(lead, size), _) => {
            vec![Plain(format!("with the lead {lead}, ")), hers, Plain(format!(" forces ±{size}."))]
        }
        (Cause::Guessed(answer), _) => vec![hers, plain(", answered by "), his(answer), plain(".")],
        (Cause::Switched(switch), Event::Improvement(Player::Minimizer)) => {
            let switch = about_switch(switch, Player::Minimizer, document);
            [vec![plain("against "), hers, plain(", ")], switch].concat()
        }
        (Cause::Switched(switch), _) => about_switch(switch, Player::Maximizer, document),
    };
    [vec![position], rest].concat()
}

fn about_switch(switch: &Switch, player: Player, document: &Document) -> Vec<Phrase> {
    let distance = document.settings.distance;
    let [old, new] = switch.moves.each_ref().map(|made| {
        // The maximizer's two moves may differ only in their side.
        let is_ambiguous = switch.moves[0].id.side() != switch.moves[1].id.side();
        let side = if is_ambiguous { format!(" ({})", made.id.side()) } else { String::new() };
        Phrase::of(player, move_name(document, made) + &side)
    });
    let [before, after] = switch.worths.each_ref().map(|worth| equation(worth, distance));
    let measure = match &switch.equal_gain {
        Some(gain) => format!("Both have the gain {}, but the bias is", gain.numeral()),
        None if distance == Distance::LimitAverage => "The gain is".into(),
        None => "It is worth".into(),
    };
    let comparison = Plain(format!(". {measure} {after} instead of {before}."));
    vec![Plain("from ".into()), old, Plain(" to ".into()), new, comparison]
}
