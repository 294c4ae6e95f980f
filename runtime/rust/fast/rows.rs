//! The DFA, expanded to a row of transitions by byte for each state.

use super::engine::{next_scan_state, Codepoint, FLAG_SKIP};
use super::runs::Run;
use super::support::has_flag;
use super::tables;

// A transition in the table is the next state, and one of these if there is more to do.
/// The next state is a last one, which needs no further byte.
pub const ENDS: u16 = 0x4000;
/// The next state has a run.
pub const RUNS: u16 = 0x8000;

// Two transitions with no state. The second is for a byte that does not take one column.
pub const DIES: u16 = u16::MAX;
pub const NOT_PLAIN: u16 = u16::MAX - 1;

/// What a scan needs to know of a state. The kind is that of the token that it accepts.
pub struct Traits {
    pub kind: u16,
    pub is_skip: bool,
    /// There is a token, and it ends here.
    pub is_exact: bool,
    /// Every codepoint outside ASCII leads back to the state, so none needs decoding.
    pub keeps_wide: bool,
}

impl Traits {
    pub fn of(state: usize) -> Self {
        let kind = tables::SCAN_ACCEPT.at(state);
        let is_exact = kind != 0;
        // @if token_lookahead
        let is_exact = is_exact && tables::SCAN_BACK.at(state) == 0;
        // @end
        Self {
            kind: kind as u16,
            is_skip: has_flag(kind, FLAG_SKIP),
            is_exact,
            keeps_wide: (0..tables::RANGE_COUNT)
                .all(|range| next_by_range(state, range) == state),
        }
    }
}

pub fn next_by_ascii(state: usize, byte: u8) -> usize {
    next_scan_state(
        state,
        Codepoint {
            value: byte.into(),
            size: 1,
        },
    )
}

fn next_by_range(state: usize, range: usize) -> usize {
    tables::SCAN_NEXT.at(state * tables::CLASS_COUNT + tables::RANGE_CLASS.at(range))
}

pub fn run_of(state: usize) -> Option<Run> {
    let stays = |&byte: &u8| byte != b'\n' && next_by_ascii(state, byte) == state;
    Run::within((0..0x80).filter(stays))
}

fn transition_to(state: usize, runs: &[Option<Run>]) -> u16 {
    match state {
        0 => DIES,
        _ if tables::SCAN_IS_LAST.at(state) != 0 => state as u16 | ENDS,
        _ if runs[state].is_some() => state as u16 | RUNS,
        _ => state as u16,
    }
}

pub fn row_of(state: usize, runs: &[Option<Run>]) -> [u16; 256] {
    let mut row = [NOT_PLAIN; 256];
    for byte in 0..0x80 {
        let transition = transition_to(next_by_ascii(state, byte), runs);
        if byte != b'\n' || transition == DIES {
            row[usize::from(byte)] = transition;
        }
    }
    row
}
