//! Outputs as books print them, with a bar over the name: `ā` for `'a`.
//!
//! Some languages have letters with a bar. So a bar marks an output only if the program also has
//! the name without it.

use rustc_hash::FxHashMap;

use super::parser::starts_channel;
use super::program::Program;

/// Each name with a bar that is an output, and its channel.
pub fn outputs(program: &Program) -> FxHashMap<String, String> {
    let names = &program.terms.names;
    let channel = |name: &String| {
        let plain: String = name.chars().filter_map(without_bar).collect();
        let is_channel =
            |name: &String| name.starts_with(starts_channel) && program.find(name).is_none();
        let is_output = plain != *name && names.find(&plain).is_some() && is_channel(&plain);
        is_output.then(|| (name.clone(), plain))
    };
    names.iter().filter_map(channel).collect()
}

/// The letter under a bar. A combining bar has none, and any other character stays as it is.
fn without_bar(character: char) -> Option<char> {
    let mut letters = "āēḡīōūȳ".chars().zip("aegiouy".chars());
    let letter = letters.find(|&(barred, _)| barred == character).map(|(_, letter)| letter);
    (!matches!(character, '\u{304}' | '\u{305}')).then(|| letter.unwrap_or(character))
}
