//! The documents that come with the page.

use ltsdist::document::Document;

/// The first one greets a first visit.
const EXAMPLES: [&str; 7] = [
    include_str!("../../../static/examples/timetable.json"),
    include_str!("../../../static/examples/train-crossing.json"),
    include_str!("../../../static/examples/early-choice.json"),
    include_str!("../../../static/examples/ready.json"),
    include_str!("../../../static/examples/warm-up.json"),
    include_str!("../../../static/examples/late-fault.json"),
    include_str!("../../../static/examples/lead.json"),
];

pub fn all() -> impl Iterator<Item = Document> {
    EXAMPLES.into_iter().filter_map(|json| Document::from_json(json).ok())
}

pub fn blank() -> Document {
    let mut document = Document::default();
    (document.left.name, document.right.name) = ("Specification".into(), "Implementation".into());
    document
}

/// Whether `document` holds no drawing of the user's own.
pub fn is_untouched(document: &Document) -> bool {
    let has_drawings_of = |other: Document| {
        (&other.left, &other.right, &other.settings.table)
            == (&document.left, &document.right, &document.settings.table)
    };
    all().chain([blank()]).any(has_drawings_of)
}

#[cfg(test)]
mod tests {
    use crate::story::Story;

    #[test]
    fn every_example_opens_and_has_the_value_that_it_was_made_for() {
        let value = |document| Story::of(&document).unwrap().value.headline().to_owned();
        let values: Vec<_> = super::all().map(value).collect();
        assert_eq!(values, ["3510/271", "2", "3", "2", "3/2", "1/4", "3"]);
    }
}
