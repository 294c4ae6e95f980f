//! The state of a parse, and the main loop: steps that fill a batch of marks.

use super::codes::Move;
use super::dead_ends::DeadEnds;
use super::fast_path::FastPath;
use super::input::{Input, Supply};
use super::lookahead::Lookahead;
use super::marks::{Mark, Tag};
use super::moves::{forced_return, Cursor};
use super::names::RuleKind;
use super::options::{Options, Stop};
use super::output::{Fault, Output, BATCH_SIZE};
use super::recovery::Recovery;
use super::scanner::Scanner;
use super::sites::Sites;
use super::tables;
// @if trials
use super::trials::Trials;
// @end

const DEFAULT_MAX_DEPTH: usize = 1_000_000;
const DEFAULT_MAX_BUFFER: usize = 1 << 28;
const LARGEST_MAX_BUFFER: usize = 1 << 30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Start,
    Running,
    /// The Error of a stop is out. The stack holds the frames that still need their Exits.
    Stopping,
    Done,
}

pub struct Engine<S> {
    pub max_depth: usize,
    pub max_buffer_bytes: u64,
    pub status: Result<(), Stop>,
    pub phase: Phase,

    // The parser just after the latest step.
    pub state: usize,
    pub stack: Vec<u32>,
    /// Those that are pushed on the default mode.
    pub modes: Vec<u32>,

    // The step under way: where it has come to, and by which moves.
    pub cursor: Cursor,
    pub plan: Vec<Move>,

    pub scanner: Scanner<S>,
    pub lookahead: Lookahead,
    pub output: Output,
    pub recovery: Recovery,
    pub sites: Sites,
    // @if trials
    pub trials: Trials,
    // @end
    pub fast_path: FastPath,
}

fn or_default(limit: usize, default: usize) -> usize {
    if limit == 0 {
        default
    } else {
        limit
    }
}

fn first_modes(rule: RuleKind, options: Options) -> Vec<u32> {
    let chosen = options.start_mode.map_or(0, |mode| mode as usize);
    match or_default(chosen, tables::RULE_MODE.at(rule as usize)) {
        0 => Vec::new(),
        mode => vec![mode as u32],
    }
}

/// The kind of the rule that is open in a state. A fragment has none.
fn open_rule(state: u32) -> Option<usize> {
    tables::STATE_RULE.at(state as usize).checked_sub(1)
}

impl<S: Supply> Engine<S> {
    pub fn new(rule: RuleKind, source: S, options: Options) -> Self {
        let limit = or_default(options.max_buffer_bytes, DEFAULT_MAX_BUFFER);
        let limit = limit.min(LARGEST_MAX_BUFFER) as u64;
        Self {
            max_depth: or_default(options.max_depth, DEFAULT_MAX_DEPTH),
            max_buffer_bytes: limit,
            status: Ok(()),
            phase: Phase::Start,
            state: tables::RULE_STATE.at(rule as usize),
            stack: Vec::new(),
            modes: first_modes(rule, options),
            cursor: Cursor::default(),
            plan: Vec::new(),
            scanner: Scanner {
                input: Input {
                    source,
                    keep_from: 0,
                    limit,
                },
                dead_ends: DeadEnds::default(),
            },
            lookahead: Lookahead::default(),
            output: Output::default(),
            recovery: Recovery::default(),
            sites: Sites::default(),
            // @if trials
            trials: Trials::default(),
            // @end
            fast_path: FastPath::default(),
        }
    }

    /// Exchanges a batch of marks for the next one, which is empty at the end.
    #[inline(never)]
    pub fn next_batch(&mut self, mut batch: Vec<Mark>) -> Vec<Mark> {
        self.scanner.input.keep_from = self.output.ready.offset;
        self.status = self.status.and_then(|()| self.run_steps());
        if let (Err(stop), 0) = (self.status, self.output.ready.index) {
            self.write_stop(stop);
        }
        self.status = self.status.and(self.output.take_batch(&mut batch));
        batch
    }

    fn run_steps(&mut self) -> Result<(), Stop> {
        if self.phase == Phase::Start {
            self.skip_byte_order_mark()?;
        }
        while self.wants_step() {
            self.run_fast_path()?;
            if self.wants_step() {
                self.take_step()?;
            }
        }
        Ok(())
    }

    fn skip_byte_order_mark(&mut self) -> Result<(), Stop> {
        let size = self.scanner.input.read_byte_order_mark()?;
        self.scanner.input.keep_from = size;
        self.publish(size);
        self.clear_lookahead();
        self.phase = Phase::Running;
        Ok(())
    }

    /// The reader is never called while an event is ready.
    fn wants_step(&self) -> bool {
        let is_whole = self.scanner.input.source.is_whole();
        let may_read = !is_whole && forced_return(self.state).is_none();
        let is_full = may_read || self.output.marks.len() >= BATCH_SIZE;
        self.phase == Phase::Running && (self.output.ready.index == 0 || !is_full)
    }

    /// One step takes a token, leaves a rule that has nothing more to take, or repairs an error.
    fn take_step(&mut self) -> Result<(), Stop> {
        if self.recovery.is_dropping {
            self.continue_deletion()
        } else if let Some(forced) = forced_return(self.state) {
            self.start_plan();
            self.plan_move(forced)?;
            self.commit_returns()
        } else if self.plan_token()? {
            self.commit_token()
        } else {
            self.recover()
        }
    }

    /// Writes the Error of a stop, then the Exits that are owed, a batch at a time.
    #[cold]
    fn write_stop(&mut self, stop: Stop) {
        self.output.marks.clear();
        if self.phase != Phase::Stopping {
            self.phase = Phase::Stopping;
            self.output.faults.clear();
            self.output.faults.push_back(Fault {
                message: stop.to_string(),
                end: 0,
            });
            self.output.marks.push(Mark::ERROR);
            let innermost = self.state as u32;
            // @if left
            let innermost = self.leave_held_rules(innermost);
            // @end
            self.write_exit(innermost);
        }
        while self.output.marks.len() < BATCH_SIZE {
            let Some(frame) = self.stack.pop() else { break };
            self.write_exit(frame);
        }
        self.output.ready.index = self.output.marks.len();
    }

    fn write_exit(&mut self, state: u32) {
        let exit = open_rule(state).map(|rule| Mark::new(Tag::Exit, rule, 0));
        self.output.marks.extend(exit);
    }
    // @if left

    /// The events of an open `@left` rule were never final, so no Exit is owed from there on.
    /// Returns the state that is then on top of the frames.
    fn leave_held_rules(&mut self, innermost: u32) -> u32 {
        let is_left = |rule| tables::RULE_IS_LEFT.at(rule) != 0;
        let mut states = self.stack.iter().chain(std::iter::once(&innermost));
        match states.position(|&state| open_rule(state).is_some_and(is_left)) {
            Some(visible) => {
                self.stack.truncate(visible);
                self.stack.pop().unwrap_or_default()
            }
            None => innermost,
        }
    }
    // @end
}
