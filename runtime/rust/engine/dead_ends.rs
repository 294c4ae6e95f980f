//! Where long scans came to nothing. Without this memory, a file full of comments that are
//! never closed would be scanned to its end once for each of them.

use super::options::Stop;
use super::scanner::{Cause, ScanPoint};
use std::collections::HashMap;

/// A dead end is noted, and looked for, at the first codepoint boundary in each such stretch.
pub const STRIDE: u64 = 32;

#[derive(Default)]
pub struct DeadEnds {
    causes: HashMap<ScanPoint, Cause>,
    /// No dead end lies past this offset.
    pub horizon: u64,
    /// They are all forgotten when the parser gets past this offset.
    expiry: u64,
}

impl DeadEnds {
    /// `scan_end` is where the scan died that passed the point.
    pub fn add(&mut self, point: ScanPoint, cause: Cause, scan_end: u64) -> Result<(), Stop> {
        if self.causes.is_empty() {
            self.expiry = scan_end;
        }
        self.causes.try_reserve(1).map_err(|_| Stop::NoMemory)?;
        self.causes.insert(point, cause);
        self.horizon = self.horizon.max(point.offset);
        Ok(())
    }

    pub fn find(&self, point: ScanPoint) -> Option<Cause> {
        if point.offset > self.horizon {
            return None;
        }
        self.causes.get(&point).copied()
    }

    /// Keeps the table from growing with the input.
    pub fn expire(&mut self, offset: u64) {
        if !self.causes.is_empty() && offset > self.expiry {
            *self = Self::default();
        }
    }
}
