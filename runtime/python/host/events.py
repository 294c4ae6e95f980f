# The engine's list of events, which are already the objects that a parser hands out.
# @if standalone
from typing import Final, cast

from ..api.events import EnterEvent, ErrorEvent, Event, ExitEvent, GarbageEvent, Mark, TokenEvent
from ..api.positions import Span, Window
from ..engine import FLAG_SKIP, NO_KIND, TAG_ENTER, TAG_ERROR, TAG_EXIT, TAG_GARBAGE, TAG_TOKEN
from ..engine import TAG_WRAP
from ..tables import LABELS, RULE_KINDS, TOKEN_FLAGS, TOKEN_KINDS
from .input import Input

# @end


# @if left
class WrapMark(ExitEvent):
    """An operator: what its rule has so far becomes a first child, with this label."""

    __slots__ = ()


# @end
MarkClass = type[EnterEvent] | type[ExitEvent]

MARK_CLASSES: Final[dict[int, MarkClass]] = {
    TAG_ENTER: EnterEvent,
    TAG_EXIT: ExitEvent,
    # @if left
    TAG_WRAP: WrapMark,
    # @end
}
# @if left
EVENT_TAGS: Final[dict[type, int]] = {
    TokenEvent: TAG_TOKEN,
    GarbageEvent: TAG_GARBAGE,
    ErrorEvent: TAG_ERROR,
    **{mark_class: tag for tag, mark_class in MARK_CLASSES.items()},
}
# @end


def make_mark(tag: int, rule: int, label: int, offset: int, window: Window) -> Event:
    mark = MARK_CLASSES[tag]()
    mark.rule = RULE_KINDS[rule]
    mark.label = LABELS[label]
    mark.offset = offset
    mark._window = window
    return mark


class Events:
    def __init__(self, source: Input, drop_skips: bool, drop_unlabeled_tokens: bool) -> None:
        self.input = source
        self.keeps_skips = not (drop_skips or drop_unlabeled_tokens)
        self.keeps_unlabeled = not drop_unlabeled_tokens
        self.items: list[Event] = []
        # @if left
        self.marks = cast(list[Mark], self.items)  # For an index that is known to hold one.
        # @end

    def count(self) -> int:
        return len(self.items)

    def is_dropped(self, kind: int) -> bool:
        """Whether the options leave out a token that has no label."""
        if self.keeps_skips or kind == NO_KIND:
            return False
        return not self.keeps_unlabeled or TOKEN_FLAGS[kind] & FLAG_SKIP != 0

    def add(self, tag: int, kind: int, label: int, start: int, end: int) -> None:
        window = self.input.window
        if tag in MARK_CLASSES:
            self.items.append(make_mark(tag, kind, label, start, window))
        elif self.keeps_skips or tag == TAG_GARBAGE or label != 0 or not self.is_dropped(kind):
            token: TokenEvent | GarbageEvent = TokenEvent() if tag == TAG_TOKEN else GarbageEvent()
            token.kind = None if kind == NO_KIND else TOKEN_KINDS[kind]
            token.label = LABELS[label]
            token.offset = start
            token.data = window.cut(start, end)
            token._window = window
            self.items.append(token)

    def add_error(self, words: list[str], start: int, end: int) -> None:
        window = self.input.window
        self.items.append(ErrorEvent("".join(words), Span(window.pos(start), window.pos(end))))

    def stop(self, message: str, offset: int) -> None:
        self.items.clear()
        if message:
            self.add_error([message], offset, offset)

    def take(self, count: int) -> list[Event]:
        """Removes so many from the front."""
        batch = self.items[:count]
        del self.items[:count]
        return batch

    # @if left
    # syntax.txt writes out `tag` and `rule` where the engine calls them.
    def label(self, index: int) -> int:
        return self.marks[index].label or 0

    def start(self, index: int) -> int:
        return self.marks[index].offset

    def extend(self, count: int) -> None:
        self.items += self.items[-1:] * count

    def move(self, origin: int, target: int) -> None:
        self.items[target] = self.items[origin]

    def shift(self, first: int, end: int, distance: int) -> None:
        self.items[first + distance : end + distance] = self.items[first:end]

    def copy_as(self, origin: int, target: int, tag: int, label: int) -> None:
        model = self.marks[origin]
        self.items[target] = make_mark(tag, model.rule, label, model.offset, model._window)

    # @end
    # @if named_left
    def set_rule(self, index: int, rule: int) -> None:
        self.marks[index].rule = RULE_KINDS[rule]

    # @end
