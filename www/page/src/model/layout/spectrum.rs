//! Where the games up to depth 3 stand in the spectrum figure, which is 100 by 100.
//!
//! One half holds the branching games and the other the linear ones. Each half has two rows, with
//! and without a ready move. The distance of a game is at most that of each game on the next level.
//! The linear half lies half a level back, so that the lines between the halves pass between the
//! nodes.

use ltsdist::Game;
use ltsdist::unstable::figure::Point;
use ltsdist_protocol::values::GameFinding;

const BISIMULATION_LEVEL: u32 = 7;

pub struct Node<'a> {
    pub found: &'a GameFinding,
    pub centre: Point,
    /// How strongly the node is coloured, from 0 for the least value to 1 for the greatest.
    pub heat: f64,
}

pub struct Line {
    /// The class of the line: `step` inside a half, `across` between the halves, or `limit` on to
    /// bisimulation.
    pub kind: &'static str,
    pub path: String,
    /// Whether the distance is known to be greater at the stronger game.
    pub grows: bool,
}

pub fn nodes(games: &[GameFinding]) -> impl Iterator<Item = Node<'_>> {
    let top_rank = games.iter().filter_map(|found| found.rank).fold(1, usize::max);
    games.iter().map(move |found| Node {
        found,
        centre: Place::of(found.game).centre(),
        heat: found.rank.unwrap_or(0) as f64 / top_rank as f64,
    })
}

pub fn lines(games: &[GameFinding]) -> Vec<Line> {
    let mut lines = Vec::new();
    for weaker in games {
        for stronger in games {
            if let Some((kind, path)) = Place::of(weaker.game).line_to(Place::of(stronger.game)) {
                let grows = weaker.rank.zip(stronger.rank).is_some_and(|(low, high)| low < high);
                lines.push(Line { kind, path, grows });
            }
        }
    }
    lines
}

#[derive(Clone, Copy, PartialEq)]
struct Place {
    level: u32,
    is_ready: bool,
    is_linear: bool,
}

impl Place {
    fn of(game: Game) -> Self {
        let is_ready = game.has_ready_move();
        let level =
            |depth| 2 * (depth - 1) + u32::from(is_ready) + u32::from(game.is_equivalence());
        Self {
            level: game.depth().map_or(BISIMULATION_LEVEL, level),
            is_ready,
            is_linear: game.is_linear(),
        }
    }

    fn centre(self) -> Point {
        let along = f64::from(self.level) + if self.is_linear { 0.5 } else { 1. };
        let row = match self.level {
            BISIMULATION_LEVEL => 0.5,
            _ => f64::from(u8::from(self.is_ready)),
        };
        let across = 9. + 24. * row + if self.is_linear { 58. } else { 0. };
        Point::new(along / 8.4 * 100., across)
    }

    /// The kind and the path of the line to a `stronger` game, if the figure has one.
    fn line_to(self, stronger: Self) -> Option<(&'static str, String)> {
        let from = self.centre();
        let to = stronger.centre();
        if self.is_linear && stronger == (Self { is_linear: false, ..self }) {
            let turn = if self.is_ready {
                Point::new(to.x, from.y - 14.)
            } else {
                Point::new(from.x, to.y + 14.)
            };
            return Some(("across", format!("M{from}L{turn}L{to}")));
        }
        let is_limit = stronger.level == BISIMULATION_LEVEL;
        let is_next =
            stronger.level == self.level + 1 && (is_limit || self.is_linear == stronger.is_linear);
        is_next.then(|| (if is_limit { "limit" } else { "step" }, format!("M{from}L{to}")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_the_arrows_of_the_papers_figure() {
        let has_line = |weak: &str, strong: &str| {
            let [weak, strong] = [weak, strong].map(|name| Place::of(name.parse().unwrap()));
            weak.line_to(strong).is_some()
        };
        for line in
            ["trace sim", "trace ready", "ready 2-trace", "ready-eq 2-trace-eq", "3-ready-eq bisim"]
        {
            let (weak, strong) = line.split_once(' ').unwrap();
            assert!(has_line(weak, strong) && !has_line(strong, weak), "{line}");
        }
        assert!(
            !has_line("sim", "ready")
                && !has_line("ready", "sim-eq")
                && !has_line("ready", "trace-eq")
        );
    }
}
