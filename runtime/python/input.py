# The bytes of the input. A stream is read only for a byte that is needed, so that where a parser
# stops does not depend on how its input is split.
# @if standalone
import io
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Final, Protocol, Union, cast

from .events import ErrorEvent, Token, TokenEvent
from .positions import Place, Span, Window
from .status import Status, Stop
from .tables import TOKEN_KINDS

# @end

READ_SIZE: Final = 32 * 1024
STRAY_BASE: Final = 0xDC00
END_OF_INPUT: Final = -1
FIRST_PLACE: Final = (0, 1, 1, 0)
UTF8_MARK: Final = b"\xef\xbb\xbf"
OTHER_MARKS: Final = (b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff")

# These second bytes rule out overlong forms, surrogates and values past U+10FFFF.
CONTINUATIONS: Final = range(0x80, 0xC0)
SECOND_BYTES: Final = {
    0xE0: range(0xA0, 0xC0),
    0xED: range(0x80, 0xA0),
    0xF0: range(0x90, 0xC0),
    0xF4: range(0x80, 0x90),
}


class Readable(Protocol):
    """A file, or anything like one."""

    def read(self, size: int, /) -> bytes | str:
        """Returns at most so much, and nothing at the end."""


Chunk = Union[str, bytes, bytearray, memoryview]
Source = Union[Chunk, Readable, Iterable[Chunk]]


def encode(chunk: Chunk) -> bytes:
    """A lone surrogate counts as U+FFFD."""
    if not isinstance(chunk, str):
        return chunk if isinstance(chunk, bytes) else memoryview(chunk).tobytes()
    try:
        return chunk.encode()
    except UnicodeEncodeError:
        return re.sub("[\ud800-\udfff]", "\ufffd", chunk).encode()


def is_stored(stream: Readable) -> bool:
    """Whether all of it is there to be read. Some systems let a terminal seek."""
    return isinstance(stream, io.IOBase) and stream.seekable() and not stream.isatty()


def prompt_read_of(stream: Readable) -> Callable[[int], Chunk]:
    """The `read` of a buffered or a text stream would wait until it has all that was asked for."""
    goes_by_lines = hasattr(stream, "encoding") and not is_stored(stream)
    return getattr(stream, "readline" if goes_by_lines else "read1", stream.read)


def read_chunks(stream: Readable) -> Iterator[Chunk]:
    read = prompt_read_of(stream)
    try:
        chunk = read(READ_SIZE)
    except io.UnsupportedOperation:  # A subclass that has defined only `read`.
        read = stream.read
        chunk = read(READ_SIZE)
    while len(chunk) > 0:
        yield chunk
        chunk = read(READ_SIZE)


def chunks_of(stream: Readable | Iterable[Chunk]) -> Iterator[Chunk]:
    if hasattr(stream, "read"):
        return read_chunks(cast(Readable, stream))
    if isinstance(stream, Iterable):
        return iter(stream)
    raise TypeError(f"cannot parse a {type(stream).__name__}: pass text, bytes, a file or chunks")


class Input:
    def __init__(self, source: Source, max_buffer_bytes: int) -> None:
        self.max_buffer_bytes = max_buffer_bytes
        self.hold = 0  # The end of the latest final event: the input from here on is held back.
        self.keeps_all = False  # For a tree: the window grows, and never moves on.
        self.read_error: Exception | None = None
        self.chunks: Iterator[Chunk] = iter(())
        if isinstance(source, (str, bytes, bytearray, memoryview)):
            data = encode(source)
            original = source if isinstance(source, str) and not source.isascii() else None
            is_altered = original is not None and "\ufffd".encode() in data
            self.window = Window(data, FIRST_PLACE, original if is_altered else None)
        else:
            self.chunks = chunks_of(source)
            self.window = Window(bytearray(), FIRST_PLACE)
        self.end = len(self.window.data)

    def readable_end(self) -> int:
        """The bytes before this offset are at hand, and within the limit."""
        return min(self.end, self.hold + self.max_buffer_bytes)

    def read(self) -> bool:
        """Returns False at the end."""
        try:
            data = encode(next(self.chunks))
        except StopIteration:
            return False
        except Exception as error:
            self.read_error = error
            raise Stop(Status.READ_ERROR) from error
        is_mostly_used = self.hold - self.window.start > max(READ_SIZE, self.end - self.hold)
        if is_mostly_used and not self.keeps_all:
            self.move_window(self.window.locate(self.hold))
        self.window.data += data
        self.end += len(data)
        return True

    def move_window(self, first: Place) -> None:
        old = self.window
        self.window = Window(old.data[first[0] - old.start :], first, old.original)

    def byte_at(self, offset: int) -> int:
        while offset >= self.end:
            if not self.read():
                return END_OF_INPUT
        if offset >= self.hold + self.max_buffer_bytes:
            raise Stop(Status.BUFFER_LIMIT)
        return self.window.data[offset - self.window.start]

    def codepoint_at(self, offset: int) -> tuple[int, int]:
        """A codepoint and its size, which is 0 at the end."""
        lead = self.byte_at(offset)
        if lead < 0x80:
            return lead, 0 if lead == END_OF_INPUT else 1
        if not 0xC2 <= lead <= 0xF4:
            return STRAY_BASE + lead, 1
        size = 2 + (lead >= 0xE0) + (lead >= 0xF0)
        value = lead & (0x7F >> size)
        allowed = SECOND_BYTES.get(lead, CONTINUATIONS)
        for index in range(1, size):
            byte = self.byte_at(offset + index)
            if byte not in allowed:
                return STRAY_BASE + lead, 1
            value = value << 6 | byte & 0x3F
            allowed = CONTINUATIONS
        return value, size

    def begins_with(self, mark: bytes) -> bool:
        return all(self.byte_at(offset) == byte for offset, byte in enumerate(mark))

    def skip_byte_order_mark(self) -> None:
        """Moves `hold` past the mark of UTF-8. Another mark stops the parser."""
        if any(self.begins_with(mark) for mark in OTHER_MARKS):
            raise Stop(Status.BAD_ENCODING)
        if self.begins_with(UTF8_MARK):
            self.hold = len(UTF8_MARK)
            self.move_window((self.hold, 1, 1, 1))

    def token(self, kind: int, start: int, end: int) -> TokenEvent:
        token = TokenEvent()
        self.fill_token(token, kind, start, end)
        return token

    def fill_token(self, token: Token, kind: int, start: int, end: int) -> None:
        token.kind = TOKEN_KINDS[kind]
        token.label = None
        token.offset = start
        token.data = self.window.cut(start, end)
        token._window = self.window

    def error(self, message: str, start: int, end: int) -> ErrorEvent:
        return ErrorEvent(message, Span(self.window.pos(start), self.window.pos(end)))
