# @if standalone
from collections.abc import Iterator
from itertools import chain

from .engine import Engine
from .events import Event
from .input import Source
from .machine import Machine
from .names import Mode, RuleKind
from .status import DEFAULT_MAX_BUFFER, DEFAULT_MAX_DEPTH, LARGEST_MAX_BUFFER, Options, Status
from .tables import Tables

# @end


class Parser(Iterator[Event]):
    """An iterator of events. It raises nothing for a fault in the input, or for a failed read.

    source: a string, bytes, a file, or an iterable of strings or bytes.
    drop_skips: leave out skip tokens.
    drop_unlabeled_tokens: leave out all tokens with no label, but not lex failures.
    start_mode: a lexer mode to push first.
    max_depth: open rules, and pushed modes. 0 means 1,000,000.
    max_buffer_bytes: input that is held back. 0 means 256 MiB, and 1 GiB is the most.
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
    ) -> None:
        if max_depth < 0 or max_buffer_bytes < 0:
            raise ValueError("max_depth and max_buffer_bytes cannot be negative")
        options = Options(
            keeps_skips=not (drop_skips or drop_unlabeled_tokens),
            keeps_unlabeled=not drop_unlabeled_tokens,
            max_depth=max_depth or DEFAULT_MAX_DEPTH,
            max_buffer_bytes=min(max_buffer_bytes or DEFAULT_MAX_BUFFER, LARGEST_MAX_BUFFER),
        )
        mode = Mode(start_mode or Tables.rule_mode[RuleKind(rule)])
        self._engine = Engine(Machine(rule, source, mode.value, options))
        self._events = chain.from_iterable(self._engine.batches())

    def __iter__(self) -> Iterator[Event]:
        # A loop then runs no Python code between two events of a batch.
        return self._events

    def __next__(self) -> Event:
        return next(self._events)

    @property
    def status(self) -> Status:
        """Why the parser stopped early, or OK."""
        return self._engine.status

    @property
    def read_error(self) -> Exception | None:
        """What the source raised, if the status is READ_ERROR."""
        return self._engine.machine.input.read_error
