# The lexer's automaton with no regard to kinds: it only tells where tokens end. So a keyword is
# no different from any other name, and few states are left.
# @if standalone
from collections.abc import Sequence
from operator import itemgetter

from ..dfa import byte_set, scan_row
from ..tables import Tables

# @end


def merge_states(ends_token: Sequence[bool]) -> list[int]:
    """Numbers the states so that those with the same future share a number. Dead stays 0."""
    steps = [itemgetter(state, *scan_row(state)) for state in range(len(ends_token))]
    groups = [0, *(1 + ends for ends in ends_token[1:])]
    while True:
        numbers: dict[object, int] = {}
        refined = [numbers.setdefault(step(groups), len(numbers)) for step in steps]
        if len(numbers) == len(set(groups)):
            return refined
        groups = refined


class Outline:
    """An automaton over bytes. It has no step where one byte cannot tell what comes next."""

    def __init__(self) -> None:
        pairs = zip(Tables.scan_accept, Tables.scan_back)
        ends_token = [kind != 0 and back == 0 for kind, back in pairs]
        self.groups = merge_states(ends_token)
        self.members = {group: state for state, group in enumerate(self.groups)}
        self.accepting = {group for group, state in self.members.items() if ends_token[state]}
        self.wide_classes = set(Tables.range_class)

    def is_last(self, group: int) -> bool:
        return Tables.scan_is_last[self.members[group]] != 0

    def wide_targets(self, group: int) -> set[int]:
        """Where the codepoints outside ASCII lead."""
        row = scan_row(self.members[group])
        return {self.groups[row[wide]] for wide in self.wide_classes}

    def steps(self, group: int) -> dict[int, str]:
        """For each target, a regular expression for the bytes that lead there."""
        row = scan_row(self.members[group])
        leading: dict[int, list[int]] = {}
        for byte, ascii_class in enumerate(Tables.ascii_class):
            leading.setdefault(self.groups[row[ascii_class]], []).append(byte)
        # A target that stays as it is on all of them also takes the rest of a codepoint's bytes.
        target, *others = self.wide_targets(group)
        if not others and self.wide_targets(target) == {target}:
            leading.setdefault(target, []).extend(range(0x80, 0x100))
        return {target: byte_set(members) for target, members in leading.items()}
