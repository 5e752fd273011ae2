//! What the marks in a drawing mean.

use ltsdist::unstable::figure::Figure;
use yew::prelude::*;

use super::widgets::Definition;
use crate::model::analysis::marks::Marks;
use crate::model::layout::legend::{LegendEntry, legend};

pub fn view(figure: &Figure, marks: Option<&Marks>) -> Html {
    let entry = |LegendEntry { class, name, meaning }| {
        html! { <span key={class} class={format!("key-{class}")}><Definition word={name} {meaning}/></span> }
    };
    html! { <p class="drawing-legend">{for legend(figure, marks).into_iter().map(entry)}</p> }
}
