//! What sharing has to ask of the browser.

use std::rc::Rc;

use ltsdist::Value;
use ltsdist::document::Document;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::host::{Host, message};
use crate::model::analysis::bookmark::Bookmark;
use crate::model::sharing::snippets::{Sharing, Snippets};
use crate::model::state::Model;

#[derive(Clone, PartialEq, Properties)]
pub struct ShareProps {
    pub host: Host,
    pub document: Rc<Document>,
    pub bookmark: Bookmark,
    /// The choices with which the dialog opens.
    pub sharing: Sharing,
    pub distance: Option<Value>,
}

impl ShareProps {
    pub fn of(model: &Model, host: &Host) -> Self {
        Self {
            host: host.clone(),
            document: Rc::clone(model.document()),
            bookmark: model.analysis.bookmark(),
            sharing: Sharing::of(model),
            distance: model.initial_distance(),
        }
    }
}

/// The snippets for `sharing`, or else what to show in their place.
#[hook]
pub fn use_snippets(props: &ShareProps, sharing: &Sharing) -> Result<Snippets, Html> {
    let json = use_memo((), |()| props.document.to_json());
    let bookmark = use_memo((), |()| props.bookmark.clone());
    // The links with and without the bookmark are made at once, so that an exercise never shows the
    // link with the author's moves, not even for a moment.
    let fragments = use_state(|| None);
    use_effect_with((), {
        let host = props.host.clone();
        let json = Rc::clone(&json);
        let bookmark = Rc::clone(&bookmark);
        let fragments = fragments.setter();
        move |()| {
            spawn_local(async move {
                let here = fragment(&host, &json, &bookmark).await;
                let start = fragment(&host, &json, &Bookmark::default()).await;
                fragments.set(Some(here.and_then(|here| Ok([here, start?]))));
            });
        }
    });
    match &*fragments {
        None => Err(Html::default()),
        Some(Err(cause)) => {
            Err(html! { <p role="alert">{format!("There is no link, as {cause}.")}</p> })
        }
        Some(Ok([here, start])) => {
            let fragment = if sharing.keeps_bookmark() { here } else { start };
            Ok(Snippets::new(&props.host.site(), fragment, &json, sharing))
        }
    }
}

async fn fragment(host: &Host, json: &str, bookmark: &Bookmark) -> Result<String, String> {
    let view = serde_json::to_string(bookmark).unwrap_or_default();
    Ok(host.link(json, &view).await.map_err(message)?.as_string().unwrap_or_default())
}

/// Whether the site allows CORS, once that is known.
#[hook]
pub fn use_is_open_to_other_sites(host: &Host) -> Option<bool> {
    let is_open = use_state(|| None);
    use_effect_with((), {
        let host = host.clone();
        let is_open = is_open.setter();
        move |()| spawn_local(async move { is_open.set(host.allows_cors().await.as_bool()) })
    });
    *is_open
}
