# The Enters and Exits of some moves, sorted by where they stand.
# @if standalone
from collections.abc import Iterable
from itertools import chain
from typing import Final, NamedTuple

from .codes import STEP_ENTER, STEP_ENTER_LEFT, STEP_EXIT, STEP_EXIT_LEFT, STEP_TOKEN, STEP_WRAP
from .events import EnterEvent, ExitEvent
from .names import Label, RuleKind
from .positions import Window
from .tables import LABELS, RULE_KINDS, Tables

# @end


# @if left
class WrapMark(ExitEvent):
    """An operator: what its rule has so far becomes a first child, with this label."""

    __slots__ = ()


# @end
MarkClass = type[EnterEvent] | type[ExitEvent]
Step = tuple[MarkClass, RuleKind, Label | None]

MARK_CLASSES: Final[dict[int, MarkClass]] = {
    STEP_ENTER: EnterEvent,
    STEP_EXIT: ExitEvent,
    # @if left
    STEP_WRAP: WrapMark,
    STEP_ENTER_LEFT: EnterEvent,
    STEP_EXIT_LEFT: ExitEvent,
    # @end
}


class Script(NamedTuple):
    before_trivia: tuple[Step, ...]
    before_token: tuple[Step, ...]
    label: Label | None
    after_token: tuple[Step, ...]


def step_at(index: int) -> Step:
    mark_class = MARK_CLASSES[Tables.step_tag[index]]
    return mark_class, RULE_KINDS[Tables.step_rule[index]], LABELS[Tables.step_label[index]]


def script_of(moves: Iterable[int]) -> Script:
    """Trivia go before the first Enter that is still open at the token, or else before that."""
    starts = Tables.move_steps
    indexes = chain.from_iterable(range(starts[move], starts[move + 1]) for move in moves)
    steps: list[Step] = []
    place = open_rules = 0
    for index in indexes:
        tag = Tables.step_tag[index]
        if open_rules == 0:
            place = len(steps)
        if tag == STEP_TOKEN:
            label, rest = LABELS[Tables.step_label[index]], tuple(map(step_at, indexes))
            return Script(tuple(steps[:place]), tuple(steps[place:]), label, rest)
        if tag in (STEP_ENTER, STEP_ENTER_LEFT):
            open_rules += 1
        elif tag in (STEP_EXIT, STEP_EXIT_LEFT) and open_rules > 0:
            open_rules -= 1
        steps.append(step_at(index))
    return Script(tuple(steps), (), None, ())


def make_mark(step: Step, offset: int, window: Window) -> EnterEvent | ExitEvent:
    mark = step[0]()
    _, mark.rule, mark.label = step
    mark.offset = offset
    mark._window = window
    return mark
