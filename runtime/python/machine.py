# The parser just after its latest step, and how a route moves it on. Either all of that happens,
# or the parser stops and none of it is seen.
# @if standalone
from collections.abc import Iterable

from .codes import KIND_EOF
from .events import ErrorEvent, Event, ExitEvent, TokenEvent
from .input import Input, Source
from .lookahead import Lexeme, Lookahead
from .moves import EMPTY, Cursor, Stack, modes_after, push_all
from .predict import Route
from .scanner import Scanner
from .scripts import Step, make_mark, script_of
from .status import Options, Status, Stop
from .tables import RULE_KINDS, Tables
from .wraps import Wraps

# @end


class Machine:
    def __init__(self, rule: int, source: Source, mode: int, options: Options) -> None:
        self.options = options
        self.cursor: Cursor = Tables.rule_state[rule], EMPTY
        self.modes = push_all(EMPTY, [mode] if mode else [])
        self.offset = 0  # The end of the latest token.
        self.input = Input(source, options.max_buffer_bytes)
        self.scanner = Scanner(self.input)
        self.lookahead = Lookahead(self.scanner, self.modes)
        self.ready: list[Event] = []  # Final, and not yet handed out.
        # @if left
        self.wraps = Wraps()
        # @end

    def begin(self) -> None:
        self.input.skip_byte_order_mark()
        self.offset = self.lookahead.offset = self.input.hold

    def publish(self, events: list[Event], end: int) -> None:
        """The events reach up to `end`. All but those of an open `@left` rule are final."""
        self.offset = end
        # @if left
        events = self.wraps.sift(events)
        end = self.wraps.hold(end)
        # @end
        self.ready += events
        self.input.hold = end

    def take_ready(self) -> list[Event]:
        ready, self.ready = self.ready, []
        return ready

    def take_trivia(self, end: int) -> list[Event]:
        trivia = self.lookahead.take_trivia(end)
        if self.options.keeps_skips:
            return trivia
        return [each for each in trivia if each.tag != "token" or each.kind is None]

    def marks(self, steps: Iterable[Step], offset: int) -> list[Event]:
        return [make_mark(step, offset, self.input.window) for step in steps]

    def commit(self, route: Route, taken: Lexeme, shown: TokenEvent | ErrorEvent | None) -> None:
        """Follows a route that takes a token of the input, an inserted one, or the end."""
        modes = modes_after(self.modes, taken.kind)
        if max(route.cursor[1][2], modes[2]) > self.options.max_depth:
            raise Stop(Status.DEPTH_LIMIT)
        script = script_of(route.moves)
        events = self.marks(script.before_trivia, self.offset)
        events += self.take_trivia(taken.trivia_end)
        events += self.marks(script.before_token, taken.start)
        if isinstance(shown, TokenEvent):
            shown.label = script.label
            shown = shown if script.label or self.options.keeps_unlabeled else None
        if shown:
            events.append(shown)
        events += self.marks(script.after_token, taken.end)
        self.publish(events, taken.end)
        self.cursor, self.modes = route.cursor, modes

    def commit_returns(self, route: Route) -> None:
        """Follows a route that takes no token."""
        nothing = Lexeme(KIND_EOF, self.offset, self.offset, "", self.lookahead.first_trivia)
        self.commit(route, nothing, None)

    def commit_token(self, route: Route) -> int:
        """Follows a route that takes the first token of the lookahead, and returns its kind."""
        taken = self.lookahead.peek(0)
        is_end = taken.kind == KIND_EOF
        shown = None if is_end else self.input.token(taken.kind, taken.start, taken.end)
        self.commit(route, taken, shown)
        self.lookahead.shift()
        return taken.kind

    def owed_exits(self) -> list[Event]:
        """For a stop. The events of an open `@left` rule were never final, so it is owed none."""
        steps: list[Step] = []
        frame: Stack | None = push_all(self.cursor[1], self.cursor[:1])
        while frame and frame is not EMPTY:
            rule = Tables.state_rule[frame[0]] - 1
            if rule >= 0:
                steps.append((ExitEvent, RULE_KINDS[rule], None))
                # @if left
                if Tables.rule_is_left[rule]:
                    steps.clear()
                # @end
            frame = frame[1]
        return self.marks(steps, self.input.hold)
