# The events of `@left` rules. An operator wraps what came before it in a new node, whose Enter
# belongs far back. So events are held back, in pieces, until the outermost such rule ends.
# @if standalone
from collections import deque
from collections.abc import Iterable
from itertools import chain

from .events import EnterEvent, Event, ExitEvent
from .scripts import WrapMark, make_mark
from .tables import Tables

# @end


class Wraps:
    def __init__(self) -> None:
        # For each open `@left` rule: its Enter, and those of the nodes that it has wrapped.
        self.open: list[tuple[EnterEvent, deque[Event]]] = []
        self.pieces: list[Iterable[Event]] = []
        self.latest: list[Event] = []  # The last of the pieces, while a rule is open.

    def hold(self, offset: int) -> int:
        """The end of the latest final event, if the latest of all ends at `offset`."""
        return self.open[0][0].offset if self.open else offset

    def sift(self, events: Iterable[Event]) -> list[Event]:
        """Takes new events, and returns those that have become final."""
        final: list[Event] = []
        out = self.latest if self.open else final
        for event in events:
            if type(event) is WrapMark:
                out.append(self.wrap(event))
                continue
            if type(event) is EnterEvent and Tables.rule_is_left[event.rule]:
                out = self.enter(event)
                continue
            out.append(event)
            if type(event) is ExitEvent and Tables.rule_is_left[event.rule]:
                self.open.pop()
                if not self.open:
                    final += chain.from_iterable(self.pieces)
                    self.pieces.clear()
                    out = final
        return final

    def enter(self, event: EnterEvent) -> list[Event]:
        wrapped: deque[Event] = deque()
        self.open.append((event, wrapped))
        self.latest = []
        self.pieces += (event,), wrapped, self.latest
        return self.latest

    def wrap(self, mark: WrapMark) -> Event:
        enter, wrapped = self.open[-1]
        step = EnterEvent, enter.rule, mark.label
        wrapped.appendleft(make_mark(step, enter.offset, enter._window))
        return make_mark((ExitEvent, enter.rule, None), mark.offset, mark._window)
