//! Takes a token by the tables, unpacked to a record for each move.

use super::buffers::{Buffers, Items, NextToken, Place, Take, CHUNK, MAX_ITEMS};
use super::engine::{tag_of_step, STEP_TOKEN};
use super::engine::{CHOICE_LOOKAHEAD, CHOICE_MOVE, CHOICE_TYPES, FLAG_MODAL, NO_MOVE};
use super::engine::{MOVE_FAIL, MOVE_JUMP, MOVE_RETURN, MOVE_TAKE};
use super::host_events::{Record, Tag};
use super::scanner::Ahead;
use super::support::has_flag;
use super::tables::{self, STATE_COUNT, TOKEN_COUNT};
use std::ops::Range;

/// A larger grammar keeps its rows packed.
const IS_DENSE: bool = STATE_COUNT.saturating_mul(TOKEN_COUNT) <= 1 << 20;
/// The most frames that the jumps before a token push.
const MAX_JUMP_FRAMES: usize = 12;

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

/// The default fails.
#[derive(Default)]
struct Move {
    move_type: usize,
    before_skips: Piece<Record>,
    rest: Take<Piece<Record>, Piece<usize>>,
}

impl Move {
    /// One that is too long fails, which leaves it to the engine.
    fn unpack(number: usize) -> Self {
        let steps = tables::MOVE_STEPS.at(number)..tables::MOVE_STEPS.at(number + 1);
        let frames = tables::MOVE_FRAMES.at(number)..tables::MOVE_FRAMES.at(number + 1);
        if steps.len().max(frames.len()) > MAX_ITEMS {
            return Self::default();
        }
        let frames: Vec<_> = frames.map(|index| tables::FRAMES.at(index)).collect();
        let skips = tables::MOVE_SKIPS.at(number);
        Self {
            move_type: tables::MOVE_TYPE.at(number),
            before_skips: records_of(steps.start..skips),
            rest: Take {
                records: records_of(skips..steps.end),
                token_index: (tables::MOVE_TOKEN.at(number) - skips) as u8,
                frames: Piece::new(&frames),
                next_state: tables::MOVE_NEXT.at(number),
            },
        }
    }
}

/// That of a token lacks its kind and its length.
fn record_of(step: usize) -> Record {
    let tag = match tables::STEP_TAG.at(step) {
        STEP_TOKEN => Tag::Token,
        other => Tag::from_code(tag_of_step(other)),
    };
    Record::step(tag, tables::STEP_RULE.at(step), tables::STEP_LABEL.0[step])
}

fn records_of(steps: Range<usize>) -> Piece<Record> {
    Piece::new(&steps.map(record_of).collect::<Vec<_>>())
}

/// The choice of a state, or of a lookahead state, for a token.
fn choice_for(state: usize, kind: usize) -> usize {
    let row = tables::STATE_ROW.at(state);
    let mut index = tables::STATE_CHOICES.at(state);
    if row != 0 && tables::ROW_TOKEN.at(row + kind) == kind + 1 {
        index += tables::ROW_SLOT.at(row + kind);
    }
    tables::CHOICES.at(index)
}

fn move_of(choice: usize) -> usize {
    match choice % CHOICE_TYPES {
        CHOICE_MOVE => choice / CHOICE_TYPES,
        _ => NO_MOVE,
    }
}

/// Scans on past a token until a move is chosen. A change of mode is left to the engine.
#[inline(never)]
fn look_further(state: usize, token: NextToken, ahead: Ahead<'_>) -> Option<usize> {
    let (mut kind, mut end) = (token.kind, token.end);
    let mut choice = choice_for(state, kind);
    while choice % CHOICE_TYPES == CHOICE_LOOKAHEAD && !has_flag(kind, FLAG_MODAL) {
        (kind, end) = ahead.token_after(end)?;
        choice = choice_for(choice / CHOICE_TYPES, kind);
    }
    Some(move_of(choice))
}

pub struct Moves {
    /// They are never freed, as all parsers share them.
    by_number: &'static [Move],
    /// By state and token. A move fails here if the token alone does not decide.
    dense_rows: Vec<&'static Move>,
}

impl Moves {
    pub fn unpack() -> Self {
        let numbers = 0..tables::MOVE_TYPE.0.len();
        let by_number: &[Move] = Vec::leak(numbers.map(Move::unpack).collect());
        let mut dense_rows = Vec::new();
        if IS_DENSE {
            for state in 0..STATE_COUNT {
                let choices = (0..TOKEN_COUNT).map(|kind| choice_for(state, kind));
                dense_rows.extend(choices.map(|choice| &by_number[move_of(choice)]));
            }
        }
        Self {
            by_number,
            dense_rows,
        }
    }

    #[inline(always)]
    fn choose(&self, state: usize, token: NextToken, ahead: Ahead<'_>) -> Option<&Move> {
        let chosen = if IS_DENSE {
            self.dense_rows[state * TOKEN_COUNT + token.kind]
        } else {
            &self.by_number[move_of(choice_for(state, token.kind))]
        };
        if chosen.move_type == MOVE_FAIL {
            return self.by_number.get(look_further(state, token, ahead)?);
        }
        Some(chosen)
    }

    /// Takes a token. `None` leaves it to the engine.
    #[inline(always)]
    pub fn take(
        &self,
        buffers: &mut Buffers<'_>,
        mut place: Place,
        token: NextToken,
        ahead: Ahead<'_>,
    ) -> Option<Place> {
        loop {
            let chosen = self.choose(place.state, token, ahead)?;
            buffers.write(&mut place, &chosen.before_skips)?;
            match chosen.move_type {
                MOVE_TAKE => return buffers.take(place, token, &chosen.rest),
                MOVE_RETURN => buffers.pop(&mut place)?,
                _ => return self.jump_and_take(chosen, buffers, place, token, ahead),
            }
        }
    }

    /// The frames of the jumps are set aside until the take is sure, since they may overwrite
    /// some that were popped for this token.
    #[inline(always)]
    fn jump_and_take<'a>(
        &'a self,
        mut chosen: &'a Move,
        buffers: &mut Buffers<'_>,
        mut place: Place,
        mut token: NextToken,
        ahead: Ahead<'_>,
    ) -> Option<Place> {
        let mut frames = [0; MAX_JUMP_FRAMES + CHUNK];
        let base = place.depth;
        while chosen.move_type == MOVE_JUMP {
            let jump = &chosen.rest;
            if jump.records.count() > 0 {
                place.written = buffers.write_skips(place.written, token.skip_count);
                token.skip_count = 0;
                buffers.write(&mut place, &jump.records)?;
            }
            let depth = place.depth + jump.frames.count();
            if depth > buffers.depth_limit.min(base + MAX_JUMP_FRAMES) {
                return None;
            }
            jump.frames.write(&mut frames, place.depth - base);
            place.depth = depth;
            chosen = self.choose(jump.next_state, token, ahead)?;
            buffers.write(&mut place, &chosen.before_skips)?;
        }
        if chosen.move_type != MOVE_TAKE {
            return None;
        }
        let after = buffers.take(place, token, &chosen.rest)?;
        buffers.stack[base..place.depth].copy_from_slice(&frames[..place.depth - base]);
        Some(after)
    }
}
