# Splits input into the texts of its tokens, and tells their kinds.
# @if standalone
import re
from functools import cache
from typing import Final

from ..api.positions import Window, decode
from ..engine import FLAG_SKIP, KIND_EOF, TAG_TOKEN, Codepoint, Lookahead, next_scan_state
from ..engine import FastTokens
from ..host.input import Input
from ..tables import MODE_START, SCAN_ACCEPT, SCAN_IS_LAST, SCAN_UNFINISHED, TOKEN_FLAGS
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


def transition(state: int, codepoint: int) -> int:
    return next_scan_state(state, Codepoint(codepoint, 1))


def is_unfinished(mode: int, data: bytes) -> bool:
    """Whether a scan is sure to pass all these bytes, and to ask for the next."""
    state = MODE_START[mode]
    for byte in data:
        state = transition(state, byte)
    return data.isascii() and state != 0 and not SCAN_IS_LAST[state]


def sole_kind(state: int) -> int:
    """The kind that any token through a state has, or 0 if that is not known."""
    is_last = SCAN_IS_LAST[state]
    return SCAN_ACCEPT[state] if is_last else SCAN_UNFINISHED[state]


class KindsByText(dict[bytes, int]):
    def __init__(self, start: int) -> None:
        super().__init__()
        self.start = start

    def __missing__(self, text: bytes) -> int:
        state = self.start
        for character in decode(text):
            state = transition(state, ord(character))
            if SCAN_UNFINISHED[state]:
                break
        kind = SCAN_UNFINISHED[state] or SCAN_ACCEPT[state]
        if len(self) >= MAX_KNOWN_TEXTS:
            self.clear()
        if len(text) <= MAX_KNOWN_LENGTH:
            self[text] = kind
        return kind


class Splitter:
    """For one mode. The kind of a token is `by_first_byte[text[0]] or by_text[text]`."""

    def __init__(self, mode: int) -> None:
        start = MODE_START[mode]
        tokens = token_pattern(mode).encode("latin-1")
        self.many = re.compile(b"(%b)|.+" % tokens, re.DOTALL)  # Empty where it cannot go on.
        self.each = re.compile(tokens + b"|")  # Likewise.
        self.by_first_byte = [sole_kind(transition(start, byte)) for byte in range(0x80)]
        self.by_first_byte += [0] * 0x80
        self.by_text = KindsByText(start)

    def match(self, window: Window, start: int, end: int) -> tuple[int, int]:
        """The kind and end of the token at an offset, or KIND_EOF if the tables must tell."""
        found = self.each.match(window.data, start - window.start, end - window.start)
        if found is None or not (text := found[0]):
            return KIND_EOF, start
        return self.by_first_byte[text[0]] or self.by_text[text], start + len(text)


@cache
def splitter_of(mode: int) -> Splitter:
    return Splitter(mode)


def lex_quickly(lookahead: Lookahead) -> bool:
    reader = lookahead.lexer.scanner.reader
    window = reader.input.window
    limit = split_end(window, reader.readable_end())
    splitter = splitter_of(lookahead.mode)
    kind, end = splitter.match(window, lookahead.offset, limit)
    while TOKEN_FLAGS[kind] & FLAG_SKIP:
        lookahead.add_trivia(TAG_TOKEN, kind, end)
        kind, end = splitter.match(window, end, limit)
    if kind == KIND_EOF:
        return False
    lookahead.add_token(kind, 0, end)
    return True


# @if engine_fast_path
def scan_quickly(tokens: FastTokens, source: Input, mode: int) -> int:
    """Adds the skips before the next token, and returns its kind."""
    window, splitter = source.window, splitter_of(mode)
    first = tokens.origin - window.start
    limit = split_end(window, tokens.origin + tokens.limit) - window.start
    while True:
        found = splitter.each.match(window.data, first + tokens.offset, limit)
        if found is None or not (text := found[0]):
            return KIND_EOF
        kind = splitter.by_first_byte[text[0]] or splitter.by_text[text]
        if kind != KIND_EOF:
            tokens.offset += len(text)
        if not TOKEN_FLAGS[kind] & FLAG_SKIP:
            return kind
        tokens.skips += kind, tokens.offset


# @end
