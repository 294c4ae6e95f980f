//! The tokens ahead of the parser, lexed as they are asked for. Only tokens change the lexer's
//! modes, so the lookahead is the same whatever the parser will make of it.

use super::codes::{has_flag, pushed_modes, FLAG_MODAL, FLAG_SKIP, KIND_EOF};
use super::engine::Engine;
use super::input::Supply;
use super::marks::{Mark, Tag};
use super::memory::{Grow, Overlay};
use super::options::Stop;
use super::scanner::{Cause, Match};
use super::tables;
// @if trials
use super::trials::Verdict;
// @end

const KEPT_MATCHES: u64 = 256;
/// So many tokens are taken before their room is reused.
const MIN_COMPACTED: usize = 256;

/// A token that is no skip, or a run of lex failures.
#[derive(Clone, Copy)]
pub struct Lexeme {
    pub start: u64,
    pub end: u64,
    /// The trivia before this index come before the token.
    pub trivia_end: usize,
    pub kind: usize,
    pub cause: Cause,
    // @if trials
    /// The latest of its verdicts.
    pub verdict: Option<usize>,
    // @end
}

/// Recovery lexes the same input many times over, so from the first error on matches are kept.
#[derive(Clone, Copy, Default)]
struct KeptMatch {
    start: u64,
    mode: usize,
    found: Match,
}

/// What is lexed and not yet taken.
#[derive(Default)]
pub struct Lookahead {
    tokens: Vec<Lexeme>,
    first_token: usize,
    /// Skips, and what recovery dropped.
    pub trivia: Vec<Mark>,
    pub first_trivia: usize,
    /// Where lexing goes on.
    offset: u64,
    /// The modes at that offset.
    pub modes: Overlay,
    kept: Vec<KeptMatch>,
    // @if trials
    pub verdicts: Vec<Verdict>,
    // @end
}

impl Lookahead {
    pub fn tokens(&mut self) -> &mut [Lexeme] {
        &mut self.tokens[self.first_token..]
    }

    pub fn start_keeping_matches(&mut self) {
        self.kept
            .resize(KEPT_MATCHES as usize, KeptMatch::default());
    }

    fn compact(&mut self) {
        self.tokens.drain(..self.first_token);
        self.trivia.drain(..self.first_trivia);
        for token in &mut self.tokens {
            token.trivia_end -= self.first_trivia;
            // @if trials
            token.verdict = None;
            // @end
        }
        // @if trials
        self.verdicts.clear();
        // @end
        self.first_token = 0;
        self.first_trivia = 0;
    }
}

pub fn apply_mode_actions(modes: &mut Overlay, kind: usize) -> Result<(), Stop> {
    if !has_flag(kind, FLAG_MODAL) {
        return Ok(());
    }
    for _ in 0..tables::TOKEN_POPS.at(kind) {
        modes.pop();
    }
    modes.own.add_all(pushed_modes(kind))
}

impl<S: Supply> Engine<S> {
    /// The token so far ahead.
    #[inline]
    pub fn peek(&mut self, index: usize) -> Result<Lexeme, Stop> {
        while index >= self.lookahead.tokens().len() {
            self.lex_token()?;
        }
        Ok(self.lookahead.tokens()[index])
    }

    fn lex_token(&mut self) -> Result<(), Stop> {
        let mode = self.lookahead.modes.top(&self.modes);
        let mut start = self.lookahead.offset;
        let mut found = self.find_match(mode, start)?;
        while has_flag(found.kind, FLAG_SKIP) {
            let skip = Mark::new(Tag::Token, found.kind, found.end - start);
            self.lookahead.trivia.add(skip)?;
            start = found.end;
            found = self.find_match(mode, start)?;
        }
        self.lookahead.offset = found.end;
        self.lookahead.tokens.add(Lexeme {
            start,
            end: found.end,
            trivia_end: self.lookahead.trivia.len(),
            kind: found.kind,
            cause: found.cause,
            // @if trials
            verdict: None,
            // @end
        })?;
        apply_mode_actions(&mut self.lookahead.modes, found.kind)
    }

    fn find_match(&mut self, mode: usize, start: u64) -> Result<Match, Stop> {
        self.scanner.dead_ends.expire(self.output.offset());
        let slot = (start * 3 + mode as u64) % KEPT_MATCHES;
        let Some(kept) = self.lookahead.kept.get_mut(slot as usize) else {
            return self.scanner.scan(mode, start);
        };
        if kept.found.kind == KIND_EOF || (kept.start, kept.mode) != (start, mode) {
            let found = self.scanner.scan(mode, start)?;
            *kept = KeptMatch { start, mode, found };
        }
        Ok(kept.found)
    }

    /// Forgets the tokens, and the trivia from an index on. Lexing goes on in the parser's modes.
    pub fn restart_lookahead(&mut self, offset: u64, trivia_end: usize) {
        let lookahead = &mut self.lookahead;
        lookahead.tokens.clear();
        lookahead.first_token = 0;
        lookahead.trivia.truncate(trivia_end);
        lookahead.offset = offset;
        lookahead.modes.reset(&self.modes);
        // @if trials
        lookahead.verdicts.clear();
        // @end
    }

    /// Forgets all that lies past the latest token.
    pub fn clear_lookahead(&mut self) {
        self.restart_lookahead(self.output.offset(), 0);
        self.lookahead.first_trivia = 0;
    }

    /// The parser has taken the first token.
    pub fn shift_lookahead(&mut self) {
        self.lookahead.first_token += 1;
        let (taken, all) = (self.lookahead.first_token, self.lookahead.tokens.len());
        if taken == all {
            self.clear_lookahead();
        } else if taken >= MIN_COMPACTED && taken * 2 >= all {
            self.lookahead.compact();
        }
    }
}
