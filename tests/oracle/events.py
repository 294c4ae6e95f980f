"""Events as `parse --events` prints them."""

import json
import re
from dataclasses import dataclass

BYTE_ORDER_MARK = b"\xef\xbb\xbf"
LINE = re.compile(
    r"(\d+):(\d+)@(\d+)(?:-(\d+):(\d+)@(\d+))? (enter|exit|token|garbage|error)"
    r'(?: (?:(\w+):)?(\w+|\?))?(?: (".*"))?'
)


@dataclass(frozen=True)
class Event:
    tag: str
    name: str = ""  # The rule or the token. "?" is a lex failure.
    label: str = ""
    text: bytes = b""  # Of an Error: its message.
    start: tuple = ()  # Offset, line, column.
    end: tuple = ()

    def __str__(self):
        label = f"{self.label}:" if self.label else ""
        return f"{self.start}-{self.end} {self.tag} {label}{self.name} {self.text!r}"


def encode(text):
    return text.encode("utf-8", "surrogateescape")


def decode(data):
    """A byte that is not UTF-8 becomes one codepoint, as it does in a parser."""
    return data.decode("utf-8", "surrogateescape")


def unquote(quoted):
    standard = re.sub(r"\\(.)", lambda match: "\\udc" if match[1] == "x" else match[0], quoted)
    return encode(json.loads(standard))


def read_event(line):
    match = LINE.fullmatch(line)
    if not match:
        raise AssertionError(f"not an event: {line!r}")
    numbers = [int(number) for number in match.groups()[:6] if number]
    start, end = [(offset, row, column) for row, column, offset in (numbers[:3], numbers[-3:])]
    tag, label, name, quoted = match.groups("")[6:]
    return Event(tag, name, label, unquote(quoted) if quoted else b"", start, end)


def read_events(output):
    return [read_event(line) for line in output.split("\n")[:-1]]


class Locator:
    """Gives the positions of a text. It is quickest in ascending order."""

    def __init__(self, text):
        self.text = text
        self.first = (len(BYTE_ORDER_MARK) * text.startswith(BYTE_ORDER_MARK), 1, 1)
        self.known = self.first

    def position(self, offset):
        start, line, column = self.known if self.known[0] <= offset else self.first
        *lines, rest = decode(self.text[start:offset]).split("\n")
        self.known = (offset, line + len(lines), (1 if lines else column) + len(rest))
        return self.known
