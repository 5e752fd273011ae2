//! Reads a file. `js/formats.js` is the other end.

use ltsdist::document::{Contents, Document, Warning};
use ltsdist::unstable::format::{Remedy, describe, page_reader, remedy};
use ltsdist_protocol::file::{FileWarning, OpenedFile, Switch};
use ltsdist_protocol::objects::to_object;
use ltsdist_protocol::packed::pack;
use wasm_bindgen::prelude::*;

/// Reads a file with the `switches` of these names turned on. Pasted text has no `name`. A file
/// `is_users` if a person has opened it, and not an attribute.
#[wasm_bindgen]
pub fn open(
    name: &str,
    bytes: &[u8],
    switches: Vec<String>,
    is_users: bool,
) -> Result<JsValue, JsError> {
    let is_on = |switch: Switch| switches.iter().any(|name| name == switch.name());
    let mut reader = page_reader(is_users);
    reader.marks = is_on(Switch::Marks);
    reader.language = is_on(Switch::Language);
    reader.modal = is_on(Switch::Modal);
    let (path, part) = split(name, is_users);
    let shown = if path.is_empty() { "text" } else { path };
    let contents = reader.read(&[path, part].concat(), bytes);
    let contents = contents.map_err(|error| {
        JsError::new(&format!("{}:{error}", if name.is_empty() { shown } else { name }))
    })?;

    let is_system = matches!(contents, Contents::System(_));
    let document = match contents {
        Contents::Document(document) => document,
        Contents::System(mut system) => {
            if system.name.is_empty() {
                system.name = heading(if part.is_empty() { path } else { part }).into();
            }
            let mut document = Document::default();
            document.left = system;
            document
        }
    };
    let warning = |warning| {
        if is_users {
            with_offers(warning, shown)
        } else {
            plain(describe(warning, shown, |switch| format!("the attribute ‘{switch}’")))
        }
    };
    let warnings = reader.warnings.iter().map(warning).collect();
    Ok(to_object(&OpenedFile {
        name: name.into(),
        document: pack(&document).into(),
        is_system,
        warnings,
    }))
}

/// The path, and the part with its `#`. What follows a `?` in an address belongs to neither.
fn split(name: &str, is_users: bool) -> (&str, &str) {
    let part = name.rfind('#').filter(|&at| !name[at..].contains(['.', '/']));
    let (path, part) = name.split_at(part.unwrap_or(name.len()));
    let query = path.find('?').filter(|_| !is_users);
    (&path[..query.unwrap_or(path.len())], part)
}

/// `spec` for `models/spec.aut`, and `left` for `#left`.
fn heading(name: &str) -> &str {
    let file = name.rsplit(['/', '#']).next().unwrap_or(name);
    file.rsplit_once('.').map_or(file, |(stem, _)| stem)
}

fn with_offers(warning: &Warning, file: &str) -> FileWarning {
    let text = format!("{file}:{warning}");
    // Where there is a choice, its buttons take the place of the advice.
    let fact = || text.rsplit_once("; ").map_or(&*text, |(fact, _)| fact).to_owned();
    match remedy(warning) {
        Some(Remedy::Switches(switches)) => FileWarning {
            switches: switches.iter().map(|&(switch, _)| switch).collect(),
            ..plain(if switches.len() > 1 { fact() } else { text })
        },
        Some(Remedy::Parts(parts)) => {
            let parts = parts.iter().map(|part| (part.name.clone(), part.description.clone()));
            FileWarning { parts: parts.collect(), ..plain(fact()) }
        }
        None => plain(text),
    }
}

fn plain(text: String) -> FileWarning {
    FileWarning { text, switches: Vec::new(), parts: Vec::new() }
}
