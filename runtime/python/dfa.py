# The lexer's automaton. State 0 is dead.
# @if standalone
import re
from bisect import bisect_right
from collections.abc import Iterable
from functools import cache

from .input import END_OF_INPUT
from .tables import Tables

# @end


def class_of(codepoint: int) -> int:
    if codepoint == END_OF_INPUT:
        return Tables.class_count - 1
    if codepoint < 0x80:
        return Tables.ascii_class[codepoint]
    return Tables.range_class[bisect_right(Tables.range_start, codepoint) - 1]


def scan_step(state: int, codepoint: int) -> int:
    return Tables.scan_next[state * Tables.class_count + class_of(codepoint)]


def scan_row(state: int) -> tuple[int, ...]:
    """The state's steps, by class."""
    return Tables.scan_next[state * Tables.class_count : (state + 1) * Tables.class_count]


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


@cache
def self_loop(state: int) -> re.Pattern[bytes]:
    """Matches the ASCII on which a state stays as it is."""
    members = [byte for byte in range(0x80) if scan_step(state, byte) == state]
    return re.compile(f"{byte_set(members)}*".encode() if members else b"")
