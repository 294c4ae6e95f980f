# @if standalone
from __future__ import annotations

import typing as _typing
from collections import abc as _abc

from .. import parser as _parser
from .syntax import _CODE, _COMMENT, _LABEL_FIELDS, _NODE_TYPES, _RULE_FIELDS, _TOKEN_FIELDS
from .syntax import _TOKEN_ROLES, AnyNode


# @end
class ParseError(ValueError):
    """The input is not valid. `errors` has each fault, and `tree` what recovery made of it."""

    def __init__(self, tree: _parser.Tree) -> None:
        super().__init__(tree)
        self.tree = tree
        self.errors = tree.errors

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class _Document:
    """What all the values of one parse share."""

    def __init__(self, tree: _parser.Tree) -> None:
        self.tree = tree
        self.comments: dict[int, list[_parser.Token]] | None = None

    def comments_before(self, offset: int) -> list[_parser.Token]:
        if self.comments is None:
            self.comments = self.index_comments()
        return list(self.comments.get(offset, ()))

    def index_comments(self) -> dict[int, list[_parser.Token]]:
        """Each run of comments, by the offset of the token that follows it."""
        index: dict[int, list[_parser.Token]] = {}
        run: list[_parser.Token] = []
        pending = self.tree.children[::-1]
        while pending:
            each = pending.pop()
            if isinstance(each, _parser.Node):
                pending += reversed(each.children)
            elif _TOKEN_ROLES[each.kind or 0] == _COMMENT:
                run.append(each)
            elif run and _TOKEN_ROLES[each.kind or 0] == _CODE:
                index[each.offset], run = run, [] if each.data else run[:]
        return index


class _View:
    """Values have no `__init__`, since calling one would double what they cost."""

    __slots__ = ("node", "parent", "_document")

    node: _parser.Node | _parser.Token
    parent: AnyNode | None
    _document: _Document

    @property
    def text(self) -> str:
        """All the input that it covers."""
        return self.node.text

    @property
    def span(self) -> _parser.Span:
        """Where it starts and ends."""
        return self.node.span

    @property
    def comments(self) -> list[_parser.Token]:
        """The comments between it and the token before it."""
        return self._document.comments_before(self.span.start.offset)

    @property
    def tree(self) -> _parser.Tree:
        """The whole untyped tree."""
        return self._document.tree

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _View) and other.node is self.node

    def __hash__(self) -> int:
        return id(self.node)

    def __repr__(self) -> str:
        start = self.span.start
        return f"<{type(self).__name__} at {start.line}:{start.column}>"


class Token(_View):
    """A token."""

    __slots__ = ()
    __match_args__ = ("kind", "text")

    node: _parser.Token
    parent: AnyNode

    @property
    def kind(self) -> _parser.TokenKind:
        """Which token it is."""
        return self.node.kind or _parser.TokenKind.EOF


class _NodeView(_View):
    __slots__ = ()

    node: _parser.Node

    @property
    def children(self) -> list[AnyNode]:
        """The nodes directly in it, in order."""
        return [_wrap(each, self) for each in self.node.children if type(each) is _parser.Node]

    def walk(self) -> _abc.Iterator[AnyNode]:
        """It and all the nodes in it, each before its children."""
        pending: list[_typing.Any] = [self]
        while pending:
            each = pending.pop()
            yield each
            for child in reversed(each.node.children):
                if type(child) is _parser.Node:
                    pending.append(_wrap(child, each))


def _wrap(child: _typing.Any, parent: _NodeView) -> _typing.Any:
    view: _typing.Any = _NODE_TYPES[child.rule]() if type(child) is _parser.Node else Token()
    view.node = child
    view.parent = parent
    view._document = parent._document
    return view


def _field_of(child: _typing.Any) -> int:
    if child.label:
        field: int = _LABEL_FIELDS[child.label]
    elif type(child) is _parser.Node:
        field = _RULE_FIELDS[child.rule]
    else:
        field = _TOKEN_FIELDS[child.kind]
    return field


_Value = _typing.TypeVar("_Value")


class _Field:
    def __init__(self, number: int) -> None:
        self.number = number


class _One(_Field, _typing.Generic[_Value]):
    """A field with one value, or with None."""

    def __get__(self, view: _NodeView | None, owner: object = None) -> _Value:
        if view is None:
            return _typing.cast(_Value, self)
        for child in view.node.children:
            if _field_of(child) == self.number:
                found: _Value = _wrap(child, view)
                return found
        return _typing.cast(_Value, None)


class _Many(_Field, _typing.Generic[_Value]):
    """A field with a list of values."""

    def __get__(self, view: _NodeView | None, owner: object = None) -> list[_Value]:
        if view is None:
            return _typing.cast(list[_Value], self)
        number = self.number
        return [_wrap(each, view) for each in view.node.children if _field_of(each) == number]


def _root(parser: _parser.Parser) -> _typing.Any:
    tree = _parser.build_tree(parser)
    if tree.errors or tree.root is None:
        raise ParseError(tree) from parser.read_error
    view = _NODE_TYPES[tree.root.rule]()
    view.node = tree.root
    view.parent = None
    view._document = _Document(tree)
    return view
