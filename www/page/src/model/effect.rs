//! What the model asks the browser to do once, as the result of an action.
//!
//! Work that can go out of date is no effect. The root component reads it off the model: the
//! requests to the workers, and the timer of the playback.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist_protocol::file::Switch;

use super::sharing::export::File;
use super::teaching::exercise::Verdict;

pub enum Effect {
    /// Saves the changed document, and hands it to the element.
    Publish {
        document: Rc<Document>,
        is_by_user: bool,
    },
    /// Saves this document for good, as other work has taken its place.
    SetAside(Rc<Document>),
    /// Fires the event `result`, with the report that came with the latest play.
    FireResult,
    FireVerdict(Verdict),
    /// Lets the user choose files, for one side or for either.
    PickFiles(Option<Side>),
    /// Opens a file again, perhaps at another part or with a switch turned on.
    Reread {
        file: u32,
        side: Option<Side>,
        part: Option<String>,
        switch: Option<Switch>,
    },
    Download(File),
    Copy(String),
    FullScreen(bool),
}
