//! What the marks in a drawing mean.

use ltsdist::unstable::figure::Figure;
use yew::prelude::*;

use super::widgets::Definition;
use crate::model::legend::{LegendEntry, legend};
use crate::model::marks::Marks;

pub fn view(figure: &Figure, marks: Option<&Marks>) -> Html {
    let entry = |LegendEntry { class, name, meaning }| {
        html! { <span key={class} class={format!("key-{class}")}><Definition word={name} {meaning}/></span> }
    };
    html! { <p class="drawing-legend">{for legend(figure, marks).into_iter().map(entry)}</p> }
}
