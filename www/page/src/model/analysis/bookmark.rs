//! Where the user is: the tab, the role and the place in the play.

use ltsdist::Move;
use ltsdist::unstable::game::Player;
use serde::{Deserialize, Serialize};

use super::questions::Section;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Tab {
    #[default]
    Play,
    Graph,
    Spectrum,
    Pairs,
    Why,
}

impl Tab {
    pub const ALL: [Self; 5] = [Self::Play, Self::Graph, Self::Spectrum, Self::Pairs, Self::Why];
}

/// Which players the user takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    #[default]
    Watch,
    Maximizer,
    Minimizer,
    Both,
}

impl Role {
    pub fn people(self) -> &'static [Player] {
        match self {
            Self::Watch => &[],
            Self::Maximizer => &[Player::Maximizer],
            Self::Minimizer => &[Player::Minimizer],
            Self::Both => &[Player::Maximizer, Player::Minimizer],
        }
    }
}

/// A place in the analysis. Links store it, so every later release must read its JSON.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Bookmark {
    pub tab: Tab,
    pub section: Section,
    pub role: Role,
    pub moves: Vec<Move>,
    pub start: Option<[usize; 2]>,
    pub step: usize,
}
