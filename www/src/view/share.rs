//! The link to what is on show, and the snippets that put it on another page.

use std::rc::Rc;

use ltsdist::document::Document;
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::widgets::Select;
use crate::browser::{Host, message};
use crate::model::study::Bookmark;

/// What the reader may do, and the attributes that say so.
const USES: [(&str, &[(&str, &str)]); 5] = [
    ("Watch", &[("mode", "watch")]),
    ("Play", &[("mode", "play")]),
    ("Edit", &[("mode", "edit")]),
    ("Exercise: guess the distance", &[("task", "guess")]),
    ("Exercise: achieve it in play", &[("task", "achieve")]),
];

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub host: Host,
    pub document: Rc<Document>,
    pub bookmark: Bookmark,
}

/// It shows the moment at which it was opened, even if the play goes on behind it.
#[component]
pub fn Share(ShareProps { host, document, bookmark }: &ShareProps) -> Html {
    let (fragment, chosen, copied) = (use_state(|| None), use_state(|| 0), use_state(|| ""));
    let json = use_memo((), |()| document.to_json());
    use_effect_with((), {
        let (host, json, fragment) = (host.clone(), Rc::clone(&json), fragment.setter());
        let view = serde_json::to_string(bookmark).unwrap_or_default();
        move |()| {
            yew::platform::spawn_local(async move {
                let packed = host.link(&json, &view).await.map_err(message);
                fragment.set(Some(packed.map(|text| text.as_string().unwrap_or_default())));
            });
        }
    });
    let fragment = match &*fragment {
        None => return Html::default(),
        Some(Err(cause)) => {
            return html! { <p role="alert">{format!("There is no link, as {cause}.")}</p> };
        }
        Some(Ok(fragment)) => fragment,
    };

    let (site, attributes) = (host.site(), USES[*chosen].1);
    let link = format!("{site}#{fragment}");
    let query = Vec::from_iter(attributes.iter().map(|(name, value)| format!("{name}={value}")));
    let frame = format!("{site}embed.html?{}#{fragment}", query.join("&"));
    let snippet = |name: &'static str, text: String| {
        let onclick = {
            let (host, text, copied) = (host.clone(), text.clone(), copied.setter());
            move |_| {
                host.copy(&text);
                copied.set(name);
            }
        };
        html! {
            <div class="snippet">
                <span>{name}</span>
                <input aria-label={name} readonly=true value={text.replace('\n', " ")}/>
                <button aria-label={format!("Copy the {}", name.to_ascii_lowercase())} {onclick}>
                    {if *copied == name { "Copied" } else { "Copy" }}
                </button>
            </div>
        }
    };
    let onchoose = {
        let (chosen, copied) = (chosen.setter(), copied.setter());
        move |index| {
            chosen.set(index);
            copied.set("");
        }
    };
    html! {
        <div class="share">
            <div>
                <p>{"The link holds both drawings, the settings, the view and the round. Nothing is uploaded."}</p>
                if ["//localhost", "//127.", "file:"].iter().any(|local| site.contains(local)) {
                    <p class="wrong">{"This address works only on this computer. For students, share from a published copy of the site."}</p>
                }
                {snippet("Link", link.clone())}
                <div class="snippet">
                    <b>{"Embed"}</b>
                    <Select name="What readers can do" choices={Vec::from(USES.map(|(name, _)| name.into()))} chosen={*chosen} {onchoose}/>
                </div>
                {snippet("Element", element(&site, attributes, &json))}
                {snippet("Iframe", iframe(&frame))}
            </div>
            {qr_code(&link)}
            <iframe key={frame.clone()} title="Preview" sandbox="allow-scripts" src={frame}/>
        </div>
    }
}

fn element(site: &str, attributes: &[(&str, &str)], json: &str) -> String {
    let attributes: String =
        attributes.iter().map(|(name, value)| format!(r#" {name}="{value}""#)).collect();
    // No label can then close the script.
    let json = json.replace('<', r"\u003c");
    format!(
        "<script type=\"module\" src=\"{}ltsdist.js\"></script>\n\
         <lts-distance{attributes}><script type=\"application/json\">{json}</script></lts-distance>",
        quotable(site),
    )
}

fn iframe(address: &str) -> String {
    let address = quotable(address);
    format!(
        r#"<iframe src="{address}" title="ltsdist" width="100%" height="760" style="border:0" allow="fullscreen"></iframe>"#
    )
}

fn quotable(address: &str) -> String {
    address.replace('&', "&amp;").replace('"', "&quot;")
}

fn qr_code(link: &str) -> Html {
    let Ok(code) = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        return html! { <p class="qr">{"The link is too long for a QR code."}</p> };
    };
    let size = code.size();
    let modules = (0..size * size).map(|index| (index % size, index / size));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    let d: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    html! {
        <label class="qr">
            <svg viewBox={format!("-4 -4 {0} {0}", size + 8)} role="img" aria-label="QR code of the link"><path {d}/></svg>
            <span><input type="checkbox"/>{" Large, for the hall"}</span>
        </label>
    }
}
