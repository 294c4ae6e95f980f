//! Turns the engine's records into events, and counts lines and columns on the way.

use super::driver::Driver;
use super::engine::{BATCH_SIZE, FLAG_SKIP};
use super::events::{Error, Event, Token};
use super::host_events::{Record, Tag};
use super::names::RuleKind;
use super::options::{Options, Stop};
use super::positions::{position_after, Pos, Span};
use super::source::{Reader, Source};
use super::support::has_flag;
use super::tree::Tree;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::mem;
use std::ops::Range;

/// An iterator over the events of an input. It goes on past errors, and never panics on input.
#[must_use = "a parser does nothing until its events are pulled"]
pub struct Parser<S> {
    driver: Box<Driver<S>>,
    batch: Vec<Record>,
    /// How much of the batch has been handed out.
    used: usize,
    /// The end of the latest token.
    pos: Pos,
    drops_skips: bool,
    drops_unlabeled: bool,
}

impl<S: Source> Parser<S> {
    /// Parses a source as any public rule, with options that are chosen at run time.
    pub fn new(rule: RuleKind, source: S, options: Options) -> Self {
        Self {
            driver: Box::new(Driver::new(rule, source, options)),
            batch: Vec::with_capacity(BATCH_SIZE),
            used: 0,
            pos: Pos {
                offset: 0,
                line: 1,
                column: 1,
            },
            drops_skips: options.drop_skips || options.drop_unlabeled_tokens,
            drops_unlabeled: options.drop_unlabeled_tokens,
        }
    }

    /// Makes a repair read nothing past the end of the line on which the error stands, so that
    /// someone who types the input is told at once. It is off by default.
    pub fn interactive(mut self, is_interactive: bool) -> Self {
        self.driver.set_interactive(is_interactive);
        self
    }

    /// Sets how long a choice of an ordered rule stays open after its alternative ends. 0 means
    /// 256, which is the default.
    pub fn max_backtrack_tokens(mut self, tokens: usize) -> Self {
        self.driver.set_window(tokens);
        self
    }

    /// Tells, once the events have ended, whether the parser stopped early.
    pub fn status(&self) -> Result<(), Stop> {
        self.driver.status()
    }

    /// As `next`, but the parser lends the text, so a token from a stream is not copied.
    #[inline]
    pub fn next_borrowed(&mut self) -> Option<Event<&[u8]>> {
        self.pull(|source, range| source.window().get(range).unwrap_or_default())
    }

    /// Builds a tree of the events that are left. It keeps a copy of the input that it covers, so
    /// the text of a node has the tokens that the options drop.
    pub fn tree(&mut self) -> Tree<S::Text> {
        let (mut events, mut text) = (Vec::new(), Vec::new());
        let drops_tokens = mem::take(&mut self.drops_skips);
        while self.used < self.batch.len() || self.refill() {
            let start = self.pos.offset;
            events.reserve(self.batch.len() - self.used);
            while let Some(record) = self.batch.get(self.used) {
                let is_dropped = drops_tokens && self.is_dropped(record);
                if let Some(event) = self.next().filter(|_| !is_dropped) {
                    events.push(event);
                }
            }
            text.extend_from_slice(self.driver.input().bytes(start, self.pos.offset));
        }
        Tree::with_input(events, text, self.pos.offset)
    }

    #[inline(always)]
    fn pull<'s, T>(&'s mut self, text_of: fn(&'s S, Range<usize>) -> T) -> Option<Event<T>> {
        let (record, span) = loop {
            if self.used >= self.batch.len() && !self.refill() {
                return None;
            }
            let (record, span) = self.advance();
            if !self.drops_skips || !self.is_dropped(&record) {
                break (record, span);
            }
        };
        let pos = span.start;
        if record.tag == Tag::Error {
            return Some(Event::Error(take_error(&mut self.driver, pos)));
        }
        let input = self.driver.input();
        let token = || Token {
            kind: record.token_kind(),
            label: record.label(),
            span,
            text: text_of(&input.source, input.range(pos.offset, span.end.offset)),
        };
        Some(match record.tag {
            Tag::Enter => Event::Enter {
                rule: record.rule(),
                label: record.label(),
                pos,
            },
            Tag::Exit => Event::Exit {
                rule: record.rule(),
                pos,
            },
            Tag::Garbage => Event::Garbage(token()),
            _ => Event::Token(token()),
        })
    }

    /// Returns false at the end.
    #[inline(always)]
    fn refill(&mut self) -> bool {
        self.batch = self.driver.next_batch(mem::take(&mut self.batch));
        self.used = 0;
        self.pos.offset = self.driver.batch_start;
        !self.batch.is_empty()
    }

    #[inline(always)]
    fn advance(&mut self) -> (Record, Span) {
        let record = self.batch[self.used];
        // Field by field: to read two at once, just after each was written, stalls the processor.
        let Pos {
            offset,
            line,
            column,
        } = self.pos;
        let start = Pos {
            offset,
            line,
            column,
        };
        let end = self.end_of(&record, start);
        self.used += 1;
        self.pos = end;
        (record, Span { start, end })
    }

    #[inline(always)]
    fn is_dropped(&self, record: &Record) -> bool {
        record.tag.is_token()
            && record.token_kind().is_some()
            && record.label().is_none()
            && (self.drops_unlabeled || has_flag(record.kind.into(), FLAG_SKIP))
    }

    #[inline(always)]
    fn end_of(&self, record: &Record, start: Pos) -> Pos {
        let Pos { line, column, .. } = start;
        let offset = start.offset + u64::from(record.length);
        if matches!(record.tag, Tag::Enter | Tag::Exit | Tag::PlainToken) {
            Pos {
                offset,
                line,
                column: column.wrapping_add(record.length),
            }
        } else if record.tag == Tag::IndentToken {
            Pos {
                offset,
                line: line.wrapping_add(1),
                column: record.length,
            }
        } else {
            let (line, column) = count_text(&self.driver, start.offset..offset, line, column);
            Pos {
                offset,
                line,
                column,
            }
        }
    }
}

/// The line and the column at the end of some input that starts at these.
#[cold]
#[inline(never)]
fn count_text<S: Source>(
    driver: &Driver<S>,
    range: Range<u64>,
    line: u32,
    column: u32,
) -> (u32, u32) {
    position_after(line, column, driver.input().bytes(range.start, range.end))
}

#[cold]
fn take_error<S: Source>(driver: &mut Driver<S>, start: Pos) -> Error {
    let fault = driver.take_fault();
    let offset = fault.end.max(start.offset);
    let (line, column) = count_text(driver, start.offset..offset, start.line, start.column);
    let end = Pos {
        offset,
        line,
        column,
    };
    Error {
        message: fault.message,
        span: Span { start, end },
    }
}

impl<R: Read> Parser<Reader<R>> {
    /// What the reader returned, after [`Stop::ReadError`].
    pub fn read_error(&self) -> Option<&io::Error> {
        self.driver.input().source.error()
    }
}

impl<S: Source> Iterator for Parser<S> {
    type Item = Event<S::Text>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.pull(S::text)
    }
}

impl<S: Source> FusedIterator for Parser<S> {}
