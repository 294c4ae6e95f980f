//! The bytes of the input. A reader is called only for a byte that is needed, so that where a
//! parser stops does not depend on how its input is split.

use super::options::Stop;
use super::text::{is_cut_short, Codepoint};
use std::ops::Range;

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";
const OTHER_MARKS: [&[u8]; 3] = [b"\xFF\xFE", b"\xFE\xFF", b"\0\0\xFE\xFF"];

/// The private half of a source. The defaults are those of one that is all in memory.
pub trait Supply {
    /// The bytes that are at hand.
    fn window(&self) -> &[u8];

    /// The offset of the first of them.
    fn window_start(&self) -> u64 {
        0
    }

    /// Whether there is nothing more to read.
    fn is_whole(&self) -> bool {
        true
    }

    /// The bytes before `keep_from` may leave the window.
    fn read_more(&mut self, _keep_from: u64) -> Result<(), Stop> {
        Ok(())
    }
}

pub struct Input<S> {
    pub source: S,
    /// The start of the current batch. All before it has been handed out.
    pub keep_from: u64,
    /// A parser that needs the byte at this offset holds back too much.
    pub limit: u64,
}

impl<S: Supply> Input<S> {
    /// The place in the window of bytes that are at hand.
    #[inline]
    pub fn range(&self, start: u64, end: u64) -> Range<usize> {
        let base = self.source.window_start();
        (start - base) as usize..(end - base) as usize
    }

    #[inline]
    pub fn bytes(&self, start: u64, end: u64) -> &[u8] {
        &self.source.window()[self.range(start, end)]
    }

    fn end(&self) -> u64 {
        self.source.window_start() + self.source.window().len() as u64
    }

    /// The bytes from an offset on that are at hand, and within the limit.
    pub fn readable(&self, offset: u64) -> &[u8] {
        self.bytes(offset, self.end().min(self.limit))
    }

    /// Makes a byte readable. Returns false at the end of input.
    fn fetch(&mut self, offset: u64) -> Result<bool, Stop> {
        while offset >= self.end() {
            if self.source.is_whole() {
                return Ok(false);
            }
            self.source.read_more(self.keep_from)?;
        }
        if offset >= self.limit {
            return Err(Stop::BufferLimit);
        }
        Ok(true)
    }

    pub fn codepoint_at(&mut self, offset: u64) -> Result<Codepoint, Stop> {
        loop {
            let bytes = self.readable(offset);
            if !is_cut_short(bytes) || !self.fetch(offset + bytes.len() as u64)? {
                return Ok(Codepoint::first_of(self.readable(offset)));
            }
        }
    }

    fn begins_with(&mut self, mark: &[u8]) -> Result<bool, Stop> {
        for (offset, &byte) in (0..).zip(mark) {
            if !self.fetch(offset)? || self.readable(offset)[0] != byte {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The size of the UTF-8 byte-order mark, if there is one. Another mark stops the parser.
    pub fn read_byte_order_mark(&mut self) -> Result<u64, Stop> {
        for mark in OTHER_MARKS {
            if self.begins_with(mark)? {
                return Err(Stop::BadEncoding);
            }
        }
        let has_mark = self.begins_with(UTF8_MARK)?;
        Ok(if has_mark { UTF8_MARK.len() as u64 } else { 0 })
    }
}
