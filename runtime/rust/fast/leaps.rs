//! A direct table from a state and a token to a leap: the moves up to the token, or up to a
//! return from the state's rule, with their marks and frames ready to be copied.

use super::codes::{choice_for, Ending, Move, CHOICE_MOVE};
use super::lane::{Items, Lane, Lexeme, Place, Take, CHUNK, MAX_LEAP};
use super::marks::{marks_of, place_of_trivia, Mark, Tag};
use super::moves::Cursor;
use super::tables::{STATE_COUNT, TOKEN_COUNT};
use std::collections::HashMap;

/// A grammar with more states times tokens than this has no fast path.
const MAX_CELLS: usize = 1 << 22;

/// A list that is usually short.
#[derive(Default)]
struct Piece<T> {
    first: [T; CHUNK],
    length: u8,
    rest: Box<[T]>,
}

impl<T: Copy + Default> Piece<T> {
    fn new(items: &[T]) -> Self {
        Self {
            first: std::array::from_fn(|index| items.get(index).copied().unwrap_or_default()),
            length: items.len() as u8,
            rest: items.get(CHUNK..).unwrap_or_default().into(),
        }
    }
}

impl<T: Copy> Items<T> for Piece<T> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.length.into()
    }

    #[inline(always)]
    fn write(&self, out: &mut [T], at: usize) {
        self.first.write(out, at);
        if self.count() > CHUNK {
            out[at + CHUNK..at + self.count()].copy_from_slice(&self.rest);
        }
    }
}

/// The default fails, which leaves the token to the engine.
#[derive(Default)]
struct Leap {
    ending: Ending,
    before_skips: Piece<Mark>,
    take: Take<Piece<Mark>, Piece<u32>>,
}

impl Leap {
    fn new(moves: &[Move], cursor: &Cursor) -> Option<Self> {
        let marks: Vec<_> = marks_of(moves).collect();
        let (before, after) = marks.split_at(place_of_trivia(moves).unwrap_or(marks.len()));
        let token_index = after.iter().position(|mark| mark.tag == Tag::Token);
        let leap = Self {
            ending: moves.last()?.ending(),
            before_skips: Piece::new(before),
            take: Take {
                marks: Piece::new(after),
                token_index: token_index.unwrap_or(0) as u8,
                frames: Piece::new(&cursor.stack.own),
                next_state: cursor.state,
            },
        };
        (marks.len().max(cursor.stack.depth()) <= MAX_LEAP).then_some(leap)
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
    /// By state and token. The leaps are never freed, as the table itself is not.
    cells: Vec<&'static Leap>,
}

impl Leaps {
    pub fn new() -> Option<Self> {
        let count = STATE_COUNT
            .checked_mul(TOKEN_COUNT)
            .filter(|&count| count <= MAX_CELLS)?;
        let keep = |leap: Option<Leap>| &*Box::leak(Box::new(leap.unwrap_or_default()));
        let mut cells = vec![keep(None); count];
        let mut known = HashMap::new();
        let (mut cursor, mut moves) = (Cursor::default(), Vec::new());
        let mut latest = (Vec::new(), keep(None));
        for (index, cell) in cells.iter_mut().enumerate() {
            cursor.reset(index / TOKEN_COUNT, &[]);
            if trace_leap(&mut cursor, index % TOKEN_COUNT, &mut moves).is_none() {
                continue;
            }
            if moves != latest.0 {
                let entry = known.entry(moves.clone());
                latest = (
                    moves.clone(),
                    *entry.or_insert_with(|| keep(Leap::new(&moves, &cursor))),
                );
            }
            *cell = latest.1;
        }
        Some(Self { cells })
    }

    /// Takes a token. `None` leaves it to the engine.
    #[inline(always)]
    pub fn take(&self, lane: &mut Lane<'_>, mut place: Place, token: Lexeme) -> Option<Place> {
        loop {
            let leap = self.cells[place.state * TOKEN_COUNT + token.kind];
            lane.write(&mut place, &leap.before_skips)?;
            match leap.ending {
                Ending::Take => return lane.take(place, token, &leap.take),
                Ending::Return => lane.pop(&mut place)?,
                _ => return None,
            }
        }
    }
}
