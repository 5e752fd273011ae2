//! Everything that can happen to the model.

use std::rc::Rc;

use ltsdist::document::{Document, Drawing};
use ltsdist::unstable::explain::Parameter;
use ltsdist::unstable::figure::Point;
use ltsdist::{Distance, Game, Move, Options, Side, Value};
use ltsdist_protocol::file::{FileWarning, Switch};
use ltsdist_protocol::request::Request;
use ltsdist_protocol::response::{Refusal, Response};

use super::analysis::state::AnalysisAction;
use super::document::file_warnings::FileId;
use super::document::programs::{Generate, Generated};
use super::document::reshape::Reshape;
use super::editor::input::Input;
use super::layout::screen::ScreenAction;
use super::mode::Mode;
use super::sharing::export::Export;
use super::state::Popup;
use super::teaching::setup::Setup;
use super::teaching::talk::TalkAction;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Side, Input),
    /// A panel has this new size.
    Resize(Side, Point),
    /// Replaces the whole document.
    Open(Rc<Document>),
    /// Opens the example with this index, and shows its lesson.
    OpenExample(usize),
    /// Replaces one system. Without a side it takes an empty one, or else asks.
    Import(Option<Side>, Rc<Drawing>),
    /// The warnings of the file that is opened or imported next.
    Announce(FileId, Vec<FileWarning>),
    DismissWarning(usize),
    Reshape(Side, Reshape),
    ToggleText(Side),
    OpenText(Side),
    Retype(Side, String),
    /// Shows on `side` a process of the CCS that `owner` has.
    ChooseProcess {
        side: Side,
        owner: Side,
        process: String,
    },
    /// The worker has generated drawings from CCS, or has failed for this cause.
    Generated(Generate, Result<Generated, String>),
    /// Makes the edit that [`Popup::HandEdit`] asks about.
    AcceptHandEdit,
    /// Changes the settings. While `is_final` is false, as on a slider, it is one step to undo.
    Configure {
        settings: Options,
        is_final: bool,
    },
    /// Ends such a step.
    EndStep,
    /// Gives a system a new heading, or with `None` the document a new title.
    Name(Option<Side>, String),
    Undo,
    Redo,
    Analysis(AnalysisAction),
    InTab(TabAction),
    Responded(Request, Result<Response, Refusal>),
    SetUp(Setup),
    Guess(Value),
    /// Shows or hides a message about something that went wrong.
    Notify(Option<String>),
    HideLesson,
    /// Opens the label that the first visit invites to change.
    AcceptInvitation,
    Show(Option<Popup>),
    /// Begins or ends editing. Playing begins by taking a role.
    SetMode(Mode),
    Screen(ScreenAction),
    Present(bool),
    Talk(TalkAction),
    /// Something for the browser to do, which leaves the model as it is.
    Run(Effect),
}

/// What the user can do in an explanation.
#[derive(Clone, Debug, PartialEq)]
pub enum TabAction {
    /// Lights up a left and a right state.
    Highlight(Option<[usize; 2]>),
    /// Shows the moves of the position with this id.
    Unfold(usize),
    /// Goes to this stage of the solver.
    Stage(usize),
    /// Plays this challenge, and any answer, at the position of the max–min table.
    Go(Move, Option<Move>),
    /// Plots the distance against this number.
    Vary(Parameter),
    /// Gives the transition of that number this label.
    Relabel(Parameter, String),
    ShowAllGames(bool),
    PlayFrom([usize; 2]),
    PlayGame(Game),
    PlayDistance(Distance),
}

impl TabAction {
    pub fn starts_a_play(&self) -> bool {
        matches!(self, Self::PlayFrom(_) | Self::PlayGame(_) | Self::PlayDistance(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    PickFiles(Option<Side>),
    /// Opens those files again whose warnings this switch answers.
    Reread(Switch),
    /// Opens the file of a warning again, at one of the parts that it offers.
    ChoosePart {
        warning: usize,
        part: usize,
    },
    Export(Export),
    /// As LaTeX.
    CopyCalculation,
    /// Another tab has changed the storage.
    CheckAutosave,
}

impl Action {
    /// Whether it may put other drawings in the place of the user's.
    pub fn may_replace_work(&self) -> bool {
        matches!(
            self,
            Self::Open(_)
                | Self::OpenExample(_)
                | Self::Import(..)
                | Self::Talk(TalkAction::NextExample | TalkAction::PreviousExample)
        )
    }
}

impl From<ScreenAction> for Action {
    fn from(action: ScreenAction) -> Self {
        Self::Screen(action)
    }
}

impl From<AnalysisAction> for Action {
    fn from(action: AnalysisAction) -> Self {
        Self::Analysis(action)
    }
}
