# The quick way to take the common token. It leaves anything unusual to the engine: an error, a cut,
# a limit, the end of the input. Nothing is written for a token until its take is sure.
# @if standalone
from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import Final

from ..api.events import Event, TokenEvent
from ..engine import FLAG_MODAL, FLAG_SKIP, KIND_EOF, MOVE_JUMP, MOVE_RETURN, MOVE_TAKE, NO_MOVE
from ..engine import STATUS_OK, Engine, Overlay, forced_return
from ..tables import PUSHED_MODES, TOKEN_FLAGS, TOKEN_KINDS
from .rows import LEAVE_TO_ENGINE, MOVE_LOOKAHEAD, PASS_SKIP, ROWS, Move, unpack_row
from .scanner import Splitter, is_unfinished, split_end, splitter_of

# @end

STRETCH: Final = 1024  # Bytes that one run looks at.
MAX_RETURNS: Final = 64  # Frames of the engine's stack that one run may pop.
MAX_LEFTOVER: Final = 16  # Bytes at the end of a chunk that are worth scanning twice.
WHOLE_MATCH: Final[Callable[..., bytes]] = itemgetter(0)


class FastPath:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self.lookahead = engine.machine.lookahead
        self.reader = self.lookahead.lexer.scanner.reader
        self.events = engine.machine.output.events
        self.is_steady = False  # The latest run went far, so splitting a whole stretch should pay.
        self.stuck_at = -1  # The token after this offset is for the engine.
        # A run works on copies, so the engine still knows its open rules if memory runs out.
        self.state = self.offset = self.mode = 0
        self.stack: list[int] = []
        self.max_depth = 0

    def run(self) -> bool:
        """Takes as many tokens as it can. Returns False if it is the engine's turn at once."""
        machine, reader = self.engine.machine, self.reader
        start = machine.output.end
        if start == self.stuck_at:
            return False
        self.state, self.offset, self.mode = machine.state, start, self.lookahead.mode
        if not reader.input.is_whole() and self.needs_input():
            reader.stop(reader.input.read(reader.hold))
            if reader.status != STATUS_OK:
                return True
        floor = max(len(machine.stack) - MAX_RETURNS, 0)
        self.stack, self.max_depth = machine.stack[floor:], machine.max_depth - floor
        self.take_stretch(split_end(reader.input.window, reader.readable_end()))
        if self.offset == start:
            return False
        machine.stack[floor:], machine.state = self.stack, self.state
        self.engine.end_fast_path(self.offset)
        return True

    def needs_input(self) -> bool:
        """Whether the engine would read before all else, as after each line of a terminal."""
        source = self.reader.input
        end = source.end()
        if end - self.offset > MAX_LEFTOVER or end > self.reader.readable_end():
            return False
        if self.engine.machine.output.ready > 0 or forced_return(self.state) != NO_MOVE:
            return False
        return is_unfinished(self.mode, source.window.cut(self.offset, end))

    def take_stretch(self, limit: int) -> None:
        end = min(self.offset + STRETCH, limit)
        # @if modes
        machine, modes = self.engine.machine, self.lookahead.modes
        most_modes = machine.max_depth - len(PUSHED_MODES)
        while len(modes) <= most_modes and (kind := self.take_tokens(end, limit)) != KIND_EOF:
            machine.apply_mode_actions(kind)
            self.mode = modes[-1] if modes else 0
            self.is_steady = False
        # @else
        self.take_tokens(end, limit)
        # @end

    def split(self, splitter: Splitter, end: int) -> Iterable[bytes]:
        window = self.reader.input.window
        bounds = self.offset - window.start, end - window.start
        if self.is_steady:
            return splitter.many.findall(window.data, *bounds)
        return map(WHOLE_MATCH, splitter.each.finditer(window.data, *bounds))

    def take_tokens(self, end: int, limit: int) -> int:
        """Returns the kind of a last token that may change the mode, or else KIND_EOF.

        Calls are dear, so this is one loop.
        """
        window, events = self.reader.input.window, self.events.items
        keeps_skips, keeps_unlabeled = self.events.keeps_skips, self.events.keeps_unlabeled
        splitter = splitter_of(self.mode)
        by_first_byte, by_text = splitter.by_first_byte, splitter.by_text
        state, stack, depth = self.state, self.stack, len(self.stack)
        row = ROWS[state] or unpack_row(state)
        offset = taken = self.offset
        skips: list[Event] = []
        modal_kind = KIND_EOF
        for text in self.split(splitter, end):
            if not text:
                break
            kind = by_first_byte[text[0]] or by_text[text]
            move = row[kind]
            if move is PASS_SKIP:
                if keeps_skips:
                    token = TokenEvent()
                    token.kind = TOKEN_KINDS[kind]
                    token.label = None
                    token.offset = offset
                    token.data = text
                    token._window = window
                    skips.append(token)
                offset += len(text)
                continue

            # Gather the steps and the frames of the moves up to the take.
            before_skips, below = move.before_skips, depth
            while move.type == MOVE_RETURN and below:
                below -= 1
                move = (ROWS[stack[below]] or unpack_row(stack[below]))[kind]
                before_skips += move.before_skips
            before_token, frames = move.before_token, move.frames
            if move.type != MOVE_TAKE:
                while move.type != MOVE_TAKE and move is not LEAVE_TO_ENGINE:
                    if move.type == MOVE_JUMP:
                        move = (ROWS[move.state] or unpack_row(move.state))[kind]
                    elif move.type == MOVE_LOOKAHEAD:
                        move = self.look_further(move, kind, offset + len(text), limit)
                    elif below and not frames and not before_token:
                        below -= 1
                        move = (ROWS[stack[below]] or unpack_row(stack[below]))[kind]
                    else:
                        move = LEAVE_TO_ENGINE
                    if before_token:
                        before_token += move.before_skips + move.before_token
                    else:
                        before_skips += move.before_skips
                        before_token = move.before_token
                    frames += move.frames
                if move is LEAVE_TO_ENGINE:
                    self.stuck_at = taken
                    break
            if frames:
                if below + len(frames) > self.max_depth:
                    self.stuck_at = taken
                    break
                stack[below:] = frames
                below = len(stack)

            state, depth = move.state, below
            row = ROWS[state] or unpack_row(state)
            if before_skips:
                for mark_class, rule, label in before_skips:
                    mark = mark_class()
                    mark.rule = rule
                    mark.label = label
                    mark.offset = taken
                    mark._window = window
                    events.append(mark)
            if skips:
                events += skips
                skips.clear()
            if before_token:
                for mark_class, rule, label in before_token:
                    mark = mark_class()
                    mark.rule = rule
                    mark.label = label
                    mark.offset = offset
                    mark._window = window
                    events.append(mark)
            if keeps_unlabeled or move.label:
                token = TokenEvent()
                token.kind = TOKEN_KINDS[kind]
                token.label = move.label
                token.offset = offset
                token.data = text
                token._window = window
                events.append(token)
            offset = taken = offset + len(text)
            if move.after_token:
                for mark_class, rule, label in move.after_token:
                    mark = mark_class()
                    mark.rule = rule
                    mark.label = label
                    mark.offset = taken
                    mark._window = window
                    events.append(mark)
            # @if modes
            if TOKEN_FLAGS[kind] & FLAG_MODAL:
                modal_kind = kind
                break
            # @end
        del stack[depth:]
        self.is_steady = taken - self.offset > STRETCH // 2
        self.state, self.offset = state, taken
        return modal_kind

    def look_further(self, move: Move, kind: int, offset: int, limit: int) -> Move:
        """Follows lookahead states over the tokens after one, which ends at `offset`."""
        window, mode = self.reader.input.window, self.mode
        # @if modes
        modes, ahead = self.lookahead.modes, Overlay()
        ahead.reset(len(modes))
        # @end
        while move.type == MOVE_LOOKAHEAD:
            # @if modes
            if TOKEN_FLAGS[kind] & FLAG_MODAL:
                ahead.apply_mode_actions(kind)
                mode = ahead.top(modes)
            # @end
            kind, offset = splitter_of(mode).match(window, offset, limit)
            if kind == KIND_EOF:
                return LEAVE_TO_ENGINE
            if not TOKEN_FLAGS[kind] & FLAG_SKIP:
                move = (ROWS[move.state] or unpack_row(move.state))[kind]
        return move
