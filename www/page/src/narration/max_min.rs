//! Why nobody does better at one position, in words.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{
    Equation, Expression, Lead, MaxMin, Number, Row, SafeLeads, WeightSource,
};
use ltsdist::unstable::game::Phase;
use ltsdist::{Distance, Options, Side};

use super::modal;
use super::names::{hidden_rule, in_full, position_name};
use super::nearest::about_nearest_label;
use super::phrase::Phrase::{self, Conclusion, Maximizer, Minimizer, Plain};

/// The conclusion compares at most this many worths, because a longer list would only repeat the
/// table.
const MAX_COMPARED: usize = 3;

/// How to read the table of the position before `round`.
pub fn introduction(table: &MaxMin, round: usize, document: &Document) -> Vec<Phrase> {
    let position = position_name(document, table.states, table.phase);
    let mut phrases = vec![Conclusion(format!("Before round {round}, at {position}. "))];
    if !table.rows.is_empty() {
        phrases.push(Plain(rule(&document.settings, table.lead.as_ref())));
    }
    phrases
}

fn rule(settings: &Options, lead: Option<&Lead>) -> String {
    if let Some(Lead { now, peak, .. }) = lead {
        let (record, first) = match peak.is_zero() {
            true => (String::new(), ""),
            false => (format!(", and its greatest size so far {}", peak.numeral()), "that, "),
        };
        return format!(
            "The lead is {}{record}. An answer is worth the greatest of {first}the new lead’s size \
             and the next position’s value with that lead.",
            now.numeral()
        );
    }
    match settings.distance {
        Distance::Discrete => {
            "If the labels differ, the distance is ∞. If they match, the play goes on."
        }
        Distance::Discounted if settings.lambda.to_string() == "0" => {
            "With λ = 0, an answer is worth only its cost."
        }
        Distance::Discounted => {
            "An answer is worth its cost, plus λ times the next position’s value."
        }
        Distance::LimitAverage => {
            "One round cannot move the mean, so an answer is worth the next position’s gain. \
             Between equal gains, the bias decides."
        }
        Distance::Cantor => {
            "A mismatch now is worth 1. If the labels match and the next position has the value \
             1/k, the answer is worth 1/(1 + k)."
        }
        _ => "An answer is worth its cost or the next position’s value, whichever is greater.",
    }
    .into()
}

/// What the table comes to.
pub fn conclusion(table: &MaxMin) -> Vec<Phrase> {
    let value = in_full(&table.value);
    if table.rows.is_empty() {
        return vec![
            Plain("The maximizer has no challenge, so the play ends. ".into()),
            Conclusion(format!("The value is {value}.")),
        ];
    }
    let worths = Vec::from_iter(table.rows.iter().map(|row| row.worth.headline()));
    let equals = if value.starts_with('≈') { "" } else { "= " };
    let is_short = (2..=MAX_COMPARED).contains(&worths.len()) && table.unlisted == 0;
    let greatest =
        if is_short { format!("max({}) {equals}", worths.join(", ")) } else { String::new() };
    let bias =
        table.bias.as_ref().map(|bias| format!(", and then the greatest bias, {}", bias.numeral()));
    vec![
        Minimizer("The minimizer".into()),
        Plain(" takes the least for each challenge, and ".into()),
        Maximizer("the maximizer".into()),
        Plain(" the greatest of those: ".into()),
        Conclusion(format!("{greatest}{value}")),
        Plain(format!("{}.", bias.unwrap_or_default())),
    ]
}

/// The headings of the two columns that depend on the distance: the next value, and a formula.
pub fn headings(settings: &Options) -> [Option<&'static str>; 2] {
    match settings.distance {
        Distance::Discrete => [Some("next value"), None],
        Distance::Cantor => [Some("next value"), Some("worth")],
        Distance::LimitAverage => [Some("next gain"), Some("bias = cost − gain + next bias")],
        Distance::Discounted => [None, Some("cost + λ · next value")],
        Distance::MaxLead => [None, Some("max(|lead + cost|, next value)")],
        _ => [None, Some("max(cost, next value)")],
    }
}

