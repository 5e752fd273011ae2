//! The CCS of both sides, on its way to the worker and back.
//!
//! Typed text waits here, and enters the document together with its drawing. So a keystroke costs
//! little however large the system is, and undo takes both back at once.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::drawing::{self, Source};
use ltsdist_protocol::ccs::{Agreement, Job, Redraw, Report};

use super::same_system::is_same_system;

#[derive(Default)]
pub struct Programs {
    /// For the left and the right side.
    waiting: [Option<(Source, Redraw)>; 2],
    /// The latest report on each side, and the latest document of which it is true.
    reports: [Option<(Report, Rc<Document>)>; 2],
    /// The latest source of each side that had no fault.
    last_good: [Option<Source>; 2],
    /// Grows whenever a reply that is on its way goes out of date.
    revision: u64,
    /// Whether the step in the history is over once nothing waits.
    pub ends_step: bool,
}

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

impl Programs {
    /// The CCS of a side, as last typed.
    pub fn source<'a>(&'a self, document: &'a Document, side: Side) -> Option<&'a Source> {
        let waiting = self.waiting[side.pick(0, 1)].as_ref();
        waiting.map(|(source, _)| source).or(drawing::source(document.drawing(side)))
    }

    pub fn is_waiting(&self) -> bool {
        self.waiting.iter().any(Option::is_some)
    }

    /// While text waits, this is the report on the text before it.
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
        if report.agreement == Agreement::Same {
            self.last_good[side.pick(0, 1)] = drawing::source(about.drawing(side)).cloned();
        }
        self.reports[side.pick(0, 1)] = Some((report, Rc::clone(about)));
    }

    /// Takes a side back to its latest text without a fault, if it had one.
    pub fn revert(&mut self, side: Side) {
        if let Some(source) = self.last_good[side.pick(0, 1)].clone() {
            self.wait_for(side, source, Redraw::Always);
        }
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
                self.last_good[side.pick(0, 1)] = None;
            }
        }
    }
}
