//! The bytes of the input, by their offsets.

use super::engine::STATUS_OK;
use super::options::Stop;
use std::ops::Range;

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
}

impl<S: Supply> Input<S> {
    #[inline]
    pub fn end(&self) -> u64 {
        self.source.window_start() + self.source.window().len() as u64
    }

    #[inline]
    pub fn is_whole(&self) -> bool {
        self.source.is_whole()
    }

    #[inline]
    pub fn byte(&self, offset: u64) -> usize {
        self.source.window()[self.index(offset)].into()
    }

    #[inline]
    pub fn bytes(&self, start: u64, end: u64) -> &[u8] {
        &self.source.window()[self.range(start, end)]
    }

    /// The place in the window of bytes that are at hand.
    #[inline]
    pub fn range(&self, start: u64, end: u64) -> Range<usize> {
        self.index(start)..self.index(end)
    }

    #[inline]
    fn index(&self, offset: u64) -> usize {
        (offset - self.source.window_start()) as usize
    }

    pub fn read(&mut self, keep_from: u64) -> usize {
        let outcome = self.source.read_more(keep_from);
        outcome.map_or_else(Stop::status, |()| STATUS_OK)
    }
}
