//! What the engine asks of lists and tables, and the codepoints of bytes that are at hand.

use super::engine::{announced_size, continues_sequence, Codepoint, STRAY_BASE};
use super::tables;
use std::collections::TryReserveError;

/// A list could not grow.
pub struct OutOfMemory;

pub type Fallible<T> = Result<T, OutOfMemory>;

impl From<TryReserveError> for OutOfMemory {
    fn from(_: TryReserveError) -> Self {
        Self
    }
}

pub trait List<T> {
    /// As `push`, but the process lives on if memory runs out.
    fn add(&mut self, item: T) -> Fallible<()>;

    /// The last item. There must be one.
    fn top(&self) -> T;
}

impl<T: Copy> List<T> for Vec<T> {
    #[inline]
    fn add(&mut self, item: T) -> Fallible<()> {
        if self.len() == self.capacity() {
            grow(self)?;
        }
        self.push(item);
        Ok(())
    }

    #[inline]
    fn top(&self) -> T {
        self[self.len() - 1]
    }
}

#[cold]
#[inline(never)]
fn grow<T>(list: &mut Vec<T>) -> Fallible<()> {
    Ok(list.try_reserve(1)?)
}

/// Numbers, stored in the smallest type that holds them.
pub struct Table<T, const N: usize>(pub [T; N]);

impl<T: Copy + Into<u32>, const N: usize> Table<T, N> {
    #[inline]
    pub fn at(&self, index: usize) -> usize {
        self.0[index].into() as usize
    }
}

#[inline]
pub fn has_flag(kind: usize, flag: usize) -> bool {
    tables::TOKEN_FLAGS.at(kind) & flag != 0
}

/// The codepoint at the start of some bytes. It has the wrong value if it is ASCII.
#[inline(always)]
pub fn first_codepoint(bytes: &[u8]) -> Codepoint {
    let lead = usize::from(bytes[0]);
    let stray = Codepoint {
        value: STRAY_BASE + lead,
        size: 1,
    };
    let size = announced_size(lead);
    if size == 1 || size > bytes.len() {
        return stray;
    }
    let mut value = lead & (0x7F >> size);
    for (index, &byte) in bytes[..size].iter().enumerate().skip(1) {
        if !continues_sequence(lead, index, byte.into()) {
            return stray;
        }
        value = value * 0x40 + usize::from(byte & 0x3F);
    }
    Codepoint { value, size }
}
