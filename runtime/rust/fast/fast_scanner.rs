//! The DFA with a direct table of bytes, for tokens that end where their scan does.

use super::codes::{has_flag, FLAG_SKIP};
use super::marks::{Mark, Tag};
use super::runs::Run;
use super::scanner::scan_step;
use super::tables;
use super::text::{drop_codepoints, Codepoint, MAX_CODEPOINT_SIZE};

/// Two numbers that no state has. The second is for a byte that a column does not count.
const DEAD: u16 = u16::MAX;
const NOT_PLAIN: u16 = u16::MAX - 1;

struct State {
    next: [u16; 256],
    run: Option<Run>,
    after_newline: u16,
    /// What a scan that ends here has found.
    found: Found,
    kind: u16,
    number: u16,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Found {
    Token,
    Skip,
    /// Nothing, or a token that ended earlier.
    Other,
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

impl State {
    fn new(number: usize) -> Self {
        let mut next = [NOT_PLAIN; 256];
        for byte in 0..0x80 {
            next[usize::from(byte)] = match step_by_ascii(number, byte) {
                0 => DEAD,
                _ if byte == b'\n' => NOT_PLAIN,
                state => state as u16,
            };
        }
        let stays = |&byte: &u8| usize::from(next[usize::from(byte)]) == number;
        let kind = tables::SCAN_ACCEPT.at(number);
        Self {
            next,
            run: Run::within(&(0..0x80).filter(stays).collect::<Vec<_>>()),
            after_newline: step_by_ascii(number, b'\n') as u16,
            found: match (kind, tables::SCAN_BACK.at(number)) {
                (0, _) | (_, 1..) => Found::Other,
                _ if has_flag(kind, FLAG_SKIP) => Found::Skip,
                _ => Found::Token,
            },
            kind: kind as u16,
            number: number as u16,
        }
    }

    /// Follows the codepoints outside ASCII. Returns where they end, or where the DFA dies.
    #[inline(never)]
    fn pass_wide_text(&self, bytes: &[u8], mut at: usize) -> Option<(usize, usize)> {
        let mut state = usize::from(self.number);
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

    /// The token of a state that has read past it.
    #[cold]
    fn earlier_token(&self, read: &[u8]) -> Option<(Mark, bool)> {
        let kind = usize::from(self.kind);
        let text = drop_codepoints(read, tables::SCAN_BACK.at(self.number.into()));
        let mark = Mark::new(Tag::Token, kind, text.len() as u64);
        (kind != 0).then_some((mark, has_flag(kind, FLAG_SKIP)))
    }
}

pub struct FastScanner {
    states: Vec<State>,
}

impl FastScanner {
    pub fn new() -> Self {
        let states = (0..tables::SCAN_ACCEPT.0.len()).map(State::new).collect();
        Self { states }
    }

    /// The token at an index, and whether it is a skip. `None` leaves it to the engine.
    #[inline(always)]
    pub fn scan(&self, first_state: usize, bytes: &[u8], start: usize) -> Option<(Mark, bool)> {
        let mut state = &self.states[first_state];
        let mut at = start;
        let mut tag = Tag::PlainToken;
        loop {
            let byte = *bytes.get(at)?;
            let next = state.next[usize::from(byte)];
            if let Some(next_state) = self.states.get(usize::from(next)) {
                state = next_state;
                at += 1;
            } else if next == DEAD {
                break;
            } else if byte == b'\n' {
                tag = if at == start {
                    Tag::IndentToken
                } else {
                    Tag::Token
                };
                state = &self.states[usize::from(state.after_newline)];
                at += 1;
            } else {
                let (next, end) = state.pass_wide_text(bytes, at)?;
                if end == at {
                    break;
                }
                (tag, state, at) = (Tag::Token, &self.states[next], end);
            }
            if let Some(run) = &state.run {
                at = run.end(bytes, at);
            }
        }
        if state.found == Found::Other {
            return state.earlier_token(&bytes[start..at]);
        }
        let mark = Mark::new(tag, state.kind.into(), (at - start) as u64);
        Some((mark, state.found == Found::Skip))
    }
}
