# Lines and columns, which are worked out only on request.
# @if standalone
from typing import Final, NamedTuple

# @end

CHECKPOINT_STRIDE: Final = 256
MAX_CONTINUATIONS: Final = 3


class Pos(NamedTuple):
    """`offset` counts UTF-8 bytes from 0. `line` and `column`, in codepoints, count from 1."""

    offset: int
    line: int
    column: int


class Span(NamedTuple):
    """From `start` up to, but not including, `end`."""

    start: Pos
    end: Pos


# An offset, its line and column, and its index: the number of codepoints before it. A named tuple
# would take several times as long to make.
Place = tuple[int, int, int, int]


def decode(data: bytes | bytearray) -> str:
    """A byte 0xNN that is no part of valid UTF-8 becomes U+DCNN."""
    return data.decode("utf-8", "surrogateescape")


class Window:
    """The input from `start` on. It only ever grows, so events can refer to it for good."""

    def __init__(self, data: bytes | bytearray, first: Place, original: str | None = None) -> None:
        self.data = data
        self.start = first[0]
        self.original = original  # The whole input, if `data` does not decode to it.
        # The place at or just before each stride, as far as is known.
        self.checkpoints = {0: first}
        self.latest = first

    def cut(self, start: int, end: int) -> bytes:
        return bytes(self.data[start - self.start : end - self.start])

    def text(self, start: int, end: int) -> str:
        if self.original is None:
            return decode(self.data[start - self.start : end - self.start])
        return self.original[self.index(start) : self.index(end)]

    def locate(self, offset: int) -> Place:
        place = self.latest
        if place[0] != offset:
            if not place[0] < offset < place[0] + CHECKPOINT_STRIDE:
                place = self.checkpoint_before(offset)
            place = self.latest = self.advance(place, offset)
        return place

    def index(self, offset: int) -> int:
        _, _, _, index = self.locate(offset)
        return index

    def pos(self, offset: int) -> Pos:
        _, line, column, _ = self.locate(offset)
        return Pos(offset, line, column)

    def checkpoint_before(self, offset: int) -> Place:
        wanted = max(offset - self.start - 1, 0) // CHECKPOINT_STRIDE
        for number in range(len(self.checkpoints), wanted + 1):
            boundary = self.start + self.boundary_near(number * CHECKPOINT_STRIDE)
            self.checkpoints[number] = self.advance(self.checkpoints[number - 1], boundary)
        return self.checkpoints[wanted]

    def boundary_near(self, index: int) -> int:
        """An index at or just before this one, which is not inside a codepoint."""
        for lead in range(index, index - MAX_CONTINUATIONS - 1, -1):
            if self.data[lead] & 0xC0 != 0x80:
                return lead
        return index

    def advance(self, place: Place, end: int) -> Place:
        offset, line, column, index = place
        text = decode(self.data[offset - self.start : end - self.start])
        if "\n" in text:
            return end, line + text.count("\n"), len(text) - text.rfind("\n"), index + len(text)
        return end, line, column + len(text), index + len(text)
