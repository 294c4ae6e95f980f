//! Events as the engine writes them. Each starts where the one before it ends.

use super::codes::Move;
use super::names::{Label, RuleKind, TokenKind};
use super::tables::{self, LabelNumber};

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
    /// What the open `@left` rule has so far becomes its first child.
    Wrap,
    EnterLeft,
    ExitLeft,
    // @end
}

/// By the codes of the tables.
const STEP_TAGS: &[Tag] = &[
    Tag::Enter, // A rule begins.
    Tag::Exit,  // A rule ends.
    Tag::Token, // The lookahead, whatever its kind.
    // @if left
    Tag::Wrap,
    Tag::EnterLeft,
    Tag::ExitLeft,
    // @end
];

impl Tag {
    pub fn is_token(self) -> bool {
        matches!(self, Self::Token | Self::PlainToken | Self::IndentToken)
    }

    fn change_of_depth(self) -> isize {
        match self {
            Self::Enter => 1,
            Self::Exit => -1,
            // @if left
            Self::EnterLeft => 1,
            Self::ExitLeft => -1,
            // @end
            _ => 0,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Mark {
    pub tag: Tag,
    pub label: LabelNumber,
    /// The rule or the token.
    pub kind: u16,
    /// In bytes.
    pub length: u32,
}

impl Mark {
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

    fn of_step(step: usize) -> Self {
        let tag = STEP_TAGS[tables::STEP_TAG.at(step)];
        Self::step(tag, tables::STEP_RULE.at(step), tables::STEP_LABEL.0[step])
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

/// The marks of some moves. That of the token lacks its kind and length.
pub fn marks_of(moves: &[Move]) -> impl Iterator<Item = Mark> + '_ {
    moves
        .iter()
        .flat_map(|each| each.steps())
        .map(Mark::of_step)
}

/// Trivia go before the first Enter that is still open at the token, or else before the token.
/// Returns how many marks come first.
pub fn place_of_trivia(moves: &[Move]) -> Option<usize> {
    let mut place = 0;
    let mut open_rules = 0_usize;
    for (index, mark) in marks_of(moves).enumerate() {
        if open_rules == 0 {
            place = index;
        }
        if mark.tag == Tag::Token {
            return Some(place);
        }
        open_rules = open_rules.saturating_add_signed(mark.tag.change_of_depth());
    }
    None
}
