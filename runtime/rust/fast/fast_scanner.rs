//! The DFA with a direct table of bytes, for tokens that end where their scan does.

use super::coded_scans;
use super::codes::{has_flag, FLAG_SKIP};
use super::marks::Tag;
use super::runs::Run;
use super::scan::{Scan, Unfinished};
use super::scanner::scan_step;
use super::tables;
use super::text::{drop_codepoints, Codepoint, MAX_CODEPOINT_SIZE};

const STATE_COUNT: usize = tables::SCAN_STATE_COUNT;

// A step in the table is the next state, and one of these if there is more to do.
/// The next state is a last one, which needs no further byte.
const ENDS: u16 = 0x4000;
/// The next state has a run.
const RUNS: u16 = 0x8000;

// Two steps with no state. The second is for a byte that does not take one column.
const DIES: u16 = u16::MAX;
const NOT_PLAIN: u16 = u16::MAX - 1;

/// A token that the scanner has found.
pub struct Scanned {
    pub tag: Tag,
    pub kind: usize,
    pub end: usize,
    pub is_skip: bool,
}

/// What a scan that ends in a state has found.
struct Outcome {
    kind: u16,
    is_skip: bool,
    /// There is a token, and it ends here.
    is_exact: bool,
}

impl Outcome {
    fn of(state: usize) -> Self {
        let kind = tables::SCAN_ACCEPT.at(state);
        Self {
            kind: kind as u16,
            is_skip: has_flag(kind, FLAG_SKIP),
            is_exact: kind != 0 && tables::SCAN_BACK.at(state) == 0,
        }
    }
}

fn step_by_ascii(state: usize, byte: u8) -> usize {
    scan_step(
        state,
        Codepoint {
            value: byte.into(),
            size: 1,
        },
    )
}

fn run_of(state: usize) -> Option<Run> {
    let stays = |&byte: &u8| byte != b'\n' && step_by_ascii(state, byte) == state;
    Run::within((0..0x80).filter(stays))
}

fn step_to(state: usize, runs: &[Option<Run>]) -> u16 {
    match state {
        0 => DIES,
        _ if tables::SCAN_IS_LAST.at(state) != 0 => state as u16 | ENDS,
        _ if runs[state].is_some() => state as u16 | RUNS,
        _ => state as u16,
    }
}

fn row_of(state: usize, runs: &[Option<Run>]) -> [u16; 256] {
    let mut row = [NOT_PLAIN; 256];
    for byte in 0..0x80 {
        let step = step_to(step_by_ascii(state, byte), runs);
        if byte != b'\n' || step == DIES {
            row[usize::from(byte)] = step;
        }
    }
    row
}

/// Follows the codepoints outside ASCII. Returns where they end, or where the DFA dies.
#[inline(never)]
fn pass_wide_text(mut state: usize, bytes: &[u8], mut at: usize) -> Option<(usize, usize)> {
    while !bytes.get(at)?.is_ascii() {
        let codepoint = Codepoint::first_of(bytes.get(at..at + MAX_CODEPOINT_SIZE)?);
        match scan_step(state, codepoint) {
            0 => break,
            next => state = next,
        }
        at += codepoint.size;
    }
    Some((state, at))
}

/// The length of the token of a state that has read past it.
#[cold]
fn earlier_length(state: usize, read: &[u8]) -> Option<usize> {
    let back = tables::SCAN_BACK.at(state);
    (tables::SCAN_ACCEPT.at(state) != 0).then(|| drop_codepoints(read, back).len())
}

/// Each table is by state.
pub struct FastScanner {
    rows: Box<[[u16; 256]; STATE_COUNT]>,
    runs: Box<[Option<Run>; STATE_COUNT]>,
    outcomes: Box<[Outcome; STATE_COUNT]>,
}

/// Unlike an array, it is never on the stack.
fn by_state<T>(item_of: impl Fn(usize) -> T) -> Option<Box<[T; STATE_COUNT]>> {
    (0..STATE_COUNT)
        .map(item_of)
        .collect::<Box<[T]>>()
        .try_into()
        .ok()
}

impl FastScanner {
    pub fn new() -> Option<Self> {
        if STATE_COUNT > usize::from(ENDS) {
            return None;
        }
        let runs = by_state(run_of)?;
        let rows = by_state(|state| row_of(state, &runs[..]))?;
        Some(Self {
            rows,
            runs,
            outcomes: by_state(Outcome::of)?,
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
            let step = self.rows[state][usize::from(byte)];
            if usize::from(step) < STATE_COUNT {
                (state, at) = (step.into(), at + 1);
            } else if step < RUNS {
                (state, at) = (usize::from(step - ENDS), at + 1);
                break;
            } else if step < NOT_PLAIN {
                state = usize::from(step - RUNS);
                at = self.pass_run(state, bytes, at + 1);
            } else if step == DIES {
                break;
            } else if byte == b'\n' {
                tag = if at == start {
                    Tag::IndentToken
                } else {
                    Tag::Token
                };
                state = step_by_ascii(state, b'\n');
                at = self.pass_run(state, bytes, at + 1);
            } else {
                let (next, end) = pass_wide_text(state, bytes, at)?;
                if end == at {
                    break;
                }
                (tag, state, at) = (Tag::Token, next, self.pass_run(next, bytes, end));
            }
        }
        let outcome = &self.outcomes[state];
        if !outcome.is_exact {
            (tag, at) = (
                Tag::Token,
                start + earlier_length(state, &bytes[start..at])?,
            );
        }
        Some(Scanned {
            tag,
            kind: outcome.kind.into(),
            end: at,
            is_skip: outcome.is_skip,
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
