//! From the browser's events to an editor's inputs.

use gloo::events::{EventListener, EventListenerOptions};
use ltsdist::unstable::figure::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::model::editor::input::Input;
use crate::model::editor::state::{Editor, Pointer};
use crate::view::widgets::filtered;

pub fn relative(surface: &Element, x: i32, y: i32) -> Point {
    let frame = surface.get_bounding_client_rect();
    // Slide shows scale their pages, and then the screen's pixels are not the element's.
    let scale = f64::from(surface.client_width()).max(1.) / frame.width().max(1.);
    Point::new(f64::from(x) - frame.left(), f64::from(y) - frame.top()) * scale
}

pub fn on_pointer(
    surface: NodeRef,
    send: &Callback<Input>,
    input: fn(Pointer) -> Input,
) -> Callback<PointerEvent> {
    filtered(send, move |event: PointerEvent| {
        let surface = surface.cast::<Element>().filter(|_| event.button() <= 0)?;
        if event.type_() == "pointerdown" {
            // Without the capture a drag still works, up to the edge of the panel.
            let _ = surface.set_pointer_capture(event.pointer_id());
        }
        Some(input(Pointer {
            id: event.pointer_id(),
            at: relative(&surface, event.client_x(), event.client_y()),
            milliseconds: event.time_stamp(),
            is_touch: event.pointer_type() == "touch",
            shift: event.shift_key(),
            alt: event.alt_key(),
        }))
    })
}

/// Tells by how much and where Ctrl+wheel zooms, and keeps the browser from zooming the page.
pub fn wheel_zoom(surface: &Element, event: &WheelEvent) -> Option<(f64, Point)> {
    (event.ctrl_key() || event.meta_key()).then(|| {
        event.prevent_default();
        let factor = js_sys::Math::exp(event.delta_y().clamp(-25., 25.) / -100.);
        (factor, relative(surface, event.client_x(), event.client_y()))
    })
}

/// Lifting a finger also counts as leaving, but must not end what another finger is doing.
pub fn on_leave(event: PointerEvent) -> Option<Input> {
    (event.pointer_type() != "touch" && event.buttons() == 0).then_some(Input::Lose)
}

#[hook]
pub fn use_size(surface: NodeRef, onresize: Callback<Point>) {
    use_effect_with((), move |()| {
        let element = surface.cast::<Element>();
        let report = Closure::<dyn Fn()>::new(move || {
            let Some(surface) = surface.cast::<Element>() else { return };
            let size = Point::new(surface.client_width().into(), surface.client_height().into());
            if size.x > 0. && size.y > 0. {
                onresize.emit(size);
            }
        });
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(element)) = (&observer, element) {
            observer.observe(&element);
        }
        move || {
            if let Some(observer) = observer {
                observer.disconnect();
            }
            drop(report);
        }
    });
}

/// The wheel and a finger scroll the page, as they do everywhere. Ctrl+wheel, two fingers, and a
/// finger that draws or drags the token must not scroll it. Yew's listeners are passive and cannot
/// prevent that, so these are listeners of our own.
#[hook]
pub fn use_wheel_and_touch(
    surface: NodeRef,
    editor: Editor,
    token: Option<usize>,
    send: Callback<Input>,
) {
    let latest = use_mut_ref(<(Editor, Option<usize>)>::default);
    latest.replace((editor, token));
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listeners = surface.cast::<Element>().map(|surface| {
            let element = surface.clone();
            let wheel = EventListener::new_with_options(&surface, "wheel", options, move |event| {
                if let Some((factor, at)) = wheel_zoom(&element, event.unchecked_ref()) {
                    send.emit(Input::Zoom(factor, Some(at)));
                }
            });
            let element = surface.clone();
            let touch =
                EventListener::new_with_options(&surface, "touchstart", options, move |event| {
                    let touches = event.unchecked_ref::<TouchEvent>().touches();
                    let at = touches.get(0).map(|t| relative(&element, t.client_x(), t.client_y()));
                    let (editor, token) = &*latest.borrow();
                    if touches.length() > 1 || at.is_some_and(|at| editor.claims_touch(at, *token))
                    {
                        event.prevent_default();
                    }
                });
            [wheel, touch]
        });
        move || drop(listeners)
    });
}
