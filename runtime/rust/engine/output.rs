//! Marks on their way out.

use super::marks::Mark;
use super::memory::Grow;
use super::options::Stop;
// @if left
use super::wraps::LeftRules;
// @end
use std::collections::VecDeque;
use std::mem;

/// In marks. One step may write more.
pub const BATCH_SIZE: usize = 1024;

/// The details of an Error.
#[derive(Default)]
pub struct Fault {
    pub message: String,
    pub end: u64,
}

/// A place between two marks.
#[derive(Clone, Copy, Default)]
pub struct Boundary {
    pub index: usize,
    pub offset: u64,
}

#[derive(Default)]
pub struct Output {
    pub marks: Vec<Mark>,
    /// In the order of their Errors.
    pub faults: VecDeque<Fault>,
    /// The marks before this are final. The input from here on is held back.
    pub ready: Boundary,
    /// The end of the latest step.
    published: Boundary,
    // @if left
    left_rules: LeftRules,
    // @end
}

impl Output {
    /// The end of the latest token.
    pub fn offset(&self) -> u64 {
        self.published.offset
    }

    /// After this, so many marks can be written and published with no allocation.
    pub fn make_room(&mut self, count: usize) -> Result<(), Stop> {
        // @if left
        self.left_rules.make_room(&mut self.marks, count)?;
        // @end
        self.marks.make_room(count)
    }

    pub fn add_fault(&mut self, message: String, end: u64) -> Result<(), Stop> {
        self.faults.try_reserve(1).map_err(|_| Stop::NoMemory)?;
        self.faults.push_back(Fault { message, end });
        Ok(())
    }

    /// Where the marks end, counting those that are not yet published.
    pub fn written_offset(&self) -> u64 {
        let marks = &self.marks[self.published.index..];
        self.offset() + marks.iter().map(|mark| u64::from(mark.length)).sum::<u64>()
    }

    /// Makes the marks final, as far as they can be. They end at this offset.
    pub fn publish(&mut self, offset: u64) {
        let ready = Boundary {
            index: self.marks.len(),
            offset,
        };
        // @if left
        let held = self
            .left_rules
            .settle(&mut self.marks, self.ready, self.published);
        let ready = held.unwrap_or(Boundary {
            index: self.marks.len(),
            ..ready
        });
        // @end
        self.ready = ready;
        self.published = Boundary {
            index: self.marks.len(),
            offset,
        };
    }

    /// Exchanges an old batch for the final marks.
    pub fn take_batch(&mut self, batch: &mut Vec<Mark>) -> Result<(), Stop> {
        let ready = mem::take(&mut self.ready.index);
        mem::swap(&mut self.marks, batch);
        self.marks.clear();
        self.published.index = batch.len() - ready;
        self.marks.add_all(batch.drain(ready..))
    }
}
