//! Controls that know nothing about transition systems.

mod callbacks;
mod definition;
mod fields;
mod icons;
pub mod plot;
mod popups;
mod scroller;

pub use callbacks::filtered;
pub use definition::Definition;
pub use fields::{Checkbox, Entry, Select, typed_text};
pub use icons::{Icon, icon_button};
pub use popups::{Dialog, Menu, menu_item, menu_row};
pub use scroller::Scroller;
