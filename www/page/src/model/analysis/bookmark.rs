//! Where the user is: the tab, the role and the place in the play.

use ltsdist::unstable::game::{Move, Player};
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
    #[serde(with = "stored_moves")]
    pub moves: Vec<Move>,
    pub start: Option<[usize; 2]>,
    pub step: usize,
}

/// A link holds each move as a side and a number.
mod stored_moves {
    use ltsdist::unstable::game::Move;
    use serde::{Deserialize, Deserializer, Serializer};

    /// No system has this many transitions, so a number from here on names a round to repeat from.
    const FIRST_REPEAT: usize = 1 << 31;

    pub fn serialize<S: Serializer>(moves: &[Move], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(moves.iter().map(|&step| match step {
            Move::Take { side, transition } => ltsdist::Move { side, transition },
            Move::Repeat { side, round } => {
                ltsdist::Move { side, transition: FIRST_REPEAT + round }
            }
        }))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Move>, D::Error> {
        let read = |ltsdist::Move { side, transition }| match transition.checked_sub(FIRST_REPEAT) {
            Some(round) => Move::Repeat { side, round },
            None => Move::Take { side, transition },
        };
        Ok(Vec::deserialize(deserializer)?.into_iter().map(read).collect())
    }
}

#[cfg(test)]
mod tests {
    use ltsdist::Side;

    use super::*;

    #[test]
    fn the_moves_of_a_link_keep_their_spelling() {
        let stored = serde_json::json!([
            { "side": "left", "transition": 2 },
            { "side": "right", "transition": 2_147_483_649_u32 },
        ]);
        let bookmark = Bookmark::deserialize(serde_json::json!({ "moves": stored })).unwrap();
        let repeat = Move::Repeat { side: Side::Right, round: 1 };
        assert_eq!(bookmark.moves, [Move::Take { side: Side::Left, transition: 2 }, repeat]);
        assert_eq!(serde_json::to_value(bookmark).unwrap()["moves"], stored);
    }
}
