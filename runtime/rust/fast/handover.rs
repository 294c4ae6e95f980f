//! Takes ordinary tokens in a loop of its own, on the engine's stack. On anything unusual it stays
//! just after the last token that it took, and the engine goes on from there.

use super::buffers::{Buffers, NextToken, Place, CHUNK, MAX_ITEMS, MAX_SKIPS, ROOM, RUN_SIZE};
use super::engine::{Engine, Machine};
use super::host_events::Record;
use super::input::Supply;
use super::lexing::{readable, shared_scanner};
use super::moves::Moves;
use super::scanner::{Ahead, FastScanner};
use super::support::Fallible;
use std::sync::OnceLock;

/// One run pushes at most so many frames.
const SPARE_FRAMES: usize = 64;

/// The tables, in the layout of the fast path.
struct Unpacked {
    scanner: &'static FastScanner,
    moves: Moves,
}

impl Unpacked {
    /// They are made on first use, and shared by all parsers. A huge lexer has none.
    #[inline]
    fn get() -> Option<&'static Self> {
        static SHARED: OnceLock<Option<Unpacked>> = OnceLock::new();
        let unpack = || {
            Some(Self {
                scanner: shared_scanner()?,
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
            scanner: self.scanner,
            bytes,
            mode,
        };
        let token = next_token(ahead, &mut place.read, buffers.skips)?;
        self.moves.take(buffers, place, token, ahead)
    }
}

/// Scans up to a token that is no skip, and moves `start` past the skips.
#[inline(always)]
fn next_token(
    ahead: Ahead<'_>,
    start: &mut usize,
    skips: &mut [Record; MAX_SKIPS],
) -> Option<NextToken> {
    for (skip_count, skip) in skips.iter_mut().enumerate() {
        let found = ahead.scanner.scan(ahead.mode, ahead.bytes, *start)?;
        if !found.is_skip {
            return Some(NextToken {
                tag: found.tag,
                kind: found.kind,
                end: found.end,
                skip_count,
            });
        }
        *skip = Record::new(found.tag, found.kind, (found.end - *start) as u64);
        *start = found.end;
    }
    None
}

/// All memory is taken beforehand, since a run overwrites frames that a stop would need.
fn reserve(machine: &mut Machine<impl Supply>) -> Fallible<()> {
    let output = &mut machine.output;
    // @if left
    let unfolded = output.wraps + ROOM;
    output.events.records.try_reserve(ROOM + unfolded)?;
    output.labels.clear();
    output
        .labels
        .try_reserve(output.events.count() - output.ready + ROOM)?;
    output.nodes.try_reserve(ROOM)?;
    // @else
    output.events.records.try_reserve(ROOM)?;
    // @end
    Ok(machine.stack.try_reserve(SPARE_FRAMES + CHUNK)?)
}

/// What the fast path keeps from one run to the next.
pub struct FastPath {
    records: [Record; ROOM],
    skips: [Record; MAX_SKIPS],
    /// The offset at which it last left a token to the engine. To try there again after each of
    /// the engine's returns would take quadratic time.
    declined_at: Option<u64>,
}

impl Default for FastPath {
    fn default() -> Self {
        Self {
            records: [Record::default(); ROOM],
            skips: [Record::default(); MAX_SKIPS],
            declined_at: None,
        }
    }
}

impl FastPath {
    pub fn advance(&mut self, engine: &mut Engine<impl Supply>) -> Fallible<()> {
        if engine.is_at_rest() && self.declined_at != Some(engine.machine.output.end) {
            self.run(engine)
        } else {
            engine.advance()
        }
    }

    /// Takes as many tokens as it can, which may be none. It never reads.
    fn run(&mut self, engine: &mut Engine<impl Supply>) -> Fallible<()> {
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
        events
            .records
            .extend_from_slice(&self.records[..place.written]);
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
            records: &mut self.records,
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
