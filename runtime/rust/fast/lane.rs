//! What the fast path works on. Frames and marks past its place mean nothing, so a token that
//! turns out to be unusual leaves nothing to take back.

// @if modes
use super::commit::commit_modes;
// @end
use super::marks::{Mark, Tag};
use super::output::BATCH_SIZE;

/// The most marks, and the most frames, of a leap.
pub const MAX_LEAP: usize = u8::MAX as usize;
/// The most skips before a token.
pub const MAX_SKIPS: usize = 16;
/// So many items past its end a list may overwrite.
pub const CHUNK: usize = 4;
/// Room for the marks of one run: a batch, and what the leap that fills it may add.
pub const ROOM: usize = BATCH_SIZE + 2 * MAX_LEAP + MAX_SKIPS + CHUNK;

/// Where the fast path stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub state: usize,
    pub depth: usize,
    /// These count bytes, and marks, since the start of the run.
    pub read: usize,
    pub written: usize,
}

/// A token that starts at the place, and the count of the skips before it.
#[derive(Clone, Copy)]
pub struct Lexeme {
    pub tag: Tag,
    pub kind: usize,
    pub end: usize,
    pub skip_count: usize,
}

/// A list of at most `MAX_LEAP` marks or frames.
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

/// The part of a leap that comes after the skips.
#[derive(Default)]
pub struct Take<Marks, Frames> {
    pub marks: Marks,
    pub token_index: u8,
    pub frames: Frames,
    pub next_state: usize,
}

pub struct Lane<'a> {
    pub stack: &'a mut [u32],
    pub depth_limit: usize,
    // @if modes
    pub modes: &'a mut Vec<u32>,
    pub max_modes: usize,
    // @end
    pub marks: &'a mut [Mark; ROOM],
    pub skips: &'a mut [Mark; MAX_SKIPS],
}

impl Lane<'_> {
    /// Writes marks that come before the skips, unless the batch is full.
    #[inline(always)]
    pub fn write(&mut self, place: &mut Place, marks: &impl Items<Mark>) -> Option<()> {
        if place.written >= BATCH_SIZE {
            return None;
        }
        marks.write(self.marks, place.written);
        place.written += marks.count();
        Some(())
    }

    #[inline(always)]
    pub fn pop(&self, place: &mut Place) -> Option<()> {
        place.depth = place.depth.wrapping_sub(1);
        place.state = *self.stack.get(place.depth)? as usize;
        Some(())
    }

    #[inline(always)]
    pub fn take(
        &mut self,
        place: Place,
        token: Lexeme,
        take: &Take<impl Items<Mark>, impl Items<u32>>,
    ) -> Option<Place> {
        let depth = place.depth + take.frames.count();
        if place.written >= BATCH_SIZE || (take.frames.count() > 0 && depth > self.depth_limit)
        {
            return None;
        }
        // @if modes
        commit_modes(self.modes, token.kind, self.max_modes).ok()?;
        // @end
        let start = self.write_skips(place.written, token.skip_count % MAX_SKIPS);
        take.marks.write(self.marks, start);
        let mark = &mut self.marks[start + usize::from(take.token_index)];
        (mark.tag, mark.kind) = (token.tag, token.kind as u16);
        mark.length = (token.end - place.read) as u32;
        if take.frames.count() > 0 {
            take.frames.write(self.stack, place.depth);
        }
        Some(Place {
            state: take.next_state,
            depth,
            read: token.end,
            written: start + take.marks.count(),
        })
    }

    /// Reading a whole mark just after its fields were written would stall the processor.
    #[inline(always)]
    fn write_skips(&mut self, at: usize, count: usize) -> usize {
        if count == 1 {
            let skip = &self.skips[0];
            self.marks[at] = Mark::new(skip.tag, skip.kind.into(), skip.length.into());
        } else if count > 1 {
            copy_skips(&mut self.marks[at..], self.skips);
        }
        at + count
    }
}

#[inline(never)]
fn copy_skips(out: &mut [Mark], skips: &[Mark; MAX_SKIPS]) {
    skips.write(out, 0);
}
