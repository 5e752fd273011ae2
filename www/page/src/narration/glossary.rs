//! What the page's terms mean, and where a sentence uses one.

/// A word, with the meaning that is shown wherever it is used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    word: &'static str,
    pub meaning: &'static str,
}

const fn term(word: &'static str, meaning: &'static str) -> Term {
    Term { word, meaning }
}

const TERMS: &[Term] = &[
    term(
        "utility",
        "What one whole play comes to, by the formula of the chosen distance. The distance is the \
         utility when both play their best.",
    ),
    term(
        "worth",
        "The utility that the play gets if both play their best after this move. Under Why, \
         the play is counted from the position on show.",
    ),
    term(
        "cost",
        "How far apart the two labels of a round are. Two different actions are infinitely far \
         apart, unless the settings say otherwise.",
    ),
    term("weight", "The number in a label, such as 60 in train:60. A label without one has 0."),
    term(
        "lead",
        "How far the left system is ahead: the sum of its weights so far, minus that of the right \
         system.",
    ),
    term("gain", "The mean cost of a round in the long run, if both play their best from here."),
    term(
        "bias",
        "How much more than the gain the rounds cost in total, from here to a fixed position on \
         the cycle. A player who loses some bias on every lap changes the mean.",
    ),
    term("position", "A left and a right state, with any switches that the maximizer has left."),
    term("stem", "The rounds before the cycle, which are played only once."),
    term("cycle", "The rounds that repeat forever. One pass through them is a lap."),
    term("ready move", "One last challenge on the other side. The play ends with its answer."),
    term("mismatch", "A round whose answer has another label than its challenge, or is missing."),
    term(
        "lower end",
        "The distance is at least this: the maximizer has a path that gets her so much.",
    ),
];

pub const DEADLOCK: &str = "A bar under a state’s name: no transition leaves that state.";
pub const UNREACHABLE: &str =
    "A dashed state cannot be reached from the initial one, so it does not affect the distance.";
pub const SILENT: &str =
    "A dotted transition is a silent step. A move may take any number of them.";
pub const CYCLE: &str = "A green band marks the transitions that the play repeats forever.";
pub const PATH: &str = "A band in a player’s colour marks the maximizer’s path so far, or the minimizer’s answer to it.";
pub const MAY: &str = "A dashed transition is allowed but not required. It counts only after a challenge on the left.";
pub const SUPPORT: &str =
    "A yellow band marks the transitions of the rounds that make up the distance.";
pub const WORTH: &str =
    "The number after ⇒ is the utility of the play if both play their best after that move.";

/// Cuts `text` into pieces. A piece that is a term comes with that term, unless it is `explained`
/// already.
pub fn pieces<'a>(mut text: &'a str, explained: &mut Vec<Term>) -> Vec<(&'a str, Option<Term>)> {
    let mut pieces = Vec::new();
    loop {
        let unexplained = TERMS.iter().filter(|term| !explained.contains(term));
        let uses = unexplained.filter_map(|term| Some((first_use(text, term.word)?, *term)));
        let Some((start, term)) = uses.min_by_key(|&(start, _)| start) else { break };
        let (before, rest) = text.split_at(start);
        let (word, after) = rest.split_at(term.word.len());
        pieces.extend([(before, None), (word, Some(term))]);
        explained.push(term);
        text = after;
    }
    pieces.push((text, None));
    pieces
}

/// Where `text` first uses `word` as a whole word. The verb in “lead to” does not count.
fn first_use(text: &str, word: &str) -> Option<usize> {
    text.match_indices(word).map(|(start, _)| start).find(|&start| {
        let after = &text[start + word.len()..];
        let is_verb =
            word == "lead" && [" to ", " into ", " back"].iter().any(|w| after.starts_with(w));
        !text[..start].ends_with(char::is_alphanumeric)
            && !after.starts_with(char::is_alphanumeric)
            && !is_verb
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_is_found_once_and_only_as_a_whole_noun() {
        let text = "Again both lead to a system whose lead is worth its weight, the same lead.";
        let pieces = pieces(text, &mut Vec::new());
        let terms = pieces.iter().filter(|(_, term)| term.is_some()).map(|(word, _)| *word);
        assert_eq!(Vec::from_iter(terms), ["lead", "worth", "weight"]);
        assert_eq!(pieces[0].0, "Again both lead to a system whose ");
        assert_eq!(String::from_iter(pieces.iter().map(|(piece, _)| *piece)), text);
    }
}
