//! The settings as attributes spell them, and as the page lists them.

use std::num::NonZeroU32;

use ltsdist::unstable::game::{action_list, games_up_to};
use ltsdist::{Game, Invalid, Options};

/// Changes the setting `name` to what its attribute says. The error is why that makes no sense.
pub fn set(settings: &mut Options, name: &str, value: &str) -> Result<(), String> {
    let cause = |why: Invalid| why.to_string();
    match name {
        "distance" => settings.distance = value.parse().map_err(cause)?,
        "game" => settings.game = value.parse().map_err(cause)?,
        "lambda" => settings.lambda = value.parse().map_err(cause)?,
        "labels" => settings.labels = value.parse().map_err(cause)?,
        "weak" => settings.weak = flag(name, value)?,
        "modal" => settings.modal = flag(name, value)?,
        "hide" => settings.hide = action_list(value),
        _ => return Err("there is no such setting".into()),
    }
    Ok(())
}

/// Reads an attribute that turns something on by its presence. It also takes `false`, which the
/// query of an iframe may well say.
fn flag(name: &str, value: &str) -> Result<bool, String> {
    match value.trim().to_ascii_lowercase().as_str() {
        "false" => Ok(false),
        word if ["", "true", name].contains(&word) => Ok(true),
        _ => Err("it takes no value, or else true or false".into()),
    }
}

/// Whether two settings make the same transitions silent, optional or faulty.
pub fn read_labels_alike(one: &Options, other: &Options) -> bool {
    (one.weak, &one.hide, one.modal) == (other.weak, &other.hide, other.modal)
        // The maximum lead takes no ranges.
        && (!one.modal || one.distance == other.distance)
}

/// The menu of games: each form without nesting, and after its form the `current` game if that is
/// nested. So choosing a name always gives the game of that name, whatever the depth was before.
pub fn games_on_offer(current: Game) -> Vec<Game> {
    let with_nested = |form: Game| {
        let is_nested = current != form && current.with_depth(NonZeroU32::MIN) == form;
        [form].into_iter().chain(is_nested.then_some(current))
    };
    games_up_to(1).flat_map(with_nested).collect()
}

/// Gives `game` the depth that the user has typed. The error is a sentence for the user.
pub fn with_typed_depth(game: Game, text: &str) -> Result<Game, String> {
    let depth = text.trim().parse().map_err(|_| "The depth is 1, 2, 3, …")?;
    Ok(game.with_depth(depth))
}
