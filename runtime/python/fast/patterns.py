# Turns the outline into a regular expression, which `re` runs many times as fast as Python could
# run the tables. It matches a token only where a scan would die right after it. Whatever it leaves
# out is still found by the tables, so it may give up on a branch that grows too large.
# @if standalone
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Final

from ..tables import MODE_START
from .outline import Outline

# @end

MAX_PATH_LENGTH: Final = 40
MAX_VISITS: Final = 500
MAX_PATTERN_LENGTH: Final = 5000
TOKEN_END: Final = 0


def either(patterns: Sequence[str]) -> str:
    return patterns[0] if len(patterns) == 1 else f"(?:{'|'.join(patterns)})"


class PatternWriter:
    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.steps = cache(outline.steps)
        self.visits = 0

    def any_token(self, mode: int) -> str:
        tokens = []
        for target, step in self.steps(self.outline.groups[MODE_START[mode]]).items():
            self.visits = 0
            if target != 0 and (rest := self.ways_on(target, ())):
                tokens.append(step + rest[TOKEN_END])
        return "|".join(tokens) or "(?!)"

    def ways_on(self, state: int, path: tuple[int, ...]) -> dict[int, str]:
        """What leads from a state to the end of a token, and back to each state on the path."""
        self.visits += 1
        if self.visits > MAX_VISITS or len(path) > MAX_PATH_LENGTH:
            return {}
        ways: dict[int, list[str]] = {}
        for goal, pattern in self.branches(state, path):
            if len(pattern) <= MAX_PATTERN_LENGTH:
                ways.setdefault(goal, []).append(pattern)
        steps = self.steps(state)
        loops = steps[state] + "*" if state in steps else ""
        if state in ways:
            loops += f"(?:{either(ways.pop(state))}{loops})*"
        return {goal: loops + either(patterns) for goal, patterns in ways.items()}

    def branches(self, state: int, path: tuple[int, ...]) -> Iterator[tuple[int, str]]:
        for target, step in self.steps(state).items():
            if target in path:
                yield target, step
            elif target == 0:
                if state in self.outline.accepting:
                    yield TOKEN_END, "" if self.outline.is_last(state) else f"(?={step})"
            elif target != state:
                for goal, rest in self.ways_on(target, (*path, state)).items():
                    yield goal, step + rest


@cache
def shared_outline() -> Outline:
    return Outline()


def token_pattern(mode: int) -> str:
    return PatternWriter(shared_outline()).any_token(mode)
