//! Events as the engine writes them: records, each of which starts where the one before it ends.

// @if left
use super::engine::TAG_WRAP;
// @end
use super::engine::{BATCH_SIZE, FLAG_PLAIN, NO_KIND};
use super::engine::{TAG_ENTER, TAG_EXIT, TAG_GARBAGE, TAG_TOKEN};
use super::names::{Label, RuleKind, TokenKind};
use super::support::{has_flag, Fallible, List};
use super::tables::LabelNumber;
use std::collections::VecDeque;
use std::mem;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Tag {
    #[default]
    Enter,
    Exit,
    /// A token that is known to be ASCII with no newline.
    PlainToken,
    /// A token that is known to be a newline, and then plain.
    IndentToken,
    Token,
    Garbage,
    Error,
    // @if left
    Wrap,
    // @end
}

impl Tag {
    #[inline]
    pub fn from_code(code: usize) -> Self {
        match code {
            TAG_ENTER => Self::Enter,
            TAG_EXIT => Self::Exit,
            TAG_TOKEN => Self::Token,
            TAG_GARBAGE => Self::Garbage,
            // @if left
            TAG_WRAP => Self::Wrap,
            // @end
            _ => Self::Error,
        }
    }

    pub fn is_token(self) -> bool {
        matches!(self, Self::Token | Self::PlainToken | Self::IndentToken)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Record {
    pub tag: Tag,
    pub label: LabelNumber,
    /// The rule or the token.
    pub kind: u16,
    /// In bytes.
    pub length: u32,
}

impl Record {
    pub const ERROR: Self = Self::new(Tag::Error, 0, 0);

    #[inline]
    pub const fn new(tag: Tag, kind: usize, length: u64) -> Self {
        Self {
            tag,
            label: 0,
            kind: kind as u16,
            length: length as u32,
        }
    }

    #[inline]
    pub const fn step(tag: Tag, rule: usize, label: LabelNumber) -> Self {
        Self {
            label,
            ..Self::new(tag, rule, 0)
        }
    }

    #[inline]
    pub fn rule(&self) -> RuleKind {
        RuleKind::from_number(self.kind.into()).unwrap_or(RuleKind::ALL[0])
    }

    #[inline]
    pub fn token_kind(&self) -> Option<TokenKind> {
        TokenKind::from_number(self.kind.into())
    }

    #[inline]
    pub fn label(&self) -> Option<Label> {
        Label::from_number(self.label as usize)
    }
}

/// The details of an Error.
#[derive(Default)]
pub struct Fault {
    pub message: String,
    pub end: u64,
}

pub struct Events {
    /// It always has room for a batch, so that a stop can be told with no memory left.
    pub records: Vec<Record>,
    /// In the order of their Errors.
    pub faults: VecDeque<Fault>,
    // @if left
    /// Where the last record ends.
    pub end: u64,
    // @end
}

impl Default for Events {
    fn default() -> Self {
        Self {
            records: Vec::with_capacity(BATCH_SIZE),
            faults: VecDeque::new(),
            // @if left
            end: 0,
            // @end
        }
    }
}

impl Events {
    #[inline]
    pub fn count(&self) -> usize {
        self.records.len()
    }

    #[inline]
    pub fn add(
        &mut self,
        tag: usize,
        kind: usize,
        label: usize,
        start: u64,
        end: u64,
    ) -> Fallible<()> {
        let mut record = Record::step(Tag::from_code(tag), kind, label as LabelNumber);
        record.length = (end - start) as u32;
        if tag == TAG_TOKEN && kind != NO_KIND && has_flag(kind, FLAG_PLAIN) {
            record.tag = Tag::PlainToken;
        }
        // @if left
        self.end = end;
        // @end
        self.records.add(record)
    }

    pub fn add_error(&mut self, words: &[&str], _start: u64, end: u64) -> Fallible<()> {
        self.faults.try_reserve(1)?;
        self.faults.push_back(Fault {
            message: words.concat(),
            end,
        });
        self.records.add(Record::ERROR)
    }

    pub fn stop(&mut self, message: &str, offset: u64) -> Fallible<()> {
        self.records.clear();
        self.faults.clear();
        if !message.is_empty() {
            self.faults.push_back(Fault {
                message: message.into(),
                end: offset,
            });
            self.records.add(Record::ERROR)?;
        }
        Ok(())
    }

    /// Exchanges an old batch for the first so many records. After a failure the others are lost.
    pub fn take_batch(&mut self, count: usize, batch: &mut Vec<Record>) -> Fallible<()> {
        mem::swap(&mut self.records, batch);
        self.records.clear();
        if count < batch.len() {
            let held = batch.drain(count..);
            self.records.try_reserve(held.len())?;
            self.records.extend_from_slice(held.as_slice());
        }
        Ok(())
    }
}

// @if left
/// What the engine needs to unfold wraps.
impl Events {
    /// Only rules matter to it, so any other record counts as a token.
    #[inline]
    pub fn tag(&self, index: usize) -> usize {
        match self.records[index].tag {
            Tag::Enter => TAG_ENTER,
            Tag::Exit => TAG_EXIT,
            Tag::Wrap => TAG_WRAP,
            _ => TAG_TOKEN,
        }
    }

    #[inline]
    pub fn rule(&self, index: usize) -> usize {
        self.records[index].kind.into()
    }

    #[inline]
    pub fn label(&self, index: usize) -> usize {
        self.records[index].label as usize
    }

    /// It is asked only about new records, so the walk is short.
    pub fn start(&self, index: usize) -> u64 {
        let lengths = self.records[index..]
            .iter()
            .map(|record| u64::from(record.length));
        self.end - lengths.sum::<u64>()
    }

    pub fn extend(&mut self, count: usize) -> Fallible<()> {
        self.records.try_reserve(count)?;
        self.records.resize(self.count() + count, Record::default());
        Ok(())
    }

    #[inline]
    pub fn move_to(&mut self, origin: usize, target: usize) {
        self.records[target] = self.records[origin];
    }

    pub fn shift(&mut self, first: usize, end: usize, distance: usize) {
        self.records.copy_within(first..end, first + distance);
    }

    #[inline]
    pub fn copy_as(&mut self, origin: usize, target: usize, tag: usize, label: usize) {
        let rule = self.rule(origin);
        self.records[target] = Record::step(Tag::from_code(tag), rule, label as LabelNumber);
    }
    // @if named_left

    pub fn set_rule(&mut self, index: usize, rule: usize) {
        let tag = Tag::from_code(self.tag(index));
        self.records[index] = Record::step(tag, rule, self.label(index) as LabelNumber);
    }
    // @end
}
// @end
