//! Everything that can happen to the model.

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist::unstable::explain::Parameter;
use ltsdist::unstable::figure::Point;
use ltsdist::unstable::game::Move;
use ltsdist::{Distance, Game, Options, Side, Value};
use ltsdist_protocol::file::Switch;
use ltsdist_protocol::request::Request;
use ltsdist_protocol::response::{Refusal, Response};

use super::analysis::state::AnalysisAction;
use super::document::files::Opening;
use super::document::reshape::Reshape;
use super::document::sources::{Generate, Generated};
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
    Open(Opening),
    /// Opens what [`Popup::Unsaved`] asks about.
    OpenAnyway,
    /// Whether the browser had room for the latest document.
    Saved(bool),
    /// The page is about to be closed or reloaded, so all that is typed has to enter the document.
    Leave,
    /// The element's attributes or its property give this document, which no lock holds back.
    Load(Rc<Document>),
    PickFiles(Option<Side>),
    /// Opens those files again whose warnings this switch answers.
    Reread(Switch),
    /// Opens the file of a warning again, at one of the parts that the warning offers.
    ChoosePart {
        warning: usize,
        part: usize,
    },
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
    /// Gives the other side the text of this one.
    ShareText(Side),
    /// Changes the settings. All changes up to a final one are one step to undo, as when a slider
    /// is dragged.
    Configure {
        settings: Options,
        is_final: bool,
    },
    /// Ends the step to undo that a slider or a text field has begun.
    EndStep,
    /// Types the heading of a system, or with `None` the title of the document.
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
    HideAnnouncement,
    /// Opens the label that the first visit invites to change.
    AcceptInvitation,
    Show(Option<Popup>),
    /// Begins or ends editing. Playing begins by taking a role.
    SetMode(Mode),
    Screen(ScreenAction),
    Present(bool),
    Talk(TalkAction),
    Export(Export),
    /// Copies the calculation of the play as LaTeX.
    CopyCalculation,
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

impl Action {
    /// Changes the settings in one step.
    pub fn configure(settings: Options) -> Self {
        Self::Configure { settings, is_final: true }
    }

    /// Whether the action may put other drawings in the place of the user's.
    pub fn may_replace_work(&self) -> bool {
        matches!(
            self,
            Self::Open(_)
                | Self::OpenAnyway
                | Self::Load(_)
                | Self::Talk(TalkAction::NextExample | TalkAction::PreviousExample)
        )
    }
}

impl From<Opening> for Action {
    fn from(opening: Opening) -> Self {
        Self::Open(opening)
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
