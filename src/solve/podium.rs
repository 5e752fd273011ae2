//! The two least of some floats, found without a branch. A branch that is guessed wrong would keep
//! the processor from fetching the next floats in the meantime.

/// Each place holds a score in its upper half, in bits that sort as the float does, and the
/// number of its entrant in the lower half.
#[derive(Clone, Copy)]
pub struct Podium([i64; 2]);

impl Podium {
    pub const EMPTY: Self = Self([i64::MAX; 2]);

    #[inline(always)]
    pub fn enter(&mut self, score: f32, entrant: usize) {
        let entry = i64::from(flip(score.to_bits() as i32)) << 32 | entrant as i64;
        let [first, second] = self.0;
        self.0 = [first.min(entry), second.min(first.max(entry))];
    }

    pub fn least(self) -> f32 {
        score(self.0[0])
    }

    /// The winner, and the runner-up if there is one within `margin`, or else the winner again.
    pub fn within(self, margin: f32) -> [usize; 2] {
        let [first, second] = self.0;
        // An empty place scores NaN, which is within no margin.
        let second = if score(second) - score(first) <= margin { second } else { first };
        [first as u32 as usize, second as u32 as usize]
    }
}

fn score(entry: i64) -> f32 {
    f32::from_bits(flip((entry >> 32) as i32) as u32)
}

/// Reverses the order of the negative numbers, as `f32::total_cmp` does.
fn flip(bits: i32) -> i32 {
    bits ^ ((bits >> 31) & i32::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_runner_up_must_exist_and_be_near() {
        let mut podium = Podium::EMPTY;
        podium.enter(3.0, 0);
        assert_eq!(podium.within(f32::INFINITY), [0, 0]);
        for (entrant, score) in (1..).zip([-1.0, -2.5, 0.0]) {
            podium.enter(score, entrant);
        }
        assert_eq!(
            (podium.least(), podium.within(2.0), podium.within(1.0)),
            (-2.5, [2, 1], [2, 2])
        );
    }
}
