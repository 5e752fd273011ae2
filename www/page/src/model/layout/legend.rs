//! Which marks a drawing has that need explaining.

use ltsdist::unstable::figure::Figure;

use crate::model::analysis::marks::Marks;
use crate::narration::glossary;

pub struct LegendEntry {
    /// The class by which the style sheet draws a sample of the mark.
    pub class: &'static str,
    pub name: &'static str,
    pub meaning: &'static str,
}

pub fn legend(figure: &Figure, marks: Option<&Marks>) -> Vec<LegendEntry> {
    let has = |test: fn(&Marks) -> bool| marks.is_some_and(test);
    let nodes = || figure.nodes.iter();
    let entries = [
        (nodes().any(|node| node.is_deadlock), "deadlock", "deadlock", glossary::DEADLOCK),
        (nodes().any(|node| !node.is_reachable), "dashed", "unreachable", glossary::UNREACHABLE),
        (figure.links.iter().any(|link| link.is_silent), "dotted", "silent", glossary::SILENT),
        (figure.links.iter().any(|link| link.is_may), "may", "may", glossary::MAY),
        (has(|marks| !marks.path.is_empty()), "path", "path", glossary::PATH),
        (has(|marks| !marks.cycle.is_empty()), "green", "cycle", glossary::CYCLE),
        (has(|marks| !marks.supports.is_empty()), "yellow", "to blame", glossary::SUPPORT),
        (
            has(|marks| marks.offers.iter().any(|offer| offer.worth.is_some())),
            "arrow",
            "worth",
            glossary::WORTH,
        ),
    ];
    let contained = entries.into_iter().filter(|(is_there, ..)| *is_there);
    contained.map(|(_, class, name, meaning)| LegendEntry { class, name, meaning }).collect()
}
