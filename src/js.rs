//! The functions behind `ltsdist.js`. Options and results are plain objects.

use std::num::NonZeroU8;

use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::budget::memory_of_a_tab;
use crate::document::Reader;
use crate::format::check_labels;
use crate::format::describe;
use crate::game::{Distance, Game, LabelDistance, Lambda, Options, Table};
use crate::lts::Lts;

/// A misspelled option is refused, since ignoring it would answer another question.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase", expecting = "an object")]
struct GivenOptions {
    distance: Option<Distance>,
    game: Option<Game>,
    lambda: Option<Lambda>,
    labels: Option<LabelDistance>,
    table: Option<Table>,
    weak: Option<bool>,
    hide: Option<Vec<String>>,
    modal: Option<bool>,
    max_positions: Option<usize>,
    max_memory: Option<u64>,
    depth: Option<NonZeroU8>,
    marks: Option<bool>,
}

impl GivenOptions {
    fn read(options: JsValue) -> Result<Self, JsError> {
        // Straight into a struct, only the known fields would be looked at.
        let tree: serde_json::Value = serde_wasm_bindgen::from_value(options)?;
        Self::deserialize(tree).map_err(|cause| JsError::new(&format!("options: {cause}")))
    }
}

struct Arguments {
    left: Lts,
    right: Lts,
    options: Options,
    depth: u8,
    /// Of the readers.
    warnings: Vec<String>,
}

impl Arguments {
    fn read(left: &str, right: &str, options: JsValue) -> Result<Self, JsError> {
        let given = GivenOptions::read(options)?;
        let default = Options::default();
        let options = Options {
            distance: given.distance.unwrap_or(default.distance),
            game: given.game.unwrap_or(default.game),
            lambda: given.lambda.unwrap_or(default.lambda),
            labels: given.labels.unwrap_or(default.labels),
            table: given.table.unwrap_or(default.table),
            weak: given.weak.unwrap_or(default.weak),
            hide: given.hide.unwrap_or(default.hide),
            modal: given.modal.unwrap_or(default.modal),
            max_positions: given.max_positions.unwrap_or(default.max_positions),
            max_memory: given
                .max_memory
                .map_or_else(memory_of_a_tab, |bytes| bytes.try_into().unwrap_or(usize::MAX)),
        };
        let depth = given.depth.map_or(3, NonZeroU8::get);
        let marks = given.marks.unwrap_or(false);
        let mut reader = Reader { marks, modal: options.modal, ..Reader::default() };
        let mut warnings = Vec::new();
        let mut system = |name: &str, text: &str| {
            let located = |error| JsError::new(&format!("{name}:{error}"));
            let system = reader.read_lts("", text.as_bytes()).map_err(located)?;
            check_labels(&system, text, &options).map_err(located)?;
            let spell = |switch: &str| format!("{switch}: true");
            warnings.extend(reader.warnings.iter().map(|warning| describe(warning, name, spell)));
            Ok::<_, JsError>(system)
        };
        let left = system("left", left)?;
        let right = system("right", right)?;
        Ok(Self { left, right, options, depth, warnings })
    }
}

#[wasm_bindgen]
pub fn compare(left: &str, right: &str, options: JsValue) -> Result<JsValue, JsError> {
    let Arguments { left, right, options, warnings, .. } = Arguments::read(left, right, options)?;
    to_js(&crate::comparison::compare(&left, &right, &options)?.report_after(warnings)?)
}

#[wasm_bindgen]
pub fn spectrum(left: &str, right: &str, options: JsValue) -> Result<JsValue, JsError> {
    let Arguments { left, right, options, depth, warnings } =
        Arguments::read(left, right, options)?;
    let mut spectrum = crate::comparison::spectrum(&left, &right, &options, depth)?;
    spectrum.warnings.splice(..0, warnings);
    to_js(&spectrum)
}

/// With objects for maps and `null` for `None`, like the command's JSON.
fn to_js(result: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(result.serialize(&Serializer::json_compatible())?)
}
