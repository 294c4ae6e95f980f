//! How a parser is set up, and why it may stop.

// @if ordered
use super::engine::STATUS_WORK_LIMIT;
// @end
use super::engine::{STATUS_BAD_ENCODING, STATUS_BUFFER_LIMIT, STATUS_DEPTH_LIMIT};
use super::engine::{STATUS_NO_MEMORY, STATUS_READ_ERROR, STOP_MESSAGES};
use super::names::Mode;
use std::fmt;

/// The settings of a parser.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Leaves out skip tokens.
    pub drop_skips: bool,
    /// Leaves out all tokens with no label, but not lex failures.
    pub drop_unlabeled_tokens: bool,
    /// A lexer mode to push first.
    pub start_mode: Option<Mode>,
    /// The most open rules, and the most pushed modes. 0 means 1,000,000.
    pub max_depth: usize,
    /// The most input that is held back, up to 1 GiB. 0 means 256 MiB.
    pub max_buffer_bytes: usize,
}

impl Options {
    /// The defaults, for use in constants.
    pub const DEFAULT: Self = Self {
        drop_skips: false,
        drop_unlabeled_tokens: false,
        start_mode: None,
        max_depth: 0,
        max_buffer_bytes: 0,
    };
}

/// Options that are picked at compile time. Implement it for a choice of your own.
pub trait Config {
    /// The options.
    const OPTIONS: Options;
}

/// Yields every token.
#[derive(Clone, Copy, Debug)]
pub struct KeepSkips;

impl Config for KeepSkips {
    const OPTIONS: Options = Options::DEFAULT;
}

/// Leaves out skip tokens.
#[derive(Clone, Copy, Debug)]
pub struct DropSkips;

impl Config for DropSkips {
    const OPTIONS: Options = Options {
        drop_skips: true,
        ..Options::DEFAULT
    };
}

/// Leaves out all tokens with no label, but not lex failures.
#[derive(Clone, Copy, Debug)]
pub struct DropUnlabeledTokens;

impl Config for DropUnlabeledTokens {
    const OPTIONS: Options = Options {
        drop_unlabeled_tokens: true,
        ..Options::DEFAULT
    };
}

/// Why a parser stopped early. Faults in the input do not stop it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stop {
    /// [`Options::max_depth`] was passed.
    DepthLimit,
    /// [`Options::max_buffer_bytes`] was passed.
    BufferLimit,
    /// The reader failed.
    ReadError,
    /// A stack or a buffer could not grow.
    NoMemory,
    /// The input begins with a UTF-16 or UTF-32 byte-order mark.
    BadEncoding,
    // @if ordered
    /// The input can be read in too many ways.
    WorkLimit,
    // @end
}

impl Stop {
    pub(super) fn status(self) -> usize {
        match self {
            Self::DepthLimit => STATUS_DEPTH_LIMIT,
            Self::BufferLimit => STATUS_BUFFER_LIMIT,
            Self::ReadError => STATUS_READ_ERROR,
            Self::NoMemory => STATUS_NO_MEMORY,
            Self::BadEncoding => STATUS_BAD_ENCODING,
            // @if ordered
            Self::WorkLimit => STATUS_WORK_LIMIT,
            // @end
        }
    }

    /// No other stop can come about: a reader blocks, and a `Mode` is always the grammar's.
    pub(super) fn of_status(status: usize) -> Option<Self> {
        match status {
            STATUS_DEPTH_LIMIT => Some(Self::DepthLimit),
            STATUS_BUFFER_LIMIT => Some(Self::BufferLimit),
            STATUS_READ_ERROR => Some(Self::ReadError),
            STATUS_NO_MEMORY => Some(Self::NoMemory),
            STATUS_BAD_ENCODING => Some(Self::BadEncoding),
            // @if ordered
            STATUS_WORK_LIMIT => Some(Self::WorkLimit),
            // @end
            _ => None,
        }
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(STOP_MESSAGES[self.status()])
    }
}

impl std::error::Error for Stop {}
