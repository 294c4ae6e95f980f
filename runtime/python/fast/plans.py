# All that the parser does for one token, worked out the first time that it is needed. Where that
# depends on a frame of the stack or on a later token, a plan has a branch for each.
# @if standalone
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from ..codes import (
    CHOICE_LOOK,
    CHOICE_MOVE,
    CHOICE_TYPES,
    FLAG_MODAL,
    FLAG_SKIP,
    MOVE_RETURN,
    MOVE_TAKE,
    STATE_END,
)
from ..moves import EMPTY, choice_for, push_all
from ..names import Label, TokenKind
from ..predict import Route
from ..scripts import Step, script_of
from ..tables import TOKEN_KINDS, Tables

# @end

MAX_PLAN_FACTS: Final = 32  # Frames and tokens that a plan may depend on.
MAX_PLANS: Final = 50_000

# What a plan needs before it can be followed.
NEEDS_NOTHING: Final = 0
NEEDS_NO_MOVE: Final = 1  # The token is a skip.
NEEDS_FRAME: Final = 2
NEEDS_TOKEN: Final = 3
NEEDS_BUILDING: Final = 4
NEEDS_ENGINE: Final = 5


class Facts(NamedTuple):
    """What is known when a plan is made."""

    state: int
    kinds: tuple[int, ...]
    frames: tuple[int, ...]  # From the top of the stack.


@dataclass(slots=True, eq=False)
class Plan:
    needs: int
    facts: Facts = Facts(STATE_END, (), ())
    branches: dict[int, "Plan"] = field(default_factory=dict)

    kind: TokenKind | None = None
    before_trivia: tuple[Step, ...] = ()
    before_token: tuple[Step, ...] = ()
    label: Label | None = None
    after_token: tuple[Step, ...] = ()
    pushes: tuple[int, ...] = ()
    is_modal: bool = False
    state: int = STATE_END
    row: Sequence["Plan"] = ()  # The plans of that state, by kind.


class Planner:
    """All parsers share one. Two threads may make the same plan, and then either will do."""

    def __init__(self) -> None:
        self.rows: dict[int, list[Plan]] = {}
        self.count = 0
        unbuilt = Plan(NEEDS_BUILDING)
        self.blank_row = [
            Plan(NEEDS_NO_MOVE, kind=kind) if flags & FLAG_SKIP else unbuilt
            for kind, flags in zip(TOKEN_KINDS, Tables.token_flags)
        ]

    def row(self, state: int) -> list[Plan]:
        return self.rows.get(state) or self.rows.setdefault(state, self.blank_row.copy())

    def first_plan(self, state: int, kind: int) -> Plan:
        row = self.row(state)
        if row[kind].needs == NEEDS_BUILDING:
            row[kind] = self.build(Facts(state, (kind,), ()))
        return row[kind]

    def branch(self, plan: Plan, fact: int) -> Plan:
        if fact not in plan.branches:
            state, kinds, frames = plan.facts
            if plan.needs == NEEDS_FRAME:
                plan.branches[fact] = self.build(Facts(state, kinds, (*frames, fact)))
            else:
                plan.branches[fact] = self.build(Facts(state, (*kinds, fact), frames))
        return plan.branches[fact]

    def build(self, facts: Facts) -> Plan:
        self.count += 1
        if self.count > MAX_PLANS:
            self.rows, self.count = {}, 0
        if len(facts.kinds) + len(facts.frames) > MAX_PLAN_FACTS:
            return Plan(NEEDS_ENGINE)
        route = Route((facts.state, push_all(EMPTY, reversed(facts.frames))))
        while True:
            move, choice_type = divmod(self.choose(route.cursor[0], facts.kinds), CHOICE_TYPES)
            if choice_type == CHOICE_LOOK:
                return Plan(NEEDS_TOKEN, facts)
            if choice_type != CHOICE_MOVE or move == 0:
                return Plan(NEEDS_ENGINE)
            if Tables.move_type[move] == MOVE_RETURN and route.cursor[1] is EMPTY:
                return Plan(NEEDS_FRAME, facts)
            route.add(move)
            if Tables.move_type[move] == MOVE_TAKE:
                return self.complete(route, facts.kinds[0])

    @staticmethod
    def choose(state: int, kinds: Iterable[int]) -> int:
        """Follows looks as far as the kinds go."""
        choice = state * CHOICE_TYPES + CHOICE_LOOK
        for kind in kinds:
            if choice % CHOICE_TYPES == CHOICE_LOOK:
                choice = choice_for(choice // CHOICE_TYPES, kind)
        return choice

    def complete(self, route: Route, kind: int) -> Plan:
        """The route has popped all the frames that were known, so its stack is what it pushed."""
        plan = Plan(NEEDS_NOTHING, kind=TOKEN_KINDS[kind])
        plan.before_trivia, plan.before_token, plan.label, plan.after_token = script_of(route.moves)
        plan.state, stack = route.cursor
        while below := stack[1]:
            plan.pushes, stack = (stack[0], *plan.pushes), below
        plan.is_modal = Tables.token_flags[kind] & FLAG_MODAL != 0
        plan.row = self.row(plan.state)
        return plan


PLANNER: Final = Planner()
