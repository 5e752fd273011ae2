//! XML as a series of elements, each once it is closed.

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::entities;
use super::error::ParseError;
use super::input::Input;
use super::limits::MAX_NESTING;
use crate::number::quote;

pub struct Element<'a> {
    /// The name of the element, as a slice of the input.
    pub name: &'a str,
    /// The name of the element around it. The outermost has an empty one.
    pub parent: &'a str,
    /// Its own text, without that of the elements within it.
    pub text: String,
    attributes: Vec<(&'a str, &'a str)>,
}

impl Element<'_> {
    pub fn attribute(&self, key: &str) -> Option<String> {
        let (_, value) = self.attributes.iter().find(|(known, _)| *known == key)?;
        Some(entities::decode(value))
    }
}

/// Hands each element to `visit`, after those within it. It takes no recursion, however deep they
/// nest.
pub fn visit<'a>(
    input: Input<'a>,
    mut visit: impl FnMut(Element<'a>) -> Result<(), ParseError>,
) -> Result<(), ParseError> {
    let text = input.text().trim_start();
    let mut open: Vec<Element> = Vec::new();
    let mut end = 0;
    for token in Tokenizer::from(text) {
        let malformed = |_| {
            let rest = text[end..].trim_start();
            let found = quote(rest.lines().next().unwrap_or_default());
            input.error(rest, format!("expected well-formed XML, found {found}"))
        };
        let token = token.map_err(malformed)?;
        end = token.span().end();
        match (token, open.last_mut()) {
            (Token::ElementStart { local, .. }, parent) => {
                let name = local.as_str();
                let parent = parent.map_or("", |parent| parent.name);
                if open.len() == MAX_NESTING {
                    return Err(input.too_deep(name, "elements"));
                }
                open.push(Element { name, parent, text: String::new(), attributes: Vec::new() });
            }
            (Token::Attribute { local, value, .. }, Some(element)) => {
                element.attributes.push((local.as_str(), value.as_str()));
            }
            (Token::Text { text }, Some(element)) => element.text += &entities::decode(&text),
            (Token::Cdata { text, .. }, Some(element)) => element.text += &text,
            (Token::ElementEnd { end: ElementEnd::Close(_, name), .. }, Some(element))
                if name != element.name =>
            {
                let cause = format!("expected the end of {}", quote(element.name));
                return Err(input.error(name.as_str(), cause));
            }
            (Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. }, _) => {
                if let Some(element) = open.pop() {
                    visit(element)?;
                }
            }
            _ => {}
        }
    }
    match open.last() {
        Some(element) => {
            let cause =
                format!("{} is never closed; the file may be truncated", quote(element.name));
            Err(input.error(element.name, cause))
        }
        None => Ok(()),
    }
}
