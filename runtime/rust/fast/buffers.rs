//! What the fast path works on. Frames and records past its place mean nothing, so a token that
//! turns out to be unusual leaves nothing to take back.

use super::engine::BATCH_SIZE;
// @if modes
use super::engine::FLAG_MODAL;
// @end
use super::host_events::{Record, Tag};
// @if modes
use super::support::has_flag;
use super::tables;
// @end

/// The most records, and the most frames, of a move.
pub const MAX_ITEMS: usize = u8::MAX as usize;
/// The most skips before a token.
pub const MAX_SKIPS: usize = 16;
/// So many items past its end a list may overwrite.
pub const CHUNK: usize = 4;
/// A run ends once it has written so many records. With the batch, they fit the nearest cache.
pub const RUN_SIZE: usize = BATCH_SIZE / 2;
/// Room for the records of one run, with what its last move may add.
pub const ROOM: usize = RUN_SIZE + MAX_ITEMS + MAX_SKIPS + CHUNK;

/// Where the fast path stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub state: usize,
    pub depth: usize,
    /// These count bytes, and records, since the start of the run.
    pub read: usize,
    pub written: usize,
}

/// A token that starts at the place, and the count of the skips before it.
#[derive(Clone, Copy)]
pub struct NextToken {
    pub tag: Tag,
    pub kind: usize,
    pub end: usize,
    pub skip_count: usize,
}

/// A list of at most `MAX_ITEMS` records or frames.
pub trait Items<T> {
    fn count(&self) -> usize;
    fn write(&self, out: &mut [T], at: usize);
}

impl<T: Copy, const N: usize> Items<T> for [T; N] {
    #[inline(always)]
    fn count(&self) -> usize {
        N
    }

    #[inline(always)]
    fn write(&self, out: &mut [T], at: usize) {
        out[at..at + N].copy_from_slice(self);
    }
}

/// The part of a move that comes after the skips.
#[derive(Default)]
pub struct Take<Records, Frames> {
    pub records: Records,
    pub token_index: u8,
    pub frames: Frames,
    pub next_state: usize,
}

pub struct Buffers<'a> {
    pub stack: &'a mut [usize],
    pub depth_limit: usize,
    // @if modes
    pub modes: &'a mut Vec<usize>,
    pub max_modes: usize,
    // @end
    pub records: &'a mut [Record; ROOM],
    pub skips: &'a mut [Record; MAX_SKIPS],
}

impl Buffers<'_> {
    /// Writes records, unless the run is at its end.
    #[inline(always)]
    pub fn write(&mut self, place: &mut Place, records: &impl Items<Record>) -> Option<()> {
        if place.written >= RUN_SIZE {
            return None;
        }
        records.write(self.records, place.written);
        place.written += records.count();
        Some(())
    }

    #[inline(always)]
    pub fn pop(&self, place: &mut Place) -> Option<()> {
        place.depth = place.depth.wrapping_sub(1);
        place.state = *self.stack.get(place.depth)?;
        Some(())
    }

    #[inline(always)]
    pub fn take(
        &mut self,
        place: Place,
        token: NextToken,
        take: &Take<impl Items<Record>, impl Items<usize>>,
    ) -> Option<Place> {
        let depth = place.depth + take.frames.count();
        if place.written >= RUN_SIZE || (take.frames.count() > 0 && depth > self.depth_limit) {
            return None;
        }
        // @if modes
        if has_flag(token.kind, FLAG_MODAL) {
            self.apply_mode_actions(token.kind)?;
        }
        // @end
        let start = self.write_skips(place.written, token.skip_count % MAX_SKIPS);
        take.records.write(self.records, start);
        let record = &mut self.records[start + usize::from(take.token_index)];
        (record.tag, record.kind) = (token.tag, token.kind as u16);
        record.length = (token.end - place.read) as u32;
        if take.frames.count() > 0 {
            take.frames.write(self.stack, place.depth);
        }
        Some(Place {
            state: take.next_state,
            depth,
            read: token.end,
            written: start + take.records.count(),
        })
    }

    // @if modes
    /// Does all of them, or none.
    #[inline(always)]
    fn apply_mode_actions(&mut self, kind: usize) -> Option<()> {
        let kept = self.modes.len().saturating_sub(tables::TOKEN_POPS.at(kind));
        let pushes = tables::TOKEN_PUSHES.at(kind)..tables::TOKEN_PUSHES.at(kind + 1);
        if kept + pushes.len() > self.max_modes.min(self.modes.capacity()) {
            return None;
        }
        self.modes.truncate(kept);
        for index in pushes {
            self.modes.push(tables::PUSHED_MODES.at(index));
        }
        Some(())
    }
    // @end

    /// Reading a whole record just after its fields were written would stall the processor.
    #[inline(always)]
    pub fn write_skips(&mut self, at: usize, count: usize) -> usize {
        if count == 1 {
            let skip = &self.skips[0];
            self.records[at] = Record::new(skip.tag, skip.kind.into(), skip.length.into());
        } else if count > 1 {
            copy_skips(&mut self.records[at..], self.skips);
        }
        at + count
    }
}

#[inline(never)]
fn copy_skips(out: &mut [Record], skips: &[Record; MAX_SKIPS]) {
    skips.write(out, 0);
}
