//! How much work a solve may do, and how much it has done.

mod progress;

pub use progress::{Progress, on_progress};

/// The most that a solver keeps for a position and for a move, with the spare room in its arrays.
const BYTES_PER_POSITION: usize = 256;
const BYTES_PER_MOVE: usize = 24;

/// How large a game may get. Its bytes are reckoned from its size and not measured, so that every
/// platform refuses the same games.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    positions: usize,
    moves: usize,
    bytes: usize,
    /// How many of the `bytes` are in use already.
    reserved: usize,
}

/// What there was too much of, with how much was allowed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Overrun {
    Positions(usize),
    Moves(usize),
    Bytes(usize),
}

impl Budget {
    pub fn new(positions: usize, bytes: usize) -> Self {
        const MOVES_PER_POSITION: usize = 16;
        let moves = positions.saturating_mul(MOVES_PER_POSITION).min(i32::MAX as usize);
        Self { positions, moves, bytes, reserved: 0 }
    }

    /// This budget with at most this many `positions`, and as many moves as before.
    pub fn capped(self, positions: usize) -> Self {
        Self { positions: positions.min(self.positions), ..self }
    }

    /// This budget with at most this many `positions`, and moves in proportion.
    pub fn at_most(self, positions: usize) -> Self {
        Self { reserved: self.reserved, ..Self::new(positions.min(self.positions), self.bytes) }
    }

    /// What is left of this budget when this many `bytes` are in use elsewhere.
    pub fn beside(self, bytes: usize) -> Self {
        Self { reserved: self.reserved.saturating_add(bytes), ..self }
    }

    /// How many positions a game may have if it stores no moves, and `bytes` for each position.
    pub fn cells(self, bytes: usize) -> usize {
        (self.moves / 2).min(self.free_bytes() / bytes)
    }

    /// How many positions a search may visit if it stores no moves, and what stops it there.
    pub fn visits(self) -> (usize, Overrun) {
        match self.free_bytes() / BYTES_PER_POSITION {
            fitting if fitting < self.positions => (fitting, Overrun::Bytes(self.bytes)),
            _ => (self.positions, Overrun::Positions(self.positions)),
        }
    }

    /// How many digits an exact value may have.
    pub fn digits(self) -> usize {
        /// However few positions are allowed, a value may be this long.
        const MIN_DIGITS: usize = 10_000;
        MIN_DIGITS.max(self.positions / 4)
    }

    #[inline]
    pub fn check(self, positions: usize, moves: usize) -> Result<(), Overrun> {
        let bytes = |count: usize, size: usize| count as u64 * size as u64;
        if positions > self.positions {
            Err(Overrun::Positions(self.positions))
        } else if moves > self.moves {
            Err(Overrun::Moves(self.moves))
        } else if bytes(positions, BYTES_PER_POSITION) + bytes(moves, BYTES_PER_MOVE)
            > self.free_bytes() as u64
        {
            Err(Overrun::Bytes(self.bytes))
        } else {
            Ok(())
        }
    }

    fn free_bytes(self) -> usize {
        self.bytes.saturating_sub(self.reserved)
    }
}
