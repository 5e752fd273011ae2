//! The link to what is on show, and the snippets that put it on another page.

use std::fmt::Write;

use ltsdist::{Side, Value};
use qrcodegen::{QrCode, QrCodeEcc};

use crate::model::analysis::bookmark::Role;
use crate::model::state::Model;
use crate::model::teaching::setup::Task;

/// What the reader of a shared copy may do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Use {
    Edit,
    Watch,
    Play,
    Guess,
    Achieve,
    Repair,
}

impl Use {
    pub const ALL: [Self; 6] =
        [Self::Edit, Self::Watch, Self::Play, Self::Guess, Self::Achieve, Self::Repair];

    pub fn name(self) -> &'static str {
        match self {
            Self::Edit => "Edit",
            Self::Watch => "Watch",
            Self::Play => "Play",
            Self::Guess => "Exercise: guess the distance",
            Self::Achieve => "Exercise: achieve it in play",
            Self::Repair => "Exercise: repair a system",
        }
    }

    /// Whether the author decides if the value shows.
    pub fn may_hide_value(self) -> bool {
        !matches!(self, Self::Watch | Self::Guess)
    }
}

/// What the author has chosen. A field that does not apply to the use is ignored.
#[derive(Clone, Debug, PartialEq)]
pub struct Sharing {
    pub usage: Use,
    /// The role in which the student has to achieve the distance.
    pub player: Role,
    /// The system that the student repairs until the distance is at most `bound`.
    pub repaired: Side,
    pub bound: Value,
    pub hides_value: bool,
    pub text: String,
}

impl Sharing {
    /// Proposes a copy that gives away no more than the page does.
    pub fn of(model: &Model) -> Self {
        let setup = &model.setup;
        let usage = match setup.task {
            Some(Task::Guess) => Use::Guess,
            Some(Task::Achieve) => Use::Achieve,
            Some(Task::Repair(_)) => Use::Repair,
            None if model.is_value_hidden() => Use::Guess,
            None => Use::Edit,
        };
        Self {
            usage,
            player: if setup.role == Role::Watch { Role::Maximizer } else { setup.role },
            repaired: if setup.is_locked(Side::Right) { Side::Left } else { Side::Right },
            bound: model.analysis.bound.clone().unwrap_or(Value::ZERO),
            hides_value: setup.hides_value,
            text: setup.text.clone(),
        }
    }

    /// Whether the reader starts at the author's tab and round, which could give an exercise away.
    pub fn keeps_bookmark(&self) -> bool {
        self.usage == Use::Watch || (self.usage == Use::Edit && !self.hides_value)
    }

    /// Whether the systems are within the bound before the student has done anything.
    pub fn is_repaired_already(&self, distance: &Value) -> bool {
        self.usage == Use::Repair && *distance <= self.bound
    }

    /// The attributes that give an element this use. An element that may be edited needs none.
    fn attributes(&self) -> Vec<(&'static str, String)> {
        let mut attributes = Vec::new();
        let mut set = |name, value: &str| attributes.push((name, value.to_owned()));
        match self.usage {
            Use::Edit => {}
            Use::Watch => set("mode", "watch"),
            Use::Play => set("mode", "play"),
            Use::Guess => set("task", "guess"),
            Use::Achieve => {
                set("task", "achieve");
                match self.player {
                    Role::Minimizer => set("player", "minimizer"),
                    Role::Both => set("player", "both"),
                    Role::Maximizer | Role::Watch => {}
                }
            }
            Use::Repair => {
                set("task", "repair");
                set("bound", &self.bound.to_string());
                if self.repaired == Side::Left {
                    set("lock", "right");
                }
            }
        }
        if self.hides_value && self.usage.may_hide_value() {
            set("hide-value", "");
        }
        if !self.text.trim().is_empty() {
            set("text", self.text.trim());
        }
        attributes
    }
}

impl Model {
    /// The distance between the initial states, if it is known exactly.
    pub fn initial_distance(&self) -> Option<Value> {
        self.analysis.play().filter(|_| self.analysis.game.start.is_none())?.exact.parse().ok()
    }
}

pub struct Snippets {
    pub link: String,
    /// Whether the link works only on this computer.
    pub is_local: bool,
    /// The address of the embedded copy.
    pub embedded: String,
    pub iframe: String,
    pub element: String,
}

impl Snippets {
    /// `site` is the address of the page with its last slash, `fragment` the packed link, and
    /// `json` the document.
    pub fn new(site: &str, fragment: &str, json: &str, sharing: &Sharing) -> Self {
        let mut query = String::new();
        let mut markup = String::new();
        for (name, value) in sharing.attributes() {
            let joint = if query.is_empty() { '?' } else { '&' };
            let _ = write!(query, "{joint}{name}={}", percent_encoded(&value));
            let _ = write!(markup, " {name}=\"{}\"", quotable(&value));
        }
        let embedded = format!("{site}embed.html{query}#{fragment}");
        let iframe = format!(
            r#"<iframe src="{}" title="ltsdist" width="100%" height="760" style="border:0" allow="fullscreen"></iframe>"#,
            quotable(&embedded),
        );
        // With `<` escaped, no label can close the script element.
        let json = json.replace('<', r"\u003c");
        let element = format!(
            "<script type=\"module\" src=\"{}ltsdist.js\"></script>\n\
             <lts-distance{markup}>\
             <script type=\"application/json\">{json}</script></lts-distance>",
            quotable(site),
        );
        // The stand-alone page takes no attributes from its address, so any other use links to the
        // embedded one.
        let link = if query.is_empty() { format!("{site}#{fragment}") } else { embedded.clone() };
        let is_local = ["//localhost", "//127.", "file:"].iter().any(|local| site.contains(local));
        Self { link, is_local, embedded, iframe, element }
    }
}

fn quotable(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('\n', "&#10;")
}

fn percent_encoded(text: &str) -> String {
    let encode = |byte: u8| match byte {
        b' ' => "+".into(),
        b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'-' | b'.' | b'/' => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}

/// Returns the width of the QR code of `link` in squares, and the SVG path of the dark squares. A
/// link that is too long has no code.
pub fn qr_code(link: &str) -> Option<(i32, String)> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let size = code.size();
    let squares = (0..size).flat_map(|y| (0..size).map(move |x| (x, y)));
    let dark = squares.filter(|&(x, y)| code.get_module(x, y));
    Some((size, dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect()))
}
