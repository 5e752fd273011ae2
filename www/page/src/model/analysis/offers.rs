//! The moves that a person can make, as the page offers them.
//!
//! Weak moves are too many for one list, so one is chosen in two steps: its label, and then where
//! it ends. A step at which there is nothing to choose is left out.

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::explain::Number;
use ltsdist::unstable::game::{Move, Player};
use ltsdist_protocol::contest::{Choice, ChoiceGroup};
use ltsdist_protocol::moves::DrawnMove;

use super::bookmark::Role;
use crate::model::editor::item::Item;
use crate::narration::names::{move_label, move_name};

/// The keys of the offers, in order. `b` is left out because a presenter’s clicker sends it, and
/// `i` because it looks like `1`.
pub const MOVE_KEYS: &str = "123456789acdefghjklmnopqrstuvwxyz";
/// Of the moves with one label, only this many can be made by dragging the token.
const MAX_ROUTES: usize = 30;

/// What taking an offer does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pick {
    Move(Move),
    /// Goes on to the ends of the group with this index, or with `None` back to the labels.
    Label(Option<usize>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub pick: Pick,
    pub player: Player,
    pub name: String,
    /// The drawing in which the offer can be clicked.
    pub side: Option<Side>,
    /// The states or transitions that take the offer when they are clicked.
    pub places: Vec<Item>,
    /// The transitions of the move. An offer that only chooses a label has none.
    pub walked: Vec<usize>,
    /// The moves that the offer makes or leads on to, each with the transitions along which the
    /// token is dragged.
    pub routes: Vec<(Move, Vec<usize>)>,
    pub key: Option<char>,
    /// The worth of the move, if the user has asked to see worths.
    pub worth: Option<String>,
}

/// A person's turn.
#[derive(Clone, Copy)]
pub struct Turn<'a> {
    pub groups: &'a [ChoiceGroup],
    /// The index of the group whose label has been chosen.
    pub chosen: Option<usize>,
    pub role: Role,
    pub shows_worths: bool,
    pub document: &'a Document,
}

impl<'a> Turn<'a> {
    pub fn offers(self) -> Vec<Offer> {
        let mut offers = match self.open_group() {
            Some(group) => Vec::from_iter(group.moves.iter().map(|end| self.end(group, end))),
            None => (0..self.groups.len()).map(|index| self.label(index)).collect(),
        };
        if let Some(group) = self.chosen.and(self.open_group()) {
            offers.push(self.offer(Pick::Label(None), group.player, "Back".into(), None));
        }
        for (offer, key) in offers.iter_mut().zip(MOVE_KEYS.chars()) {
            offer.key = Some(key);
        }
        offers
    }

    /// Whose turn it is, and what they are asked to do.
    pub fn prompt(self) -> Option<(Player, &'static str)> {
        if let Some(group) = self.chosen.and(self.open_group()) {
            return Some((group.player, "Where does it end?"));
        }
        let player = self.groups.first()?.player;
        let last = self.groups.last()?;
        let text = match last.player {
            _ if player == Player::Minimizer => "Your answer",
            _ if self.ends_path(last) => "Go on",
            Player::Minimizer => "Go on, or answer",
            Player::Maximizer => "Your challenge",
        };
        Some((player, text))
    }

    /// Returns one move for each offer, so that an excerpt can show them all.
    pub fn moves(self) -> Vec<&'a DrawnMove> {
        match self.open_group() {
            Some(group) => group.moves.iter().map(|end| &end.drawn).collect(),
            None => self.groups.iter().map(|group| &group.moves[0].drawn).collect(),
        }
    }

    /// The group whose ends are on offer.
    fn open_group(self) -> Option<&'a ChoiceGroup> {
        match self.groups {
            [only] if only.moves.len() > 1 && !self.ends_path(only) => Some(only),
            groups => groups.get(self.chosen?),
        }
    }

    /// Whether `group` holds an answer of the computer. A user who plays the maximizer takes it to
    /// end the path of a linear game.
    fn ends_path(self, group: &ChoiceGroup) -> bool {
        !self.role.people().contains(&group.player)
    }

    fn label(self, index: usize) -> Offer {
        let group = &self.groups[index];
        let first = &group.moves[0].drawn;
        let worth = Some(&group.worth);
        if self.ends_path(group) {
            return self.offer(
                Pick::Move(first.id),
                Player::Maximizer,
                "End the path".into(),
                worth,
            );
        }
        if let Move::Repeat { .. } = first.id {
            return self.offer(
                Pick::Move(first.id),
                group.player,
                move_name(self.document, first),
                worth,
            );
        }
        let mut offer = if group.moves.len() == 1 {
            let name = move_name(self.document, first);
            let offer = self.offer(Pick::Move(first.id), group.player, name, worth);
            Offer { walked: first.transitions.clone(), ..offer }
        } else {
            let name = format!("{} → …", move_label(self.document, first));
            self.offer(Pick::Label(Some(index)), group.player, name, worth)
        };
        offer.side = Some(first.id.side());
        offer.routes = group.moves.iter().take(MAX_ROUTES).map(|end| route(&end.drawn)).collect();
        for place in group.moves.iter().map(|end| label_place(&end.drawn)) {
            if !offer.places.contains(&place) {
                offer.places.push(place);
            }
        }
        offer
    }

    fn end(self, group: &ChoiceGroup, Choice { drawn, worth }: &Choice) -> Offer {
        let name = move_name(self.document, drawn);
        Offer {
            side: Some(drawn.id.side()),
            places: vec![Item::State(drawn.to)],
            walked: drawn.transitions.clone(),
            routes: vec![route(drawn)],
            ..self.offer(Pick::Move(drawn.id), group.player, name, Some(worth))
        }
    }

    /// Makes an offer that has a button, but no place in a drawing.
    fn offer(self, pick: Pick, player: Player, name: String, worth: Option<&Number>) -> Offer {
        let worth = worth.filter(|_| self.shows_worths).map(|worth| worth.headline().into());
        let places = Vec::new();
        Offer {
            pick,
            player,
            name,
            side: None,
            places,
            walked: Vec::new(),
            routes: Vec::new(),
            key: None,
            worth,
        }
    }
}

fn route(drawn: &DrawnMove) -> (Move, Vec<usize>) {
    (drawn.id, drawn.transitions.clone())
}

/// Where a move is clicked: at its visible transition, or else at its first one, or else at the
/// state where it stays.
fn label_place(drawn: &DrawnMove) -> Item {
    let transition = drawn.visible.or(drawn.transitions.first().copied());
    transition.map_or(Item::State(drawn.to), Item::Transition)
}
