//! The actions of both systems, and the choice of those that are silent.

use std::collections::BTreeSet;
use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist::unstable::game::{as_read, unhidden_silent_actions, unread_specification};
use ltsdist::{Label, Options};

use crate::narration::settings::about_silent_steps;

/// Nobody would read a list of more actions than this.
pub const MAX_LISTED: usize = 200;

/// The actions of both drawings, also of unfinished ones. Each is kept as one of its labels, in
/// alphabetical order.
#[derive(Default)]
pub struct Actions {
    labels: Vec<Label>,
    /// A label that seems to belong to a specification, while the settings do not read it as one.
    pub unread_specification: Option<Label>,
    /// The document from which the labels were collected.
    document: Rc<Document>,
}

/// The control that turns silent steps on and off.
pub struct Switch {
    pub explanation: String,
    /// Whether something that looks like a silent step is visible.
    pub has_visible: bool,
    /// The settings after a click.
    pub toggled: Options,
}

/// A line of the list in which actions are hidden.
pub struct Entry {
    pub name: String,
    pub is_silent: bool,
    /// The settings after a click. An action that is silent because of another entry cannot be
    /// clicked.
    pub toggled: Option<Options>,
}

impl Actions {
    pub fn follow(&mut self, document: &Rc<Document>) {
        if Rc::ptr_eq(&self.document, document) {
            return;
        }
        let mut texts = BTreeSet::new();
        for arrow in document.left.transitions.iter().chain(&document.right.transitions) {
            texts.insert(&arrow.label);
        }
        let settings = &document.settings;
        let labels: Vec<Label> = texts.into_iter().filter_map(|t| t.parse().ok()).collect();
        let unread_specification = unread_specification(labels.iter(), settings).cloned();
        let mut labels = Vec::from_iter(labels.iter().map(|label| as_read(label, settings)));
        labels.retain(|label| !label.action().is_empty());
        labels.sort_by(|a, b| a.action().cmp(b.action()));
        labels.dedup_by(|a, b| a.action() == b.action());
        *self = Self { labels, unread_specification, document: Rc::clone(document) };
    }

    /// Returns the switch if silent steps are on, or if a system seems to have one.
    pub fn switch(&self, settings: &Options) -> Option<Switch> {
        let visible = unhidden_silent_actions(self.labels.iter(), settings);
        if !settings.is_weak() && visible.is_empty() {
            return None;
        }
        let mut toggled = settings.clone();
        toggled.weak = !settings.is_weak();
        toggled.hide.clear();
        if toggled.weak {
            // CADP's `i` is silent only if it is hidden.
            let still_visible = unhidden_silent_actions(self.labels.iter(), &toggled);
            toggled.hide = still_visible.into_iter().map(String::from).collect();
        }
        let explanation = about_silent_steps(settings, self.labels.iter().any(is_tau), &visible);
        Some(Switch { explanation, has_visible: !visible.is_empty(), toggled })
    }

    /// The first [`MAX_LISTED`] actions, and every name that is hidden. Actions that differ only in
    /// their data come after the name that hides them all.
    pub fn entries(&self, settings: &Options) -> Vec<Entry> {
        let mut entries = Vec::new();
        for family in self.labels.chunk_by(|a, b| head(a) == head(b)) {
            let name = head(&family[0]);
            if family.len() > 1 && !name.is_empty() && name != family[0].action() {
                entries.push(hiding(settings, name, false));
            }
            let room = MAX_LISTED.saturating_sub(entries.len());
            entries.extend(family.iter().take(room).map(|label| entry(settings, label)));
            if entries.len() >= MAX_LISTED {
                break;
            }
        }
        for name in &settings.hide {
            if entries.iter().all(|entry| entry.name != *name) {
                entries.push(hiding(settings, name, false));
            }
        }
        entries
    }
}

fn entry(settings: &Options, label: &Label) -> Entry {
    let name = label.action();
    if !is_tau(label) || settings.hide.iter().any(|hidden| hidden == name) {
        return hiding(settings, name, settings.is_silent(label));
    }
    let mut toggled = settings.clone();
    toggled.weak = !settings.weak;
    let toggled = settings.hide.is_empty().then_some(toggled);
    Entry { name: name.into(), is_silent: settings.is_weak(), toggled }
}

/// The entry that adds `name` to the hidden ones, or takes it away.
fn hiding(settings: &Options, name: &str, is_silent: bool) -> Entry {
    let is_hidden = settings.hide.iter().any(|hidden| hidden == name);
    let mut toggled = settings.clone();
    if is_hidden {
        toggled.hide.retain(|hidden| hidden != name);
    } else {
        toggled.hide.push(name.into());
    }
    let toggled = (is_hidden || !is_silent).then_some(toggled);
    Entry { name: name.into(), is_silent: is_hidden || is_silent, toggled }
}

/// Whether `label` is τ, which is silent as soon as silent steps are on.
fn is_tau(label: &Label) -> bool {
    let mut weak = Options::default();
    weak.weak = true;
    weak.is_silent(label)
}

/// The action without its data: `r1` of `r1(d1)`.
fn head(label: &Label) -> &str {
    label.action().split(|c: char| c == '(' || c.is_whitespace()).next().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::document;

    fn actions(left: &str) -> Actions {
        let mut actions = Actions::default();
        actions.follow(&Rc::new(document(left, "0 a:2 0")));
        actions
    }

    /// Each name, after `+` if it is silent and in brackets if it cannot be clicked.
    fn listed(actions: &Actions, settings: &Options) -> String {
        let line = |entry: Entry| {
            let name = format!("{}{}", if entry.is_silent { "+" } else { "" }, entry.name);
            if entry.toggled.is_some() { name } else { format!("[{name}]") }
        };
        Vec::from_iter(actions.entries(settings).into_iter().map(line)).join(" ")
    }

    fn click(actions: &Actions, settings: &Options, name: &str) -> Options {
        let found = actions.entries(settings).into_iter().find(|entry| entry.name == name);
        found.unwrap().toggled.unwrap()
    }

    #[test]
    fn one_click_makes_silent_what_is_mentioned_and_another_takes_it_back() {
        let strong = Options::default();
        assert!(actions("0 idle 1, 1 taught 0").switch(&strong).is_none());

        let actions = actions("0 tau 1, 1 i 0");
        let off = actions.switch(&strong).unwrap();
        assert_eq!(off.explanation, "‘i’ and ‘tau’ count as actions.");
        let on = actions.switch(&off.toggled).unwrap();
        assert_eq!((&*on.explanation, on.has_visible), ("Silent: τ, i.", false));
        assert_eq!(on.toggled, strong);
    }

    #[test]
    fn a_name_hides_its_family_and_makes_tau_silent() {
        let actions = actions("0 r(1) 1, 1 r(2):4 0, 0 tau 0, 0 a 0, 0 5 0");
        let strong = Options::default();
        assert_eq!(listed(&actions, &strong), "a r r(1) r(2) tau");
        let hidden = click(&actions, &strong, "r");
        assert_eq!(listed(&actions, &hidden), "a +r [+r(1)] [+r(2)] [+tau]");
        assert_eq!(click(&actions, &hidden, "r"), strong);
        assert_eq!(listed(&actions, &click(&actions, &strong, "tau")), "a r r(1) r(2) +tau");
    }

    #[test]
    fn a_name_that_hides_nothing_can_be_taken_away() {
        let mut settings = Options::default();
        settings.hide.push("gone".into());
        assert_eq!(click(&actions("0 a 1"), &settings, "gone"), Options::default());
    }
}
