# Splits input into the texts of its tokens, and tells their kinds.
# @if standalone
import re
from functools import cache
from typing import Final

from ..codes import KIND_EOF
from ..dfa import scan_step
from ..positions import Window, decode
from ..tables import Tables
from .patterns import token_pattern

# @end

MAX_KNOWN_TEXTS: Final = 4096
MAX_KNOWN_LENGTH: Final = 64

# A scan reads all of the codepoint at which it dies, and a pattern only the first byte.
SPLIT_MARGIN: Final = 3


def split_end(window: Window, readable_end: int) -> int:
    """How far a pattern may read. No codepoint is cut short if the last byte is ASCII."""
    last = readable_end - window.start - 1
    return readable_end if last >= 0 and window.data[last] < 0x80 else readable_end - SPLIT_MARGIN


def sole_kind(state: int) -> int:
    """The kind that any token through a state has, or 0 if that is not known."""
    is_last = Tables.scan_is_last[state]
    return Tables.scan_accept[state] if is_last else Tables.scan_unfinished[state]


class KindsByText(dict[bytes, int]):
    def __init__(self, start: int) -> None:
        super().__init__()
        self.start = start

    def __missing__(self, text: bytes) -> int:
        state = self.start
        for character in decode(text):
            state = scan_step(state, ord(character))
            if Tables.scan_unfinished[state]:
                break
        kind = Tables.scan_unfinished[state] or Tables.scan_accept[state]
        if len(self) >= MAX_KNOWN_TEXTS:
            self.clear()
        if len(text) <= MAX_KNOWN_LENGTH:
            self[text] = kind
        return kind


class Splitter:
    """For one mode. The kind of a token is `by_first_byte[text[0]] or by_text[text]`."""

    def __init__(self, mode: int) -> None:
        start = Tables.mode_start[mode]
        tokens = token_pattern(mode).encode("latin-1")
        self.many = re.compile(b"(%b)|.+" % tokens, re.DOTALL)  # Empty where it cannot go on.
        self.each = re.compile(tokens + b"|")  # Likewise.
        self.by_first_byte = [sole_kind(scan_step(start, byte)) for byte in range(0x80)]
        self.by_first_byte += [0] * 0x80
        self.by_text = KindsByText(start)

    def match(self, window: Window, start: int, readable_end: int) -> tuple[int, int]:
        """The kind and end of the token at an offset, or KIND_EOF if the tables must tell."""
        base = window.start
        found = self.each.match(window.data, start - base, split_end(window, readable_end) - base)
        if found is None or not (text := found[0]):
            return KIND_EOF, start
        return self.by_first_byte[text[0]] or self.by_text[text], start + len(text)


@cache
def splitter_of(mode: int) -> Splitter:
    return Splitter(mode)
