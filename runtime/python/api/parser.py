# @if standalone
from collections.abc import Iterator
from itertools import chain

from ..engine import STOP_MESSAGES, Settings
from ..host.driver import Driver
from ..host.events import Events
from ..host.input import Input, Source
from ..names import Mode, RuleKind
from .events import Event
from .options import Status

# @end


class Parser(Iterator[Event]):
    """An iterator of events. It raises nothing for a fault in the input, or for a failed read.

    source: a string, bytes, a file, or an iterable of strings or bytes.
    drop_skips: leave out skip tokens.
    drop_unlabeled_tokens: leave out all tokens with no label, but not lex failures.
    start_mode: a lexer mode to push first.
    max_depth: open rules, and pushed modes. 0 means 1,000,000.
    max_buffer_bytes: input that is held back. 0 means 256 MiB, and 1 GiB is the most.
    interactive: a repair reads nothing past the end of the line on which the error stands.
    max_backtrack_tokens: how long a choice stays open after its alternative ends. 0 means 256.
    """

    def __init__(
        self,
        rule: RuleKind,
        source: Source,
        drop_skips: bool = False,
        *,
        drop_unlabeled_tokens: bool = False,
        start_mode: Mode | None = None,
        max_depth: int = 0,
        max_buffer_bytes: int = 0,
        interactive: bool = False,
        max_backtrack_tokens: int = 0,
    ) -> None:
        if max_depth < 0 or max_buffer_bytes < 0:
            raise ValueError("max_depth and max_buffer_bytes cannot be negative")
        if max_backtrack_tokens < 0:
            raise ValueError("max_backtrack_tokens cannot be negative")
        settings = Settings(Mode(start_mode or 0).value, max_depth, max_buffer_bytes, interactive)
        events = Events(Input(source), drop_skips, drop_unlabeled_tokens)
        self._driver = Driver(RuleKind(rule).value, events, settings)
        # @if trials
        self._driver.engine.set_window(max_backtrack_tokens)
        # @end
        self._events = chain.from_iterable(self._driver.batches())

    def __iter__(self) -> Iterator[Event]:
        # A loop then runs no Python code between two events of a batch.
        return self._events

    def __next__(self) -> Event:
        return next(self._events)

    @property
    def status(self) -> Status:
        """Why the parser stopped early, or OK."""
        return Status(STOP_MESSAGES[self._driver.engine.status()])

    @property
    def read_error(self) -> Exception | None:
        """What the source raised, if the status is READ_ERROR."""
        return self._driver.reader.input.read_error
