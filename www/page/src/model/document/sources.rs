//! The texts that generate the drawings, on their way to the worker and back.
//!
//! Typed text waits here, and enters the document together with its drawing. So a keystroke costs
//! little however large the system is, and undo takes both back at once.

use std::collections::BTreeSet;
use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::drawing::{self, Source};
use ltsdist_protocol::ccs::{Job, Redraw, Report};

use super::same_system::is_same_system;

#[derive(Default)]
pub struct Sources {
    /// The text of each side that the worker has yet to draw.
    waiting: [Option<(Source, Redraw)>; 2],
    /// The latest report on each side, and the latest document of which it is true.
    reports: [Option<(Report, Rc<Document>)>; 2],
    /// This number grows whenever a reply that is on its way goes out of date.
    revision: u64,
    /// Whether the step in the history is over once nothing waits.
    pub ends_step: bool,
}

/// A request to the worker for drawings.
#[derive(Clone, Debug, PartialEq)]
pub struct Generate {
    revision: u64,
    pub jobs: Vec<Job>,
}

/// The worker's reply: the document with the new drawings, and a report for each job.
#[derive(Clone, Debug, PartialEq)]
pub struct Generated {
    pub document: Rc<Document>,
    pub reports: Vec<Report>,
}

impl Sources {
    /// The text of a side as it was last typed, if the side keeps one.
    pub fn source<'a>(&'a self, document: &'a Document, side: Side) -> Option<&'a Source> {
        let waiting = self.waiting[side.pick(0, 1)].as_ref();
        waiting.map(|(source, _)| source).or(drawing::source(document.drawing(side)))
    }

    pub fn is_waiting(&self) -> bool {
        self.waiting.iter().any(Option::is_some)
    }

    /// What the worker found out about the text of a side. While a new text waits, the report is
    /// about the one before.
    pub fn report(&self, side: Side) -> Option<&Report> {
        self.reports[side.pick(0, 1)].as_ref().map(|(report, _)| report)
    }

    /// What the worker has yet to do.
    pub fn request(&self, document: &Document) -> Option<Generate> {
        let mut jobs = Vec::new();
        for side in Side::BOTH {
            if let Some((source, redraw)) = self.waiting[side.pick(0, 1)].clone() {
                jobs.push(Job { side, source, redraw });
            } else if let Some(source) = drawing::source(document.drawing(side))
                && self.report(side).is_none()
            {
                jobs.push(Job { side, source: source.clone(), redraw: Redraw::Never });
            }
        }
        (!jobs.is_empty()).then_some(Generate { revision: self.revision, jobs })
    }

    pub fn is_current(&self, request: &Generate) -> bool {
        request.revision == self.revision
    }

    pub fn wait_for(&mut self, side: Side, source: Source, redraw: Redraw) {
        self.revision += 1;
        self.waiting[side.pick(0, 1)] = Some((source, redraw));
    }

    pub fn take_waiting(&mut self, side: Side) -> Option<Source> {
        self.revision += 1;
        self.waiting[side.pick(0, 1)].take().map(|(source, _)| source)
    }

    pub fn set_report(&mut self, side: Side, report: Report, about: &Rc<Document>) {
        self.reports[side.pick(0, 1)] = Some((report, Rc::clone(about)));
    }

    /// Forgets what is no longer true of the changed document.
    pub fn follow(&mut self, document: &Rc<Document>) {
        self.revision += 1;
        for (side, known) in Side::BOTH.into_iter().zip(&mut self.reports) {
            let Some((_, about)) = known else { continue };
            let old = about.drawing(side);
            let new = document.drawing(side);
            if drawing::source(old) == drawing::source(new) && is_same_system(old, new) {
                *about = Rc::clone(document);
            } else {
                *known = None;
            }
        }
    }
}

/// Whether one input has replaced most of a text, as a paste over all of it does. A keystroke
/// leaves most characters alone, and a renaming leaves most lines.
pub fn is_replaced(old: &str, new: &str) -> bool {
    /// Nobody misses a shorter text than this.
    const LEAST_BYTES: usize = 8;
    let is_same = |(old, new): &(u8, u8)| old == new;
    let prefix = old.bytes().zip(new.bytes()).take_while(is_same).count();
    let suffix = old.bytes().rev().zip(new.bytes().rev()).take_while(is_same).count();
    if old.len() < LEAST_BYTES || 2 * (prefix + suffix) >= old.len() {
        return false;
    }
    let new_lines = BTreeSet::from_iter(new.lines());
    let old_lines = old.lines().filter(|line| !line.trim().is_empty());
    2 * old_lines.clone().filter(|line| new_lines.contains(line)).count() < old_lines.count()
}
