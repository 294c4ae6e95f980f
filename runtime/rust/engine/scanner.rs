//! Finds the longest token at an offset.

use super::codes::{has_flag, FLAG_DELIMITED, KIND_EOF, KIND_FAILURE};
use super::dead_ends::{DeadEnds, STRIDE};
use super::input::{Input, Supply};
use super::options::Stop;
use super::tables;
use super::text::{drop_codepoints, Codepoint, STRAY_BASE};

/// In codepoints. A longer run of lex failures counts as several tokens.
const MAX_FAILURE_RUN: usize = 4096;

/// A DFA state, and the offset of the next codepoint.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScanPoint {
    pub state: usize,
    pub offset: u64,
}

impl ScanPoint {
    fn after(self, codepoint: Codepoint) -> Self {
        Self {
            state: scan_step(self.state, codepoint),
            offset: self.offset + codepoint.size as u64,
        }
    }

    fn accepts(self) -> bool {
        tables::SCAN_ACCEPT.at(self.state) != 0
    }

    fn is_first_of_stride(self, latest: Codepoint) -> bool {
        self.offset % STRIDE < latest.size as u64
    }
}

/// Why no token matched.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Cause {
    #[default]
    Unknown,
    StrayByte(u8),
    Unclosed(u16),
    Malformed(u16),
}

#[derive(Clone, Copy, Default)]
pub struct Match {
    pub kind: usize,
    pub end: u64,
    pub cause: Cause,
}

#[inline]
fn class_of(codepoint: Codepoint) -> usize {
    if codepoint.size == 0 {
        return tables::CLASS_COUNT - 1;
    }
    if codepoint.value < 0x80 {
        return tables::ASCII_CLASS.at(codepoint.value as usize);
    }
    tables::RANGE_CLASS.at(tables::RANGE_START.count_up_to(codepoint.value) - 1)
}

#[inline]
pub fn scan_step(state: usize, codepoint: Codepoint) -> usize {
    tables::SCAN_NEXT.at(state * tables::CLASS_COUNT + class_of(codepoint))
}

/// Why a scan that began at `start` died at a point, on this codepoint.
fn cause_of_failure(start: u64, point: ScanPoint, codepoint: Codepoint) -> Cause {
    let unfinished = tables::SCAN_UNFINISHED.at(point.state);
    let ran_out = codepoint.size == 0 || matches!(codepoint.value, 0x0A | 0x0D);
    if codepoint.size == 1 && codepoint.value >= STRAY_BASE {
        Cause::StrayByte((codepoint.value - STRAY_BASE) as u8)
    } else if unfinished == 0 || point.offset == start {
        Cause::Unknown
    } else if ran_out && has_flag(unfinished, FLAG_DELIMITED) {
        Cause::Unclosed(unfinished as u16)
    } else {
        Cause::Malformed(unfinished as u16)
    }
}

pub struct Scanner<S> {
    pub input: Input<S>,
    pub dead_ends: DeadEnds,
}

impl<S: Supply> Scanner<S> {
    /// The next token, or a run of lex failures.
    pub fn scan(&mut self, mode: usize, start: u64) -> Result<Match, Stop> {
        let mut run = self.scan_token(mode, start)?;
        let longest = if run.kind == KIND_FAILURE {
            MAX_FAILURE_RUN
        } else {
            1
        };
        for _ in 1..longest {
            let next = self.scan_token(mode, run.end)?;
            if next.kind != KIND_FAILURE {
                break;
            }
            run.end = next.end;
            if run.cause == Cause::Unknown {
                run.cause = next.cause;
            }
        }
        Ok(run)
    }

    /// A lex failure covers one codepoint.
    fn scan_token(&mut self, mode: usize, start: u64) -> Result<Match, Stop> {
        let mut point = ScanPoint {
            state: tables::MODE_START.at(mode),
            offset: start,
        };
        let mut accepted = point;
        let cause = self.run_dfa(&mut point, &mut accepted)?;
        if point.offset > accepted.offset + 2 * STRIDE {
            self.note_dead_ends(accepted, point.offset, cause)?;
        }
        let (kind, size) = if accepted.offset > start {
            let read = self.input.bytes(start, accepted.offset);
            let text = drop_codepoints(read, tables::SCAN_BACK.at(accepted.state));
            (tables::SCAN_ACCEPT.at(accepted.state), text.len())
        } else {
            let size = self.input.codepoint_at(start)?.size;
            (if size > 0 { KIND_FAILURE } else { KIND_EOF }, size)
        };
        Ok(Match {
            kind,
            end: start + size as u64,
            cause,
        })
    }

    /// Runs as far as it goes. Returns why it ended, which matters if nothing was accepted.
    fn run_dfa(
        &mut self,
        point: &mut ScanPoint,
        accepted: &mut ScanPoint,
    ) -> Result<Cause, Stop> {
        let start = point.offset;
        loop {
            self.run_over_ascii(point, accepted);
            let codepoint = match tables::SCAN_IS_LAST.at(point.state) {
                0 => self.input.codepoint_at(point.offset)?,
                _ => Codepoint::END,
            };
            let next = point.after(codepoint);
            if next.accepts() {
                *accepted = next;
            }
            if next.state == 0 || codepoint.size == 0 {
                return Ok(cause_of_failure(start, *point, codepoint));
            }
            *point = next;
            if !next.is_first_of_stride(codepoint) {
                continue;
            }
            if let Some(cause) = self.dead_ends.find(next) {
                return Ok(cause);
            }
        }
    }

    /// The inner loop. It stops short of a step that dies, or that must look for a dead end.
    fn run_over_ascii(&self, point: &mut ScanPoint, accepted: &mut ScanPoint) {
        let mut bytes = self.input.readable(point.offset);
        if point.offset < self.dead_ends.horizon {
            let in_stride = STRIDE - 1 - point.offset % STRIDE;
            bytes = &bytes[..bytes.len().min(in_stride as usize)];
        }
        for &byte in bytes.iter().take_while(|byte| byte.is_ascii()) {
            let next = point.after(Codepoint {
                value: byte.into(),
                size: 1,
            });
            if next.state == 0 {
                break;
            }
            *point = next;
            if next.accepts() {
                *accepted = next;
            }
        }
    }

    /// Walks once more over the part of a scan that matched nothing.
    fn note_dead_ends(
        &mut self,
        mut point: ScanPoint,
        end: u64,
        cause: Cause,
    ) -> Result<(), Stop> {
        while point.offset < end {
            let codepoint = self.input.codepoint_at(point.offset)?;
            point = point.after(codepoint);
            if point.is_first_of_stride(codepoint) {
                self.dead_ends.add(point, cause, end)?;
            }
        }
        Ok(())
    }
}
