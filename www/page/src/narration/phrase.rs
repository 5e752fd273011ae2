//! A sentence, in parts that are set apart by colour or by bold type.

use ltsdist::unstable::game::Player;

#[derive(Clone, Debug, PartialEq)]
pub enum Phrase {
    Plain(String),
    /// The maximizer's name or move.
    Maximizer(String),
    /// The minimizer's name or move.
    Minimizer(String),
    /// What the play comes to.
    Conclusion(String),
}

impl Phrase {
    pub fn of(player: Player, text: String) -> Self {
        match player {
            Player::Maximizer => Self::Maximizer(text),
            Player::Minimizer => Self::Minimizer(text),
        }
    }
}

pub fn plain_text(phrases: Vec<Phrase>) -> String {
    use Phrase::{Conclusion, Maximizer, Minimizer, Plain};
    let text = |(Plain(text) | Maximizer(text) | Minimizer(text) | Conclusion(text))| text;
    phrases.into_iter().map(text).collect()
}
