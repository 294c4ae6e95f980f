# The loop that runs the engine and the fast path by turns.
# @if standalone
from collections.abc import Iterator

from ..api.events import Event
from ..engine import PHASE_START, STATUS_NO_MEMORY, Engine, Settings
from ..fast.moves import FastPath
from .events import Events

# @end


class Driver:
    def __init__(self, rule: int, events: Events, settings: Settings) -> None:
        self.engine = Engine(events.input, events)
        self.engine.open(rule, settings)
        self.reader = self.engine.machine.lookahead.lexer.scanner.reader
        # @if engine_fast_path
        self.fast_path = FastPath()
        # @else
        self.fast_path = FastPath(self.engine)
        # @end

    def start(self) -> None:
        self.engine.advance()
        if self.reader.hold > 0:
            self.reader.input.pass_byte_order_mark(self.reader.hold)

    def fill_batch(self) -> None:
        """A batch ends with a run of the fast path: a larger one would wake the collector."""
        engine = self.engine
        if engine.phase == PHASE_START and engine.wants_work():
            self.start()
        while engine.wants_work():
            # @if engine_fast_path
            self.fast_path.advance(engine)
            # @else
            if not (engine.is_at_rest() and self.fast_path.run()):
                engine.advance()
            elif engine.machine.output.ready > 0:
                return
            # @end

    def batches(self) -> Iterator[list[Event]]:
        engine = self.engine
        while True:
            try:
                self.fill_batch()
            except MemoryError:
                engine.set_status(STATUS_NO_MEMORY)
            count = engine.end_batch()
            if count == 0:
                return
            batch = engine.machine.output.events.take(count)
            engine.retire_batch()
            yield batch
