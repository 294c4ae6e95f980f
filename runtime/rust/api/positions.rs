//! Offsets, lines and columns.

use super::runs::end_of_ranges;
use super::support::first_codepoint;
use std::fmt;

/// A place in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pos {
    /// Counts bytes, from 0.
    pub offset: u64,
    /// Counts from 1. Only `\n` ends a line.
    pub line: u32,
    /// Counts codepoints, from 1.
    pub column: u32,
}

/// A stretch of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    /// Where it starts.
    pub start: Pos,
    /// Just past its end.
    pub end: Pos,
}

impl fmt::Display for Pos {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

/// The line and the column at the end of a text that starts at these.
pub(super) fn position_after(mut line: u32, mut column: u32, text: &[u8]) -> (u32, u32) {
    let mut at = 0;
    while let Some(&byte) = text.get(at) {
        let (size, columns) = if byte == b'\n' {
            (line, column) = (line.wrapping_add(1), 0);
            (1, 1)
        } else if byte.is_ascii() {
            let size = end_of_ranges(text, at + 1, [(0, b'\n' - 1), (b'\n' + 1, 0x7F)]) - at;
            (size, size as u32)
        } else {
            (first_codepoint(&text[at..]).size, 1)
        };
        at += size;
        column = column.wrapping_add(columns);
    }
    (line, column)
}
