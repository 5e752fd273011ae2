//! CAAL's projects: JSON with a program and the properties to verify.

use serde::Deserialize;

use super::file;
use super::program::Property;
use super::statement::parse;
use crate::format::document::Contents;
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::json;
use crate::format::reader::Request;
use crate::format::warning::Warning;

/// The classes of properties that are games of the spectrum.
const GAMES: [(&str, &str); 5] = [
    ("Bisimulation", "bisim"),
    ("Simulation", "sim"),
    ("SimulationEquivalence", "sim-eq"),
    ("TraceInclusion", "trace"),
    ("TraceEquivalence", "trace-eq"),
];

#[derive(Deserialize)]
#[serde(expecting = "a project of CAAL")]
struct Project {
    title: Option<String>,
    ccs: String,
    properties: Option<Vec<SavedProperty>>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct SavedProperty {
    class_name: String,
    options: Relation,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Relation {
    first_process: Option<String>,
    second_process: Option<String>,
    /// `strong` or `weak`.
    r#type: Option<String>,
    /// `timed`, `untimed` or empty.
    time: Option<String>,
}

/// Whether the text is JSON with a program at its top.
pub fn recognizes(input: Input) -> bool {
    #[derive(Deserialize)]
    struct Keys {
        ccs: Option<serde::de::IgnoredAny>,
        format: Option<serde::de::IgnoredAny>,
    }
    input.text().contains("\"ccs\"")
        && serde_json::from_str(input.text())
            .is_ok_and(|keys: Keys| keys.ccs.is_some() && keys.format.is_none())
}

pub fn read(input: Input, request: &mut Request) -> Result<Contents, ParseError> {
    let Project { title, ccs, properties } = json::parse(input)?;
    // The program is one string, so a place within it is not a place in the file.
    let within = |line, column, cause: &str| {
        let cause = format!("line {line}, column {column} of the CCS: {cause}");
        input.error(json::find_key(input, "ccs"), cause)
    };
    let relocated = |error: ParseError| within(error.line, error.column, &error.cause);
    let mut program = parse(Input::new(&ccs)).map_err(relocated)?;
    let saved = properties.unwrap_or_default();
    program.properties = saved.iter().filter_map(property).collect();
    let defined = program.properties.iter().filter(|property| program.defines(property));
    let left_out = saved.len() - defined.count();
    let is_opened_whole = request.part.is_none() && !request.wants_one_system;

    let earlier = request.reader.warnings.len();
    let mut contents = file::open(program, request).map_err(relocated)?;
    for warning in &mut request.reader.warnings[earlier..] {
        let Warning { line, column, cause, remedy } = warning.clone();
        let located = match remedy {
            Some(_) => input.error(json::find_key(input, "ccs"), cause),
            None => within(line, column, &cause),
        };
        *warning = Warning { remedy, ..Warning::new(located) };
    }
    if let Contents::Document(document) = &mut contents {
        document.title = title.unwrap_or_default();
    }
    if left_out > 0 && (is_opened_whole || matches!(contents, Contents::Document(_))) {
        let cause = format!(
            "only untimed relations between defined processes become comparisons, which \
                 leaves out {left_out} of {} properties",
            saved.len()
        );
        request.warn(input.warning(json::find_key(input, "properties"), cause));
    }
    Ok(contents)
}

fn property(SavedProperty { class_name, options }: &SavedProperty) -> Option<Property> {
    let (_, game) = GAMES.iter().find(|(class, _)| class == class_name)?;
    if options.time.as_deref() == Some("timed") {
        return None;
    }
    Some(Property {
        processes: [options.first_process.clone()?, options.second_process.clone()?],
        game: game.parse().ok()?,
        is_weak: options.r#type.as_deref() == Some("weak"),
    })
}
