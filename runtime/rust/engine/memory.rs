//! Vectors that stop the parser when they cannot grow, and overlays on them.

use super::options::Stop;

pub trait Grow<T> {
    fn make_room(&mut self, extra: usize) -> Result<(), Stop>;
    fn add(&mut self, item: T) -> Result<(), Stop>;
    fn add_all(&mut self, items: impl ExactSizeIterator<Item = T>) -> Result<(), Stop>;
}

impl<T> Grow<T> for Vec<T> {
    #[inline]
    fn make_room(&mut self, extra: usize) -> Result<(), Stop> {
        self.try_reserve(extra).map_err(|_| Stop::NoMemory)
    }

    #[inline]
    fn add(&mut self, item: T) -> Result<(), Stop> {
        self.make_room(1)?;
        self.push(item);
        Ok(())
    }

    #[inline]
    fn add_all(&mut self, items: impl ExactSizeIterator<Item = T>) -> Result<(), Stop> {
        self.make_room(items.len())?;
        self.extend(items);
        Ok(())
    }
}

/// A stack as it would be after some pops and pushes. The real one stays as it is.
#[derive(Default)]
pub struct Overlay {
    /// How much of the real stack is left.
    pub base: usize,
    /// What lies on top of that.
    pub own: Vec<u32>,
}

impl Overlay {
    pub fn reset(&mut self, real: &[u32]) {
        self.base = real.len();
        self.own.clear();
    }

    pub fn copy_from(&mut self, other: &Self) -> Result<(), Stop> {
        self.base = other.base;
        self.own.clear();
        self.own.add_all(other.own.iter().copied())
    }

    pub fn depth(&self) -> usize {
        self.base + self.own.len()
    }

    /// An empty stack gives 0, which is the default mode, and the state at the end.
    pub fn top(&self, real: &[u32]) -> usize {
        let top = self.own.last().or_else(|| real[..self.base].last());
        top.map_or(0, |&top| top as usize)
    }

    pub fn pop(&mut self) {
        if self.own.pop().is_none() {
            self.base = self.base.saturating_sub(1);
        }
    }
}
