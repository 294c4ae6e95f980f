# Events as the lines of `parsuna parse --events`.
# @if standalone
import re

from ..api.events import Event
from ..api.positions import Pos, Span
from ..names import Label

# @end

ESCAPES = {
    **{chr(code): f"\\u{code:04x}" for code in range(0x20)},
    **{chr(0xDC00 + byte): f"\\x{byte:02x}" for byte in range(0x80, 0x100)},
    **{character: f"\\{letter}" for character, letter in zip('"\\\n\r\t\b\f', '"\\nrtbf')},
}
ESCAPED = re.compile(f"[{re.escape(''.join(ESCAPES))}]")


def quoted(text: str) -> str:
    """As a JSON string, but with a hexadecimal escape for a byte that is not UTF-8."""
    return f'"{ESCAPED.sub(lambda found: ESCAPES[found[0]], text)}"'


def show_pos(pos: Pos) -> str:
    return "%d:%d@%d" % (pos.line, pos.column, pos.offset)


def show_span(span: Span) -> str:
    return f"{show_pos(span.start)}-{show_pos(span.end)}"


def show_label(label: Label | None) -> str:
    return "" if label is None else f"{label.grammar_name}:"


def show_event(event: Event) -> str:
    if event.tag == "error":
        return f"{show_span(event.span)} error {quoted(event.message)}\n"
    head = f"{event.tag} {show_label(event.label)}"
    if event.tag == "enter" or event.tag == "exit":
        return f"{show_pos(event.pos)} {head}{event.rule.grammar_name}\n"
    kind = "?" if event.kind is None else event.kind.grammar_name
    return f"{show_span(event.span)} {head}{kind} {quoted(event.text)}\n"
