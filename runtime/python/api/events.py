# The events. They have no `__init__`, since calling one would double what they cost.
# @if standalone
from dataclasses import dataclass
from typing import ClassVar, Literal

from ..names import Label, RuleKind, TokenKind
from .positions import Pos, Span, Window

# @end


class Mark:
    """What an Enter and an Exit share."""

    __slots__ = ("rule", "label", "offset", "_window")
    __match_args__ = ("rule", "label")

    rule: RuleKind
    label: Label | None  # Always None in an Exit.
    offset: int
    _window: Window

    @property
    def pos(self) -> Pos:
        """The end of the latest token."""
        return self._window.pos(self.offset)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {labeled(self.label, self.rule)} at {self.offset}>"


class EnterEvent(Mark):
    """A rule begins."""

    __slots__ = ()
    tag: ClassVar[Literal["enter"]] = "enter"


class ExitEvent(Mark):
    """The latest open rule ends."""

    __slots__ = ()
    tag: ClassVar[Literal["exit"]] = "exit"


class Token:
    """A piece of the input. `kind` is None for a codepoint at which no token starts."""

    __slots__ = ("kind", "label", "offset", "data", "_window")
    __match_args__ = ("kind", "text")

    kind: TokenKind | None
    label: Label | None
    offset: int
    data: bytes  # The text in UTF-8.
    _window: Window

    @property
    def token(self) -> "Token":
        """An event is its own token."""
        return self

    @property
    def text(self) -> str:
        """Exactly as in the input. A byte 0xNN that is not UTF-8 is U+DCNN."""
        text = self.data.decode("utf-8", "surrogateescape")
        original = self._window.original
        return text if original is None else original[self.index : self.index + len(text)]

    @property
    def index(self) -> int:
        """Where `text` starts in the string that it came from."""
        return self._window.index(self.offset)

    @property
    def pos(self) -> Pos:
        """Where it starts."""
        return self._window.pos(self.offset)

    @property
    def span(self) -> Span:
        """Where it starts and ends."""
        window = self._window
        return Span(window.pos(self.offset), window.pos(self.offset + len(self.data)))

    def __repr__(self) -> str:
        name = labeled(self.label, self.kind)
        return f"<{type(self).__name__} {name} {self.text!r} at {self.offset}>"


class TokenEvent(Token):
    """A token of the input."""

    __slots__ = ()
    tag: ClassVar[Literal["token"]] = "token"


class GarbageEvent(Token):
    """A token that recovery dropped."""

    __slots__ = ()
    tag: ClassVar[Literal["garbage"]] = "garbage"


@dataclass
class ErrorEvent:
    """A fault in the input, or the cause of a stop."""

    tag: ClassVar[Literal["error"]] = "error"
    message: str
    span: Span

    @property
    def error(self) -> "ErrorEvent":
        """An event is its own error."""
        return self

    @property
    def pos(self) -> Pos:
        """Where it starts."""
        return self.span.start

    def __str__(self) -> str:
        return f"{self.pos.line}:{self.pos.column}: {self.message}"


Event = EnterEvent | ExitEvent | TokenEvent | GarbageEvent | ErrorEvent


def labeled(label: Label | None, kind: TokenKind | RuleKind | None) -> str:
    name = "?" if kind is None else kind.grammar_name
    return name if label is None else f"{label.grammar_name}:{name}"
