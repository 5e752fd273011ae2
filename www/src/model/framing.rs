//! What the two cameras show, as the drawings and the play change.

use ltsdist::Side;

use super::Model;
use super::marks::Marks;
use super::study::ROUNDS_PER_EXCERPT;

impl Model {
    /// Two figures side by side look best at one scale, unless that makes one of them tiny.
    pub(super) fn fit(&mut self) {
        let mut free: Vec<_> = self.boards.iter_mut().filter(|b| !b.camera.is_steered).collect();
        free.iter_mut().for_each(|board| board.camera.fit(board.figure.bounds()));
        let least = free.iter().map(|board| board.camera.scale).fold(f64::INFINITY, f64::min);
        free.iter_mut()
            .for_each(|board| board.camera.scale = board.camera.scale.min(least.max(1.)));
    }

    /// A large drawing is shown whole until its play begins.
    pub(super) fn approach_play(&mut self) {
        for (index, side) in Side::BOTH.into_iter().enumerate() {
            let has_begun = self.study.playback.step > 0 || self.boards[index].is_excerpt;
            if let Some(marks) = Marks::of(self, side).filter(|m| has_begun || !m.offers.is_empty())
            {
                let offered = marks.offers.iter().map(|offer| offer.step.transition);
                // Under a linear game she waits at the end of her path, which may be far off.
                let arrows = &self.study.posed.drawing(side).transitions;
                let state = marks.transition.map_or(marks.state, |taken| arrows[taken].to);
                self.boards[index].approach(state, offered.chain(marks.transition));
            }
        }
    }

    /// Cuts new excerpts of drawings that are too large to show whole.
    pub(super) fn follow_play(&mut self) {
        let (Some(first), Some(story)) = (self.study.excerpt_start(), self.study.story()) else {
            return;
        };
        // The round before is there too, as it brought the players here.
        let rounds = story.rounds.iter().take(first + ROUNDS_PER_EXCERPT).skip(first.max(1) - 1);
        let offers = story.contest.iter().flat_map(|contest| &contest.offers).take(9);
        for (index, side) in Side::BOTH.into_iter().enumerate() {
            let played = rounds.clone().filter_map(|round| round.transition(side));
            let offered = offers.clone().filter(|offer| offer.step.side == side);
            let path = Vec::from_iter(played.chain(offered.map(|offer| offer.step.transition)));
            self.boards[index].follow(self.study.posed.drawing(side), story.start[index], &path);
        }
    }
}
