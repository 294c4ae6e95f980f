# The tables of moves in the layout that Python reads fastest: a record for each move, and for each
# state a row of them by kind. A row is unpacked when it is first needed, and all parsers share it.
# @if standalone
from dataclasses import dataclass
from functools import cache
from typing import Final

from ..engine import CHOICE_LOOKAHEAD, CHOICE_MOVE, CHOICE_TYPES, FLAG_SKIP, MOVE_FAIL, MOVE_RETURN
from ..engine import MOVE_TAKE, NO_MOVE, STATE_END, tag_of_step
from ..host.events import MARK_CLASSES, MarkClass
from ..names import Label, RuleKind
from ..tables import CHOICES, FRAMES, LABELS, MOVE_FRAMES, MOVE_NEXT, MOVE_SKIPS, MOVE_STEPS
from ..tables import MOVE_TOKEN, MOVE_TYPE, ROW_SLOT, ROW_TOKEN, RULE_KINDS, STATE_CHOICES
from ..tables import STATE_ROW, STEP_LABEL, STEP_RULE, STEP_TAG, TOKEN_FLAGS

# @end

# Beside the types of moves: `state` is a lookahead state, which chooses by the token after.
MOVE_LOOKAHEAD: Final = -1

Steps = tuple[tuple[MarkClass, RuleKind, Label | None], ...]


@dataclass(slots=True, eq=False)
class Move:
    type: int
    state: int = STATE_END
    frames: tuple[int, ...] = ()
    before_skips: Steps = ()
    before_token: Steps = ()
    label: Label | None = None
    after_token: Steps = ()


LEAVE_TO_ENGINE: Final = Move(MOVE_FAIL)
PASS_SKIP: Final = Move(MOVE_FAIL)

ROWS: Final[list[tuple[Move, ...]]] = [()] * len(STATE_ROW)


def unpack_steps(first: int, end: int) -> Steps:
    tags = map(tag_of_step, STEP_TAG[first:end])
    return tuple(
        (MARK_CLASSES[tag], RULE_KINDS[STEP_RULE[step]], LABELS[STEP_LABEL[step]])
        for step, tag in enumerate(tags, first)
    )


@cache
def unpack_choice(choice: int) -> Move:
    index, choice_type = divmod(choice, CHOICE_TYPES)
    if choice_type == CHOICE_LOOKAHEAD:
        return Move(MOVE_LOOKAHEAD, index)
    if choice_type != CHOICE_MOVE or index == NO_MOVE:
        return LEAVE_TO_ENGINE
    frames = FRAMES[MOVE_FRAMES[index] : MOVE_FRAMES[index + 1]]
    move = Move(MOVE_TYPE[index], MOVE_NEXT[index], frames)
    end = MOVE_STEPS[index + 1]
    skips = end if move.type == MOVE_RETURN else MOVE_SKIPS[index]
    token = MOVE_TOKEN[index] if move.type == MOVE_TAKE else end
    move.before_skips = unpack_steps(MOVE_STEPS[index], skips)
    move.before_token = unpack_steps(skips, token)
    if token < end:
        move.label = LABELS[STEP_LABEL[token]]
        move.after_token = unpack_steps(token + 1, end)
    return move


def unpack_row(state: int) -> tuple[Move, ...]:
    """Read a row as `ROWS[state] or unpack_row(state)`."""
    row, first = STATE_ROW[state], STATE_CHOICES[state]
    moves = [unpack_choice(CHOICES[first])] * len(TOKEN_FLAGS)
    for kind, flags in enumerate(TOKEN_FLAGS):
        if flags & FLAG_SKIP:
            moves[kind] = PASS_SKIP
        elif row != 0 and ROW_TOKEN[row + kind] == kind + 1:
            moves[kind] = unpack_choice(CHOICES[first + ROW_SLOT[row + kind]])
    ROWS[state] = tuple(moves)
    return ROWS[state]
