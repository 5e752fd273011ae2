//! Generates drawings from typed texts. A line of CCS can have 100,000 states, so the page never does.

use ltsdist::document::{Document, Drawing};
use ltsdist::unstable::drawing::{Language, Source};
use ltsdist::unstable::format;
use ltsdist::unstable::format::ccs::{self, Outline};
use ltsdist::{ParseError, Side};
use ltsdist_protocol::ccs::{Agreement, Job, Redraw, Remark, Report};
use ltsdist_protocol::objects::{document_from_object, document_to_object};
use wasm_bindgen::prelude::*;

/// The terms of more states would take longer to send than the drawing.
const MAX_TERMS: usize = 5000;
const MAX_TYPED_TRANSITIONS: usize = 10_000;

/// Does the jobs in these bytes. It gives the bytes of their reports, and the new document.
#[wasm_bindgen]
pub fn generate(document: &JsValue, jobs: &[u8]) -> Result<Vec<JsValue>, JsValue> {
    let jobs: Vec<_> = postcard::from_bytes(jobs).map_err(JsError::from)?;
    let mut document = document_from_object(document)?;
    let reports = run(&mut document, &jobs);
    let bytes = postcard::to_allocvec(&reports).map_err(JsError::from)?;
    Ok(vec![bytes.into(), document_to_object(&document)])
}

/// Does the `jobs`, and gives a report for each. Only new drawings stay in `document`.
pub fn run(document: &mut Document, jobs: &[Job]) -> Vec<Report> {
    let mut reports: Vec<Report> = Vec::new();
    for job in jobs {
        let other = jobs.iter().find(|other| other.side != job.side);
        let taken = match reports.first() {
            Some(earlier) => Some(earlier.process.clone()),
            None => other.map(|other| other.source.process.clone()),
        };
        let mut report = Report { process: job.source.process.clone(), ..Report::default() };
        let drawing = document.drawing_mut(job.side);
        if let Err(fault) = fill_report(drawing, job, taken.as_deref(), &mut report) {
            report.agreement = Agreement::Fault(fault.into());
        }
        if !job.redraws() || report.agreement != Agreement::Same {
            *drawing = Drawing::default();
        }
        reports.push(report);
    }
    reports
}

/// Fills in `report` up to the first fault. The other side has `taken` that process.
fn fill_report(
    drawing: &mut Drawing,
    job: &Job,
    taken: Option<&str>,
    report: &mut Report,
) -> Result<(), ParseError> {
    let is_ccs = job.source.language == Language::Ccs;
    if is_ccs {
        choose_process(job, taken, report)?;
    }
    let source = Source { process: report.process.clone(), ..job.source.clone() };
    let is_drawn = !job.redraws() && format::check(drawing).is_ok();
    if !is_drawn {
        format::revise(drawing, source)?;
        let is_large = drawing.transitions.len() > MAX_TYPED_TRANSITIONS;
        report.agreement = match job.redraw {
            Redraw::Never => Agreement::Different,
            Redraw::UnlessLarge if is_large => Agreement::Large(drawing.states.len()),
            Redraw::UnlessLarge | Redraw::Always => Agreement::Same,
        };
    }
    if is_ccs && report.agreement == Agreement::Same && drawing.states.len() <= MAX_TERMS {
        report.terms = ccs::terms(drawing).unwrap_or_default();
    }
    Ok(())
}

/// Reports the processes of a program, and which of them is drawn.
fn choose_process(job: &Job, taken: Option<&str>, report: &mut Report) -> Result<(), ParseError> {
    let outline = ccs::outline(&job.source.text)?;
    if !outline.processes.contains(&report.process) {
        report.process = likeliest(&outline, job.side, taken).unwrap_or(&outline.likely[0]).clone();
    }
    report.counterpart = likeliest(&outline, job.side.other(), Some(&report.process)).cloned();
    report.processes = outline.processes;
    for warning in outline.warnings {
        report.warnings.push(Remark {
            line: warning.line,
            column: warning.column,
            cause: warning.cause,
        });
    }
    Ok(())
}

/// A whole process other than `taken`. A specification goes to the left, as in the examples.
fn likeliest<'a>(outline: &'a Outline, side: Side, taken: Option<&str>) -> Option<&'a String> {
    let mut free = outline.likely.iter().filter(|&process| Some(process.as_str()) != taken);
    let suits = |process: &&String| process.contains("Spec") == (side == Side::Left);
    free.clone().find(suits).or_else(|| free.next())
}
