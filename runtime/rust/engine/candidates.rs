//! Picks a repair by running each candidate, silently, over the tokens that come after it.

use super::codes::KIND_EOF;
use super::engine::Engine;
use super::input::Supply;
use super::options::Stop;
use super::recovery::MAX_DROPPED;
use super::sites::ROOT_SITE;
use std::ops::Range;

/// Tokens that the parse must take after a repair.
const MIN_TAKEN: usize = 2;
/// Tokens, dropped or taken, after which a candidate has survived.
const FIRST_HORIZON: usize = 8;
/// While the survivors differ, they run on to these.
const RACE_HORIZONS: [usize; 3] = [64, 512, 4096];
const MAX_SITES: usize = 512;
const MAX_SURVIVORS: usize = 8;

// The costly searches stop when the effort outgrows the input, so broken input stays linear.
const FREE_EFFORT: u64 = 2_000_000;
const EFFORT_PER_BYTE: u64 = 1;
const EFFORT_PER_CANDIDATE: u64 = 8;
const BYTES_PER_EFFORT: u64 = 16;

/// Drop some tokens, and insert the way to a site.
#[derive(Clone, Copy)]
pub struct Repair {
    pub site: usize,
    pub dropped: usize,
}

/// How the parse went on after a repair.
#[derive(Clone, Copy)]
struct Candidate {
    repair: Repair,
    taken: usize,
    survived: bool,
    reach: u64,
    /// Its state and its depth at the end.
    place: (usize, usize),
}

/// The best of the candidates so far.
#[derive(Default)]
struct Field {
    survivors: Vec<Candidate>,
    furthest_failed: Option<Candidate>,
}

impl Field {
    /// Of candidates that have come to the same place, the first is as good as any.
    fn add(&mut self, new: Candidate) {
        let is_alike = |other: &Candidate| (other.reach, other.place) == (new.reach, new.place);
        if new.survived {
            if self.survivors.len() < MAX_SURVIVORS && !self.survivors.iter().any(is_alike) {
                self.survivors.push(new);
            }
        } else if new.taken >= MIN_TAKEN
            && Some(new.reach) > self.furthest_failed.map(|old| old.reach)
        {
            self.furthest_failed = Some(new);
        }
    }
}

impl<S: Supply> Engine<S> {
    pub fn has_credit(&self) -> bool {
        self.recovery.effort < FREE_EFFORT + self.output.offset() * EFFORT_PER_BYTE
    }

    /// Sets the lookahead to what follows a site's insertions at an offset. Unless they change
    /// the modes, it is the same for all sites, and is lexed once.
    pub fn lex_after_site(&mut self, site: usize, offset: u64) -> Result<(), Stop> {
        self.go_to_site(site)?;
        if self.sites.changes_modes || self.recovery.lexed_from != Some(offset) {
            self.restart_lookahead(offset, self.recovery.kept_trivia);
            self.lookahead.modes.copy_from(&self.sites.modes)?;
            self.recovery.lexed_from = (!self.sites.changes_modes).then_some(offset);
        }
        Ok(())
    }

    fn take_silently(&mut self, index: usize) -> Result<bool, Stop> {
        for _ in 0..self.recovery.move_limit {
            let chosen = self.decide(index)?;
            self.recovery.effort += 1;
            if chosen.fails() {
                break;
            }
            self.cursor.follow(chosen, &self.stack)?;
            if chosen.takes() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn run_candidate(&mut self, repair: Repair, horizon: usize) -> Result<Candidate, Stop> {
        let start = self.recovery.resume[repair.dropped];
        self.lex_after_site(repair.site, start)?;
        self.cursor.copy_from(&self.sites.cursor)?;
        // Looking ahead for a repair must not be what passes the limit on held input.
        let far_enough = self.output.ready.offset + self.max_buffer_bytes / 2;
        let (mut taken, mut reach, mut survived) = (0, start, false);
        while !survived && self.take_silently(taken)? {
            let token = self.peek(taken)?;
            taken += 1;
            reach = token.end;
            let is_at_horizon = taken + repair.dropped >= horizon || reach > far_enough;
            survived = token.kind == KIND_EOF || (taken >= MIN_TAKEN && is_at_horizon);
        }
        self.recovery.effort += EFFORT_PER_CANDIDATE + (reach - start) / BYTES_PER_EFFORT;
        let place = (self.cursor.state, self.cursor.stack.depth());
        Ok(Candidate {
            repair,
            taken,
            survived,
            reach,
            place,
        })
    }

    /// Considers dropping so many tokens, and going to each of some sites.
    fn consider(
        &mut self,
        field: &mut Field,
        sites: Range<usize>,
        dropped: usize,
    ) -> Result<(), Stop> {
        for site in sites {
            let is_settled = !field.survivors.is_empty() && !self.has_credit();
            if is_settled || dropped > self.recovery.droppable {
                break;
            }
            field.add(self.run_candidate(Repair { site, dropped }, FIRST_HORIZON)?);
        }
        Ok(())
    }

    /// In order of preference: insert a token, delete one, replace one, end rules, delete more.
    fn consider_simple_repairs(&mut self, field: &mut Field) -> Result<(), Stop> {
        let endings = ROOT_SITE + 1..self.sites.all.len();
        self.add_insertion_sites(ROOT_SITE)?;
        let insertions = endings.end..self.sites.all.len();
        let root = ROOT_SITE..endings.start;
        self.consider(field, insertions.clone(), 0)?;
        self.consider(field, root.clone(), 1)?;
        self.consider(field, insertions, 1)?;
        self.consider(field, endings, 0)?;
        (2..=MAX_DROPPED).try_for_each(|dropped| self.consider(field, root.clone(), dropped))
    }

    /// Tokens that are taken stay taken, so an opener that is missed some way back can only be
    /// made up for by several insertions here. They are searched breadth first.
    fn consider_longer_insertions(&mut self, field: &mut Field) -> Result<(), Stop> {
        let mut parent = self.sites.ending_count + 1;
        while parent < self.sites.all.len() && self.sites.all.len() < MAX_SITES {
            let first = self.sites.all.len();
            self.add_insertion_sites(parent)?;
            self.consider(field, first..self.sites.all.len(), 0)?;
            parent += 1;
        }
        Ok(())
    }

    /// A repair that leaves one rule too few open does well for a long time, and then turns the
    /// rest of the input into Garbage.
    fn race_survivors(&mut self, field: &mut Field) -> Result<(), Stop> {
        for horizon in RACE_HORIZONS {
            if field.survivors.len() <= 1 || !self.has_credit() {
                break;
            }
            for runner in std::mem::take(field).survivors {
                field.add(self.run_candidate(runner.repair, horizon)?);
            }
        }
        Ok(())
    }

    /// The best repair that lets the parse go on.
    pub fn find_repair(&mut self) -> Result<Option<Repair>, Stop> {
        let mut field = Field::default();
        self.consider_simple_repairs(&mut field)?;
        if field.survivors.is_empty() && self.has_credit() {
            self.consider_longer_insertions(&mut field)?;
        }
        self.race_survivors(&mut field)?;
        let best = field.survivors.first().copied().or(field.furthest_failed);
        Ok(best.map(|candidate| candidate.repair))
    }

    /// The first site along the shortest ending at which the parse goes on with nothing dropped.
    pub fn find_fitting_ending(&mut self) -> Result<Option<usize>, Stop> {
        for site in ROOT_SITE..=self.sites.ending_count {
            if self
                .run_candidate(Repair { site, dropped: 0 }, MIN_TAKEN)?
                .survived
            {
                return Ok(Some(site));
            }
        }
        Ok(None)
    }
}
