//! What a file of CCS opens as: one of its processes, or a comparison that it asks for.

use super::calls::CallGraph;
use super::program::{Program, Property};
use super::state_space::StateSpace;
use super::statement::parse;
use crate::drawing::{Document, Drawing, Source};
use crate::format::document::Contents;
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::reader::Request;
use crate::format::warning::{Part, Remedy, Warning, listed};
use crate::game::{Distance, Side};
use crate::number::quote;

/// The most processes or comparisons that a warning offers as buttons.
const MAX_PARTS: usize = 30;

pub fn read(input: Input, request: &mut Request) -> Result<Contents, ParseError> {
    let program = parse(input)?;
    let undefined = program.properties.iter().filter(|property| !program.defines(property));
    let left_out = undefined.count() + program.unnamed_comparisons;
    if left_out > 0 && request.part.is_none() && !request.wants_one_system {
        let cause = format!(
            "only relations between two defined processes become comparisons, which leaves out {left_out}"
        );
        request.warn(input.warning(input.text(), cause));
    }
    open(program, request)
}

/// Opens what the `#part` of the file's name chooses: a process, a comparison by its number, or a
/// side of the first comparison.
pub fn open(mut program: Program, request: &mut Request) -> Result<Contents, ParseError> {
    request.reader.warnings.append(&mut program.warnings);
    let mut properties = program.properties.clone();
    properties.retain(|property| program.defines(property));
    program.properties.clone_from(&properties);

    let part = request.part.take();
    let number = part.map_or(Ok(1), str::parse).unwrap_or(0_usize);
    if !request.wants_one_system && (1..=properties.len()).contains(&number) {
        if part.is_none() || request.reader.is_interactive {
            request.reader.warnings.extend(warn_of_other_properties(&program, number));
        }
        return comparison(&mut program, &properties[number - 1]).map(Contents::Document);
    }
    let side = part.and_then(|part| Side::BOTH.into_iter().find(|side| side.to_string() == part));
    let process = match (part, side.zip(properties.first())) {
        (Some(part), Some((side, Property { processes: [left, right], .. })))
            if program.find(part).is_none() =>
        {
            side.pick(left, right).clone()
        }
        (Some(part), _) => part.to_owned(),
        (None, _) => default_process(&program, &mut request.reader.warnings),
    };
    system(&mut program, &process, request.reader.keeps_ccs).map(Contents::System)
}

fn system(program: &mut Program, process: &str, keeps_ccs: bool) -> Result<Drawing, ParseError> {
    let mut drawing = StateSpace::of(program, process)?.drawing(program)?;
    if keeps_ccs {
        let text = format!("{}\n", program.input.text().replace("\r\n", "\n").replace('\r', "\n"));
        drawing.source = Some(Source::ccs(text, &drawing.name));
    }
    Ok(drawing)
}

fn comparison(program: &mut Program, property: &Property) -> Result<Document, ParseError> {
    let [left, right] = &property.processes;
    let mut document = Document {
        left: system(program, left, true)?,
        right: system(program, right, true)?,
        ..Document::default()
    };
    // The discrete distance is 0 exactly when the property holds.
    document.settings.distance = Distance::Discrete;
    document.settings.game = property.game;
    document.settings.weak = property.is_weak;
    Ok(document)
}

/// The main process, or else the first.
fn default_process(program: &Program, warnings: &mut Vec<Warning>) -> String {
    let names = &program.terms.names;
    if let Some(main) = program.main {
        return names[main].clone();
    }
    let taken = program.processes[0];
    let calls = CallGraph::new(program);
    let (compositions, others) = calls.roots();
    // The first process is doubtful if it is a part of another, or if it is no composition and
    // another process is one.
    let doubt = if others.contains(&taken) {
        compositions.first().map(|&name| format!("the system may be {}", program.quoted(name)))
    } else {
        (!compositions.contains(&taken)).then(|| "it is only a part of another".into())
    };
    if let Some(doubt) = doubt {
        let mut likely = calls.whole_processes();
        likely.retain(|&name| name != taken);
        let cause = format!(
            "{} is taken as the first process, but {doubt}; to take another, end the file's name in one of {}",
            program.quoted(taken),
            listed(likely.iter().map(|&name| quote(&format!("#{}", names[name])))),
        );
        let part = |&name| Part { name: names[name].clone(), description: names[name].clone() };
        let parts = likely.iter().take(MAX_PARTS).map(part).collect();
        let at = program.definitions[&taken].at;
        warnings.push(program.input.warning(at, cause).with(Remedy::Parts(parts)));
    }
    names[taken].clone()
}

/// Offers the comparisons other than number `taken`, which counts from 1.
fn warn_of_other_properties(program: &Program, taken: usize) -> Option<Warning> {
    let parts = program.properties.iter().zip(1..).map(|(property, number): (_, usize)| {
        let Property { processes: [left, right], game, is_weak } = property;
        let weak = if *is_weak { "weak " } else { "" };
        Part {
            name: number.to_string(),
            description: format!("{left} against {right}, {weak}{game}"),
        }
    });
    let mut others: Vec<Part> = parts.collect();
    let description = others.remove(taken - 1).description;
    let cause = format!(
        "comparison {taken} of {} is taken ({description}); to take another, end the file's name in one of {}",
        program.properties.len(),
        listed(others.iter().map(|part| format!("‘#{}’ ({})", part.name, part.description))),
    );
    let remedy = Remedy::Parts(others.iter().take(MAX_PARTS).cloned().collect());
    let warning = program.input.warning(program.input.text(), cause).with(remedy);
    (!others.is_empty()).then_some(warning)
}
