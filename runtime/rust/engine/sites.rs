//! The places that a repair can get to by inserting tokens. A repair is a list of moves, and is
//! never predicted again: a `@greedy` loop could swallow its insertions for ever.

use super::codes::{has_flag, Move, FLAG_MODAL, STATE_END};
use super::engine::Engine;
use super::input::Supply;
use super::lookahead::apply_mode_actions;
use super::memory::{Grow, Overlay};
use super::moves::Cursor;
use super::options::Stop;
use super::tables;

/// The site with no insertion.
pub const ROOT_SITE: usize = 0;
/// The most tokens of the shortest ending that one repair inserts.
pub const MAX_ENDING: usize = 32;
const MAX_LINKS: usize = 16;

/// From its parent, some moves of the shortest ending that take no token, and then a repair.
#[derive(Clone, Copy, Default)]
pub struct Site {
    parent: usize,
    pub ending_moves: usize,
    pub repair: usize,
}

/// A state that the parser can get to with no token.
#[derive(Clone, Copy)]
pub struct Link {
    pub state: usize,
    ending_moves: usize,
}

impl Link {
    fn site(self, parent: usize, repair: usize) -> Site {
        Site {
            parent,
            ending_moves: self.ending_moves,
            repair,
        }
    }
}

#[derive(Default)]
pub struct Sites {
    pub all: Vec<Site>,
    /// Sites 1 up to this one lie along the shortest ending.
    pub ending_count: usize,
    /// The sites on the way to one, last first.
    pub route: Vec<Site>,
    pub links: Vec<Link>,
    /// Where `cursor` and `modes` stand.
    current: usize,
    pub cursor: Cursor,
    pub modes: Overlay,
    /// Whether the way there has a mode action.
    pub changes_modes: bool,
}

/// The first move of the shortest way from a state to the end of its rule.
pub fn ending_move(state: usize) -> Move {
    Move(tables::REPAIR_MOVE.at(tables::STATE_ENDING.at(state)))
}

pub fn needs_token(state: usize) -> bool {
    ending_move(state).takes()
}

impl Sites {
    /// Lists the sites from `site` back to `start`, or to the root if `start` is not on the
    /// way. Returns where the list ends.
    pub fn trace_route(&mut self, mut site: usize, start: usize) -> usize {
        self.route.clear();
        while site != start && site != ROOT_SITE {
            self.route.push(self.all[site]);
            site = self.all[site].parent;
        }
        site
    }

    fn enter(&mut self, site: Site, stack: &[u32]) -> Result<(), Stop> {
        let kind = tables::REPAIR_TOKEN.at(site.repair);
        for _ in 0..site.ending_moves {
            self.cursor.follow(ending_move(self.cursor.state), stack)?;
        }
        self.cursor
            .follow(Move(tables::REPAIR_MOVE.at(site.repair)), stack)?;
        self.changes_modes |= has_flag(kind, FLAG_MODAL);
        apply_mode_actions(&mut self.modes, kind)
    }

    /// Of a state that comes twice, the inner one counts. A place is left for the outermost.
    fn add_inner_link(&mut self, link: Link) {
        let is_new = self.links.iter().all(|other| other.state != link.state);
        if is_new && self.links.len() + 1 < MAX_LINKS {
            self.links.push(link);
        }
    }
}

impl<S: Supply> Engine<S> {
    pub fn go_to_site(&mut self, site: usize) -> Result<(), Stop> {
        let sites = &mut self.sites;
        if sites.trace_route(site, sites.current) == ROOT_SITE {
            sites.cursor.reset(self.state, &self.stack);
            sites.modes.reset(&self.modes);
            sites.changes_modes = false;
        }
        while let Some(next) = sites.route.pop() {
            sites.enter(next, &self.stack)?;
        }
        sites.current = site;
        Ok(())
    }

    /// Lists the states that can take a token at a site, innermost first, and returns the last:
    /// the first one that needs a token, unless the limit on moves comes before it.
    pub fn find_links(&mut self, site: usize) -> Result<Link, Stop> {
        self.go_to_site(site)?;
        self.cursor.copy_from(&self.sites.cursor)?;
        self.sites.links.clear();
        let mut link = Link {
            state: self.cursor.state,
            ending_moves: 0,
        };
        while !needs_token(link.state) && link.ending_moves < self.recovery.move_limit {
            if !tables::STATE_EXPECTS.range(link.state).is_empty() {
                self.sites.add_inner_link(link);
            }
            self.cursor.follow(ending_move(link.state), &self.stack)?;
            link.state = self.cursor.state;
            link.ending_moves += 1;
        }
        self.sites.links.push(link);
        self.recovery.effort += link.ending_moves as u64;
        Ok(link)
    }

    /// Adds a site for each token that can be inserted at one. What an outer rule wants comes
    /// first: a missing `,` is likelier than a missing operator.
    pub fn add_insertion_sites(&mut self, parent: usize) -> Result<(), Stop> {
        self.find_links(parent)?;
        for link in self.sites.links.iter().rev() {
            let repairs = tables::STATE_REPAIRS.range(link.state);
            self.sites
                .all
                .add_all(repairs.map(|repair| link.site(parent, repair)))?;
        }
        Ok(())
    }

    /// Begins the sites anew: the root, then one after each token of the shortest ending.
    pub fn add_ending_sites(&mut self) -> Result<(), Stop> {
        self.sites.all.clear();
        self.sites.all.add(Site::default())?;
        for parent in 0..MAX_ENDING {
            let link = self.find_links(parent)?;
            if link.state == STATE_END || !needs_token(link.state) {
                break;
            }
            self.sites
                .all
                .add(link.site(parent, tables::STATE_ENDING.at(link.state)))?;
        }
        self.sites.ending_count = self.sites.all.len() - 1;
        Ok(())
    }
}
