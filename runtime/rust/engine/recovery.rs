//! Recovery from a token that the parser cannot take. The parser stands just after the last
//! token that it took, so no rule has been closed on account of the bad one.

use super::codes::{KIND_EOF, KIND_FAILURE, STATE_END};
use super::engine::Engine;
use super::input::Supply;
use super::lookahead::Lexeme;
use super::marks::{Mark, Tag};
use super::memory::Grow;
use super::messages::{describe_cause, expected, what_could_come, PHRASE_EOF};
use super::options::Stop;
use super::sites::ROOT_SITE;
use super::text::Codepoint;

/// The most tokens that a simple repair drops.
pub const MAX_DROPPED: usize = 3;
/// For one token, beyond what the failed plan took.
const MOVE_LIMIT: usize = 256;
/// In marks. A longer deletion is handed out as it goes.
const MAX_HELD_GARBAGE: usize = 4096;

#[derive(Default)]
pub struct Recovery {
    /// Work spent on recovery in this parse.
    pub effort: u64,
    /// For one token, while this error is repaired.
    pub move_limit: usize,
    /// A deletion is under way, and has its Error.
    pub is_dropping: bool,
    /// Where lexing goes on after dropping so many tokens.
    pub resume: [u64; MAX_DROPPED + 1],
    pub droppable: usize,
    /// Trivia that all candidates share.
    pub kept_trivia: usize,
    /// Where the lookahead was lexed from, if in the parser's own modes.
    pub lexed_from: Option<u64>,
}

/// How far a deletion has come.
#[derive(Clone, Copy)]
enum Progress {
    FitsAt(usize),
    AtEnd,
    Paused,
}

impl<S: Supply> Engine<S> {
    /// The plan holds the moves that led nowhere. If they were many, and errors are many too,
    /// walking them for each error would be quadratic: then those rules are closed for good.
    #[cold]
    pub fn recover(&mut self) -> Result<(), Stop> {
        self.recovery.move_limit = MOVE_LIMIT + self.plan.len();
        if self.plan.len() > MOVE_LIMIT && !self.has_credit() {
            self.recovery.move_limit = MOVE_LIMIT;
            self.plan_ending_moves(usize::MAX)?;
            self.commit_returns()?;
        }
        self.lookahead.start_keeping_matches();
        let first = self.peek(0)?;
        self.resume_at(first.start, first.trivia_end);
        self.add_ending_sites()?;
        let progress = self.drop_what_must_go()?;
        if self.recovery.is_dropping {
            let message = self.describe_deletion(first, progress)?;
            self.output.add_fault(message, first.end)?;
        }
        self.finish_deletion(progress)
    }

    /// Goes on with a deletion that paused to hand out its Garbage.
    #[cold]
    pub fn continue_deletion(&mut self) -> Result<(), Stop> {
        let progress = match self.find_fitting_ending()? {
            Some(site) => Progress::FitsAt(site),
            None => self.drop_until_fit()?,
        };
        self.finish_deletion(progress)
    }

    fn drop_what_must_go(&mut self) -> Result<Progress, Stop> {
        if self.state == STATE_END {
            return self.drop_until_fit();
        }
        self.find_droppable_tokens()?;
        let Some(repair) = self.find_repair()? else {
            return self.drop_until_fit();
        };
        for _ in 0..repair.dropped {
            self.drop_token()?;
        }
        Ok(Progress::FitsAt(repair.site))
    }

    /// Dropped tokens change no mode, as the parser does not move either.
    fn lex_for_dropping(&mut self, dropped: usize) -> Result<Lexeme, Stop> {
        self.lex_after_site(ROOT_SITE, self.recovery.resume[dropped])?;
        self.peek(0)
    }

    fn find_droppable_tokens(&mut self) -> Result<(), Stop> {
        self.recovery.droppable = 0;
        while self.recovery.droppable < MAX_DROPPED {
            let token = self.lex_for_dropping(self.recovery.droppable)?;
            if token.kind == KIND_EOF {
                break;
            }
            self.recovery.droppable += 1;
            self.recovery.resume[self.recovery.droppable] = token.end;
        }
        Ok(())
    }

