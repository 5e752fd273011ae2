//! Opening files, documents and examples over the user's work.

use ltsdist::Side::{Left, Right};
use ltsdist_protocol::file::{FileWarning, Switch};

use super::support::file;
use crate::model::action::Action;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::state::Model;
use crate::testing::document;

#[test]
fn a_warning_lasts_as_long_as_the_system_of_its_file() {
    let warning =
        FileWarning { text: String::new(), switches: vec![Switch::Marks], parts: Vec::new() };
    let mut model = Model::new(document("0 mine 1", "0 mine 1"));
    for (id, side, system) in [(0, Left, "0 a 1"), (1, Right, "0 b 1"), (2, Left, "0 c 1")] {
        let file = ReadFile { id, warnings: vec![warning.clone(); 2], ..file(Some(side), system) };
        model.update(Opening::Files(vec![file]).into());
    }
    let reread = |model: &Model| model.file_warnings.answered_by(Switch::Marks);
    assert_eq!(reread(&model), [(1, Some(Right)), (2, Some(Left))]);
    model.update(Action::Undo);
    assert_eq!(reread(&model), [(1, Some(Right))]);
    model.update(Opening::Example(0).into());
    assert!(model.file_warnings.shown.is_empty());
}
