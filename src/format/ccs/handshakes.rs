//! `a!` and `a?` in a program with CAAL's syntax. There they are two plain names, unless the program
//! restricts `a` and has no other use for it. That would be pointless, so it means a handshake.

use rustc_hash::FxHashSet;

use super::parser::Uses;
use super::program::Program;
use super::terms::{NameId, Terms};
use crate::format::warning::Warning;
use crate::index::Groups;
use crate::number::quote;

/// The channels whose `a!` and `a?` are the halves of a handshake.
pub fn channels(terms: &Terms, uses: &Uses) -> FxHashSet<String> {
    let renamings = uses.renamings.iter().filter_map(|&(old, new)| Some((new?, old)));
    let old_names = Groups::new(terms.names.len(), renamings.clone());
    // A channel is restricted also if its new name is.
    let mut restricted: FxHashSet<NameId> = uses.restricted.iter().copied().collect();
    let mut open: Vec<NameId> = restricted.iter().copied().collect();
    while let Some(new) = open.pop() {
        open.extend(old_names[new].iter().filter(|&&old| restricted.insert(old)));
    }

    let inputs = uses.inputs.iter().map(|&(_, name)| name);
    let actions: FxHashSet<NameId> = inputs.clone().chain(uses.outputs.iter().copied()).collect();
    let mut plain_names: FxHashSet<NameId> = uses.outputs.iter().copied().collect();
    plain_names.extend(&uses.restricted);
    plain_names.extend(renamings.flat_map(|(new, old)| [new, old]));

    let is_handshake = |stem: &str| {
        let find = |mark| terms.names.find(&format!("{stem}{mark}"));
        find("").is_some_and(|name| restricted.contains(&name) && !actions.contains(&name))
            && !["!", "?"].into_iter().filter_map(find).any(|name| plain_names.contains(&name))
    };
    let stems = inputs.filter_map(|name| terms.names[name].strip_suffix(['!', '?']));
    stems.filter(|stem| is_handshake(stem)).map(String::from).collect()
}

/// Warns of an `a!` that looks like half of a handshake, and was read as a plain name.
pub fn warn_of_plain_names(program: &Program, uses: &Uses) -> Option<Warning> {
    let names = &program.terms.names;
    let inputs: FxHashSet<&str> = uses.inputs.iter().map(|&(_, name)| &*names[name]).collect();
    let outputs: FxHashSet<&str> = uses.outputs.iter().map(|&name| &*names[name]).collect();
    uses.inputs.iter().filter(|_| uses.has_parallel).find_map(|&(at, name)| {
        let name = &*names[name];
        let stem = name.strip_suffix('!').filter(|_| !outputs.contains(name))?;
        let partner = [format!("{stem}?"), stem.into()].into_iter().find(|other| inputs.contains(&**other))?;
        let cause = format!(
            "{} and {} are plain names, as in CAAL, and do not synchronize; for a handshake write {} and {}",
            quote(name), quote(&partner), quote(&format!("'{stem}")), quote(stem),
        );
        Some(program.input.warning(at, cause))
    })
}
