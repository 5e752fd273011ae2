//! A pane with a camera, which is dragged and zoomed as a drawing is.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use ltsdist::unstable::figure::{Point, Rect};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::model::layout::graph_view::{CameraInput, GraphView};
use crate::view::canvas::events::{relative, use_size, wheel_zoom};
use crate::view::widgets::{Icon, filtered, icon_button};

/// How far Shift and an arrow key pan.
const STRIDE: f64 = 60.;

#[derive(PartialEq, Properties)]
pub struct ViewportProps {
    pub name: &'static str,
    /// The rectangle around all children.
    pub bounds: Rect,
    /// The rectangle around the child that is kept in view.
    pub focus: Rect,
    pub children: Html,
}

impl Reducible for GraphView {
    type Action = CameraInput;

    fn reduce(mut self: Rc<Self>, input: CameraInput) -> Rc<Self> {
        Rc::make_mut(&mut self).handle(input);
        self
    }
}

#[component]
pub fn Viewport(ViewportProps { name, bounds, focus, children }: &ViewportProps) -> Html {
    let view = use_reducer_eq(GraphView::default);
    let dispatcher = view.dispatcher();
    let send = &Callback::from(move |input| dispatcher.dispatch(input));
    let follow = send.clone();
    use_effect_with((*bounds, *focus), move |&(bounds, focus)| {
        follow.emit(CameraInput::Follow(bounds, focus))
    });
    let pane = use_node_ref();
    use_size(pane.clone(), send.reform(CameraInput::Resize));
    use_wheel(pane.clone(), send.clone());
    let pointer = |input: fn(i32, Point) -> CameraInput| {
        let pane = pane.clone();
        filtered(send, move |event: PointerEvent| {
            let pane = pane.cast::<Element>().filter(|_| event.button() <= 0)?;
            if event.type_() == "pointerdown" {
                // Capturing the pointer would take the click away from these buttons.
                let target: Element = event.target_unchecked_into();
                target.closest(".folded, .graph-zoom").ok()?.is_none().then_some(())?;
                let _ = pane.set_pointer_capture(event.pointer_id());
            }
            Some(input(event.pointer_id(), relative(&pane, event.client_x(), event.client_y())))
        })
    };
    let release = send.reform(|event: PointerEvent| CameraInput::Release(event.pointer_id()));
    let onkeydown =
        filtered(send, |event: KeyboardEvent| by_key(&event).inspect(|_| event.prevent_default()));
    let button = |icon, name, input| icon_button(icon, name, send.reform(move |_| input));
    let Point { x, y } = view.camera.to_screen(Point::default());
    html! {
        <div
            ref={pane.clone()} class={classes!("game-graph", view.is_gliding.then_some("gliding"))}
            role="group" aria-label={*name} tabindex="0" {onkeydown}
            onpointerdown={pointer(CameraInput::Press)}
            onpointermove={view.is_dragged().then(|| pointer(CameraInput::Move))}
            onpointerup={release.clone()} onpointercancel={release}
        >
            <div class="world" onfocusin={send.reform(reveal)} style={format!("translate:{x:.1}px {y:.1}px;scale:{:.4}", view.camera.scale)}>
                {children.clone()}
            </div>
            <div class="graph-zoom">
                {button(Icon::ZoomOut, "Zoom out of the graph", CameraInput::Zoom(0.8, None))}
                {button(Icon::ZoomIn, "Zoom into the graph", CameraInput::Zoom(1.25, None))}
                {button(Icon::Fit, "Show the whole graph", CameraInput::Fit)}
            </div>
        </div>
    }
}

fn reveal(event: FocusEvent) -> CameraInput {
    let node: HtmlElement = event.target_unchecked_into();
    let min = Point::new(node.offset_left().into(), node.offset_top().into());
    let size = Point::new(node.offset_width().into(), node.offset_height().into());
    CameraInput::Reveal(Rect { min, max: min + size })
}

/// Panning needs Shift, because the arrow keys alone step through the play.
fn by_key(event: &KeyboardEvent) -> Option<CameraInput> {
    let pan = |x, y| event.shift_key().then_some(CameraInput::Pan(Point::new(x, y) * STRIDE));
    match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() => None,
        "+" | "=" => Some(CameraInput::Zoom(1.25, None)),
        "-" => Some(CameraInput::Zoom(0.8, None)),
        "0" => Some(CameraInput::Fit),
        "ArrowLeft" => pan(1., 0.),
        "ArrowRight" => pan(-1., 0.),
        "ArrowUp" => pan(0., 1.),
        "ArrowDown" => pan(0., -1.),
        _ => None,
    }
}

/// Yew's listeners are passive, and could not keep the browser from zooming the page.
#[hook]
fn use_wheel(pane: NodeRef, send: Callback<CameraInput>) {
    use_effect_with((), move |()| {
        let listener = pane.cast::<Element>().map(|pane| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&pane.clone(), "wheel", options, move |event| {
                if let Some((factor, at)) = wheel_zoom(&pane, event.unchecked_ref()) {
                    send.emit(CameraInput::Zoom(factor, Some(at)));
                }
            })
        });
        move || drop(listener)
    });
}
