//! The documents that come with the page, in teaching order.

use ltsdist::document::Document;

use crate::model::document::same_system::is_empty;

/// A document with a lesson and a question. In those two texts, every value stands between two `*`.
#[derive(Debug, PartialEq)]
pub struct Example {
    json: &'static str,
    pub lesson: &'static str,
    pub question: &'static str,
}

/// What stands above the drawings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lesson {
    /// The first visit is told what the tool does.
    Welcome,
    Of(&'static Example),
}

macro_rules! examples {
    ($($file:literal: $lesson:literal $question:literal)*) => {
        [$(Example {
            json: include_str!(concat!("../../../../../static/examples/", $file, ".json")),
            lesson: $lesson,
            question: $question,
        }),*]
    };
}

pub static EXAMPLES: [Example; 21] = examples! {
    "train-crossing":
    "A verifier would only say that this crossing is wrong. The distance says by how much: the \
     train comes *2* seconds early."
    "Change 58 to 1. Which round makes the distance *59*?"

    "two-clocks":
    "The discrete distance is the classical yes or no. These clocks are built differently but are \
     bisimilar, so it is *0*."
    "Find the bisimulation under Why. Then make one tick a tock: which formula explains the *∞*?"

    "early-choice":
    "Both machines have the same traces, but the right one chooses the cup when the coin drops. \
     The maximizer then asks for the other cup, which costs *3*."
    "Swap the sides, from the ⋯ menu. Why is the distance now *0*?"

    "same-traces":
    "In a linear game the maximizer shows her whole path first. The minimizer then knows which \
     ticket to book, so the trace distance is *0*."
    "Choose Simulation, where he must book before he knows. Why is the distance now *4*?"

    "pay-now":
    "Point-wise, only the worst round counts. The minimizer pays *3* at once, as the free answer \
     leads to worse."
    "Discounted with λ = 1/4, he takes the free answer and pays *5/3*. At which λ does he change \
     his mind?"

    "timetable":
    "The discounted distance adds up all rounds, each a factor λ less than the one before. The \
     late train comes on every lap, for a total of *3510/271*."
    "With λ = 1/2 the total is *2*. Can you get that from the geometric series?"

    "warm-up":
    "The limit-average distance forgets any finite beginning. Only the cycle counts, and its mean \
     is *3/2*."
    "Point-wise, the distance is *8*. Which round is to blame?"

    "late-fault":
    "The Cantor distance asks only how soon the labels can be made to differ. Here it takes until \
     round 3, which gives *1/4*."
    "The discrete distance is *∞*. Can you draw a system with a later fault, and what is its distance?"

    "lead":
    "Under the maximum lead, gains and losses cancel. The erratic runner gets *3* ahead and then \
     loses it all."
    "Make the slow lap 8 instead of 9. Why is the distance now *∞*?"

    "lead-memory":
    "Either answer, repeated, lets the lead drift off. By choosing according to the lead so far, \
     the minimizer keeps it within *1*."
    "Play as the minimizer and keep it. Why is that impossible under bisimulation, at *∞*?"

    "boxes":
    "The minimizer sees all orders first, and packs the box that fits best. That costs only *2/3*."
    "Under Simulation he must pack before he sees them. Why does that cost *2*?"

    "one-sided":
    "A train that comes later than promised harms nobody. The excess distance charges only for \
     coming early, so this crossing is at *0*."
    "Swap the sides, from the ⋯ menu. Where does the *10* come from?"

    "ready":
    "The right system simulates the left one, at distance *0*. Ready simulation also compares what \
     is on offer, and finds an extra offer that costs *2*."
    "Open the Spectrum. Which is the weakest game that sees it?"

    "nested":
    "One ready move looks only one step ahead, so ready simulation gives *0*. In 2-nested \
     simulation the maximizer plays on after a switch, and collects *3*."
    "Play as the maximizer. When must you switch?"

    "bisimulation":
    "With one switch the maximizer gets *0*, on whichever side she starts. Bisimulation lets her \
     switch twice, and then she gets *∞*."
    "Play as the maximizer and find both switches. Can you see them in the formula under Why?"

    "buffer":
    "Two cells with a silent hand-over are a buffer of two places, at distance *0*. One cell and \
     three cells are both wrong, but one cell shows it sooner: *1/2* against *1/3*."
    "Choose them as the right process. Why do two cells give *1/2* without silent steps?"

    "lossy-medium":
    "A lost message is sent again silently, and its delivery costs more. As at most every second \
     one is lost, the protocol is *3/2* a round too costly in the long run."
    "Open the Text, and let Ok2 go straight to Net. Why is the distance now *3*?"

    "mutual-exclusion":
    "The weak traces agree, at distance *0*. But the lock picks its next user silently, and the \
     maximizer then asks for the other. A wrong user costs 1, in every second round: *1/2*."
    "The discrete distance says only *∞*. Which formula under Why tells the two apart?"

    "at-least":
    "The specification allows any wait from 60 seconds up. Crossing B promises only 58, so its \
     range sticks out by *2*."
    "Choose A and then C as the left process. Why do they give *0* and *59*?"

    "options":
    "Coffee is dashed: allowed, but not required. The plain machine meets the specification at \
     distance *0*, and so does Grand, at *0*."
    "Put Grand on the right. Why are the two at *∞*, and at *8* even under simulation?"

    "lift":
    "This lift only may close its door, where the specification says that it must. So the distance \
     is *∞*."
    "Select ?close and make it Required, which gives *4*. Can you repair the lift to reach *0*?"
};

