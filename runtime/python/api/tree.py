# A tree of the events. Nothing here recurses, so a tree may be of any depth.
# @if standalone
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ..names import Label
from .events import EnterEvent, ErrorEvent, Event, Token, labeled
from .parser import Parser
from .positions import Span, Window

# @end


class Node:
    """A rule, with its nodes, tokens and garbage in the order of the input."""

    __slots__ = ("rule", "label", "children", "_start", "_start_window", "_end", "_end_window")
    __match_args__ = ("rule", "children")

    def __init__(self, enter: EnterEvent) -> None:
        self.rule = enter.rule
        self.label = enter.label
        self.children: list[Node | Token] = []
        # To keep the Enter and the Exit would give the collector twice as much to look at.
        self._start = self._end = enter.offset
        self._start_window = enter._window
        self._end_window: Window | None = None  # Until the Exit.

    @property
    def span(self) -> Span:
        """Where it starts and ends."""
        end_window = self._end_window or self._start_window
        return Span(self._start_window.pos(self._start), end_window.pos(self._end))

    @property
    def text(self) -> str:
        """All the input that it covers, with the tokens that the options drop."""
        window = self._end_window
        if window is not None and window.start <= self._start:
            return window.text(self._start, self._end)
        # The events were cut short, or came from a stream whose parser `build_tree` did not see.
        return "".join(each.text for each in self.walk() if isinstance(each, Token))

    def child(self, label: Label) -> "Node | Token | None":
        """The first child with this label."""
        return next((each for each in self.children if each.label is label), None)

    def children_labeled(self, label: Label) -> "list[Node | Token]":
        """All the children with this label."""
        return [each for each in self.children if each.label is label]

    def walk(self) -> Iterator["Node | Token"]:
        """The node and all that is in it, each parent before its children."""
        pending: list[Node | Token] = [self]
        while pending:
            each = pending.pop()
            yield each
            if isinstance(each, Node):
                pending += reversed(each.children)

    def __repr__(self) -> str:
        return f"<Node {labeled(self.label, self.rule)} at {self._start}>"


@dataclass
class Tree:
    """The result of a whole parse."""

    children: list[Node | Token] = field(default_factory=list)  # The root, and what is around it.
    errors: list[ErrorEvent] = field(default_factory=list)
    # The window that holds the whole input, and the offset at which the parse ended.
    _input: tuple[Window, int] | None = field(default=None, repr=False, compare=False)

    @property
    def root(self) -> Node | None:
        """The start rule. It is missing only if the parser stopped before that began."""
        return next((each for each in self.children if isinstance(each, Node)), None)

    @property
    def text(self) -> str:
        """The input, less a byte-order mark."""
        if self._input is None:
            return "".join(each.text for each in self.children)
        window, end = self._input
        return window.text(window.start, end)


def build_tree(events: Iterable[Event]) -> Tree:
    """Pulls all the events of a parser, and keeps its input."""
    if not isinstance(events, Parser):
        return nest_events(events)
    reader = events._driver.reader
    reader.input.keeps_all = True
    is_new = reader.hold == 0
    tree = nest_events(events)
    tree._input = (reader.input.window, reader.hold) if is_new else None
    return tree


def nest_events(events: Iterable[Event]) -> Tree:
    tree = Tree()
    children = tree.children
    open_nodes: list[Node] = []
    for event in events:
        if isinstance(event, Token):
            children.append(event)
        elif isinstance(event, EnterEvent):
            node = Node(event)
            children.append(node)
            open_nodes.append(node)
            children = node.children
        elif isinstance(event, ErrorEvent):
            tree.errors.append(event)
        elif open_nodes:  # Else the Enter was pulled before the building began.
            node = open_nodes.pop()
            node._end, node._end_window = event.offset, event._window
            children = open_nodes[-1].children if open_nodes else tree.children
    return tree
