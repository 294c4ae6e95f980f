# Turns the BoundaryDfa into a regular expression, which `re` runs many times as fast as Python
# could run the tables. It matches a token only where a scan would die right after it. Whatever it
# leaves out is still found by the tables, so it may give up on a branch that grows too large.
# @if standalone
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Final

from ..tables import MODE_START
from .boundaries import BoundaryDfa

# @end

MAX_PATH_LENGTH: Final = 40
MAX_VISITS: Final = 500
MAX_PATTERN_LENGTH: Final = 5000
TOKEN_END: Final = 0


def either(patterns: Sequence[str]) -> str:
    return patterns[0] if len(patterns) == 1 else f"(?:{'|'.join(patterns)})"


class PatternWriter:
    def __init__(self, dfa: BoundaryDfa) -> None:
        self.dfa = dfa
        self.transitions = cache(dfa.transitions)
        self.visits = 0

    def any_token(self, mode: int) -> str:
        tokens = []
        for target, byte_class in self.transitions(self.dfa.groups[MODE_START[mode]]).items():
            self.visits = 0
            if target != 0 and (rest := self.patterns_from(target, ())):
                tokens.append(byte_class + rest[TOKEN_END])
        return "|".join(tokens) or "(?!)"

    def patterns_from(self, state: int, path: tuple[int, ...]) -> dict[int, str]:
        """What leads from a state to the end of a token, and back to each state on the path."""
        self.visits += 1
        if self.visits > MAX_VISITS or len(path) > MAX_PATH_LENGTH:
            return {}
        by_goal: dict[int, list[str]] = {}
        for goal, pattern in self.branches(state, path):
            if len(pattern) <= MAX_PATTERN_LENGTH:
                by_goal.setdefault(goal, []).append(pattern)
        transitions = self.transitions(state)
        loops = transitions[state] + "*" if state in transitions else ""
        if state in by_goal:
            loops += f"(?:{either(by_goal.pop(state))}{loops})*"
        return {goal: loops + either(patterns) for goal, patterns in by_goal.items()}

    def branches(self, state: int, path: tuple[int, ...]) -> Iterator[tuple[int, str]]:
        for target, byte_class in self.transitions(state).items():
            if target in path:
                yield target, byte_class
            elif target == 0:
                if state in self.dfa.accepting:
                    yield TOKEN_END, "" if self.dfa.is_last(state) else f"(?={byte_class})"
            elif target != state:
                for goal, rest in self.patterns_from(target, (*path, state)).items():
                    yield goal, byte_class + rest


@cache
def boundary_dfa() -> BoundaryDfa:
    return BoundaryDfa()


def token_pattern(mode: int) -> str:
    return PatternWriter(boundary_dfa()).any_token(mode)
