# The bytes of the input, from a string or a stream.
# @if standalone
import io
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Final, Protocol, Union, cast

from ..api.positions import Place, Window
from ..engine import STATUS_OK, STATUS_READ_ERROR

# @end

READ_SIZE: Final = 32 * 1024
FIRST_PLACE: Final = (0, 1, 1, 0)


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
    def __init__(self, source: Source) -> None:
        self.keeps_all = False  # For a tree: the window grows, and never moves on.
        self.read_error: Exception | None = None
        self.chunks: Iterator[Chunk] = iter(())
        self.has_more = False
        if isinstance(source, (str, bytes, bytearray, memoryview)):
            data = encode(source)
            original = source if isinstance(source, str) and not source.isascii() else None
            is_altered = original is not None and "\ufffd".encode() in data
            self.window = Window(data, FIRST_PLACE, original if is_altered else None)
        else:
            self.chunks = chunks_of(source)
            self.has_more = True
            self.window = Window(bytearray(), FIRST_PLACE)

    def end(self) -> int:
        return self.window.start + len(self.window.data)

    def is_whole(self) -> bool:
        return not self.has_more

    def byte(self, offset: int) -> int:
        return self.window.data[offset - self.window.start]

    def read(self, keep_from: int) -> int:
        try:
            data = encode(next(self.chunks))
        except StopIteration:
            self.has_more = False
            return STATUS_OK
        except Exception as error:
            self.read_error = error
            return STATUS_READ_ERROR
        used = keep_from - self.window.start
        if used > READ_SIZE and used > self.end() - keep_from and not self.keeps_all:
            self.move_window(self.window.locate(keep_from))
        self.window.data += data
        return STATUS_OK

    def move_window(self, first: Place) -> None:
        old = self.window
        self.window = Window(old.data[first[0] - old.start :], first, old.original)

    def pass_byte_order_mark(self, end: int) -> None:
        """It is a codepoint of the source, but takes no column."""
        self.move_window((end, 1, 1, 1))
