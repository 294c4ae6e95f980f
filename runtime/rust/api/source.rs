//! What a parser can read.

use super::input::Supply;
use super::options::Stop;
use std::io::{self, Read};
use std::ops::Range;

const READ_SIZE: usize = 32 * 1024;

/// An input: a `&str`, a `&[u8]` or a [`Reader`].
pub trait Source: Supply {
    /// The type of a token's text.
    type Text;

    #[doc(hidden)]
    fn text(&self, range: Range<usize>) -> Self::Text;
}

impl Supply for &str {
    fn window(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl<'a> Source for &'a str {
    type Text = &'a str;

    #[inline]
    fn text(&self, range: Range<usize>) -> &'a str {
        self.get(range).unwrap_or_default()
    }
}

impl Supply for &[u8] {
    fn window(&self) -> &[u8] {
        self
    }
}

impl<'a> Source for &'a [u8] {
    type Text = &'a [u8];

    #[inline]
    fn text(&self, range: Range<usize>) -> &'a [u8] {
        self.get(range).unwrap_or_default()
    }
}

/// A stream as a [`Source`]. It is read only when no event is ready.
pub struct Reader<R> {
    stream: R,
    buffer: Vec<u8>,
    /// The offset of the buffer's first byte.
    start: u64,
    filled: usize,
    has_ended: bool,
    error: Option<io::Error>,
}

impl<R: Read> Reader<R> {
    /// The stream needs no buffer of its own.
    pub fn new(stream: R) -> Self {
        Self {
            stream,
            buffer: Vec::new(),
            start: 0,
            filled: 0,
            has_ended: false,
            error: None,
        }
    }

    pub(super) fn error(&self) -> Option<&io::Error> {
        self.error.as_ref()
    }

    /// Keeps as much room as there are bytes to move, so that moving them stays linear.
    fn make_room(&mut self, keep_from: u64) -> Result<(), Stop> {
        let used = (keep_from - self.start) as usize;
        self.buffer.copy_within(used..self.filled, 0);
        self.filled -= used;
        self.start = keep_from;
        let size = self
            .buffer
            .len()
            .max(self.filled + self.filled.max(READ_SIZE));
        let extra = size - self.buffer.len();
        self.buffer.try_reserve(extra).map_err(|_| Stop::NoMemory)?;
        self.buffer.resize(size, 0);
        Ok(())
    }

    fn read_once(&mut self) -> io::Result<usize> {
        let room = &mut self.buffer[self.filled..];
        loop {
            match self.stream.read(room) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Ok(count) if count > room.len() => {
                    return Err(io::ErrorKind::InvalidData.into())
                }
                result => return result,
            }
        }
    }
}

impl<R: Read> Supply for Reader<R> {
    fn window(&self) -> &[u8] {
        &self.buffer[..self.filled]
    }

    fn is_whole(&self) -> bool {
        self.has_ended
    }

    fn window_start(&self) -> u64 {
        self.start
    }

    fn read_more(&mut self, keep_from: u64) -> Result<(), Stop> {
        if self.buffer.len() - self.filled < READ_SIZE / 2 {
            self.make_room(keep_from)?;
        }
        let count = self.read_once().map_err(|error| {
            self.error = Some(error);
            Stop::ReadError
        })?;
        self.filled += count;
        self.has_ended = count == 0;
        Ok(())
    }
}

impl<R: Read> Source for Reader<R> {
    type Text = Vec<u8>;

    fn text(&self, range: Range<usize>) -> Vec<u8> {
        self.buffer[range].to_vec()
    }
}
