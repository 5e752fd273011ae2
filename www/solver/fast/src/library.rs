//! The functions behind `ltsdist.js`. Options and results are plain objects.

use std::num::NonZeroU8;

use ltsdist::document::Reader;
use ltsdist::unstable::comparison::{self, report};
use ltsdist::unstable::format::{check_labels, describe};
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{Distance, Game, LabelDistance, Lambda, Lts, Options, Table};
use ltsdist_protocol::objects::to_object;
use ltsdist_solver::memory_of_a_tab;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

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
    language: Option<bool>,
}

impl GivenOptions {
    fn read(options: JsValue) -> Result<Self, JsError> {
        // Reading the object straight into the struct would never see a misspelled field.
        let tree: serde_json::Value = serde_wasm_bindgen::from_value(options)?;
        Self::deserialize(tree).map_err(|cause| JsError::new(&format!("options: {cause}")))
    }
}

struct Arguments {
    left: Lts,
    right: Lts,
    options: Options,
    depth: u8,
    /// The warnings of the readers.
    warnings: Vec<String>,
}

impl Arguments {
    fn read(left: &str, right: &str, options: JsValue) -> Result<Self, JsError> {
        let given = GivenOptions::read(options)?;
        let mut options = Options::default();
        options.distance = given.distance.unwrap_or(options.distance);
        options.game = given.game.unwrap_or(options.game);
        options.lambda = given.lambda.unwrap_or(options.lambda);
        options.labels = given.labels.unwrap_or(options.labels);
        options.table = given.table.unwrap_or(options.table);
        options.weak = given.weak.unwrap_or(options.weak);
        options.hide = given.hide.unwrap_or(options.hide);
        options.modal = given.modal.unwrap_or(options.modal);
        options.max_positions = given.max_positions.unwrap_or(options.max_positions);
        options.max_memory = given
            .max_memory
            .map_or_else(memory_of_a_tab, |bytes| bytes.try_into().unwrap_or(usize::MAX));
        let depth = given.depth.map_or(3, NonZeroU8::get);
        let mut reader = Reader::default();
        reader.marks = given.marks.unwrap_or(false);
        reader.language = given.language.unwrap_or(false);
        reader.modal = options.modal;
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
    let mut solution = comparison::compare(&left, &right, &options)?;
    solution.tighten(LAST_STAGE);
    Ok(to_object(&report(&mut solution, warnings)?))
}

#[wasm_bindgen]
pub fn spectrum(left: &str, right: &str, options: JsValue) -> Result<JsValue, JsError> {
    let Arguments { left, right, options, depth, warnings } =
        Arguments::read(left, right, options)?;
    let mut spectrum = ltsdist::spectrum(&left, &right, &options, depth)?;
    spectrum.warnings.splice(..0, warnings);
    Ok(to_object(&spectrum))
}
