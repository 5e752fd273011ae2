//! Why nobody does better: a table of the maximizer's challenges and the minimizer's answers.

use ltsdist::Distance;
use ltsdist::unstable::explain::{Entry, MaxMin, Row};
use ltsdist::unstable::game::Player;
use ltsdist_protocol::explanation::BestMoves;
use ltsdist_protocol::moves::DrawnMove;
use yew::prelude::*;

use super::scene::Scene;
use super::witness;
use crate::model::action::TabAction;
use crate::narration::max_min::{
    about_safe_leads, comparable, conclusion, equation, headings, introduction, other_answers,
    remarks, side_note,
};
use crate::narration::names::{move_name, pair_name};
use crate::view::sentences::{explained, phrases};
use crate::view::widgets::Scroller;

/// Gives the explaining text, and the table that stands beside it.
pub fn view(found: &BestMoves, scene: Scene) -> [Html; 2] {
    let document = scene.document;
    let BestMoves { table, round, witness } = found;
    let words = html! {
        <div class="prose" role="group" aria-label="This position" tabindex="0">
            <p>{phrases(introduction(table, *round, document))}</p>
            <p class="outcome">{phrases(conclusion(table))}</p>
            if !table.rows.is_empty() {
                <p class="caption">{"Filled moves are optimal. Click a line to go there."}{remarks(table, document)}</p>
            }
        </div>
    };
    let safe_leads = table.lead.as_ref().and_then(|lead| lead.safe.as_ref()).map(about_safe_leads);
    let grid = Grid { table, scene, distance: document.settings.distance };
    let content = html! {
        <Scroller class="max-min" name="Challenges and answers" moment={(*round, table.states[0] + table.states[1])} across={1.}>
            if !table.rows.is_empty() {
                <table class={grid.has_weights().then_some("with-weights")}>{grid.head()}{for table.rows.iter().map(|row| grid.challenge(row))}</table>
            }
            if let Some(text) = safe_leads {
                <p class="witness">{text}</p>
            }
            {witness.as_ref().map(|found| witness::view(found, scene))}
        </Scroller>
    };
    [words, content]
}

struct Grid<'a> {
    table: &'a MaxMin,
    scene: Scene<'a>,
    distance: Distance,
}

impl Grid<'_> {
    /// The headings of the columns about an answer.
    fn headings(&self) -> Vec<&'static str> {
        let [value, formula] = headings(&self.scene.document.settings);
        let weight = self.has_weights().then_some("cost");
        [Some("answer"), weight, Some("next"), value, formula].into_iter().flatten().collect()
    }

    /// Where labels are only equal or not, every finite weight is 0.
    fn has_weights(&self) -> bool {
        !matches!(self.distance, Distance::Discrete | Distance::Cantor)
    }

    fn head(&self) -> Html {
        let least = if self.table.bias.is_some() { "least gain, bias" } else { "least" };
        let all = [vec!["challenge"], self.headings(), vec![least]].concat();
        html! { <thead><tr>for name in all { <th scope="col" class={(name == "next").then_some("next")}><span>{explained(name)}</span></th> }</tr></thead> }
    }

    fn challenge(&self, row: &Row) -> Html {
        let mut lines = Vec::from_iter(row.entries.iter().map(|entry| self.answer(row, entry)));
        if let Some(text) = other_answers(self.table, row, self.scene.document) {
            let onclick = self.scene.on(TabAction::Go(row.challenge.id, None));
            let span = self.headings().len().to_string();
            lines.push(html! { <td class="caption" colspan={span} {onclick}>{text}</td> });
        }
        let rowspan = lines.len().to_string();
        let go = self.scene.on(TabAction::Go(row.challenge.id, None));
        let bias = row
            .bias
            .as_ref()
            .filter(|_| self.table.bias.is_some())
            .map(|bias| format!(", {}", bias.numeral()));
        let line = |(index, cells): (usize, Html)| {
            html! {
                <tr>
                    if index == 0 {
                        <th scope="rowgroup" rowspan={rowspan.clone()} onclick={go.clone()}>
                            {self.button(Player::Maximizer, &row.challenge, row.is_best)}
                            <small>{side_note(self.table, row)}</small>
                        </th>
                    }
                    {cells}
                    if index == 0 {
                        <td class="least" rowspan={rowspan.clone()} onclick={go.clone()}>
                            {row.worth.headline()}<small>{bias.clone()}</small>
                        </td>
                    }
                </tr>
            }
        };
        html! { <tbody class={row.is_best.then_some("best")}>{for lines.into_iter().enumerate().map(line)}</tbody> }
    }

    fn answer(&self, row: &Row, entry: &Entry) -> Html {
        let [has_value, has_formula] =
            headings(&self.scene.document.settings).map(|name| name.is_some());
        let next = entry
            .next
            .map_or("end".into(), |states| format!("({})", pair_name(self.scene.document, states)));
        let formula = match &entry.bias {
            Some(bias) => equation(bias, self.distance),
            None if self.distance == Distance::LimitAverage => String::new(),
            None => equation(&entry.worth, self.distance),
        };
        let cells = [
            Some((
                "answer",
                self.button(Player::Minimizer, &entry.answer, row.is_best && entry.is_best),
            )),
            self.has_weights().then(|| ("weight", entry.weight.numeral().into())),
            Some(("next", next.into())),
            has_value.then(|| ("rest", comparable(&entry.next_value, self.distance).into())),
            has_formula.then(|| ("sum", formula.into())),
        ];
        let go = self.scene.on(TabAction::Go(row.challenge.id, Some(entry.answer.id)));
        let cell = |(column, content): (&'static str, Html)| {
            html! {
                <td
                    class={classes!(column, entry.is_best.then_some("taken"))} onclick={go.clone()}
                    onpointerenter={self.scene.highlight(entry.next)} onpointerleave={self.scene.highlight(None)}
                >
                    <span>{content}</span>
                </td>
            }
        };
        cells.into_iter().flatten().map(cell).collect()
    }

    /// The button of a move. It has no listener, as its cell takes the click.
    fn button(&self, player: Player, made: &DrawnMove, is_optimal: bool) -> Html {
        html! {
            <button class={classes!("move", player.name(), is_optimal.then_some("current"))}>
                {move_name(self.scene.document, made)}
                if is_optimal {
                    <span class="spoken">{", optimal"}</span>
                }
            </button>
        }
    }
}
