//! A drawing as DOT. The initial state has an arrow from an invisible node.

use super::places::{POINTS_PER_INCH, POINTS_PER_PIXEL};
use crate::drawing::{Arrow, Drawing};

pub fn write(drawing: &Drawing) -> String {
    let mut text = format!(
        "digraph {} {{\n  rankdir=LR;\n  inputscale={POINTS_PER_INCH};\n  node [shape=circle];\n  \
         start [shape=point, style=invis];\n",
        quoted(&drawing.name)
    );
    for (index, state) in drawing.states.iter().enumerate() {
        let name = label_text(&state.name);
        let [x, y] = [state.x, 0. - state.y].map(|pixels| pixels * POINTS_PER_PIXEL);
        let place = if state.auto { String::new() } else { format!(", pos=\"{x:.1},{y:.1}!\"") };
        text += &format!("  {index} [label={name}{place}];\n");
    }
    if let Some(initial) = drawing.initial {
        text += &format!("  start -> {initial};\n");
    }
    for Arrow { from, label, to, .. } in &drawing.transitions {
        text += &format!("  {from} -> {to} [label={}];\n", label_text(label));
    }
    text + "}\n"
}

/// Quotes a name or a label. An empty one is written as a blank, since the reader takes `""` for a
/// label that is not set.
fn label_text(text: &str) -> String {
    quoted(if text.is_empty() { " " } else { text })
}

/// A string that Graphviz shows as `text`.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '&' => quoted += "&amp;",
            _ if c.is_control() => quoted += &format!("&#{};", u32::from(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
