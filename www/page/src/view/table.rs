//! The editor of the label-distance table.

use ltsdist::{Label, Options, Side, Table};
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::widgets::Entry;
use crate::model::action::Action;
use crate::model::settings::table::{MAX_LABELS, by_rule, entry, labels, with_entry};
use crate::model::state::Model;
use crate::narration::names::shortened;

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let settings = &model.document().settings;
    let [rows, columns] = Side::BOTH.map(|side| labels(model.document(), side));
    let mut cleared = settings.clone();
    cleared.table = Table::default();
    let clear = Action::configure(cleared);
    html! {
        <fieldset class="grid" disabled={!model.permits(&clear)}>
            <p>
                {"The cost of a left label (row) against a right one (column). Grey costs follow \
                  the chosen rule; type a number or inf to override one."}
                if rows.len().max(columns.len()) == MAX_LABELS {
                    {format!(" At most {MAX_LABELS} labels a side are listed.")}
                }
            </p>
            <table>
                <tr>
                    <td/>
                    for right in &columns {
                        <th scope="col">{name(right)}</th>
                    }
                </tr>
                for left in &rows {
                    <tr>
                        <th scope="row">{name(left)}</th>
                        for right in &columns {
                            <td>{if left == right { "0".into() } else { cell(settings, left, right, dispatch) }}</td>
                        }
                    </tr>
                }
            </table>
            <button disabled={settings.table.is_empty()} onclick={on(dispatch, clear.clone())}>{"Clear the table"}</button>
        </fieldset>
    }
}

fn name(label: &Label) -> String {
    shortened(&label.to_string())
}

fn cell(settings: &Options, left: &Label, right: &Label, dispatch: &Dispatch) -> Html {
    let value = entry(&settings.table, left, right);
    let by_rule = by_rule(settings, left, right);
    let name = format!("{} against {}", name(left), name(right));
    let ondone = dispatch.reform(|()| Action::EndStep);
    let [left, right] = [left, right].map(Label::clone);
    let settings = settings.clone();
    let dispatch = dispatch.clone();
    let ontext = move |text: String| {
        let mut settings = settings.clone();
        settings.table =
            with_entry(&settings.table, &left, &right, &text).map_err(|why| why.to_string())?;
        dispatch.emit(Action::Configure { settings, is_final: false });
        Ok(())
    };
    html! { <Entry {name} {value} placeholder={by_rule.to_string()} {ontext} {ondone}/> }
}
