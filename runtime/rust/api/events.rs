//! What a parser yields.

use super::names::{Label, RuleKind, TokenKind};
use super::positions::{Pos, Span};
use std::fmt;

/// A token, with text of the type `T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<T> {
    /// `None` for a codepoint at which no token starts.
    pub kind: Option<TokenKind>,
    /// What the rule that took it calls it.
    pub label: Option<Label>,
    /// Where it stands.
    pub span: Span,
    /// Exactly as it is in the input.
    pub text: T,
}

/// A fault in the input, or the cause of a stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// What is wrong, in English.
    pub message: String,
    /// It has no width if something is missing.
    pub span: Span,
}

/// One step of a parse. `T` is the type of a token's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event<T> {
    /// A rule begins.
    Enter {
        /// Which rule.
        rule: RuleKind,
        /// What the rule around it calls it.
        label: Option<Label>,
        /// Where it starts.
        pos: Pos,
    },
    /// The latest open rule ends.
    Exit {
        /// Which rule.
        rule: RuleKind,
        /// Just past its last token.
        pos: Pos,
    },
    /// A token of the input.
    Token(Token<T>),
    /// A token that recovery dropped.
    Garbage(Token<T>),
    /// Something is wrong. More events follow.
    Error(Error),
}

impl<T> Event<T> {
    /// Where the event stands. That of an `Enter` or an `Exit` has no width.
    pub fn span(&self) -> Span {
        match *self {
            Self::Enter { pos, .. } | Self::Exit { pos, .. } => Span {
                start: pos,
                end: pos,
            },
            Self::Token(ref token) | Self::Garbage(ref token) => token.span,
            Self::Error(ref error) => error.span,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.span.start, self.message)
    }
}

impl std::error::Error for Error {}
