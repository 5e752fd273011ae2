//! A document as bytes, between the page and a worker. As objects or as JSON, one of a million
//! transitions would keep the page's thread for seconds.

use ltsdist::Side;
use ltsdist::document::{Arrow, Document, Drawing, State};
use ltsdist::unstable::drawing;

/// The initial state, the states and the transitions.
type Lists<'a> =
    (Option<usize>, Vec<(&'a str, f64, f64, bool)>, Vec<(usize, &'a str, usize, Option<f64>)>);

pub fn pack(document: &Document) -> Vec<u8> {
    // Everything but the lists is short, and goes as it is stored.
    let mut rest = Document::default();
    rest.title.clone_from(&document.title);
    rest.settings.clone_from(&document.settings);
    let lists = Side::BOTH.map(|side| -> Lists {
        let drawing @ Drawing { name, initial, states, transitions, .. } = document.drawing(side);
        rest.drawing_mut(side).name.clone_from(name);
        if let Some(source) = drawing::source(drawing) {
            drawing::attach(rest.drawing_mut(side), source.clone());
        }
        let states = states.iter().map(|state| (&*state.name, state.x, state.y, state.auto));
        let arrows = transitions.iter().map(|it| (it.from, &*it.label, it.to, it.bend));
        (*initial, states.collect(), arrows.collect())
    });
    postcard::to_allocvec(&(rest.to_json(), lists)).expect("every list knows its length")
}

/// The error says what is wrong with the bytes.
pub fn unpack(bytes: &[u8]) -> Result<Document, String> {
    let (rest, lists): (&str, [Lists; 2]) =
        postcard::from_bytes(bytes).map_err(|error| error.to_string())?;
    let mut document = Document::from_json(rest).map_err(|error| error.cause)?;
    for (side, (initial, states, arrows)) in Side::BOTH.into_iter().zip(lists) {
        let drawing = document.drawing_mut(side);
        drawing.initial = initial;
        drawing.states.extend(states.into_iter().map(|(name, x, y, auto)| {
            let mut state = State::new(name, x, y);
            state.auto = auto;
            state
        }));
        drawing.transitions.extend(arrows.into_iter().map(|(from, label, to, bend)| {
            let mut arrow = Arrow::new(from, label, to);
            arrow.bend = bend;
            arrow
        }));
    }
    Ok(document)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_document_arrives_whole() {
        let texts = [
            include_str!("../../../tests/released/0.1.0/document.json"),
            include_str!("../../../static/examples/lossy-medium.json"),
            include_str!("../../../static/examples/options.json"),
        ];
        for text in texts {
            let mut document = Document::from_json(text).unwrap();
            document.left.states[0].auto = true;
            document.left.transitions[0].bend = Some(12.5);
            assert_eq!(unpack(&pack(&document)), Ok(document));
        }
    }
}
