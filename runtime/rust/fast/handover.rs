//! Takes ordinary tokens in a loop of its own, on the engine's stack. On anything unusual it stays
//! just after the last token that it took, and the engine goes on from there.

use super::buffers::{Buffers, NextToken, Place, CHUNK, MAX_ITEMS, MAX_SKIPS, ROOM, RUN_SIZE};
use super::engine::{Engine, Lookahead, Machine, Reader, TAG_TOKEN};
use super::host_events::Mark;
use super::input::Supply;
use super::moves::Moves;
use super::scanner::{Ahead, FastScanner};
use super::support::Fallible;
use std::sync::OnceLock;

/// One run pushes at most so many frames.
const SPARE_FRAMES: usize = 64;

/// The tables, in the layout of the fast path.
struct Unpacked {
    scanner: FastScanner,
    moves: Moves,
}

impl Unpacked {
    /// They are made on first use, and shared by all parsers. A huge lexer has none.
    #[inline]
    fn get() -> Option<&'static Self> {
        static SHARED: OnceLock<Option<Unpacked>> = OnceLock::new();
        let unpack = || {
            Some(Self {
                scanner: FastScanner::new()?,
                moves: Moves::unpack(),
            })
        };
        SHARED.get_or_init(unpack).as_ref()
    }

    /// Returns the place just after the last token that it took.
    #[inline(never)]
    fn run(&self, mut buffers: Buffers<'_>, bytes: &[u8], mut place: Place) -> Place {
        while let Some(next) = self.take_token(&mut buffers, bytes, place) {
            place = next;
        }
        place
    }

    #[inline(always)]
    fn take_token(
        &self,
        buffers: &mut Buffers<'_>,
        bytes: &[u8],
        mut place: Place,
    ) -> Option<Place> {
        let mode = 0;
        // @if modes
        let mode = buffers.modes.last().copied().unwrap_or(mode);
        // @end
        let ahead = Ahead {
            scanner: &self.scanner,
            bytes,
            mode,
        };
        // @if contexts
        let token = next_token(
            ahead.in_context(*buffers.context),
            &mut place.read,
            buffers.skips,
        )?;
        // @else
        let token = next_token(ahead, &mut place.read, buffers.skips)?;
        // @end
        self.moves.take(buffers, place, token, ahead)
    }
}

/// Scans up to a token that is no skip, and moves `start` past the skips.
#[inline(always)]
fn next_token(
    ahead: Ahead<'_>,
    start: &mut usize,
    skips: &mut [Mark; MAX_SKIPS],
) -> Option<NextToken> {
    // @if gaps
    let first = *start;
    // @end
    for (skip_count, skip) in skips.iter_mut().enumerate() {
        let found = ahead.scanner.scan(ahead.mode, ahead.bytes, *start)?;
        if !found.is_skip {
            return Some(NextToken {
                tag: found.tag,
                kind: found.kind,
                end: found.end,
                skip_count,
                // @if gaps
                skipped: (first, *start),
                // @end
            });
        }
        *skip = Mark::new(found.tag, found.kind, (found.end - *start) as u64);
        *start = found.end;
    }
    None
}

/// The bytes from an offset on that are at hand, and may be looked at.
fn readable(reader: &Reader<impl Supply>, offset: u64) -> &[u8] {
    reader
        .input
        .bytes(offset, reader.readable_end().max(offset))
}

/// Lexes a token for the engine, but not once that caches its matches, after an error.
pub fn lex_quickly(lookahead: &mut Lookahead<impl Supply>) -> Fallible<bool> {
    let (true, Some(unpacked)) = (lookahead.lexer.cache.is_empty(), Unpacked::get()) else {
        return Ok(false);
    };
    let offset = lookahead.offset;
    let bytes = readable(&lookahead.lexer.scanner.reader, offset);
    let ahead = Ahead {
        scanner: &unpacked.scanner,
        bytes,
        mode: lookahead.mode,
    };
    let mut skips = [Mark::default(); MAX_SKIPS];
    let Some(token) = next_token(ahead, &mut 0, &mut skips) else {
        return Ok(false);
    };
    for skip in &skips[..token.skip_count] {
        let end = lookahead.offset + u64::from(skip.length);
        lookahead.add_trivia(TAG_TOKEN, skip.kind.into(), end)?;
    }
    lookahead.add_token(token.kind, 0, offset + token.end as u64)?;
    Ok(true)
}

/// All memory is taken beforehand, since a run overwrites frames that a stop would need.
fn reserve(machine: &mut Machine<impl Supply>) -> Fallible<()> {
    let output = &mut machine.output;
    // @if left
    let unfolded = output.wraps + ROOM;
    output.events.marks.try_reserve(ROOM + unfolded)?;
    output.labels.clear();
    output
        .labels
        .try_reserve(output.events.count() - output.ready + ROOM)?;
    output.nodes.try_reserve(ROOM)?;
    // @else
    output.events.marks.try_reserve(ROOM)?;
    // @end
    Ok(machine.stack.try_reserve(SPARE_FRAMES + CHUNK)?)
}

/// What the fast path keeps from one run to the next.
pub struct FastPath {
    marks: [Mark; ROOM],
    skips: [Mark; MAX_SKIPS],
    /// The offset at which it last left a token to the engine. To try there again after each of
    /// the engine's returns would take quadratic time.
    declined_at: Option<u64>,
}

impl Default for FastPath {
    fn default() -> Self {
        Self {
            marks: [Mark::default(); ROOM],
            skips: [Mark::default(); MAX_SKIPS],
            declined_at: None,
        }
    }
}

impl FastPath {
    pub fn may_run(&self, engine: &Engine<impl Supply>) -> bool {
        engine.may_run_fast_path() && self.declined_at != Some(engine.machine.output.end)
    }

    /// Takes as many tokens as it can, which may be none. It never reads.
    pub fn run(&mut self, engine: &mut Engine<impl Supply>) -> Fallible<()> {
        let start = engine.machine.output.end;
        let Some(unpacked) = Unpacked::get() else {
            self.declined_at = Some(start);
            return Ok(());
        };
        reserve(&mut engine.machine)?;
        let place = self.take_tokens(unpacked, &mut engine.machine);
        let end = start + place.read as u64;
        if place.written < RUN_SIZE - MAX_ITEMS {
            self.declined_at = Some(end);
        }
        if end == start {
            return Ok(());
        }
        let events = &mut engine.machine.output.events;
        events.marks.extend_from_slice(&self.marks[..place.written]);
        // @if left
        events.end = end;
        engine.end_fast_path(end)?;
        // @else
        engine.end_fast_path(end);
        // @end
        Ok(())
    }

    fn take_tokens(
        &mut self,
        unpacked: &Unpacked,
        machine: &mut Machine<impl Supply>,
    ) -> Place {
        let depth = machine.stack.len();
        machine.stack.resize(depth + SPARE_FRAMES + CHUNK, 0);
        let buffers = Buffers {
            stack: &mut machine.stack,
            depth_limit: machine.max_depth.min(depth + SPARE_FRAMES),
            // @if modes
            modes: &mut machine.lookahead.modes,
            max_modes: machine.max_depth,
            // @end
            // @if contexts
            context: &mut machine.lookahead.context,
            // @end
            marks: &mut self.marks,
            skips: &mut self.skips,
        };
        let bytes = readable(&machine.lookahead.lexer.scanner.reader, machine.output.end);
        let start = Place {
            state: machine.state,
            depth,
            read: 0,
            written: 0,
        };
        let place = unpacked.run(buffers, bytes, start);
        machine.state = place.state;
        machine.stack.truncate(place.depth);
        place
    }
}
