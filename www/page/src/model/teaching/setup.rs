//! What the element's attributes allow, and the task that they set.

use ltsdist::{Side, Value};
use serde::de::{DeserializeOwned, IntoDeserializer, value};

use crate::model::analysis::bookmark::{Role, Tab};

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    /// The role with which the user starts.
    pub role: Role,
    pub offers_roles: bool,
    pub tabs: Vec<Tab>,
    pub locked_sides: Vec<Side>,
    pub locks_settings: bool,
    pub hides_value: bool,
    pub task: Option<Task>,
    /// The author's own words, which stand above the drawings.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Guess,
    /// The student plays so that the utility is the distance.
    Achieve,
    /// The student edits until the distance is at most this bound.
    Repair(Value),
}

impl Default for Setup {
    fn default() -> Self {
        Self::read(&|_| None).0
    }
}

impl Setup {
    /// Reads the attributes. One that makes no sense is ignored, and a sentence that says so is
    /// returned.
    pub fn read(attribute: &dyn Fn(&str) -> Option<String>) -> (Self, Vec<String>) {
        let mut reader = Reader { attribute, faults: Vec::new() };
        let mode = reader.one_of("mode", &["edit", "watch", "play"]).unwrap_or("edit");
        let player = reader.one_of("player", &["maximizer", "minimizer", "both"]).and_then(named);
        let tabs = reader.some_of("tabs", &["play", "graph", "spectrum", "pairs", "why"]);
        let locks = reader.some_of("lock", &["left", "right", "settings"]);
        reader.one_of("theme", &["light", "dark", "auto"]);
        let task = match reader.one_of("task", &["guess", "achieve", "repair"]) {
            Some("guess") => Some(Task::Guess),
            Some("achieve") => Some(Task::Achieve),
            Some(_) => reader.bound().map(Task::Repair),
            None => None,
        };

        let locks = locks.unwrap_or_default();
        let locks_both = mode != "edit" || matches!(task, Some(Task::Guess | Task::Achieve));
        // A repair needs a side that stays as it is.
        let locks_left = task.is_some() && !locks.contains(&"right");
        let is_locked = |side: &Side| {
            locks_both
                || locks.contains(&side.pick("left", "right"))
                || side.pick(locks_left, false)
        };
        let plays = mode == "play" || task == Some(Task::Achieve);
        let setup = Self {
            role: player.unwrap_or(if plays { Role::Maximizer } else { Role::Watch }),
            offers_roles: mode != "watch",
            tabs: tabs.map_or(Tab::ALL.into(), |tabs| tabs.into_iter().filter_map(named).collect()),
            locked_sides: Side::BOTH.into_iter().filter(is_locked).collect(),
            locks_settings: task.is_some() || locks.contains(&"settings"),
            hides_value: attribute("hide-value").is_some() || task == Some(Task::Guess),
            task,
            text: attribute("text").unwrap_or_default().trim().into(),
        };
        (setup, reader.faults)
    }

    pub fn is_locked(&self, side: Side) -> bool {
        self.locked_sides.contains(&side)
    }

    /// Whether a whole document may take the place of this one.
    pub fn is_free(&self) -> bool {
        self.locked_sides.is_empty() && !self.locks_settings
    }
}

/// Reads the name of a tab or a role, which attributes spell as links do.
fn named<T: DeserializeOwned>(name: &str) -> Option<T> {
    T::deserialize(IntoDeserializer::<value::Error>::into_deserializer(name)).ok()
}

struct Reader<'a> {
    attribute: &'a dyn Fn(&str) -> Option<String>,
    faults: Vec<String>,
}

impl Reader<'_> {
    fn one_of(&mut self, name: &str, known: &[&'static str]) -> Option<&'static str> {
        let value = (self.attribute)(name)?;
        self.word(name, value.trim(), known)
    }

    fn some_of(&mut self, name: &str, known: &[&'static str]) -> Option<Vec<&'static str>> {
        let value = (self.attribute)(name)?;
        let words = value.split([' ', ',', '\n', '\t']).filter(|word| !word.is_empty());
        words.map(|word| self.word(name, word, known)).collect()
    }

    fn word(&mut self, name: &str, word: &str, known: &[&'static str]) -> Option<&'static str> {
        let found = known.iter().copied().find(|known| known.eq_ignore_ascii_case(word));
        if found.is_none() {
            self.ignore(name, &format!("‘{word}’ is none of {}", known.join(", ")));
        }
        found
    }

    fn bound(&mut self) -> Option<Value> {
        let bound = (self.attribute)("bound").map_or(Ok(Value::ZERO), |text| text.parse());
        bound.inspect_err(|why| self.ignore("task", &format!("its bound {why}"))).ok()
    }

    fn ignore(&mut self, name: &str, cause: &str) {
        self.faults.push(format!("The attribute {name} is ignored: {cause}."));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::tests::support::attributes;

    #[test]
    fn a_task_locks_what_would_make_it_another_task() {
        let cases = [
            ("", vec![], false),
            ("mode=watch", vec![Side::Left, Side::Right], false),
            ("lock=right,settings", vec![Side::Right], true),
            ("task=guess", vec![Side::Left, Side::Right], true),
            ("task=repair bound=2", vec![Side::Left], true),
            ("task=repair lock=right", vec![Side::Right], true),
        ];
        for (text, sides, settings) in cases {
            let (setup, faults) = attributes(text);
            assert_eq!(
                (setup.locked_sides, setup.locks_settings, faults),
                (sides, settings, vec![])
            );
        }
    }

    #[test]
    fn a_misspelled_attribute_is_named_and_ignored() {
        let (setup, faults) = attributes("tabs=play,grpah task=repair bound=two");
        assert_eq!(setup, Setup::default());
        assert!(faults[0].starts_with("The attribute tabs is ignored: ‘grpah’ is none of play,"));
        assert!(faults[1].contains("its bound ‘two’ is not a number"), "{faults:?}");
    }
}
