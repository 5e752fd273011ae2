//! Finite automata as the words that they accept.

use std::collections::BTreeSet;

use ltsdist::document::{Contents, Reader};
use ltsdist::unstable::format::notation;
use ltsdist::{Distance, Lts, Options, Value, solve};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::reading::{assert_read, assert_refused, assert_warned, read};

const LETTERS: [&str; 2] = ["0", "a"];
const EMPTY: &str = "ε";

type States = BTreeSet<usize>;

/// An automaton whose initial state is 0.
struct Automaton {
    moves: Vec<(usize, &'static str, usize)>,
    accepting: States,
}

impl Automaton {
    fn random(random: &mut TestRng) -> Self {
        let count = random.random_range(1..6);
        let labels = [LETTERS[0], LETTERS[0], LETTERS[1], LETTERS[1], EMPTY];
        let mut below = |limit: usize| random.random_range(0..limit);
        let moves =
            (0..2 * count).map(|_| (below(count), labels[below(5)], below(count))).collect();
        Self { moves, accepting: (0..count).filter(|_| below(5) < 2).collect() }
    }

    fn targets(&self, states: &States, letter: &str) -> States {
        let moves =
            self.moves.iter().filter(|(from, label, _)| states.contains(from) && *label == letter);
        moves.map(|&(.., to)| to).collect()
    }

    fn closure(&self, states: States) -> States {
        let wider = &states | &self.targets(&states, EMPTY);
        if wider == states { states } else { self.closure(wider) }
    }

    /// The subset construction, with the empty set as a trap.
    fn determinized(&self) -> Self {
        let mut subsets = vec![self.closure([0].into())];
        let mut moves = Vec::new();
        while let Some(subset) = subsets.get(moves.len() / LETTERS.len()).cloned() {
            for letter in LETTERS {
                let next = self.closure(self.targets(&subset, letter));
                let to = subsets.iter().position(|known| *known == next).unwrap_or(subsets.len());
                subsets.extend((to == subsets.len()).then_some(next));
                moves.push((moves.len() / LETTERS.len(), letter, to));
            }
        }
        let accepting = (0..subsets.len()).filter(|&n| !subsets[n].is_disjoint(&self.accepting));
        Self { moves, accepting: accepting.collect() }
    }

    /// Whether `other` accepts every word that this automaton does.
    fn is_included_in(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(Self::determinized);
        let mut seen = BTreeSet::new();
        let mut open = vec![(0, 0)];
        while let Some((left, right)) = open.pop() {
            if seen.insert((left, right)) {
                open.extend(
                    (0..2).map(|n| (own.moves[2 * left + n].2, others.moves[2 * right + n].2)),
                );
            }
        }
        seen.iter()
            .all(|(left, right)| !own.accepting.contains(left) || others.accepting.contains(right))
    }

    fn language(&self) -> Lts {
        let mut text = String::from("digraph { start [shape=point]; start -> 0;");
        text.extend(self.accepting.iter().map(|state| format!("{state} [shape=doublecircle];")));
        text.extend(
            self.moves.iter().map(|(from, label, to)| format!("{from} -> {to} [label={label}];")),
        );
        language_reader().read_lts("a.dot", (text + "}").as_bytes()).expect("good DOT")
    }
}

fn language_reader() -> Reader {
    let mut reader = Reader::default();
    reader.language = true;
    reader
}

fn holds(game: &str, left: &Automaton, right: &Automaton) -> bool {
    let mut options = Options::default();
    options.distance = Distance::Discrete;
    options.game = game.parse().expect("a game");
    *solve(&left.language(), &right.language(), &options).expect("a small game").value()
        == Value::ZERO
}

/// The system in the notation, on one line, and the causes of the warnings.
fn language(name: &str, text: &str) -> (String, String) {
    let mut reader = language_reader();
    let Ok(Contents::System(drawing)) = reader.read(name, text.as_bytes()) else {
        panic!("{text}")
    };
    let warnings = reader.warnings.iter().map(|warning| &*warning.cause).collect();
    (notation::write(&drawing).trim().replace('\n', "; "), warnings)
}

fn jflap(initial: &str, word: &str) -> String {
    format!(
        "<structure><type>fa</type><state id='0'>{initial}</state><state id='1'><final/></state>\n\
         <transition><from>0</from><to>1</to><read>{word}</read></transition></structure>"
    )
}

#[test]
fn an_nfa_is_at_0_from_its_dfa() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[21; 32]);
    for _ in 0..200 {
        let nfa = Automaton::random(&mut random);
        assert!(
            holds("trace-eq", &nfa, &nfa.determinized()),
            "{:?} {:?}",
            nfa.moves,
            nfa.accepting
        );
    }
}

