//! What a module may use.

use std::collections::{BTreeMap, BTreeSet};

use petgraph::Graph;
use petgraph::algo::tarjan_scc;

use super::modules::{ModulePath, Modules};

pub struct Layers {
    /// The top modules of a crate. Each may use those of earlier lines only.
    pub order: &'static [&'static [&'static str]],
    /// The first of a pair may not use the second, although the order would let it.
    pub forbidden: &'static [(&'static str, &'static str)],
}

impl Layers {
    fn line_of(&self, module: &str) -> Option<usize> {
        self.order.iter().position(|line| line.contains(&module))
    }

    fn allows(&self, user: &str, used: &str) -> bool {
        let is_earlier = match (self.line_of(user), self.line_of(used)) {
            (Some(user), Some(used)) => used < user,
            // A module without a line is reported once, and not for every use.
            _ => true,
        };
        user == used || (is_earlier && !self.forbidden.contains(&(user, used)))
    }
}

/// One line of text for each fault, which starts with its place.
pub fn faults(modules: &Modules, layers: Option<&Layers>) -> BTreeSet<String> {
    let mut faults = BTreeSet::from_iter(hidden_uses(modules));
    faults.extend(cycles(modules));
    if let Some(layers) = layers {
        faults.extend(against_the_order(modules, layers));
    }
    faults
}

fn against_the_order(modules: &Modules, layers: &Layers) -> Vec<String> {
    let mut faults = Vec::new();
    for (path, module) in modules.iter() {
        // The crate's root may name everything.
        let Some(user) = path.first() else { continue };
        if path.len() == 1 && layers.line_of(user).is_none() {
            let place = module.place(1);
            faults.push(format!("{place}: `{user}` has no layer in xtask/src/layers/mod.rs"));
        }
        for mention in &module.contents.mentions {
            let Some(target) = modules.absolute(path, mention) else { continue };
            let place = module.place(mention.line);
            if target.is_empty() || !modules.contains(&target[..1]) {
                let written = mention.segments.join("::");
                faults.push(format!("{place}: `{written}` goes through the crate's front page"));
            } else if !layers.allows(user, &target[0]) {
                faults.push(format!("{place}: `{user}` may not use `{}`", target[0]));
            }
        }
    }
    faults
}

/// Finds the constructs that hide a use from this check, or that get around the engine's public
/// interface.
fn hidden_uses(modules: &Modules) -> Vec<String> {
    let mut faults = Vec::new();
    for (path, module) in modules.iter() {
        for (line, bypass) in &module.contents.bypasses {
            let place = module.place(*line);
            faults.push(format!("{place}: `{bypass}` gets around the public interface"));
        }
        for mention in &module.contents.mentions {
            let is_glob = mention.imported_as.as_deref() == Some("*");
            // `unstable` holds no code, and passes each inner module on as a whole.
            let is_passed_on = path.first().is_some_and(|top| top == "unstable");
            if is_glob
                && !is_passed_on
                && modules.absolute(path, mention).is_some_and(|it| modules.contains(&it))
            {
                let place = module.place(mention.line);
                faults.push(format!("{place}: `*` hides what is used; name the items"));
            }
        }
    }
    faults
}

/// Sets of sibling modules that all need each other, with a place for each of those needs.
fn cycles(modules: &Modules) -> Vec<String> {
    let uses = uses_among_siblings(modules);
    let mut graph = Graph::new();
    let nodes: BTreeMap<_, _> =
        modules.iter().map(|(path, _)| (path, graph.add_node(path))).collect();
    for (user, used) in uses.keys() {
        graph.add_edge(nodes[user], nodes[used], ());
    }

    let mut faults = Vec::new();
    for component in tarjan_scc(&graph) {
        let mut lines = Vec::new();
        for ((user, used), place) in &uses {
            if component.contains(&nodes[user]) && component.contains(&nodes[used]) {
                lines.push(format!("  {place}: `{}` uses `{}`", user.join("::"), used.join("::")));
            }
        }
        if !lines.is_empty() {
            faults.push(format!("a cycle:\n{}", lines.join("\n")));
        }
    }
    faults
}

/// The first place where a module, or one below it, uses a sibling or something below that.
fn uses_among_siblings(modules: &Modules) -> BTreeMap<(ModulePath, ModulePath), String> {
    let mut uses = BTreeMap::new();
    for (user, module) in modules.iter() {
        for mention in &module.contents.mentions {
            let used = modules.definer(user, mention);
            if let Some(fork) = user.iter().zip(&used).position(|(user, used)| user != used) {
                let siblings = (user[..=fork].to_vec(), used[..=fork].to_vec());
                uses.entry(siblings).or_insert_with(|| module.place(mention.line));
            }
        }
    }
    uses
}
