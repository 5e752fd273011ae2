//! A callback that passes on only some events.

use yew::Callback;

/// Passes on what `pick` makes of an event, if anything.
pub fn filtered<Event, T: 'static>(
    callback: &Callback<T>,
    pick: impl Fn(Event) -> Option<T> + 'static,
) -> Callback<Event> {
    let callback = callback.clone();
    Callback::from(move |event| {
        if let Some(picked) = pick(event) {
            callback.emit(picked);
        }
    })
}