#[test]
fn trace_inclusion_is_inclusion_of_the_accepted_words() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[22; 32]);
    let mut included = 0;
    for _ in 0..300 {
        let [left, right] = [(); 2].map(|()| Automaton::random(&mut random));
        let expected = left.is_included_in(&right);
        assert_eq!(holds("trace", &left, &right), expected, "{:?} {:?}", left.moves, right.moves);
        included += usize::from(expected);
    }
    assert!((50..250).contains(&included), "both outcomes are tested: {included}");
}

#[test]
fn a_language_has_a_last_step_and_no_traps_lists_or_empty_moves() {
    let dot = r#"digraph { start [shape=point]; start -> p; start -> r; q [peripheries=2]
        p -> q [label="a|b"]; p -> trap [label=c]; r -> q [label=eps] }"#;
    let system = "initial start; start -a-> q; start -b-> q; start -✓-> accepted; q -✓-> accepted";
    assert_eq!(language("", dot), (system.into(), String::new()));
    let fsm = "label(2) label \"reject\" \"accept\"\n---\n1\n0\n---\n1 1 \"a\"\n1 2 \"b\"";
    let system = r#"initial "1: accept"; "1: accept" -a-> "1: accept"; "1: accept" -✓-> accepted"#;
    assert_eq!(language("", fsm).0, system);
}

#[test]
fn a_word_of_jflap_is_split_or_gets_a_warning() {
    let system = "initial q0; q0 -g-> q0·g; q0·g -o-> q1; q1 -✓-> accepted";
    assert_eq!(language("", &jflap("<initial/>", "go")), (system.into(), String::new()));
    let warnings = |word| read("", &jflap("<initial/>", word), true).1.concat();
    assert!(warnings("abab").starts_with("2:2: a word is one action"));
    assert_eq!(warnings("close"), "");
}

#[test]
fn what_is_no_language_is_named() {
    let (system, warning) = language("", "digraph { p -> q [label=a] }");
    assert!(system == "initial p" && warning.starts_with("no state is accepting"), "{warning}");
    assert!(language("", "p -a-> q").1.starts_with("this format has no accepting states"));
    assert_eq!(language("", "p -a-> q -✓-> r").1, "");
    let error = language_reader().read("", jflap("<initial/>", "✓").as_bytes()).unwrap_err();
    assert!(error.to_string().starts_with("2:43: ‘✓’ ends an accepted word"), "{error}");
}

#[test]
fn a_file_without_an_initial_state_can_be_given_one() {
    let text = jflap("", "a");
    assert_refused(
        "a.jff",
        &[(&text, "1:1: there is no initial state; mark one in the file, or end")],
    );
    assert_eq!(language("a.jff#q1", &text), ("initial q1; q1 -✓-> accepted".into(), String::new()));
}

#[test]
fn other_spellings_of_lists_and_empty_moves_are_marks() {
    let edge = |label| format!("digraph {{ p -> q [label=\"{label}\"] }}");
    for (label, warning, marked) in [
        ("a | b(1|2)", "1:25: an edge that seems to list", "p -a-> q; p -b(1|2)-> q"),
        ("eps", "1:25: ‘eps’ is an ordinary action", "p -tau-> q"),
        ("<Epsilon>", "1:25: ‘<Epsilon>’ is an ordinary action", "p -tau-> q"),
    ] {
        assert_warned("", &[(&edge(label), warning)]);
        assert_eq!(read("", &edge(label), true), (format!("initial p; {marked}"), vec![]));
    }
    assert_read("a.dot", &[(&edge("a|b"), "initial p; p -a|b-> q")]);
}
