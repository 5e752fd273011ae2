//! Writes a system or a slide. `js/formats.js` is the other end.

use ltsdist::Format;
use ltsdist::document::Document;
use ltsdist_protocol::file::Writing;
use wasm_bindgen::prelude::*;

/// Gives the text of the file that these bytes ask for. A system is taken from the document `json`.
#[wasm_bindgen]
pub fn write(json: &str, writing: &[u8]) -> Result<String, JsError> {
    Ok(match postcard::from_bytes(writing)? {
        Writing::System { side, extension } => {
            let format = Format::ALL.iter().find(|format| format.extension() == extension);
            let format = format.ok_or_else(|| JsError::new("there is no such format"))?;
            Document::from_json(json)?.drawing(side).write(*format)?
        }
        Writing::Svg(slide) => slide.to_svg(),
        Writing::Tikz(slide) => slide.to_tikz(),
    })
}
