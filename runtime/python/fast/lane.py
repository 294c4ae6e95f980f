# The quick way to take the common step. It never reads, and leaves anything unusual to the engine:
# an error, a trial, a limit, the end of the bytes at hand.
# @if standalone
from collections.abc import Callable, Iterable, Sequence
from operator import itemgetter
from typing import Final

from ..codes import FLAG_SKIP, KIND_EOF
from ..events import Event, TokenEvent
from ..machine import Machine
from ..moves import EMPTY, Cursor, Stack, modes_after
from ..tables import Tables
from .plans import NEEDS_FRAME, NEEDS_NO_MOVE, NEEDS_TOKEN, PLANNER, Plan
from .splitter import Splitter, split_end, splitter_of

# @end

STRETCH: Final = 1024  # Bytes that one run looks at.
WHOLE_MATCH: Final[Callable[..., bytes]] = itemgetter(0)


class Lane:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.is_steady = False  # The latest run went far, so splitting a whole stretch should pay.

    def run(self) -> bool:
        """Takes as many tokens as it can, and returns whether there were any."""
        machine = self.machine
        start = machine.offset
        if machine.lookahead.tokens or machine.lookahead.trivia or start < machine.scanner.horizon:
            return False
        end = min(start + STRETCH, split_end(machine.input.window, machine.input.readable_end()))
        most_modes = machine.options.max_depth - len(Tables.pushed_modes)
        events: list[Event] = []
        while machine.modes[2] <= most_modes and self.run_in_mode(end, events):
            self.is_steady = False
        if machine.offset == start:
            return False
        machine.publish(events, machine.offset)
        machine.lookahead.clear(machine.offset, machine.modes)
        return True

    def split(self, splitter: Splitter, end: int) -> Iterable[bytes]:
        window = self.machine.input.window
        bounds = self.machine.offset - window.start, end - window.start
        if self.is_steady:
            return splitter.many.findall(window.data, *bounds)
        return map(WHOLE_MATCH, splitter.each.finditer(window.data, *bounds))

    def run_in_mode(self, end: int, events: list[Event]) -> bool:
        """Returns True after a token with mode actions. Calls are dear, so this is one loop."""
        machine = self.machine
        window = machine.input.window
        keeps_skips, keeps_unlabeled, max_depth, _ = machine.options
        splitter = splitter_of(machine.modes[0])
        by_first_byte, by_text = splitter.by_first_byte, splitter.by_text
        state, stack = machine.cursor
        row: Sequence[Plan] = PLANNER.row(state)
        offset = taken = machine.offset
        skips: list[Event] = []
        has_switched = False
        for text in self.split(splitter, end):
            if not text:
                break
            kind = by_first_byte[text[0]] or by_text[text]
            plan = row[kind]
            below = stack
            if plan.needs:
                if plan.needs == NEEDS_NO_MOVE:
                    if keeps_skips:
                        token = TokenEvent()
                        token.kind = plan.kind
                        token.label = None
                        token.offset = offset
                        token.data = text
                        token._window = window
                        skips.append(token)
                    offset += len(text)
                    continue
                while plan.needs == NEEDS_FRAME:
                    plan = plan.branches.get(below[0]) or PLANNER.branch(plan, below[0])
                    below = below[1] or EMPTY
                if plan.needs:
                    plan, below = self.resolve((state, stack), kind, offset + len(text))
                    if plan.needs:
                        break
            if plan.pushes:
                for frame in plan.pushes:
                    below = frame, below, below[2] + 1
                if below[2] > max_depth:
                    break
            stack, state, row = below, plan.state, plan.row
            if plan.before_trivia:
                for mark_class, rule, label in plan.before_trivia:
                    mark = mark_class()
                    mark.rule = rule
                    mark.label = label
                    mark.offset = taken
                    mark._window = window
                    events.append(mark)
            if skips:
                events += skips
                skips = []
            if plan.before_token:
                for mark_class, rule, label in plan.before_token:
                    mark = mark_class()
                    mark.rule = rule
                    mark.label = label
                    mark.offset = offset
                    mark._window = window
                    events.append(mark)
            if keeps_unlabeled or plan.label:
                token = TokenEvent()
                token.kind = plan.kind
                token.label = plan.label
                token.offset = offset
                token.data = text
                token._window = window
                events.append(token)
            offset = taken = offset + len(text)
            if plan.after_token:
                for mark_class, rule, label in plan.after_token:
                    mark = mark_class()
                    mark.rule = rule
                    mark.label = label
                    mark.offset = taken
                    mark._window = window
                    events.append(mark)
            if plan.is_modal:
                machine.modes = modes_after(machine.modes, kind)
                has_switched = True
                break
        self.is_steady = taken - machine.offset > STRETCH // 2
        machine.cursor, machine.offset = (state, stack), taken
        return has_switched

    def resolve(self, cursor: Cursor, kind: int, end: int) -> tuple[Plan, Stack]:
        """The plan for a token that ends at `end`, and what is left of the stack under it."""
        state, stack = cursor
        plan = PLANNER.first_plan(state, kind)
        modes = self.machine.modes
        while plan.needs in (NEEDS_FRAME, NEEDS_TOKEN):
            if plan.needs == NEEDS_FRAME:
                plan, stack = PLANNER.branch(plan, stack[0]), stack[1] or EMPTY
                continue
            modes = modes_after(modes, kind)
            kind, end = self.peek(modes[0], end)
            if kind == KIND_EOF:
                break
            plan = PLANNER.branch(plan, kind)
        return plan, stack

    def peek(self, mode: int, offset: int) -> tuple[int, int]:
        source = self.machine.input
        while True:
            kind, offset = splitter_of(mode).match(source.window, offset, source.readable_end())
            if not Tables.token_flags[kind] & FLAG_SKIP:
                return kind, offset
