//! Silent trials, for cuts. A trial does not depend on the rules that are open around it, so it
//! runs at most once from each token, and nested trials take polynomial time.

use super::codes::{Ending, Move, CHOICE_MOVE, CHOICE_TYPES};
use super::engine::Engine;
use super::input::Supply;
use super::memory::Grow;
use super::moves::{Cursor, Decision};
use super::options::Stop;
use super::tables;
use std::iter::successors;

#[derive(Clone, Copy)]
enum Outcome {
    Matched,
    FailedAfter(usize),
}

/// How a trial from some token went.
pub struct Verdict {
    start_state: usize,
    outcome: Outcome,
    /// Another verdict for the same token.
    previous: Option<usize>,
}

/// What the trials had to say in a decision.
#[derive(Clone, Copy, Default)]
pub struct Attempts {
    /// There is no move until the trial from this state has run.
    pending_state: Option<usize>,
    /// The move of the failed trial that got furthest, and how many tokens that took.
    rival: Move,
    rival_taken: usize,
}

impl Attempts {
    pub fn matter(self) -> bool {
        self.pending_state.is_some() || self.rival_taken > 0
    }
}

/// A trial that is under way. Its indexes are in the lookahead.
#[derive(Clone, Copy)]
struct Trial {
    start_state: usize,
    state: usize,
    start_index: usize,
    index: usize,
    furthest: usize,
    /// The frames below this belong to outer trials.
    floor: usize,
}

#[derive(Default)]
pub struct Trials {
    open: Vec<Trial>,
    cursor: Cursor,
    probe: Cursor,
}

impl Trials {
    fn begin(&mut self, state: usize, index: usize) -> Result<(), Stop> {
        self.open.add(Trial {
            start_state: state,
            state,
            start_index: index,
            index,
            furthest: index,
            floor: self.cursor.stack.depth(),
        })
    }
}

impl<S: Supply> Engine<S> {
    /// Returns the choice that follows from a trial's verdict.
    pub fn consult_trial(
        &mut self,
        attempts: &mut Attempts,
        trial: usize,
        index: usize,
    ) -> Result<(usize, usize), Stop> {
        let start_state = tables::TRIAL_STATE.at(trial);
        let Some(outcome) = self.find_outcome(start_state, index)? else {
            attempts.pending_state = Some(start_state);
            return Ok((CHOICE_MOVE, 0));
        };
        let Outcome::FailedAfter(taken) = outcome else {
            attempts.rival_taken = 0;
            return Ok((CHOICE_MOVE, tables::TRIAL_MOVE.at(trial)));
        };
        if taken > attempts.rival_taken {
            attempts.rival = Move(tables::TRIAL_MOVE.at(trial));
            attempts.rival_taken = taken;
        }
        let otherwise = tables::TRIAL_ELSE.at(trial);
        Ok((otherwise % CHOICE_TYPES, otherwise / CHOICE_TYPES))
    }

    fn find_outcome(
        &mut self,
        start_state: usize,
        index: usize,
    ) -> Result<Option<Outcome>, Stop> {
        let latest = self.peek(index)?.verdict;
        let verdicts = &self.lookahead.verdicts;
        let found = successors(latest, |&link| verdicts[link].previous)
            .find(|&link| verdicts[link].start_state == start_state);
        Ok(found.map(|link| verdicts[link].outcome))
    }

    fn close_trial(&mut self, trial: Trial, outcome: Outcome) -> Result<(), Stop> {
        self.trials.cursor.stack.own.truncate(trial.floor);
        let link = self.lookahead.verdicts.len();
        let previous = self.lookahead.tokens()[trial.start_index]
            .verdict
            .replace(link);
        self.lookahead.verdicts.add(Verdict {
            start_state: trial.start_state,
            outcome,
            previous,
        })
    }

    /// The trial has been taken off the stack, and goes back unless it ends.
    fn step_trial(&mut self, mut trial: Trial) -> Result<(), Stop> {
        let Decision { chosen, attempts } = self.choose_move(trial.state, trial.index)?;
        if let Some(state) = attempts.pending_state {
            self.trials.open.push(trial);
            return self.trials.begin(state, trial.index);
        }
        trial.furthest = trial.furthest.max(trial.index + attempts.rival_taken);
        if chosen.fails() {
            let taken = trial.furthest - trial.start_index;
            return self.close_trial(trial, Outcome::FailedAfter(taken));
        }
        let cursor = &mut self.trials.cursor;
        if chosen.ending() == Ending::Return && cursor.stack.depth() == trial.floor {
            return self.close_trial(trial, Outcome::Matched);
        }
        cursor.follow(chosen, &[])?;
        trial.state = cursor.state;
        trial.index += usize::from(chosen.takes());
        self.trials.open.add(trial)
    }

    /// As `choose_move`, and runs the trials that the choice needs.
    fn choose_with_trials(&mut self, state: usize, index: usize) -> Result<Decision, Stop> {
        loop {
            let decision = self.choose_move(state, index)?;
            let Some(pending_state) = decision.attempts.pending_state else {
                return Ok(decision);
            };
            self.trials.begin(pending_state, index)?;
            while let Some(trial) = self.trials.open.pop() {
                self.step_trial(trial)?;
            }
        }
    }

    /// Whether the chosen move gets further than the failed trial did.
    fn outlasts_rival(
        &mut self,
        mut index: usize,
        mut decision: Decision,
    ) -> Result<bool, Stop> {
        let rival_end = index + decision.attempts.rival_taken;
        self.trials.probe.copy_from(&self.cursor)?;
        while !decision.chosen.fails() {
            self.trials.probe.follow(decision.chosen, &self.stack)?;
            index += usize::from(decision.chosen.takes());
            if index > rival_end {
                return Ok(true);
            }
            decision = self.choose_with_trials(self.trials.probe.state, index)?;
            if index + decision.attempts.rival_taken > rival_end {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Where nothing fits, the attempt that got furthest is taken, so the error is the deepest.
    pub fn settle_trials(&mut self, index: usize) -> Result<Move, Stop> {
        let decision = self.choose_with_trials(self.cursor.state, index)?;
        if decision.attempts.rival_taken > 0 && !self.outlasts_rival(index, decision)? {
            return Ok(decision.attempts.rival);
        }
        Ok(decision.chosen)
    }
}
