# The lexer's automaton with no regard to kinds: it only tells where tokens end. So a keyword is
# no different from any other name, and few states are left.
# @if standalone
import re
from collections.abc import Iterable, Sequence
from operator import itemgetter

from ..tables import ASCII_CLASS, CLASS_COUNT, RANGE_CLASS, SCAN_ACCEPT, SCAN_BACK, SCAN_IS_LAST
from ..tables import SCAN_NEXT

# @end


def scan_row(state: int) -> tuple[int, ...]:
    """The state's transitions, by class."""
    return SCAN_NEXT[state * CLASS_COUNT : (state + 1) * CLASS_COUNT]


def byte_set(members: Iterable[int]) -> str:
    """A regular expression for any one of some bytes, which come in rising order."""
    runs: list[list[int]] = []
    for byte in members:
        if runs and runs[-1][1] == byte - 1:
            runs[-1][1] = byte
        else:
            runs.append([byte, byte])
    parts = ("-".join(re.escape(chr(byte)) for byte in sorted(set(run))) for run in runs)
    return f"[{''.join(parts)}]"


def merge_states(ends_token: Sequence[bool]) -> list[int]:
    """Numbers the states so that those with the same future share a number. Dead stays 0."""
    futures = [itemgetter(state, *scan_row(state)) for state in range(len(ends_token))]
    groups = [0, *(1 + ends for ends in ends_token[1:])]
    while True:
        numbers: dict[object, int] = {}
        refined = [numbers.setdefault(future(groups), len(numbers)) for future in futures]
        if len(numbers) == len(set(groups)):
            return refined
        groups = refined


class BoundaryDfa:
    """An automaton over bytes. It has no transition where one byte cannot tell what comes next."""

    def __init__(self) -> None:
        ends_token = [kind != 0 for kind in SCAN_ACCEPT]
        # @if token_lookahead
        ends_token = [ends and back == 0 for ends, back in zip(ends_token, SCAN_BACK)]
        # @end
        self.groups = merge_states(ends_token)
        self.members = {group: state for state, group in enumerate(self.groups)}
        self.accepting = {group for group, state in self.members.items() if ends_token[state]}
        self.wide_classes = set(RANGE_CLASS)

    def is_last(self, group: int) -> bool:
        return SCAN_IS_LAST[self.members[group]] != 0

    def wide_targets(self, group: int) -> set[int]:
        """Where the codepoints outside ASCII lead."""
        row = scan_row(self.members[group])
        return {self.groups[row[wide]] for wide in self.wide_classes}

    def transitions(self, group: int) -> dict[int, str]:
        """For each target, a regular expression for the bytes that lead there."""
        row = scan_row(self.members[group])
        leading: dict[int, list[int]] = {}
        for byte, ascii_class in enumerate(ASCII_CLASS):
            leading.setdefault(self.groups[row[ascii_class]], []).append(byte)
        # A target that stays as it is on all of them also takes the rest of a codepoint's bytes.
        target, *others = self.wide_targets(group)
        if not others and self.wide_targets(target) == {target}:
            leading.setdefault(target, []).extend(range(0x80, 0x100))
        return {target: byte_set(members) for target, members in leading.items()}
