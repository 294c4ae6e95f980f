//! Carries out a plan: writes its marks, and moves the parser on. Either all of that happens,
//! or the parser stops and none of it is seen.

use super::codes::{has_flag, pushed_modes, FLAG_MODAL, KIND_EOF};
use super::engine::{Engine, Phase};
use super::input::Supply;
use super::marks::{marks_of, place_of_trivia, Mark, Tag};
use super::memory::Grow;
use super::options::Stop;
use super::tables;

/// What a plan takes: a token of the input, an inserted one, or the end of input.
pub struct Taken {
    pub kind: usize,
    /// What stands for it among the events.
    pub shown: Option<Mark>,
    pub trivia_end: usize,
}

/// Applies a token's mode actions, unless the parser must stop.
#[inline]
pub fn commit_modes(modes: &mut Vec<u32>, kind: usize, max_depth: usize) -> Result<(), Stop> {
    if !has_flag(kind, FLAG_MODAL) {
        return Ok(());
    }
    let kept = modes.len().saturating_sub(tables::TOKEN_POPS.at(kind));
    let pushed = pushed_modes(kind);
    if kept + pushed.len() > max_depth {
        return Err(Stop::DepthLimit);
    }
    modes.make_room(pushed.len())?;
    modes.truncate(kept);
    modes.extend(pushed);
    Ok(())
}

impl<S: Supply> Engine<S> {
    fn write_plan(&mut self, taken: &Taken) -> Result<(), Stop> {
        let trivia = &self.lookahead.trivia[self.lookahead.first_trivia..taken.trivia_end];
        let steps: usize = self.plan.iter().map(|each| each.steps().len()).sum();
        self.output.make_room(steps + trivia.len())?;
        let place = trivia.first().and_then(|_| place_of_trivia(&self.plan));
        for (index, mark) in marks_of(&self.plan).enumerate() {
            if place == Some(index) {
                self.output.marks.extend_from_slice(trivia);
                self.lookahead.first_trivia = taken.trivia_end;
            }
            if mark.tag != Tag::Token {
                self.output.marks.push(mark);
            } else if let Some(shown) = taken.shown {
                self.output.marks.push(Mark {
                    label: mark.label,
                    ..shown
                });
            }
        }
        Ok(())
    }

    /// Makes the marks that were written final. They end at this offset.
    pub fn publish(&mut self, offset: u64) {
        self.output.publish(offset);
        self.scanner.input.limit = self.output.ready.offset + self.max_buffer_bytes;
    }

    pub fn commit_plan(&mut self, taken: &Taken) -> Result<(), Stop> {
        commit_modes(&mut self.modes, taken.kind, self.max_depth)?;
        if self.cursor.stack.depth() > self.max_depth {
            return Err(Stop::DepthLimit);
        }
        self.stack.make_room(self.cursor.stack.own.len())?;
        self.write_plan(taken)?;
        self.state = self.cursor.state;
        self.stack.truncate(self.cursor.stack.base);
        self.stack.extend_from_slice(&self.cursor.stack.own);
        self.publish(self.output.written_offset());
        Ok(())
    }

    /// Carries out a plan that takes no token.
    pub fn commit_returns(&mut self) -> Result<(), Stop> {
        let trivia_end = self.lookahead.first_trivia;
        self.commit_plan(&Taken {
            kind: KIND_EOF,
            shown: None,
            trivia_end,
        })
    }

    /// Carries out a plan that takes the first token of the lookahead.
    pub fn commit_token(&mut self) -> Result<(), Stop> {
        let token = self.peek(0)?;
        let mark = Mark::new(Tag::Token, token.kind, token.end - token.start);
        self.commit_plan(&Taken {
            kind: token.kind,
            shown: (token.kind != KIND_EOF).then_some(mark),
            trivia_end: token.trivia_end,
        })?;
        self.shift_lookahead();
        if token.kind == KIND_EOF {
            self.phase = Phase::Done;
        }
        Ok(())
    }
}
