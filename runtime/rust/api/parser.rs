//! Turns the engine's marks into events, and counts lines and columns on the way.

use super::codes::{has_flag, FLAG_SKIP};
use super::engine::Engine;
use super::event::{Error, Event, Pos, Span, Token};
use super::marks::{Mark, Tag};
use super::names::RuleKind;
use super::options::{Options, Stop};
use super::source::{Reader, Source};
use super::text::position_after;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::ops::Range;

/// An iterator over the events of an input. It goes on past errors, and never panics on input.
#[must_use = "a parser does nothing until its events are pulled"]
pub struct Parser<S> {
    engine: Box<Engine<S>>,
    /// The marks that are final, and not yet handed out.
    pending: Range<usize>,
    /// The end of the latest token.
    pos: Pos,
    drops_skips: bool,
    drops_unlabeled: bool,
}

impl<S: Source> Parser<S> {
    /// Parses a source as any public rule, with options that are chosen at run time.
    pub fn new(rule: RuleKind, source: S, options: Options) -> Self {
        Self {
            engine: Box::new(Engine::new(rule, source, options)),
            pending: 0..0,
            pos: Pos {
                offset: 0,
                line: 1,
                column: 1,
            },
            drops_skips: options.drop_skips || options.drop_unlabeled_tokens,
            drops_unlabeled: options.drop_unlabeled_tokens,
        }
    }

    /// Tells, once the events have ended, whether the parser stopped early.
    pub fn status(&self) -> Result<(), Stop> {
        self.engine.status
    }

    /// As `next`, but the parser lends the text, so a token from a stream is not copied.
    #[inline]
    pub fn next_borrowed(&mut self) -> Option<Event<&[u8]>> {
        self.pull(|source, range| source.window().get(range).unwrap_or_default())
    }

    #[inline(always)]
    fn pull<'s, T>(&'s mut self, text_of: fn(&'s S, Range<usize>) -> T) -> Option<Event<T>> {
        let mark = self.next_mark()?;
        let pos = self.pos;
        Some(match mark.tag {
            Tag::Enter => Event::Enter {
                rule: mark.rule(),
                label: mark.label(),
                pos,
            },
            Tag::Exit => Event::Exit {
                rule: mark.rule(),
                pos,
            },
            Tag::Error => Event::Error(take_error(&mut self.engine, pos)),
            Tag::Garbage => Event::Garbage(self.take_token(mark, text_of)),
            _ => Event::Token(self.take_token(mark, text_of)),
        })
    }

    #[inline(always)]
    fn next_mark(&mut self) -> Option<Mark> {
        loop {
            if self.pending.is_empty() {
                self.pending = 0..self.engine.fill_batch();
                self.pos.offset = self.engine.scanner.input.keep_from;
            }
            let mark = self.engine.output.marks[self.pending.next()?];
            if !self.drops_skips || !self.is_dropped(mark) {
                return Some(mark);
            }
            self.pass(mark);
        }
    }

    #[inline(always)]
    fn is_dropped(&self, mark: Mark) -> bool {
        mark.tag.is_token()
            && mark.token_kind().is_some()
            && mark.label().is_none()
            && (self.drops_unlabeled || has_flag(mark.kind.into(), FLAG_SKIP))
    }

    #[inline(always)]
    fn take_token<'s, T>(
        &'s mut self,
        mark: Mark,
        text_of: fn(&'s S, Range<usize>) -> T,
    ) -> Token<T> {
        let start = self.pos;
        self.pass(mark);
        let input = &self.engine.scanner.input;
        Token {
            kind: mark.token_kind(),
            label: mark.label(),
            span: Span {
                start,
                end: self.pos,
            },
            text: text_of(&input.source, input.range(start.offset, self.pos.offset)),
        }
    }

    /// Moves the position past a token.
    #[inline(always)]
    fn pass(&mut self, mark: Mark) {
        let Pos {
            offset,
            line,
            column,
        } = self.pos;
        let end = offset + u64::from(mark.length);
        let (line, column) = match mark.tag {
            Tag::PlainToken => (line, column.wrapping_add(mark.length)),
            Tag::IndentToken => (line.wrapping_add(1), mark.length),
            _ => position_after(line, column, self.engine.scanner.input.bytes(offset, end)),
        };
        self.pos = Pos {
            offset: end,
            line,
            column,
        };
    }
}

#[cold]
fn take_error<S: Source>(engine: &mut Engine<S>, start: Pos) -> Error {
    let fault = engine.output.faults.pop_front().unwrap_or_default();
    let offset = fault.end.max(start.offset);
    let text = engine.scanner.input.bytes(start.offset, offset);
    let (line, column) = position_after(start.line, start.column, text);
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
        self.engine.scanner.input.source.error()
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
