//! Runs the engine and the fast path by turns, a batch at a time.

// @if engine_fast_path
use super::engine::FastPath;
// @end
use super::engine::{Engine, Settings, STATUS_NO_MEMORY, STATUS_OK};
// @if !engine_fast_path
use super::handover::FastPath;
// @end
use super::host_events::{Events, Fault, Record};
use super::input::{Input, Supply};
use super::names::RuleKind;
use super::options::{Options, Stop};
use super::support::Fallible;

pub struct Driver<S> {
    engine: Engine<S>,
    fast_path: FastPath,
    /// The offset at which the latest batch starts.
    pub batch_start: u64,
}

impl<S: Supply> Driver<S> {
    pub fn new(rule: RuleKind, source: S, options: Options) -> Self {
        let settings = Settings {
            start_mode: options.start_mode.map_or(0, |mode| mode as usize),
            max_depth: options.max_depth as u64,
            max_buffer_bytes: options.max_buffer_bytes as u64,
            is_interactive: false,
        };
        let mut driver = Self {
            engine: Engine::new(Input { source }, Events::default()),
            fast_path: FastPath::default(),
            batch_start: 0,
        };
        // @if modes
        let outcome = driver.engine.open(rule as usize, settings);
        driver.stop_on_failure(outcome);
        // @else
        driver.engine.open(rule as usize, settings);
        // @end
        driver
    }

    /// An interactive lexer must have no cache, and one may have been filled by now.
    pub fn set_interactive(&mut self, is_interactive: bool) {
        let lexer = &mut self.engine.machine.lookahead.lexer;
        lexer.is_interactive = is_interactive;
        lexer.cache.clear();
    }

    pub fn set_window(&mut self, tokens: usize) {
        // @if trials
        self.engine.set_window(tokens as u64);
        // @else
        let _ = (self, tokens);
        // @end
    }

    pub fn status(&self) -> Result<(), Stop> {
        Stop::of_status(self.engine.status()).map_or(Ok(()), Err)
    }

    #[inline]
    pub fn input(&self) -> &Input<S> {
        &self.engine.machine.lookahead.lexer.scanner.reader.input
    }

    /// The details of the batch's next Error.
    pub fn take_fault(&mut self) -> Fault {
        let faults = &mut self.engine.machine.output.events.faults;
        faults.pop_front().unwrap_or_default()
    }

    /// Exchanges a batch of records for the next one, which is empty at the end.
    #[inline(never)]
    pub fn next_batch(&mut self, mut batch: Vec<Record>) -> Vec<Record> {
        let outcome = self.fill_batch();
        self.stop_on_failure(outcome);
        // Only a stop writes here, and there is always room for that.
        let count = self.engine.end_batch().unwrap_or(0);
        let output = &mut self.engine.machine.output;
        self.batch_start = output.start;
        let outcome = output.events.take_batch(count, &mut batch);
        self.stop_on_failure(outcome);
        self.engine.retire_batch();
        batch
    }

    fn fill_batch(&mut self) -> Fallible<()> {
        while self.engine.wants_work() {
            self.fast_path.advance(&mut self.engine)?;
        }
        Ok(())
    }

    /// The first cause of a stop stands.
    fn stop_on_failure(&mut self, outcome: Fallible<()>) {
        if outcome.is_err() && self.engine.status() == STATUS_OK {
            self.engine.set_status(STATUS_NO_MEMORY);
        }
    }
}
