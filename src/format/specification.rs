//! What a file says about a specification: may transitions that it marks, and ranges.

use super::cursor::is_keyword;
use super::error::ParseError;
use super::input::Input;
use super::reader::Request;
use super::warning::{Switch, first_of};
use crate::game::Options;
use crate::lts::Lts;
use crate::number::{Invalid, quote};

/// The transitions that a file marks as optional outside their labels.
pub struct MayTransitions<'a> {
    is_modal: bool,
    /// The place and the label of the first may transition that was read as an ordinary one.
    first: Option<(&'a str, String)>,
    count: usize,
}

impl<'a> MayTransitions<'a> {
    pub fn new(request: &Request) -> Self {
        Self { is_modal: request.reader.modal, first: None, count: 0 }
    }

    /// Makes `label` that of a may transition. Outside a specification it is only counted for a
    /// warning.
    pub fn apply(&mut self, at: &'a str, label: &mut String) {
        // A label that is still to be typed stays missing.
        if label.trim_start().starts_with('?') || label.trim().is_empty() {
            return;
        }
        if self.is_modal {
            label.insert(0, '?');
        } else {
            self.first.get_or_insert_with(|| (at, label.clone()));
            self.count += 1;
        }
    }

    /// Makes `label` that of a may transition if `word` [says so](says_may). It is an error if the
    /// word says must and the label says may.
    pub fn apply_word(
        &mut self,
        at: &'a str,
        word: &str,
        label: &mut String,
    ) -> Result<(), Invalid> {
        if says_may(word, self.is_modal)? {
            self.apply(at, label);
        } else if self.is_modal && label.starts_with('?') {
            let [label, word] = [label, word].map(quote);
            return Err(Invalid(format!("{label} is a may transition, and this says {word}")));
        }
        Ok(())
    }

    pub fn finish(self, input: Input, request: &mut Request) {
        let Some((at, label)) = self.first else { return };
        let cause = format!(
            "dashed or may transitions count as ordinary ones ({})",
            first_of(self.count, &label)
        );
        let offer = (Switch::Modal, "a specification reads them as optional");
        request.warn(input.warning(at, cause).offering(&[offer]));
    }
}

/// Whether the `word` for a modality means a may transition. Outside a specification an unknown
/// one is taken for that too, so that the file opens with a warning.
pub fn says_may(word: &str, is_modal: bool) -> Result<bool, Invalid> {
    let word = word.trim();
    if is_keyword(word, &["must", "required", "!", "□"]) {
        Ok(false)
    } else if is_keyword(word, &["may", "optional", "allowed", "?", "◇"]) || !is_modal {
        Ok(true)
    } else {
        Err(Invalid(format!("{} is no modality; write ‘may’ or ‘must’", quote(word))))
    }
}

/// Checks the labels of the `system` that was read from `text`.
///
/// # Errors
/// At the first label that fails [`Options::check`], where the text first has it.
pub fn check_labels(system: &Lts, text: &str, options: &Options) -> Result<(), ParseError> {
    for label in system.labels.iter() {
        let Err(why) = options.check(label) else { continue };
        let input = Input::new(text);
        // The `?` and the action may stand elsewhere, as in other columns.
        let label = label.to_string();
        let parts = [Some(label.trim_start_matches('?')), label.rsplit(':').next()];
        let offset = parts.into_iter().flatten().find_map(|part| input.text().find(part));
        return Err(input.error_at(offset.unwrap_or(0), why.0));
    }
    Ok(())
}
