//! Controls that know nothing about transition systems.

mod fields;
mod icons;
mod popups;
mod scroller;

pub use fields::{Entry, Select, typed_text};
pub use icons::{Icon, icon_button};
pub use popups::{Dialog, Menu, menu_item, menu_row};
pub use scroller::Scroller;

use yew::Callback;

/// Passes on what `pick` makes of an event, if anything.
pub fn filtered<Event, T: 'static>(
    callback: &Callback<T>,
    pick: impl Fn(Event) -> Option<T> + 'static,
) -> Callback<Event> {
    let callback = callback.clone();
    Callback::from(move |event| pick(event).into_iter().for_each(|picked| callback.emit(picked)))
}