/// The line that stands in for the answers to a challenge, if there are none or more than are
/// listed.
pub fn other_answers(table: &MaxMin, row: &Row, document: &Document) -> Option<String> {
    if !row.entries.is_empty() {
        return (row.unlisted > 0).then(|| format!("{} more, none of them better", row.unlisted));
    }
    let verdict = match document.settings.distance {
        _ if row.infinite == 0 => "There is no answer, which costs ∞.",
        Distance::Discrete | Distance::Cantor => "No answer matches it.",
        _ => "Every answer costs ∞.",
    };
    let state = row.challenge.id.side().pick(table.states[1], table.states[0]);
    let nearest = about_nearest_label(document, &row.challenge, state, None);
    Some(format!("{verdict}{}", nearest.unwrap_or_default()))
}

/// The side of a challenge, and whether it is a switch or a ready move.
pub fn side_note(table: &MaxMin, row: &Row) -> String {
    let side = row.challenge.id.side();
    match (table.phase, row.next_phase) {
        (_, Phase::Over) => format!(" {side}, ready move"),
        (Phase::On { side: before, .. }, _) if before != side => format!(" {side}, a switch"),
        _ => format!(" {side}"),
    }
}

/// The notes that help to find the table's moves and costs in the drawings, and say what it leaves
/// out.
pub fn remarks(table: &MaxMin, document: &Document) -> String {
    let rounds = || {
        table
            .rows
            .iter()
            .flat_map(|row| row.entries.iter().map(|entry| (&row.challenge, &entry.answer)))
    };
    let has = |source| {
        rounds().any(|(challenge, answer)| hidden_rule(document, challenge, answer) == Some(source))
    };
    let has_may = |side: Side| {
        modal::has_may_transition(document, side, side.pick(table.states[0], table.states[1]))
    };
    let mut sentences = String::new();
    let notes = [
        (
            rounds().any(|(hers, his)| hers.silent_steps + his.silent_steps > 0),
            "Moves include silent steps.",
        ),
        (
            Side::BOTH.into_iter().any(has_may),
            "After a challenge on the right, dashed transitions do not count.",
        ),
        (has(WeightSource::MissingNumber), "A label without a weight has the weight 0."),
        (has(WeightSource::Table), "Some costs are from the Table."),
    ];
    for (_, note) in notes.iter().filter(|(applies, _)| *applies) {
        sentences += &format!(" {note}");
    }
    if table.rows.iter().any(|row| row.infinite > 0 && !row.entries.is_empty()) {
        sentences += " Answers that cost ∞ are left out.";
    }
    if table.unlisted > 0 {
        sentences +=
            &format!(" The maximizer has {} more challenges, none of them better.", table.unlisted);
    }
    sentences
}

/// Writes a number so that it is easy to compare with the others in its column.
pub fn comparable(number: &Number, distance: Distance) -> String {
    match number.numeral() {
        _ if distance == Distance::Cantor => number.headline().into(),
        numeral if numeral.contains('/') => number.to_string(),
        numeral => numeral,
    }
}

/// An equation as `2 + 0.9 · 3 = 4.7`, or only its number if there is nothing to work out.
pub fn equation(Equation { formula, result }: &Equation, distance: Distance) -> String {
    let result = comparable(result, distance);
    match (formula, result.strip_prefix('≈')) {
        (Expression::Number(_), _) => result,
        (_, Some(rounded)) => format!("{formula} ≈ {rounded}"),
        (_, None) => format!("{formula} = {result}"),
    }
}

pub fn about_safe_leads(SafeLeads { bound, leads, is_whole }: &SafeLeads) -> String {
    let list = |wanted: bool| {
        let leads = leads.iter().filter(|(_, is_safe)| *is_safe == wanted);
        Vec::from_iter(leads.map(|(lead, _)| lead.numeral())).join(", ")
    };
    let [safe, lost] = [true, false].map(list);
    let bound = bound.numeral();
    let mut text = match safe.is_empty() {
        true => {
            format!("No play gets here with a lead from which the minimizer stays within ±{bound}.")
        }
        false => {
            format!("Safe leads here, from which the minimizer stays within ±{bound}: {safe}.")
        }
    };
    if !lost.is_empty() {
        text += &format!(" Not safe: {lost}.");
    }
    text + match is_whole {
        true => " No play within that bound gets here with another lead.",
        false => " Only some are listed.",
    }
}
