//! Carries out the insertions of a repair.

use super::codes::{Move, STATE_END};
use super::commit::Taken;
use super::engine::Engine;
use super::input::Supply;
use super::marks::Mark;
use super::messages::expected;
use super::options::Stop;
use super::sites::{ending_move, needs_token, MAX_ENDING, ROOT_SITE};
use super::tables;

impl<S: Supply> Engine<S> {
    /// Plans the moves of the shortest ending that take no token, or the first few of them.
    pub fn plan_ending_moves(&mut self, limit: usize) -> Result<(), Stop> {
        self.start_plan();
        while self.plan.len() < limit && !needs_token(self.cursor.state) {
            self.plan_move(ending_move(self.cursor.state))?;
        }
        Ok(())
    }

    /// An insertion has an Error of its own, unless it stands in the place of dropped tokens.
    fn insert_token(&mut self, repair: usize) -> Result<(), Stop> {
        let shown = (!self.recovery.is_dropping).then_some(Mark::ERROR);
        if shown.is_some() {
            let message = expected(tables::REPAIR_PHRASE.at(repair));
            self.output.add_fault(message, self.recovery.resume[0])?;
        }
        self.plan_move(Move(tables::REPAIR_MOVE.at(repair)))?;
        self.commit_plan(&Taken {
            kind: tables::REPAIR_TOKEN.at(repair),
            shown,
            trivia_end: self.recovery.kept_trivia,
        })
    }

    pub fn insert_way_to_site(&mut self, site: usize) -> Result<(), Stop> {
        self.sites.trace_route(site, ROOT_SITE);
        while let Some(next) = self.sites.route.pop() {
            self.plan_ending_moves(next.ending_moves)?;
            self.insert_token(next.repair)?;
        }
        Ok(())
    }

    /// At the end of input the open rules are ended, some at a time, however many there are.
    pub fn insert_ending(&mut self) -> Result<(), Stop> {
        for _ in 0..MAX_ENDING {
            self.plan_ending_moves(usize::MAX)?;
            if self.cursor.state == STATE_END {
                return self.commit_returns();
            }
            self.insert_token(tables::STATE_ENDING.at(self.cursor.state))?;
        }
        Ok(())
    }
}
