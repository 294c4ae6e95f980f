//! A scan under way, as the coded states see it.

use super::host_events::Tag;
use super::runs::end_of_ranges;
use super::scanner::Scanned;
use super::tables;

/// A scan that the direct tables must go on with.
pub struct Unfinished {
    pub state: usize,
    pub at: usize,
    pub tag: Tag,
}

#[derive(Clone, Copy)]
pub struct Scan<'a> {
    bytes: &'a [u8],
    start: usize,
    at: usize,
    tag: Tag,
}

impl<'a> Scan<'a> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8], start: usize) -> Self {
        Self {
            bytes,
            start,
            at: start,
            tag: Tag::PlainToken,
        }
    }

    #[inline(always)]
    pub fn byte(self) -> Option<u8> {
        self.bytes.get(self.at).copied()
    }

    #[inline(always)]
    pub fn after_byte(self) -> Self {
        Self {
            at: self.at + 1,
            ..self
        }
    }

    #[inline(always)]
    pub fn after_newline(self) -> Self {
        let tag = if self.at == self.start {
            Tag::IndentToken
        } else {
            Tag::Token
        };
        Self {
            tag,
            ..self.after_byte()
        }
    }

    /// Passes the bytes that lie in any of some ranges, but maybe not the last few of the input.
    #[inline(always)]
    pub fn pass<const N: usize>(self, ranges: [(u8, u8); N]) -> Self {
        Self {
            at: end_of_ranges(self.bytes, self.at, ranges),
            ..self
        }
    }

    #[inline(always)]
    pub fn found(self, kind: usize, is_skip: bool) -> Result<Scanned, Unfinished> {
        Ok(Scanned {
            tag: self.tag,
            kind,
            end: self.at,
            is_skip,
        })
    }

    #[inline(always)]
    pub fn leave(self, state: usize) -> Result<Scanned, Unfinished> {
        Err(Unfinished {
            state,
            at: self.at,
            tag: self.tag,
        })
    }

    #[inline(always)]
    pub fn leave_at_start(self, mode: usize) -> Result<Scanned, Unfinished> {
        self.leave(tables::MODE_START.at(mode))
    }
}
