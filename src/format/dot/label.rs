//! The text that Graphviz shows for a label.

use super::tokens::{Form, Word};
use crate::format::entities;

/// What the escapes of a label stand for.
#[derive(Clone, Copy, Default)]
pub struct Names<'a> {
    pub graph: &'a str,
    pub node: Option<&'a str>,
    /// The names of the edge's tail and head.
    pub edge: Option<[&'a str; 2]>,
}

/// The most escapes that are replaced in one label. Each may copy a long name, so without a limit a
/// short file could make a huge label.
const MAX_SUBSTITUTIONS: usize = 8;

/// The lines of a label, trimmed, without the empty ones. The cells of a table count as lines.
pub fn lines(label: &Word, names: Names) -> Vec<String> {
    let text = substituted(&label.text, names);
    let lines = if label.form == Form::Html { html_lines(&text) } else { escaped_lines(&text) };
    let lines = lines.iter().map(|line| entities::decode(line.trim()).trim().to_owned());
    lines.filter(|line| !line.is_empty()).collect()
}

/// The label on one line.
pub fn shown(label: &Word, names: Names) -> String {
    lines(label, names).join(" ")
}

/// The fields of a record such as `{ <port> a | b }`, each on one line.
pub fn fields(label: &Word, names: Names) -> Vec<String> {
    let mut fields = Vec::new();
    let mut text = String::new();
    let mut characters = label.text.chars();
    while let Some(c) = characters.next() {
        match c {
            '|' => fields.push(std::mem::take(&mut text)),
            '{' | '}' => {}
            '<' => _ = characters.find(|&c| c == '>'),
            '\\' => text.extend([c].into_iter().chain(characters.next())),
            _ => text.push(c),
        }
    }
    fields.push(text);
    // The fields share one allowance of substitutions.
    let names = |index| if index < MAX_SUBSTITUTIONS { names } else { Names::default() };
    let fields = fields.into_iter().enumerate();
    fields
        .map(|(index, text)| shown(&Word { at: label.at, text, form: Form::Quoted }, names(index)))
        .collect()
}

/// `text` with the names for `\G`, `\N`, `\E`, `\T` and `\H`.
fn substituted(text: &str, Names { graph, node, edge }: Names) -> String {
    let mut result = String::new();
    let mut substitutions = 0;
    let mut characters = text.chars();
    while let Some(c) = characters.next() {
        let escaped = if c == '\\' { characters.next() } else { None };
        let parts: &[&str] = match (escaped, node, edge) {
            _ if substitutions == MAX_SUBSTITUTIONS => &[],
            (Some('G'), ..) => &[graph],
            (Some('N'), Some(node), _) => &[node],
            (Some('E'), _, Some([tail, head])) => &[tail, "->", head],
            (Some('E'), ..) => &[""],
            (Some('T'), _, Some([tail, _])) => &[tail],
            (Some('H'), _, Some([_, head])) => &[head],
            _ => &[],
        };
        if parts.is_empty() {
            result.push(c);
            result.extend(escaped);
        } else {
            substitutions += 1;
            result.extend(parts.iter().copied());
        }
    }
    result
}

fn escaped_lines(text: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut characters = text.chars();
    while let Some(c) = characters.next() {
        match (c, if c == '\\' { characters.next() } else { None }) {
            ('\n', _) | (_, Some('n' | 'l' | 'r')) => lines.push(std::mem::take(&mut line)),
            (_, Some(escaped)) => line.push(escaped),
            _ => line.push(c),
        }
    }
    lines.push(line);
    lines
}

fn html_lines(text: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut rest = text;
    loop {
        let (before, markup) = rest.split_once('<').unwrap_or((rest, ""));
        line.extend(before.chars().filter(|c| !c.is_ascii_control()));
        let closer = if markup.starts_with("!--") { "-->" } else { ">" };
        let Some((tag, after)) = markup.split_once(closer) else { break };
        let name = tag.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
        if name.eq_ignore_ascii_case("br") || name.eq_ignore_ascii_case("td") {
            lines.push(std::mem::take(&mut line));
        } else if name.eq_ignore_ascii_case("o") {
            // An overline tells an output of CCS from its input.
            line.push('\'');
        }
        rest = after;
    }
    lines.push(line);
    lines
}
