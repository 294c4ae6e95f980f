//! The moves that a token leads to, also through decisions that need the tokens after it.

use super::codes::{choice_for, has_flag, Ending, Move, CHOICE_MOVE, CHOICE_TYPES, FLAG_MODAL};
use super::fast_scanner::Ahead;
use super::lane::{Lexeme, MAX_LEAP};
use super::moves::Cursor;
use super::tables;

const CHOICE_LOOK: usize = 1;

/// The moves of a leap so far, and where they lead.
#[derive(Default)]
pub struct Route {
    pub moves: Vec<Move>,
    pub cursor: Cursor,
}

pub enum RouteEnd {
    Whole,
    Look(usize),
}

impl Route {
    /// Goes on with a choice, and then as far as the token alone decides.
    pub fn extend(&mut self, mut choice: (usize, usize), kind: usize) -> Option<RouteEnd> {
        while self.moves.len() < MAX_LEAP {
            let chosen = match choice {
                (CHOICE_MOVE, number @ 1..) => Move(number),
                (CHOICE_LOOK, row) => return Some(RouteEnd::Look(row)),
                _ => break,
            };
            let leaves_rule =
                chosen.ending() == Ending::Return && self.cursor.stack.depth() == 0;
            self.moves.push(chosen);
            self.cursor.follow(chosen, &[]).ok()?;
            if leaves_rule || chosen.takes() {
                return Some(RouteEnd::Whole);
            }
            choice = choice_for(self.cursor.state, kind);
        }
        None
    }
}

/// The moves that a look can end in.
pub fn moves_of_look(row: usize) -> Vec<Move> {
    let (mut rows, mut moves) = (vec![row], Vec::new());
    let mut visited = 0;
    while let Some(&row) = rows.get(visited) {
        for choice in tables::CHOICES.values(tables::STATE_CHOICES.range(row)) {
            let subject = choice as usize / CHOICE_TYPES;
            match choice as usize % CHOICE_TYPES {
                CHOICE_MOVE if !moves.contains(&Move(subject)) => moves.push(Move(subject)),
                CHOICE_LOOK if !rows.contains(&subject) => rows.push(subject),
                _ => {}
            }
        }
        visited += 1;
    }
    moves
}

/// Scans on past a token until a move is chosen. A change of mode is left to the engine.
pub fn look_further(mut row: usize, token: Lexeme, ahead: Ahead<'_>) -> Option<Move> {
    let (mut kind, mut end) = (token.kind, token.end);
    while !has_flag(kind, FLAG_MODAL) {
        (kind, end) = ahead.token_after(end)?;
        match choice_for(row, kind) {
            (CHOICE_MOVE, chosen) => return Some(Move(chosen)),
            (CHOICE_LOOK, further) => row = further,
            _ => break,
        }
    }
    None
}
