//! Chooses moves by the lookahead, and follows them with a cursor. Nothing here has an effect
//! on the parser, so there is nothing to take back after an error.

// @if trials
use super::codes::CHOICE_TRY;
// @end
use super::codes::{choice_for, needs_lookahead, Ending, Move, CHOICE_MOVE, KIND_EOF};
use super::engine::Engine;
use super::input::Supply;
use super::memory::{Grow, Overlay};
use super::options::Stop;
// @if trials
use super::trials::Attempts;
// @end

/// Where a parser would be after some moves.
#[derive(Default)]
pub struct Cursor {
    pub state: usize,
    pub stack: Overlay,
}

impl Cursor {
    pub fn reset(&mut self, state: usize, stack: &[u32]) {
        self.state = state;
        self.stack.reset(stack);
    }

    pub fn copy_from(&mut self, other: &Self) -> Result<(), Stop> {
        self.state = other.state;
        self.stack.copy_from(&other.stack)
    }

    pub fn follow(&mut self, chosen: Move, stack: &[u32]) -> Result<(), Stop> {
        if chosen.ending() == Ending::Return {
            self.state = self.stack.top(stack);
            self.stack.pop();
            return Ok(());
        }
        self.state = chosen.next_state();
        self.stack.own.add_all(chosen.frames())
    }
}

#[derive(Clone, Copy, Default)]
pub struct Decision {
    pub chosen: Move,
    // @if trials
    pub attempts: Attempts,
    // @end
}

/// The move of a state that can only return. Its Exits are final with no more input.
pub fn forced_return(state: usize) -> Option<Move> {
    if needs_lookahead(state) {
        return None;
    }
    let only = Move(choice_for(state, KIND_EOF).1);
    (only.ending() == Ending::Return).then_some(only)
}

impl<S: Supply> Engine<S> {
    fn look_up_choice(&mut self, state: usize, index: usize) -> Result<(usize, usize), Stop> {
        let kind = if needs_lookahead(state) {
            self.peek(index)?.kind
        } else {
            KIND_EOF
        };
        Ok(choice_for(state, kind))
    }

    /// The move in a state whose next token is the one at `index`.
    pub fn choose_move(&mut self, state: usize, index: usize) -> Result<Decision, Stop> {
        let mut decision = Decision::default();
        let mut last_seen = index;
        let (mut choice, mut subject) = self.look_up_choice(state, index)?;
        while choice != CHOICE_MOVE {
            // @if trials
            if choice == CHOICE_TRY {
                (choice, subject) =
                    self.consult_trial(&mut decision.attempts, subject, index)?;
                continue;
            }
            // @end
            last_seen += 1;
            (choice, subject) = self.look_up_choice(subject, last_seen)?;
        }
        decision.chosen = Move(subject);
        Ok(decision)
    }

    /// The move from where the cursor stands.
    pub fn decide(&mut self, index: usize) -> Result<Move, Stop> {
        let decision = self.choose_move(self.cursor.state, index)?;
        // @if trials
        if decision.attempts.matter() {
            return self.settle_trials(index);
        }
        // @end
        Ok(decision.chosen)
    }

    pub fn start_plan(&mut self) {
        self.cursor.reset(self.state, &self.stack);
        self.plan.clear();
    }

    pub fn plan_move(&mut self, chosen: Move) -> Result<(), Stop> {
        self.plan.add(chosen)?;
        self.cursor.follow(chosen, &self.stack)
    }

    /// Plans the moves that take the first token of the lookahead. Returns false at an error.
    pub fn plan_token(&mut self) -> Result<bool, Stop> {
        self.start_plan();
        loop {
            let chosen = self.decide(0)?;
            if chosen.fails() {
                return Ok(false);
            }
            self.plan_move(chosen)?;
            if chosen.takes() {
                return Ok(true);
            }
        }
    }
}
