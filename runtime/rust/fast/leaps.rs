//! A direct table from a state and a token to a leap: the moves up to the token, or up to a
//! return from the state's rule, with their marks and frames ready to be copied.

use super::codes::{choice_for, Ending, Move, CHOICE_MOVE};
use super::marks::{marks_of, place_of_trivia, Mark, Tag};
use super::moves::Cursor;
use super::tables::{LabelNumber, STATE_COUNT, TOKEN_COUNT};
use std::collections::HashMap;

/// So many items are copied at once, whether they are needed or not.
pub const CHUNK: usize = 4;
/// The most marks, and the most frames, of a leap.
pub const MAX_LEAP: usize = 64;

/// A list that is usually short.
#[derive(Default)]
pub struct Piece<T> {
    first: [T; CHUNK],
    pub length: usize,
    rest: Box<[T]>,
}

impl<T: Copy + Default> Piece<T> {
    fn new(items: &[T]) -> Self {
        Self {
            first: std::array::from_fn(|index| items.get(index).copied().unwrap_or_default()),
            length: items.len(),
            rest: items.get(CHUNK..).unwrap_or_default().into(),
        }
    }

    /// Returns where the items end. What comes after them is overwritten too.
    #[inline(always)]
    pub fn write(&self, out: &mut [T], at: usize) -> usize {
        out[at..at + CHUNK].copy_from_slice(&self.first);
        if self.length > CHUNK {
            out[at + CHUNK..at + self.length].copy_from_slice(&self.rest);
        }
        at + self.length
    }
}

/// The default fails, which leaves the token to the engine.
#[derive(Default)]
pub struct Leap {
    pub ending: Ending,
    pub before_skips: Piece<Mark>,
    pub after_skips: Piece<Mark>,
    /// The token's place in `after_skips`.
    pub token_index: usize,
    pub label: LabelNumber,
    pub frames: Piece<u32>,
    pub next_state: usize,
}

impl Leap {
    fn new(moves: &[Move], cursor: &Cursor) -> Option<Self> {
        let marks: Vec<_> = marks_of(moves).collect();
        let (before, after) = marks.split_at(place_of_trivia(moves).unwrap_or(marks.len()));
        let token_index = after.iter().position(|mark| mark.tag == Tag::Token);
        let leap = Self {
            ending: moves.last()?.ending(),
            before_skips: Piece::new(before),
            after_skips: Piece::new(after),
            token_index: token_index.unwrap_or(0),
            label: token_index.map_or(0, |index| after[index].label),
            frames: Piece::new(&cursor.stack.own),
            next_state: cursor.state,
        };
        (marks.len().max(leap.frames.length) <= MAX_LEAP).then_some(leap)
    }
}

/// Lists the moves of a leap, unless there is an error or one token does not settle them.
fn trace_leap(cursor: &mut Cursor, kind: usize, moves: &mut Vec<Move>) -> Option<()> {
    moves.clear();
    while moves.len() < MAX_LEAP {
        let (CHOICE_MOVE, number @ 1..) = choice_for(cursor.state, kind) else {
            break;
        };
        let chosen = Move(number);
        let leaves_rule = chosen.ending() == Ending::Return && cursor.stack.depth() == 0;
        moves.push(chosen);
        cursor.follow(chosen, &[]).ok()?;
        if leaves_rule || chosen.takes() {
            return Some(());
        }
    }
    None
}

pub struct Leaps {
    /// By state and token: an index into `leaps`.
    cells: Vec<u16>,
    leaps: Vec<Leap>,
}

impl Leaps {
    pub fn new() -> Self {
        let mut table = Self {
            cells: vec![0; STATE_COUNT * TOKEN_COUNT],
            leaps: vec![Leap::default()],
        };
        let mut known = HashMap::new();
        let (mut cursor, mut moves) = (Cursor::default(), Vec::new());
        let mut latest = (Vec::new(), 0);
        for cell in 0..table.cells.len() {
            cursor.reset(cell / TOKEN_COUNT, &[]);
            if trace_leap(&mut cursor, cell % TOKEN_COUNT, &mut moves).is_none() {
                continue;
            }
            if moves != latest.0 {
                let index = known
                    .entry(moves.clone())
                    .or_insert_with(|| table.add(&moves, &cursor));
                latest = (moves.clone(), *index);
            }
            table.cells[cell] = latest.1;
        }
        table
    }

    fn add(&mut self, moves: &[Move], cursor: &Cursor) -> u16 {
        match (u16::try_from(self.leaps.len()), Leap::new(moves, cursor)) {
            (Ok(index), Some(leap)) => {
                self.leaps.push(leap);
                index
            }
            _ => 0,
        }
    }

    #[inline(always)]
    pub fn get(&self, state: usize, kind: usize) -> &Leap {
        &self.leaps[usize::from(self.cells[state * TOKEN_COUNT + kind])]
    }
}
