//! Files that are not read, each with its name and the way to one that is.

use serde::de::IgnoredAny;

use super::cursor::Cursor;
use super::input::Input;

const MCRL2: &str = "this is an mCRL2 specification; generate its states with ‘mcrl22lps model.mcrl2 \
                     model.lps’ and ‘lps2lts model.lps model.aut’";
const FSP: &str =
    "this is FSP, the language of LTSA; compose the process there, and export it as ‘.aut’";
const UPPAAL: &str = "this is a model of UPPAAL, whose clocks a finite system cannot hold; draw its \
                      locations here, with the delays as weights, as in ‘train:60’";
const OTHER_JSON: &str = "this JSON is neither a document of ltsdist nor a project of CAAL; export \
                          the system from its tool as ‘.aut’ or DOT, or list its transitions in \
                          CSV as ‘from,to,label’";
const WEB_PAGE: &str = "this is a web page; download the raw file that it shows";

/// What to do about a file that is not text.
pub fn binary(extension: &str, bytes: &[u8], text: &str) -> Option<&'static str> {
    let is_binary =
        text.starts_with('\0') || (text.contains('\0') && str::from_utf8(bytes).is_err());
    Some(match (bytes, extension) {
        _ if !is_binary => return None,
        (_, "lts") | ([0, 0x8B, 0xAF, ..], _) if extension != "lps" => {
            "this is mCRL2's binary format; convert it with ‘ltsconvert model.lts model.aut’"
        }
        (_, "lps") => {
            "this is a linear process of mCRL2; generate its states with ‘lps2lts model.lps model.aut’"
        }
        (_, "bcg") => "this is CADP's binary format; convert it with ‘bcg_io model.bcg model.aut’",
        (_, "xlsx" | "xls" | "ods") => "this is a workbook; save its sheet as CSV",
        _ => "this is not a text file",
    })
}

/// What to do about a file whose name says that it is in another tool's language.
pub fn by_extension(extension: &str) -> Option<&'static str> {
    Some(match extension {
        "mcrl2" => MCRL2,
        "fsp" => FSP,
        "xta" => UPPAAL,
        "csp" => {
            "this is CSP, which is not read; write the process in CCS, or list its transitions"
        }
        "lotos" | "lnt" => {
            "this is a specification for CADP; generate its states there, and convert them with ‘bcg_io model.bcg model.aut’"
        }
        "tla" => {
            "this is a specification in TLA+; have TLC write its states with ‘-dump dot,actionlabels model.dot’"
        }
        _ => return None,
    })
}

/// What to do about a text in another tool's language. It is asked only where no reader is sure of
/// the text, so a likeness is enough.
pub fn by_content(input: Input) -> Option<&'static str> {
    let text = input.text().trim_start();
    let is_markup = text.starts_with('<');
    let has = |keywords: &[&str]| has_statement(input, keywords);
    if is_markup {
        let is_page = text.contains("<html") || text.contains("<!DOCTYPE html");
        text.contains("<nta").then_some(UPPAAL).or(is_page.then_some(WEB_PAGE))
    } else if text.starts_with(['{', '[']) {
        // A damaged document keeps its own error, which has a place.
        let is_ours = ["\"ltsdist\"", "\"left\""].iter().any(|word| text.contains(word));
        (!is_ours && serde_json::from_str::<IgnoredAny>(text).is_ok()).then_some(OTHER_JSON)
    } else if has(&["process"]) && has(&["init"]) && has(&["system"]) {
        Some(UPPAAL)
    } else if has(&["init"]) && has(&["act", "proc"]) {
        Some(MCRL2)
    } else {
        is_fsp(input).then_some(FSP)
    }
}

/// Whether a statement starts with one of the `keywords`, and no arrow follows it.
fn has_statement(input: Input, keywords: &[&str]) -> bool {
    let mut statements = code(input, &['%']).flat_map(|line| line.split([';', '}']));
    statements.any(|statement| {
        let mut words = statement.split_whitespace();
        words.next().is_some_and(|first| keywords.contains(&first))
            && !words.next().is_some_and(|second| second.starts_with('-'))
    })
}

/// Whether there is a definition like `DOOR = (open -> …` or `DOOR = STOP`.
fn is_fsp(input: Input) -> bool {
    let lines = || code(input, &['*', '/', '#', '"']);
    let defines = |(line, next): (&str, &str)| {
        let line = line.trim_start_matches("property").trim_start_matches([' ', '|']);
        let mut cursor = Cursor::new(Input::new(line));
        let name = cursor.take_while(|c| c.is_alphanumeric() || c == '_');
        cursor.skip_blanks();
        let rest = if cursor.rest.is_empty() { next } else { cursor.rest };
        name.starts_with(char::is_uppercase)
            && rest.starts_with(['=', '[', '('])
            && (rest.contains('=') || next.starts_with('='))
    };
    let has_arrow = |line: &str| line.contains("->") && !line.contains("<->");
    let stops = |line: &str| line.contains("STOP") && line.trim_end().ends_with('.');
    lines().zip(lines().skip(1).chain([""])).any(defines)
        && lines().any(|line| has_arrow(line) || stops(line))
}

/// The lines, each up to its first character that may start a comment.
fn code<'a>(input: Input<'a>, comments: &'static [char]) -> impl Iterator<Item = &'a str> {
    input.lines().map(move |line| line.split(comments).next().unwrap_or_default())
}