    /// From now on the repair happens at this offset, after all the trivia that there are.
    fn resume_at(&mut self, offset: u64, trivia_end: usize) {
        self.recovery.resume[0] = offset;
        self.recovery.kept_trivia = trivia_end;
        self.recovery.lexed_from = Some(offset);
        self.restart_lookahead(offset, trivia_end);
    }

    /// The first token that is dropped gets the Error. Returns false at the end of input.
    fn drop_token(&mut self) -> Result<bool, Stop> {
        let token = self.lex_for_dropping(0)?;
        if token.kind == KIND_EOF {
            return Ok(false);
        }
        let trivia = &mut self.lookahead.trivia;
        trivia.truncate(token.trivia_end);
        if !self.recovery.is_dropping {
            trivia.add(Mark::ERROR)?;
            self.recovery.is_dropping = true;
        }
        add_garbage(
            trivia,
            token.kind,
            self.scanner.input.bytes(token.start, token.end),
        )?;
        self.resume_at(token.end, self.lookahead.trivia.len());
        Ok(true)
    }

    /// Drops tokens up to one that fits somewhere along the shortest ending. Once the start rule
    /// has ended nothing can fit, so each Garbage is final at once.
    fn drop_until_fit(&mut self) -> Result<Progress, Stop> {
        while self.drop_token()? {
            if self.state == STATE_END || self.recovery.kept_trivia > MAX_HELD_GARBAGE {
                return Ok(Progress::Paused);
            }
            if let Some(site) = self.find_fitting_ending()? {
                return Ok(Progress::FitsAt(site));
            }
        }
        Ok(Progress::AtEnd)
    }

    /// Tokens have been dropped, from `first` on.
    fn describe_deletion(&mut self, first: Lexeme, progress: Progress) -> Result<String, Stop> {
        let can_end = self.find_links(ROOT_SITE)?.state == STATE_END;
        if let (KIND_FAILURE, Some(message)) = (first.kind, describe_cause(first.cause)) {
            return Ok(message);
        }
        let fits = matches!(progress, Progress::FitsAt(_));
        if can_end && (!fits || self.lex_for_dropping(0)?.kind == KIND_EOF) {
            return Ok(expected(PHRASE_EOF));
        }
        self.find_links(ROOT_SITE)?;
        Ok(what_could_come(&self.sites.links))
    }

    fn finish_deletion(&mut self, progress: Progress) -> Result<(), Stop> {
        match progress {
            Progress::FitsAt(site) => self.insert_way_to_site(site)?,
            Progress::AtEnd => self.insert_ending()?,
            Progress::Paused => return self.hand_out_garbage(),
        }
        // What comes after the insertions is lexed anew.
        self.restart_lookahead(self.recovery.resume[0], self.recovery.kept_trivia);
        self.recovery.is_dropping = false;
        Ok(())
    }

    fn hand_out_garbage(&mut self) -> Result<(), Stop> {
        let trivia =
            &self.lookahead.trivia[self.lookahead.first_trivia..self.recovery.kept_trivia];
        self.output.make_room(trivia.len())?;
        self.output.marks.extend_from_slice(trivia);
        self.publish(self.output.written_offset());
        self.clear_lookahead();
        self.resume_at(self.output.offset(), 0);
        Ok(())
    }
}

/// A run of lex failures is a token of no kind for each codepoint.
fn add_garbage(trivia: &mut Vec<Mark>, kind: usize, mut text: &[u8]) -> Result<(), Stop> {
    if kind != KIND_FAILURE {
        return trivia.add(Mark::new(Tag::Garbage, kind, text.len() as u64));
    }
    while !text.is_empty() {
        let size = Codepoint::first_of(text).size;
        trivia.add(Mark::new(Tag::Token, kind, size as u64))?;
        text = &text[size..];
    }
    Ok(())
}
