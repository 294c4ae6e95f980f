//! The common step, in a loop of its own. On anything unusual it stays just after the last token
//! that it took, and the engine does one step.

use super::codes::KIND_FAILURE;
use super::engine::Engine;
use super::fast_scanner::{Ahead, FastScanner, Scanned};
use super::input::Supply;
use super::lane::{Lane, Lexeme, Place, CHUNK, MAX_LEAP, MAX_SKIPS, ROOM};
use super::leaps::Leaps;
use super::marks::{Mark, Tag};
use super::memory::Grow;
use super::options::Stop;
use super::output::BATCH_SIZE;
use std::sync::OnceLock;

/// The most tokens of lookahead that are thrown away, and lexed again.
const MAX_FORGOTTEN: usize = 2;
/// One run pushes at most so many frames.
const MAX_PUSHED: usize = MAX_LEAP;

struct Shortcuts {
    scanner: FastScanner,
    leaps: Leaps,
}

impl Shortcuts {
    /// They are made on first use, and shared by all parsers. A huge grammar has none.
    fn get() -> Option<&'static Self> {
        static SHARED: OnceLock<Option<Shortcuts>> = OnceLock::new();
        let make = || {
            Some(Self {
                scanner: FastScanner::new()?,
                leaps: Leaps::new()?,
            })
        };
        SHARED.get_or_init(make).as_ref()
    }

    /// Returns the place just after the last token that it took.
    #[inline(never)]
    fn run(&self, mut lane: Lane<'_>, bytes: &[u8], mut place: Place) -> Place {
        while let Some(next) = self.take_token(&mut lane, bytes, place) {
            place = next;
        }
        place
    }

    #[inline(always)]
    fn take_token(&self, lane: &mut Lane<'_>, bytes: &[u8], mut place: Place) -> Option<Place> {
        let mode = 0;
        // @if modes
        let mode = lane.modes.last().map_or(mode, |&top| top as usize);
        // @end
        for skip_count in 0..MAX_SKIPS {
            let Scanned {
                tag,
                kind,
                end,
                is_skip,
            } = self.scanner.scan(mode, bytes, place.read)?;
            if !is_skip {
                let token = Lexeme {
                    tag,
                    kind,
                    end,
                    skip_count,
                };
                let ahead = Ahead {
                    scanner: &self.scanner,
                    bytes,
                    mode,
                };
                return self.leaps.take(lane, place, token, ahead);
            }
            lane.skips[skip_count] = Mark::new(tag, kind, (end - place.read) as u64);
            place.read = end;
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
    pub fn run_fast_path(&mut self) -> Result<(), Stop> {
        let (true, Some(shortcuts)) = (self.may_run_fast_path(), Shortcuts::get()) else {
            return Ok(());
        };
        let (offset, depth) = (self.output.offset(), self.stack.len());
        self.output.make_room(ROOM)?;
        self.stack.make_room(MAX_PUSHED + CHUNK)?;
        self.stack.resize(depth + MAX_PUSHED + CHUNK, 0);
        let lane = Lane {
            stack: &mut self.stack,
            depth_limit: self.max_depth.min(depth + MAX_PUSHED),
            // @if modes
            modes: &mut self.modes,
            max_modes: self.max_depth,
            // @end
            marks: &mut self.fast_path.marks,
            skips: &mut [Mark::default(); MAX_SKIPS],
        };
        let place = shortcuts.run(
            lane,
            self.scanner.input.readable(offset),
            Place {
                state: self.state,
                depth,
                read: 0,
                written: 0,
            },
        );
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
