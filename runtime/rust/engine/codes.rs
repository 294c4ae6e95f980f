//! How the tables are read.

use super::tables;
use std::ops::Range;

pub const STATE_END: usize = 0;
pub const KIND_EOF: usize = 0;
pub const KIND_FAILURE: usize = tables::TOKEN_COUNT;

pub const FLAG_SKIP: usize = 1;
pub const FLAG_DELIMITED: usize = 4;
pub const FLAG_MODAL: usize = 8;

pub const CHOICE_TYPES: usize = 4;
pub const CHOICE_MOVE: usize = 0;
// @if trials
pub const CHOICE_TRY: usize = 2;
// @end

/// Numbers, stored in the smallest type that holds them.
pub struct Table<T, const N: usize>(pub [T; N]);

impl<T: Copy + Into<u32>, const N: usize> Table<T, N> {
    #[inline]
    pub fn at(&self, index: usize) -> usize {
        self.0[index].into() as usize
    }

    /// In a table of starts: the entries of another table that belong to an owner.
    #[inline]
    pub fn range(&self, owner: usize) -> Range<usize> {
        self.at(owner)..self.at(owner + 1)
    }

    /// In a table that rises: how many numbers are no larger than this one.
    #[inline]
    pub fn count_up_to(&self, value: u32) -> usize {
        self.0.partition_point(|&each| each.into() <= value)
    }

    #[inline]
    pub fn values(&self, range: Range<usize>) -> impl ExactSizeIterator<Item = u32> + '_ {
        self.0[range].iter().map(|&value| value.into())
    }
}

#[inline]
pub fn has_flag(kind: usize, flag: usize) -> bool {
    tables::TOKEN_FLAGS.at(kind) & flag != 0
}

/// The modes that a token pushes, after its pops.
pub fn pushed_modes(kind: usize) -> impl ExactSizeIterator<Item = u32> {
    tables::PUSHED_MODES.values(tables::TOKEN_PUSHES.range(kind))
}

/// Whether the choice in a state, or in the row of a look, depends on a token.
pub fn needs_lookahead(state: usize) -> bool {
    tables::STATE_ROW.at(state) != 0
}

/// The type of the choice for a token, and the move, row or trial that it names.
pub fn choice_for(state: usize, kind: usize) -> (usize, usize) {
    let cell = tables::STATE_ROW.at(state) + kind;
    let is_listed = needs_lookahead(state) && tables::ROW_TOKEN.at(cell) == kind + 1;
    let slot = if is_listed {
        tables::ROW_SLOT.at(cell)
    } else {
        0
    };
    let choice = tables::CHOICES.at(tables::STATE_CHOICES.at(state) + slot);
    (choice % CHOICE_TYPES, choice / CHOICE_TYPES)
}

/// What comes after the steps of a move.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Ending {
    #[default]
    Fail,
    Take,
    Return,
    Jump,
}

/// A run of Enters, Exits and pushes. The default is the move that fails.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Move(pub usize);

impl Move {
    pub fn ending(self) -> Ending {
        [Ending::Fail, Ending::Take, Ending::Return, Ending::Jump][tables::MOVE_TYPE.at(self.0)]
    }

    pub fn fails(self) -> bool {
        self.0 == 0
    }

    pub fn takes(self) -> bool {
        self.ending() == Ending::Take
    }

    pub fn next_state(self) -> usize {
        tables::MOVE_NEXT.at(self.0)
    }

    pub fn steps(self) -> Range<usize> {
        tables::MOVE_STEPS.range(self.0)
    }

    /// The states to return to, outermost first.
    pub fn frames(self) -> impl ExactSizeIterator<Item = u32> {
        tables::FRAMES.values(tables::MOVE_FRAMES.range(self.0))
    }
}
