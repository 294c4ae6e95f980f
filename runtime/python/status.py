# The options of a parse, and why it may stop.
# @if standalone
from enum import Enum
from typing import Final, NamedTuple

# @end

DEFAULT_MAX_DEPTH: Final = 1_000_000
DEFAULT_MAX_BUFFER: Final = 1 << 28
LARGEST_MAX_BUFFER: Final = 1 << 30


class Options(NamedTuple):
    keeps_skips: bool
    keeps_unlabeled: bool
    max_depth: int
    max_buffer_bytes: int


class Status(Enum):
    """Why a parser stopped early. Faults in the input do not stop it."""

    OK = ""
    DEPTH_LIMIT = "the input is nested deeper than max_depth"
    BUFFER_LIMIT = "more input is held back than max_buffer_bytes"
    READ_ERROR = "the input could not be read"
    NO_MEMORY = "out of memory"
    BAD_ENCODING = "the input is UTF-16 or UTF-32, not UTF-8"


class Stop(Exception):
    """Ends the parse. The step under way has no effect."""

    def __init__(self, status: Status) -> None:
        super().__init__(status.value)
        self.status = status
