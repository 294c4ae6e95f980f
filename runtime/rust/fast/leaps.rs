//! A direct table from a state and a token to a leap: the moves up to the token, or up to a
//! return from the state's rule, with their marks and frames ready to be copied.

use super::codes::{choice_for, Ending, Move, CHOICE_MOVE};
use super::fast_scanner::Ahead;
use super::lane::{Items, Lane, Lexeme, Place, Take, CHUNK, MAX_LEAP};
use super::marks::{marks_of, place_of_trivia, Mark, Tag};
use super::routes::{look_further, moves_of_look, Route, RouteEnd};
use super::tables::{STATE_COUNT, TOKEN_COUNT};
use std::collections::HashMap;

/// A grammar with more states times tokens than this has no fast path.
const MAX_CELLS: usize = 1 << 22;

/// A list that is usually short.
#[derive(Default)]
struct Piece<T> {
    first: [T; CHUNK],
    length: u8,
    rest: Box<[T]>,
}

impl<T: Copy + Default> Piece<T> {
    fn new(items: &[T]) -> Self {
        Self {
            first: std::array::from_fn(|index| items.get(index).copied().unwrap_or_default()),
            length: items.len() as u8,
            rest: items.get(CHUNK..).unwrap_or_default().into(),
        }
    }
}

impl<T: Copy> Items<T> for Piece<T> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.length.into()
    }

    #[inline(always)]
    fn write(&self, out: &mut [T], at: usize) {
        self.first.write(out, at);
        if self.count() > CHUNK {
            out[at + CHUNK..at + self.count()].copy_from_slice(&self.rest);
        }
    }
}

/// The default fails, which leaves the token to the engine.
#[derive(Default)]
struct Leap {
    ending: Ending,
    before_skips: Piece<Mark>,
    take: Take<Piece<Mark>, Piece<u32>>,
    /// In place of all that, where the token alone does not decide.
    look: Option<Box<Look>>,
}

struct Look {
    row: usize,
    leaps: Vec<(Move, &'static Leap)>,
}

impl Look {
    #[inline(never)]
    fn settle(&self, token: Lexeme, ahead: Ahead<'_>) -> Option<&'static Leap> {
        let chosen = look_further(self.row, token, ahead)?;
        self.leaps
            .iter()
            .find(|(each, _)| *each == chosen)
            .map(|&(_, leap)| leap)
    }
}

impl Leap {
    fn new(route: &Route) -> Option<Self> {
        let Route { moves, cursor } = route;
        let marks: Vec<_> = marks_of(moves).collect();
        let (before, after) = marks.split_at(place_of_trivia(moves).unwrap_or(marks.len()));
        let token_index = after.iter().position(|mark| mark.tag == Tag::Token);
        let leap = Self {
            ending: moves.last()?.ending(),
            before_skips: Piece::new(before),
            take: Take {
                marks: Piece::new(after),
                token_index: token_index.unwrap_or(0) as u8,
                frames: Piece::new(&cursor.stack.own),
                next_state: cursor.state,
            },
            look: None,
        };
        (marks.len().max(cursor.stack.depth()) <= MAX_LEAP).then_some(leap)
    }
}

/// Makes each leap once. They are never freed, as the table itself is not.
#[derive(Default)]
struct Builder {
    known: HashMap<Vec<Move>, &'static Leap>,
    route: Route,
}

impl Builder {
    fn leap_from(&mut self, state: usize, kind: usize) -> Option<&'static Leap> {
        self.route.moves.clear();
        self.route.cursor.reset(state, &[]);
        match self.route.extend(choice_for(state, kind), kind)? {
            RouteEnd::Whole => self.whole_leap(),
            RouteEnd::Look(row) => Some(self.looking_leap(row, kind)),
        }
    }

    fn whole_leap(&mut self) -> Option<&'static Leap> {
        if let Some(leap) = self.known.get(&self.route.moves) {
            return Some(leap);
        }
        let leap = Box::leak(Box::new(Leap::new(&self.route)?));
        self.known.insert(self.route.moves.clone(), leap);
        Some(leap)
    }

    fn looking_leap(&mut self, row: usize, kind: usize) -> &'static Leap {
        let start = std::mem::take(&mut self.route);
        let branch = |chosen: Move| {
            self.route.moves.clone_from(&start.moves);
            self.route.cursor.copy_from(&start.cursor).ok()?;
            match self.route.extend((CHOICE_MOVE, chosen.0), kind)? {
                RouteEnd::Whole => Some((chosen, self.whole_leap()?)),
                RouteEnd::Look(_) => None,
            }
        };
        let leaps = moves_of_look(row).into_iter().filter_map(branch).collect();
        let look = Some(Box::new(Look { row, leaps }));
        Box::leak(Box::new(Leap {
            look,
            ..Leap::default()
        }))
    }
}

pub struct Leaps {
    /// By state and token.
    cells: Vec<&'static Leap>,
}

impl Leaps {
    pub fn new() -> Option<Self> {
        let count = STATE_COUNT
            .checked_mul(TOKEN_COUNT)
            .filter(|&count| count <= MAX_CELLS)?;
        let failure: &Leap = Box::leak(Box::default());
        let mut builder = Builder::default();
        let leap_at = |index| builder.leap_from(index / TOKEN_COUNT, index % TOKEN_COUNT);
        let cells = (0..count)
            .map(leap_at)
            .map(|leap| leap.unwrap_or(failure))
            .collect();
        Some(Self { cells })
    }

    /// Takes a token. `None` leaves it to the engine.
    #[inline(always)]
    pub fn take(
        &self,
        lane: &mut Lane<'_>,
        mut place: Place,
        token: Lexeme,
        ahead: Ahead<'_>,
    ) -> Option<Place> {
        loop {
            let mut leap = self.cells[place.state * TOKEN_COUNT + token.kind];
            if let Some(look) = &leap.look {
                leap = look.settle(token, ahead)?;
            }
            lane.write(&mut place, &leap.before_skips)?;
            match leap.ending {
                Ending::Take => return lane.take(place, token, &leap.take),
                Ending::Return => lane.pop(&mut place)?,
                _ => return None,
            }
        }
    }
}
