//! The document, with undo and redo.
//!
//! An edit after an undo does not end the redo, as it does in most editors. The steps are whole
//! documents, so the undone ones can still be reached, and a stray click loses none of them.

use std::rc::Rc;

use ltsdist::document::{Document, Drawing};

/// Undo and Redo each forget their farthest steps past this many states and transitions.
const MAX_REMEMBERED: usize = 2_000_000;

#[derive(Default)]
pub struct History {
    /// The nearest step is the last one, here and in `future`.
    past: Vec<Rc<Document>>,
    present: Rc<Document>,
    future: Vec<Rc<Document>>,
    /// The document before the step that is still going on, such as a drag.
    before_step: Option<Rc<Document>>,
}

impl History {
    pub fn new(document: Document) -> Self {
        Self { present: Rc::new(document), ..Self::default() }
    }

    /// Takes up what [`History::steps`] has listed.
    pub fn with_steps(document: Document, steps: [Vec<Document>; 2]) -> Self {
        let [past, future] = steps.map(|steps| steps.into_iter().rev().map(Rc::new).collect());
        Self { past, future, ..Self::new(document) }
    }

    /// The documents to which Undo and Redo lead, the nearest first.
    pub fn steps(&self) -> [impl Iterator<Item = &Rc<Document>>; 2] {
        [&self.past, &self.future].map(|steps| steps.iter().rev())
    }

    /// The current document. It is the same `Rc` for as long as nothing changes.
    pub fn document(&self) -> &Rc<Document> {
        &self.present
    }

    /// All edits up to the next [`History::end_step`] are undone as one.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        let mut changed = Document::clone(&self.present);
        let result = change(&mut changed);
        if changed != *self.present {
            let before = std::mem::replace(&mut self.present, Rc::new(changed));
            self.before_step.get_or_insert(before);
        }
        result
    }

    pub fn end_step(&mut self) {
        let Some(before) = self.before_step.take().filter(|before| *before != self.present) else {
            return;
        };
        self.past.push(before);
        for steps in [&mut self.past, &mut self.future] {
            let mut remembered = 0;
            let farthest = steps.iter().rposition(|document| {
                remembered += size(document);
                remembered > MAX_REMEMBERED
            });
            steps.drain(..farthest.unwrap_or(0));
        }
    }

    /// Takes back the step that is still going on.
    pub fn cancel_step(&mut self) {
        if let Some(before) = self.before_step.take() {
            self.present = before;
        }
    }

    /// The document after an undo.
    pub fn earlier(&self) -> &Rc<Document> {
        self.before_step.as_ref().or(self.past.last()).unwrap_or(&self.present)
    }

    /// The document after a redo.
    pub fn later(&self) -> &Document {
        self.future.last().unwrap_or(&self.present)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty() || self.before_step.is_some()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty() && self.before_step.is_none()
    }

    pub fn undo(&mut self) {
        self.end_step();
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        self.end_step();
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}

/// Counts the states and transitions of a document. An empty drawing counts as one.
pub fn size(document: &Document) -> usize {
    let size = |drawing: &Drawing| 1 + drawing.states.len() + drawing.transitions.len();
    size(&document.left) + size(&document.right)
}