/// A first visit invites the user to change the right system's label that begins with this text.
pub const INVITED: &str = "train";

/// What a first visit opens: a value that can be checked by eye.
pub fn first_visit() -> Document {
    EXAMPLES[0].document()
}

/// What an element on someone else's page shows if it has no source. That is released behaviour.
pub fn without_source() -> Document {
    EXAMPLES[5].document()
}

/// The index of the example with this title.
pub fn titled(title: &str) -> Option<usize> {
    // Searching the JSON first saves parsing every example when the page starts.
    let has_title = |it: &Example| it.json.contains(title) && it.document().title == title;
    if title.is_empty() { None } else { EXAMPLES.iter().position(has_title) }
}

impl Example {
    pub fn document(&self) -> Document {
        Document::from_json(self.json).unwrap_or_default()
    }
}

/// The document of **New**. Its sides have no headings, as the settings decide on which side the
/// specification belongs.
pub fn blank() -> Document {
    Document::default()
}

/// Whether `document` holds nothing of the user's own, not even a title or a setting.
pub fn is_untouched(document: &Document) -> bool {
    is_blank(document) || EXAMPLES.iter().any(|example| example.document() == *document)
}

/// Whether `document` holds a drawing, a text or a table of the user's own.
pub fn has_own_drawings(document: &Document) -> bool {
    let has_drawings_of = |other: Document| {
        other.left == document.left
            && other.right == document.right
            && other.settings.table == document.settings.table
    };
    !is_blank(document) && !EXAMPLES.iter().map(Example::document).any(has_drawings_of)
}

fn is_blank(document: &Document) -> bool {
    is_empty(&document.left)
        && is_empty(&document.right)
        && document.title.is_empty()
        && document.settings.table.is_empty()
}

#[cfg(test)]
mod tests {
    use ltsdist::Side;
    use ltsdist::unstable::drawing::{self, Source};
    use ltsdist::unstable::format::{self, ccs};

    use super::*;
    use crate::testing::optimal_play;

    /// For each example, what is done to it before each value in its texts holds.
    const CHANGES: [&[&str]; 21] = [
        &["", "train:58>train:1"],
        &["", "tick>tock"],
        &["", "swap"],
        &["", "sim"],
        &["", "discounted 1/4"],
        &["", "1/2"],
        &["", "pointwise"],
        &["", "discrete"],
        &["", "lap:9>lap:8"],
        &["", "bisim"],
        &["", "sim"],
        &["", "swap"],
        &["sim", ""],
        &["ready-sim", ""],
        &["2-sim-eq", ""],
        &["", "#OneCell", "#ThreeCells", "strong"],
        &["", "'ok.Ok1;>'ok.Net;"],
        &["discrete trace-eq", "", "discrete"],
        &["", "swap #A swap", "swap #C swap"],
        &["", "swap #Grand swap", "#Grand", "#Grand sim"],
        &["", "swap ?close:2>close:2 swap", "swap ?close:2>close:5 arrive:[20,34]>arrive:30 swap"],
    ];

    fn value(mut document: Document, changes: &str) -> String {
        for change in changes.split_whitespace() {
            let settings = &mut document.settings;
            let source = drawing::source(&document.right).cloned();
            if let Some((process, source)) = change.strip_prefix('#').zip(source.clone()) {
                let source = Source { process: process.into(), ..source };
                format::revise(&mut document.right, source).unwrap();
            } else if let Some(((old, new), source)) = change.split_once('>').zip(source) {
                let source = Source { text: source.text.replace(old, new), ..source };
                format::revise(&mut document.right, source).unwrap();
            } else if let Some((old, new)) = change.split_once('>') {
                let arrows = &mut document.right.transitions;
                arrows.iter_mut().find(|arrow| arrow.label == old).unwrap().label = new.into();
            } else if change == "strong" {
                settings.weak = false;
            } else if change == "swap" {
                std::mem::swap(&mut document.left, &mut document.right);
            } else if let Ok(distance) = change.parse() {
                settings.distance = distance;
            } else if let Ok(game) = change.parse() {
                settings.game = game;
            } else {
                settings.lambda = change.parse().unwrap();
            }
        }
        optimal_play(&document).value.headline().into()
    }

    #[test]
    fn a_generated_drawing_is_what_its_text_says() {
        for document in EXAMPLES.iter().map(Example::document) {
            let sources = Side::BOTH.map(|side| drawing::source(document.drawing(side)));
            let [Some(left), Some(right)] = sources else { continue };
            assert_eq!(left.text, right.text, "{}", document.title);
            assert_eq!(ccs::outline(&left.text).unwrap().warnings, []);
            for (drawing, source) in [(&document.left, left), (&document.right, right)] {
                let mut generated = drawing.clone();
                format::revise(&mut generated, source.clone()).unwrap();
                assert_eq!(&generated, drawing);
            }
        }
    }

    #[test]
    fn every_value_that_the_texts_state_is_right() {
        for (example, changes) in EXAMPLES.iter().zip(CHANGES) {
            let text = [example.lesson, example.question].concat();
            let stated = Vec::from_iter(text.split('*').skip(1).step_by(2));
            let computed = changes.iter().map(|changes| value(example.document(), changes));
            assert_eq!(Vec::from_iter(computed), stated, "{text}");
        }
    }
}
