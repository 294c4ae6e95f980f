# Finds the longest token at an offset.
# @if standalone
from typing import Final

from .codes import FLAG_DELIMITED, KIND_EOF
from .dfa import scan_step, self_loop
from .fast.splitter import splitter_of
from .input import END_OF_INPUT, STRAY_BASE, Input
from .positions import decode
from .tables import KIND_FAILURE, Tables

# @end

DEAD_END_STRIDE: Final = 32  # A dead end is noted at the first boundary in each such stretch.
MAX_FAILURE_RUN: Final = 4096  # Codepoints. A longer run counts as several tokens.

# A kind and an end. A lex failure also has its cause, as a message, if that is known.
Match = tuple[int, int, str]

# A state of the automaton, and the offset of the next codepoint.
ScanPoint = tuple[int, int]


def cause_of_failure(state: int, has_begun: bool, codepoint: int) -> str:
    """Why a scan died in a state, on this codepoint."""
    if STRAY_BASE <= codepoint <= STRAY_BASE + 0xFF:
        return f"byte 0x{codepoint - STRAY_BASE:02X} is not UTF-8"
    kind = Tables.scan_unfinished[state]
    if kind == 0 or not has_begun:
        return ""
    ran_out = codepoint in (END_OF_INPUT, ord("\n"), ord("\r"))
    if ran_out and Tables.token_flags[kind] & FLAG_DELIMITED:
        return f"{Tables.token_names[kind]} is never closed"
    return f"malformed {Tables.token_names[kind]}"


class Scanner:
    def __init__(self, source: Input) -> None:
        self.input = source
        # Where long scans came to nothing, and why. Without this memory, a file full of comments
        # that are never closed would be scanned to its end once for each of them.
        self.dead_ends: dict[ScanPoint, str] = {}
        self.horizon = 0  # No dead end lies past this offset.
        self.expiry = 0  # They are forgotten when the parser gets here.

    def scan(self, mode: int, start: int) -> Match:
        """A run of lex failures is one match."""
        kind, end, cause = self.scan_token(mode, start)
        if kind == KIND_FAILURE:
            for _ in range(1, MAX_FAILURE_RUN):
                next_kind, next_end, next_cause = self.scan_token(mode, end)
                if next_kind != KIND_FAILURE:
                    break
                end, cause = next_end, cause or next_cause
        return kind, end, cause

    def scan_token(self, mode: int, start: int) -> Match:
        source = self.input
        if start >= self.horizon:
            kind, end = splitter_of(mode).match(source.window, start, source.readable_end())
            if kind != KIND_EOF:
                return kind, end, ""
        (state, end), reach, cause = self.run((Tables.mode_start[mode], start))
        if reach > end + 2 * DEAD_END_STRIDE:
            self.note_dead_ends((state, end), reach, cause)
        if end > start:
            return Tables.scan_accept[state], self.give_back(start, end, state), ""
        _, size = source.codepoint_at(start)
        return KIND_FAILURE if size else KIND_EOF, start + size, cause

    def run(self, first: ScanPoint) -> tuple[ScanPoint, int, str]:
        """Returns the latest point that accepts, how far the scan got, and why it ended."""
        accepted = state, offset = first
        while True:
            is_last = Tables.scan_is_last[state]
            codepoint, size = (END_OF_INPUT, 0) if is_last else self.input.codepoint_at(offset)
            target, end = scan_step(state, codepoint), offset + size
            if target == state and size and end > self.horizon:
                end = self.end_of_loop(state, end)
            if Tables.scan_accept[target]:
                accepted = target, end
            if target == 0 or size == 0:
                return accepted, offset, cause_of_failure(state, offset > first[1], codepoint)
            state, offset = target, end
            if offset <= self.horizon and (state, offset) in self.dead_ends:
                return accepted, offset, self.dead_ends[state, offset]

    def end_of_loop(self, state: int, offset: int) -> int:
        base = self.input.window.start
        end = self.input.readable_end()
        found = self_loop(state).match(self.input.window.data, offset - base, end - base)
        return base + found.end() if found else offset

    def note_dead_ends(self, point: ScanPoint, end: int, cause: str) -> None:
        """Walks once more over the part of a scan that matched nothing."""
        if self.input.hold > self.expiry:
            self.dead_ends.clear()
        if not self.dead_ends:
            self.expiry = end
        state, offset = point
        while offset < end:
            codepoint, size = self.input.codepoint_at(offset)
            state, offset = scan_step(state, codepoint), offset + size
            if offset % DEAD_END_STRIDE < size:
                self.dead_ends[state, offset] = cause
                self.horizon = max(self.horizon, offset)

    def give_back(self, start: int, end: int, state: int) -> int:
        """The end of a token, less the codepoints that its accepting state has read past it."""
        if back := Tables.scan_back[state]:
            extra = decode(self.input.window.cut(start, end))[-back:]
            return end - len(extra.encode("utf-8", "surrogateescape"))
        return end
