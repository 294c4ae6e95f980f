//! Scans by the coded states, and then by the direct tables. It never falls back to an earlier
//! match: such a token is left to the engine.

use super::coded_scans;
use super::engine::next_scan_state;
use super::host_events::Tag;
use super::rows::{next_by_ascii, row_of, run_of, Traits};
use super::rows::{DIES, ENDS, NOT_PLAIN, RUNS};
use super::runs::Run;
use super::scan::{Scan, Unfinished};
use super::support::first_codepoint;
use super::tables::{self, SCAN_STATE_COUNT};
use std::convert::TryInto;

const MAX_CODEPOINT_SIZE: usize = 4;

/// A token that the scanner has found.
pub struct Scanned {
    pub tag: Tag,
    pub kind: usize,
    pub end: usize,
    pub is_skip: bool,
}

/// Follows the codepoints outside ASCII. Returns where they end, or where the DFA dies.
#[inline(never)]
fn pass_wide_text(mut state: usize, bytes: &[u8], mut at: usize) -> Option<(usize, usize)> {
    while !bytes.get(at)?.is_ascii() {
        let codepoint = first_codepoint(bytes.get(at..at + MAX_CODEPOINT_SIZE)?);
        match next_scan_state(state, codepoint) {
            0 => break,
            next => state = next,
        }
        at += codepoint.size;
    }
    Some((state, at))
}

// @if token_lookahead
/// The length of the token of a state that has read past it.
#[cold]
fn earlier_length(state: usize, mut text: &[u8]) -> Option<usize> {
    if tables::SCAN_ACCEPT.at(state) == 0 {
        return None;
    }
    for _ in 0..tables::SCAN_BACK.at(state) {
        let is_last = |&size: &usize| first_codepoint(&text[text.len() - size..]).size == size;
        let size = (2..=MAX_CODEPOINT_SIZE.min(text.len())).find(is_last);
        text = &text[..text.len() - size.unwrap_or(1)];
    }
    Some(text.len())
}
// @end

/// Each table is by state.
pub struct FastScanner {
    rows: Box<[[u16; 256]; SCAN_STATE_COUNT]>,
    runs: Box<[Option<Run>; SCAN_STATE_COUNT]>,
    traits: Box<[Traits; SCAN_STATE_COUNT]>,
}

/// Unlike an array, it is never on the stack.
fn by_state<T>(item_of: impl Fn(usize) -> T) -> Option<Box<[T; SCAN_STATE_COUNT]>> {
    (0..SCAN_STATE_COUNT)
        .map(item_of)
        .collect::<Box<[T]>>()
        .try_into()
        .ok()
}

impl FastScanner {
    pub fn new() -> Option<Self> {
        if SCAN_STATE_COUNT > usize::from(ENDS) {
            return None;
        }
        let runs = by_state(run_of)?;
        let rows = by_state(|state| row_of(state, &runs[..]))?;
        Some(Self {
            rows,
            runs,
            traits: by_state(Traits::of)?,
        })
    }

    /// The token at an index. `None` leaves it to the engine.
    #[inline(always)]
    pub fn scan(&self, mode: usize, bytes: &[u8], start: usize) -> Option<Scanned> {
        match coded_scans::begin(mode, Scan::new(bytes, start)) {
            Ok(found) => Some(found),
            Err(scan) => self.finish(scan, bytes, start),
        }
    }

    #[inline(never)]
    fn finish(&self, scan: Unfinished, bytes: &[u8], start: usize) -> Option<Scanned> {
        let Unfinished {
            mut state,
            mut at,
            mut tag,
        } = scan;
        loop {
            let byte = *bytes.get(at)?;
            let transition = self.rows[state][usize::from(byte)];
            if usize::from(transition) < SCAN_STATE_COUNT {
                (state, at) = (transition.into(), at + 1);
            } else if transition < RUNS {
                (state, at) = (usize::from(transition - ENDS), at + 1);
                break;
            } else if transition < NOT_PLAIN {
                state = usize::from(transition - RUNS);
                at = self.pass_run(state, bytes, at + 1);
            } else if transition == DIES {
                break;
            } else if byte == b'\n' {
                tag = if at == start {
                    Tag::IndentToken
                } else {
                    Tag::Token
                };
                state = next_by_ascii(state, b'\n');
                at = self.pass_run(state, bytes, at + 1);
            } else if self.traits[state].keeps_wide {
                at += bytes[at..].iter().position(u8::is_ascii)?;
                (tag, at) = (Tag::Token, self.pass_run(state, bytes, at));
            } else {
                let (next, end) = pass_wide_text(state, bytes, at)?;
                if end == at {
                    break;
                }
                (tag, state, at) = (Tag::Token, next, self.pass_run(next, bytes, end));
            }
        }
        let traits = &self.traits[state];
        if !traits.is_exact {
            // @if token_lookahead
            at = start + earlier_length(state, &bytes[start..at])?;
            tag = Tag::Token;
            // @else
            return None;
            // @end
        }
        Some(Scanned {
            tag,
            kind: traits.kind.into(),
            end: at,
            is_skip: traits.is_skip,
        })
    }

    #[inline(always)]
    fn pass_run(&self, state: usize, bytes: &[u8], at: usize) -> usize {
        match &self.runs[state] {
            Some(run) => run.end(bytes, at),
            None => at,
        }
    }
}

/// The input, for a look past a token.
#[derive(Clone, Copy)]
pub struct Ahead<'a> {
    pub scanner: &'a FastScanner,
    pub bytes: &'a [u8],
    pub mode: usize,
}

impl Ahead<'_> {
    /// The kind and the end of the next token that is no skip.
    pub fn token_after(self, mut start: usize) -> Option<(usize, usize)> {
        loop {
            let state = tables::MODE_START.at(self.mode);
            let scan = Unfinished {
                state,
                at: start,
                tag: Tag::Token,
            };
            let found = self.scanner.finish(scan, self.bytes, start)?;
            if !found.is_skip {
                return Some((found.kind, found.end));
            }
            start = found.end;
        }
    }
}
