//! Which process calls which.

use rustc_hash::FxHashSet;

use super::program::{Call, Program};
use super::terms::NameId;
use crate::index::Groups;

pub struct CallGraph<'p, 'a> {
    program: &'p Program<'a>,
    callees: Groups<NameId, NameId>,
}

impl<'p, 'a> CallGraph<'p, 'a> {
    pub fn new(program: &'p Program<'a>) -> Self {
        let calls = program.calls.iter().map(|call| (call.caller, call.callee));
        Self { program, callees: Groups::new(program.terms.names.len(), calls) }
    }

    /// The processes that are no part of another, the likeliest to be compared first: those that
    /// the text itself names, and then the compositions. Of processes that call each other, only
    /// the first is listed.
    pub fn whole_processes(&self) -> Vec<NameId> {
        let Program { properties, main, .. } = self.program;
        let (compositions, others) = self.roots();
        let compared = properties.iter().flat_map(|property| &property.processes);
        let compared = compared.filter_map(|name| Some(self.program.find(name)?.name));
        let mut listed = FxHashSet::default();
        let likely = main.iter().copied().chain(compared).chain(compositions).chain(others);
        likely.filter(|&name| listed.insert(name)).collect()
    }

    /// The processes that are no part of another: those that compose others, and the rest.
    pub fn roots(&self) -> (Vec<NameId>, Vec<NameId>) {
        let Program { processes, calls, .. } = self.program;
        // A search from a part never reaches the whole, so each whole starts a search of its own.
        let mut seen = FxHashSet::default();
        let mut starts = processes.clone();
        starts.retain(|&name| self.extend_reach(name, &mut seen));
        // A start may be a part of a later one, but not of an earlier one.
        seen.clear();
        starts.reverse();
        starts.retain(|&name| self.extend_reach(name, &mut seen));
        starts.reverse();

        let composing: FxHashSet<_> =
            calls.iter().filter(|call| call.is_enclosed).map(|call| call.caller).collect();
        starts.into_iter().partition(|name| composing.contains(name))
    }

    /// A recursive call that leaves one more operator behind each time around.
    pub fn growing_call(&self, root: NameId) -> Option<&'p Call<'a>> {
        // Each suspect costs a search, so only the first few are tried.
        const SUSPECTS: usize = 50;
        let used = self.reach(root);
        let calls = self.program.calls.iter();
        let suspects = calls.filter(|call| call.is_enclosed && used.contains(&call.caller));
        suspects.take(SUSPECTS).find(|call| self.reach(call.callee).contains(&call.caller))
    }

    fn reach(&self, start: NameId) -> FxHashSet<NameId> {
        let mut seen = FxHashSet::default();
        self.extend_reach(start, &mut seen);
        seen
    }

    /// Adds what `start` can reach, and tells whether `start` was new.
    fn extend_reach(&self, start: NameId, seen: &mut FxHashSet<NameId>) -> bool {
        if !seen.insert(start) {
            return false;
        }
        let mut open = vec![start];
        while let Some(name) = open.pop() {
            open.extend(self.callees[name].iter().filter(|&&callee| seen.insert(callee)));
        }
        true
    }
}
