# Stacks, and what moves and tokens do to them.
# The top, what lies under it, and the depth. Stacks never change, so a parser can try moves out
# and has nothing to take back.
# @if standalone
from collections.abc import Iterable
from typing import Final, Optional

from .codes import CHOICE_TYPES, FLAG_MODAL, MOVE_RETURN
from .tables import Tables

# @end

Stack = tuple[int, Optional["Stack"], int]

# Its top is STATE_END, and also the default mode.
EMPTY: Final[Stack] = (0, None, 0)

# Where a parser would be after some moves: a state, and the states to return to.
Cursor = tuple[int, Stack]


def push_all(stack: Stack, items: Iterable[int]) -> Stack:
    for item in items:
        stack = item, stack, stack[2] + 1
    return stack


def frames_of(move: int) -> tuple[int, ...]:
    return Tables.frames[Tables.move_frames[move] : Tables.move_frames[move + 1]]


def follow_move(stack: Stack, move: int) -> Cursor:
    if Tables.move_type[move] == MOVE_RETURN:
        return stack[0], stack[1] or EMPTY
    return Tables.move_next[move], push_all(stack, frames_of(move))


def modes_after(modes: Stack, kind: int) -> Stack:
    if not Tables.token_flags[kind] & FLAG_MODAL:
        return modes
    for _ in range(Tables.token_pops[kind]):
        modes = modes[1] or EMPTY
    starts = Tables.token_pushes
    return push_all(modes, Tables.pushed_modes[starts[kind] : starts[kind + 1]])


def choice_for(state: int, kind: int) -> int:
    """The choice in a state, or in the row of a look."""
    row = Tables.state_row[state]
    is_listed = row != 0 and Tables.row_token[row + kind] == kind + 1
    slot = Tables.row_slot[row + kind] if is_listed else 0
    return Tables.choices[Tables.state_choices[state] + slot]


def forced_return(state: int) -> int:
    """The move of a state that can only return, or 0. Its Exits are final with no more input."""
    if Tables.state_row[state] != 0:
        return 0
    move = Tables.choices[Tables.state_choices[state]] // CHOICE_TYPES
    return move if Tables.move_type[move] == MOVE_RETURN else 0
