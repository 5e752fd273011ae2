//! The two dialogs: the snippets with their form, and the QR code alone.

use yew::prelude::*;

use super::form;
use super::link::{ShareProps, use_is_open_to_other_sites, use_snippets};
use crate::model::sharing::snippets::{Snippets, qr_code};

/// The dialog shares the moment at which it was opened, even if the play goes on behind it.
#[component]
pub fn Share(props: &ShareProps) -> Html {
    let sharing = use_state(|| props.sharing.clone());
    let snippets = use_snippets(props, &sharing);
    let is_open_to_other_sites = use_is_open_to_other_sites(&props.host);
    let copied = use_state(String::new);
    let Snippets { link, is_local, embedded, iframe, element } = match snippets {
        Ok(snippets) => snippets,
        Err(instead) => return instead,
    };
    let snippet = |name: &'static str, text: String| {
        let onclick = {
            let host = props.host.clone();
            let text = text.clone();
            let copied = copied.setter();
            move |_| {
                host.copy(&text);
                copied.set(text.clone());
            }
        };
        html! {
            <div class="snippet">
                <span>{name}</span>
                <input aria-label={name} readonly=true value={text.replace('\n', " ")}/>
                <button aria-label={format!("Copy the {}", name.to_ascii_lowercase())} {onclick}>
                    {if *copied == text { "Copied" } else { "Copy" }}
                </button>
            </div>
        }
    };
    html! {
        <div class="share">
            <div>
                {form::view(&sharing, props.distance.as_ref())}
                {snippet("Link", link.clone())}
                {snippet("Iframe", iframe)}
                {snippet("Element", element)}
                <p class="remark">{about_other_sites(is_open_to_other_sites)}</p>
                {is_local.then(local_warning)}
            </div>
            <div class="qr">
                {qr_picture(&link)}
                <label><input type="checkbox"/>{" Large, for the hall"}</label>
                <p class="remark">{"The drawings are in the link itself. None is uploaded."}</p>
            </div>
            <iframe key={embedded.clone()} title="Preview" sandbox="allow-scripts" src={embedded}/>
        </div>
    }
}

/// The QR code of the link alone, large enough for a lecture hall.
#[component]
pub fn QrCode(props: &ShareProps) -> Html {
    match use_snippets(props, &props.sharing) {
        Ok(Snippets { link, is_local, .. }) => html! {
            <div class="hall-code" data-link={link.clone()}>{qr_picture(&link)}{is_local.then(local_warning)}</div>
        },
        Err(instead) => instead,
    }
}

fn qr_picture(link: &str) -> Html {
    let Some((size, d)) = qr_code(link) else {
        return html! { <p>{"The link is too long for a QR code."}</p> };
    };
    html! {
        <svg class="code" viewBox={format!("-4 -4 {0} {0}", size + 8)} role="img" aria-label="QR code of the link"><path {d}/></svg>
    }
}

fn local_warning() -> Html {
    html! { <p class="wrong">{"This address works only on this computer. For students, share from a published copy of the site."}</p> }
}

fn about_other_sites(is_open: Option<bool>) -> &'static str {
    match is_open {
        Some(true) => "This site allows CORS, so the element works on any other.",
        Some(false) => {
            "On a page of another site the element needs CORS, and this site did not send the header \
             Access-Control-Allow-Origin. The iframe works without it."
        }
        None => {
            "On a page of another site the element needs CORS: this site must send the header \
             Access-Control-Allow-Origin. The iframe works without it."
        }
    }
}
