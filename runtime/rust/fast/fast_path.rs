//! The common step, in a loop of its own. On anything unusual it stays just after the last token
//! that it took, and the engine does one step.

use super::codes::{Ending, KIND_FAILURE};
// @if modes
use super::commit::commit_modes;
// @end
use super::engine::Engine;
use super::fast_scanner::FastScanner;
use super::input::Supply;
use super::leaps::{Leap, Leaps, CHUNK, MAX_LEAP};
use super::marks::{Mark, Tag};
use super::memory::Grow;
use super::options::Stop;
use super::output::BATCH_SIZE;
use super::tables;
use std::sync::OnceLock;

/// A grammar whose direct tables would be larger than this, in bytes, has no fast path.
const MAX_TABLE_SIZE: usize = 1 << 24;
/// The most skips before a token, and the most tokens of lookahead that are lexed again.
const MAX_SKIPS: usize = 16;
const MAX_FORGOTTEN: usize = 2;
/// Room for the marks of one run: a batch, and what the leap that fills it may add.
const ROOM: usize = BATCH_SIZE + MAX_LEAP + MAX_SKIPS + CHUNK;
/// One run pushes at most so many frames.
const MAX_PUSHED: usize = 2 * MAX_LEAP;

struct DirectTables {
    scanner: FastScanner,
    leaps: Leaps,
}

/// They are made on first use, and shared by all parsers.
fn direct_tables() -> Option<&'static DirectTables> {
    static TABLES: OnceLock<DirectTables> = OnceLock::new();
    let rows = tables::STATE_COUNT.saturating_mul(tables::TOKEN_COUNT);
    let cells = rows.saturating_add(tables::SCAN_ACCEPT.0.len() * 256);
    let make = || DirectTables {
        scanner: FastScanner::new(),
        leaps: Leaps::new(),
    };
    (cells <= MAX_TABLE_SIZE / 2).then(|| TABLES.get_or_init(make))
}

/// Where the fast path stands: just after a token.
#[derive(Clone, Copy)]
struct Place {
    state: usize,
    depth: usize,
    /// Counts bytes, and marks, since the start of the run.
    read: usize,
    written: usize,
}

/// What the fast path works on. Frames and marks past its place mean nothing.
struct Lane<'a> {
    tables: &'static DirectTables,
    bytes: &'a [u8],
    stack: &'a mut [u32],
    depth_limit: usize,
    modes: &'a mut Vec<u32>,
    // @if modes
    max_modes: usize,
    // @end
    marks: &'a mut [Mark; ROOM],
    skips: &'a mut [Mark; MAX_SKIPS],
}

impl Lane<'_> {
    #[inline(always)]
    fn run(&mut self, mut place: Place) -> Place {
        while let Some(next) = self.take_token(place) {
            place = next;
        }
        place
    }

    #[inline(always)]
    fn take_token(&mut self, mut place: Place) -> Option<Place> {
        let (token, skip_count) = self.scan(&mut place)?;
        let leap = self.leave_rules(&mut place, token.kind.into())?;
        if place.depth + leap.frames.length > self.depth_limit {
            return None;
        }
        // @if modes
        commit_modes(self.modes, token.kind.into(), self.max_modes).ok()?;
        // @end
        self.marks[place.written] = self.skips[0];
        if skip_count > 1 {
            self.marks[place.written..][..MAX_SKIPS].copy_from_slice(self.skips);
        }
        let start = place.written + skip_count;
        place.written = leap.after_skips.write(self.marks, start);
        self.marks[start + leap.token_index] = Mark {
            label: leap.label,
            ..token
        };
        place.depth = leap.frames.write(self.stack, place.depth);
        place.state = leap.next_state;
        Some(place)
    }

    /// The next token, and how many skips come before it.
    #[inline(always)]
    fn scan(&mut self, place: &mut Place) -> Option<(Mark, usize)> {
        let mode = self.modes.last().map_or(0, |&mode| mode as usize);
        let first_state = tables::MODE_START.at(mode);
        for skip_count in 0..MAX_SKIPS {
            let (mark, is_skip) =
                self.tables
                    .scanner
                    .scan(first_state, self.bytes, place.read)?;
            place.read += mark.length as usize;
            if !is_skip {
                return Some((mark, skip_count));
            }
            self.skips[skip_count] = mark;
        }
        None
    }

    /// Writes all that comes before the skips, and returns the leap that takes the token.
    #[inline(always)]
    fn leave_rules(&mut self, place: &mut Place, kind: usize) -> Option<&'static Leap> {
        while place.written < BATCH_SIZE {
            let leap = self.tables.leaps.get(place.state, kind);
            place.written = leap.before_skips.write(self.marks, place.written);
            if leap.ending != Ending::Return {
                return (leap.ending == Ending::Take).then_some(leap);
            }
            place.depth = place.depth.checked_sub(1)?;
            place.state = self.stack[place.depth] as usize;
        }
        None
    }
}

/// What the fast path keeps from one run to the next.
pub struct FastPath {
    marks: [Mark; ROOM],
    /// The offset at which it last left a token to the engine.
    declined_at: Option<u64>,
}

impl Default for FastPath {
    fn default() -> Self {
        Self {
            marks: [Mark::default(); ROOM],
            declined_at: None,
        }
    }
}

impl<S: Supply> Engine<S> {
    fn may_run_fast_path(&mut self) -> bool {
        let is_skip =
            |mark: &Mark| mark.tag == Tag::Token && usize::from(mark.kind) != KIND_FAILURE;
        let trivia = &self.lookahead.trivia[self.lookahead.first_trivia..];
        self.fast_path.declined_at != Some(self.output.offset())
            && !self.recovery.is_dropping
            && self.output.offset() >= self.scanner.dead_ends.horizon
            && trivia.len() <= MAX_SKIPS
            && trivia.iter().all(is_skip)
            && self.lookahead.tokens().len() <= MAX_FORGOTTEN
    }

    /// Takes as many tokens as it can, which may be none. It never reads.
    #[inline(never)]
    pub fn run_fast_path(&mut self) -> Result<(), Stop> {
        let (true, Some(tables)) = (self.may_run_fast_path(), direct_tables()) else {
            return Ok(());
        };
        let (offset, depth) = (self.output.offset(), self.stack.len());
        self.output.make_room(ROOM)?;
        self.stack.make_room(MAX_PUSHED + CHUNK)?;
        self.stack.resize(depth + MAX_PUSHED + CHUNK, 0);
        let mut lane = Lane {
            tables,
            bytes: self.scanner.input.readable(offset),
            stack: &mut self.stack,
            depth_limit: self.max_depth.min(depth + MAX_PUSHED),
            modes: &mut self.modes,
            // @if modes
            max_modes: self.max_depth,
            // @end
            marks: &mut self.fast_path.marks,
            skips: &mut [Mark::default(); MAX_SKIPS],
        };
        let place = lane.run(Place {
            state: self.state,
            depth,
            read: 0,
            written: 0,
        });
        self.adopt(place, offset + place.read as u64);
        Ok(())
    }

    fn adopt(&mut self, place: Place, offset: u64) {
        self.state = place.state;
        self.stack.truncate(place.depth);
        if place.written < BATCH_SIZE - MAX_LEAP {
            self.fast_path.declined_at = Some(offset);
        }
        if place.read > 0 {
            self.output
                .marks
                .extend_from_slice(&self.fast_path.marks[..place.written]);
            self.publish(offset);
            self.clear_lookahead();
        }
    }
}
