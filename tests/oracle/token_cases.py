"""The grammars of tests/tokens/, each with the cases in the text file of the same name.

A case is a paragraph: an input as a Python string, maybe options, and then what `outline` makes of
its events, on as many lines as it needs. A line that begins with `#` is a comment.
"""

import ast
from dataclasses import dataclass
from itertools import groupby

from support import TESTS

from .events import decode
from .suites import Suite

FOLDER = TESTS / "tokens"


@dataclass
class Case:
    text: bytes
    options: list
    outline: str


def read_case(paragraph):
    lines = [line for line in paragraph.strip().split("\n") if not line.startswith("#")]
    options = [line for line in lines[1:] if line.startswith("--")]
    wanted = " ".join(line for line in lines[1:] if line not in options)
    return Case(ast.literal_eval(lines[0]).encode(), options, wanted)


def cases_of(name):
    paragraphs = (FOLDER / f"{name}.txt").read_text(encoding="utf-8").split("\n\n")
    return [read_case(paragraph) for paragraph in paragraphs]


def names():
    return sorted(path.stem for path in FOLDER.glob("*.txt"))


def suite_of(name):
    grammar = (FOLDER / f"{name}.parsuna").read_text(encoding="utf-8")
    return Suite(name, grammar, [case.text for case in cases_of(name)])


def describe(event):
    if event.tag in ("enter", "exit"):
        return f"({event.name}" if event.tag == "enter" else ")"
    sign = {"token": event.name, "garbage": f"garbage:{event.name}", "error": "error"}[event.tag]
    return f"{sign}{decode(event.text)!r}"


def outline(events):
    """All events but those of SPACE, with each run of lex failures as one."""
    words = []
    for is_failure, run in groupby(events, lambda event: event.name == "?"):
        if is_failure:
            words.append(f"?{decode(b''.join(event.text for event in run))!r}")
        else:
            words += [describe(event) for event in run if event.name != "SPACE"]
    return "".join(word if word == ")" else f" {word}" for word in words).strip()
