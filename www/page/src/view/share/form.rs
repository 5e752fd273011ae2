//! What the author chooses: the use, the task's details, and a text of their own.

use ltsdist::{Side, Value};
use yew::prelude::*;

use crate::model::analysis::bookmark::Role;
use crate::model::sharing::snippets::{Sharing, Use};
use crate::view::widgets::{Checkbox, Entry, Select, typed_text};

const PLAYERS: [(Role, &str); 3] = [
    (Role::Maximizer, "as the maximizer"),
    (Role::Minimizer, "as the minimizer"),
    (Role::Both, "as both"),
];
const SIDES: [(Side, &str); 2] =
    [(Side::Right, "the right system"), (Side::Left, "the left system")];

pub fn view(sharing: &UseStateHandle<Sharing>, distance: Option<&Value>) -> Html {
    let uses = Use::ALL.map(|usage| (usage, usage.name()));
    let set_bound = setter(sharing, |sharing, bound| sharing.bound = bound);
    let onbound = move |text: String| {
        set_bound.emit(text.parse::<Value>().map_err(|why| why.to_string())?);
        Ok(())
    };
    let ontext = setter(sharing, |sharing, event: Event| sharing.text = typed_text(&event));
    let ontoggle = setter(sharing, |sharing, ()| sharing.hides_value = !sharing.hides_value);
    html! {
        <>
            <div class="snippet">
                <span>{"Readers"}</span>
                {select("What readers can do", uses, sharing.usage, setter(sharing, |s, usage| s.usage = usage))}
                if sharing.usage.may_hide_value() {
                    <Checkbox name="Hide the value" is_checked={sharing.hides_value} {ontoggle}/>
                }
            </div>
            if sharing.usage == Use::Achieve {
                <div class="snippet">
                    <span>{"Play"}</span>
                    {select("The student’s role", PLAYERS, sharing.player, setter(sharing, |s, role| s.player = role))}
                </div>
            }
            if sharing.usage == Use::Repair {
                <div class="snippet">
                    <span>{"Repair"}</span>
                    {select("The system to repair", SIDES, sharing.repaired, setter(sharing, |s, side| s.repaired = side))}
                    <span aria-hidden="true">{"to at most"}</span>
                    <Entry name="Bound" value={sharing.bound.to_string()} ontext={onbound} ondone={Callback::noop()}/>
                </div>
            }
            if distance.is_some_and(|distance| sharing.is_repaired_already(distance)) {
                <p class="wrong" role="status">{"The distance is within this bound already."}</p>
            }
            <div class="snippet">
                <span>{"Text"}</span>
                // The text is taken on a change and not on each key, because the preview loads
                // anew.
                <input
                    aria-label="Your own text" placeholder="A question or a hint, if you like" maxlength="500"
                    ~defaultValue={sharing.text.clone()} onchange={ontext}
                />
            </div>
        </>
    }
}

fn setter<T: 'static>(sharing: &UseStateHandle<Sharing>, set: fn(&mut Sharing, T)) -> Callback<T> {
    let sharing = sharing.clone();
    Callback::from(move |value| {
        let mut changed = Sharing::clone(&sharing);
        set(&mut changed, value);
        sharing.set(changed);
    })
}

fn select<T: Copy + PartialEq + 'static, const N: usize>(
    name: &'static str,
    named: [(T, &'static str); N],
    current: T,
    onchoose: Callback<T>,
) -> Html {
    let choices = Vec::from(named.map(|(_, name)| name.into()));
    let chosen = named.iter().position(|&(choice, _)| choice == current).unwrap_or_default();
    html! { <Select {name} {choices} {chosen} onchoose={onchoose.reform(move |index: usize| named[index].0)}/> }
}
