"""Holds the example grammars for Go, JavaScript and Python against go/parser, acorn and `ast`.

A reference is a program that takes files, and prints a line of JSON for each: `is_valid`, and the
spans in bytes of its `tokens`, `calls` and `binaries`.
"""

import json
import sys
import sysconfig
import unittest
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from oracle.events import read_events
from support import EXAMPLES, ROOT, parsuna, require, require_path, run

HERE = Path(__file__).parent


def indent_last_line(text):
    start = text.rfind(b"\n") + 1
    return text[:start] + b"  " + text[start:]


SLIPS = {
    "deleted": lambda before, token: before,
    "doubled": lambda before, token: before + token + b" " + token,
    "line broken": lambda before, token: before + b"\n" + token,
    "line indented": lambda before, token: indent_last_line(before) + token,
}


@dataclass
class Score:
    slips: int = 0
    reported_once: int = 0
    refused: int = 0  # By both.
    disagreements: list = field(default_factory=list)

    def __str__(self):
        agreed = self.slips - len(self.disagreements)
        return (
            f"agree on {agreed} of {self.slips}, "
            f"one report for {self.reported_once} of {self.refused}"
        )


@dataclass
class Language:
    name: str
    reference: list
    sources: list  # Real files, of which a few may be invalid.

    def read(self, paths):
        return list(map(json.loads, run(*self.reference, *paths, check=True).stdout.splitlines()))

    def parse(self, *words):
        return parsuna(EXAMPLES / f"{self.name}.parsuna", "parse", *words)

    def error_counts(self, paths):
        printed = self.parse("--quiet", "--diagnostics", "json", *paths).stderr
        files = Counter(json.loads(line)["span"]["file"] for line in printed.splitlines())
        return [files[str(path)] for path in paths]

    def spans(self, paths):
        """For each valid file: the spans of its calls, and of its binary operations."""
        printed = self.parse("--events", "--drop-skips", "--drop-unlabeled-tokens", *paths).stdout
        found, starts = {"call": [], "binary": []}, []
        for event in read_events(printed):
            if event.tag == "enter":
                starts.append(event.start[0])
            elif event.tag == "exit":
                found.get(event.name, []).append([starts.pop(), event.start[0]])
            if event.tag == "exit" and not starts:
                yield found["call"], found["binary"]
                found = {"call": [], "binary": []}

    def faults(self, paths):
        """How the trees of the valid files differ from the reference's."""
        valid = {path: each for path, each in zip(paths, self.read(paths)) if each["is_valid"]}
        refused = [path for path, count in zip(valid, self.error_counts(list(valid))) if count]
        parsed = [path for path in valid if path not in refused]
        faults = [f"{path} is refused" for path in refused]
        for path, (calls, binaries) in zip(parsed, self.spans(parsed), strict=True):
            for name, spans in ("calls", calls), ("binaries", binaries):
                odd = set(map(tuple, spans)) ^ set(map(tuple, valid[path][name]))
                faults += [f"{path}: the {name} differ at {min(odd)}"] if odd else []
        return faults

    def write_slips(self, random, paths, count, folder):
        valid = [(path, each) for path, each in zip(paths, self.read(paths)) if each["tokens"]]
        for number, (path, reading) in enumerate(random.choices(valid, k=count)):
            text, (start, end) = path.read_bytes(), random.choice(reading["tokens"])
            name, slip = random.choice(list(SLIPS.items()))
            broken = folder / f"{number}{path.suffix}"
            broken.write_bytes(slip(text[:start], text[start:end]) + text[end:])
            yield broken, f"{name} {text[start:end]} after {text[max(start - 40, 0):start]}"

    def score_slips(self, random, paths, count, folder):
        slips = dict(self.write_slips(random, paths, count, folder))
        score = Score(count)
        for path, reading, errors in zip(slips, self.read(slips), self.error_counts(list(slips))):
            if reading["is_valid"] != (errors == 0):
                score.disagreements.append(f"{errors} errors: {slips[path]}")
            elif errors > 0:
                score.refused += 1
                score.reported_once += errors == 1
        return score


def go(folder):
    """On Go's standard library."""
    require("go")
    program = folder / "go_parser"
    run("go", "build", "-o", program, HERE / "go_parser.go", check=True)
    library = Path(run("go", "env", "GOROOT", check=True).stdout.strip()) / "src"
    sources = [path for path in sorted(library.rglob("*.go")) if "testdata" not in path.parts]
    return Language("go", [program], [path for path in sources if path.is_file()])


def javascript(_folder):
    """On the packages that the project's own tools need."""
    require("node")
    modules = require_path(ROOT / "build-aux" / "node_modules")
    reference = ["node", HERE / "acorn_parser.mjs", modules / "acorn" / "dist" / "acorn.mjs"]
    sources = [path for path in sorted(modules.rglob("*js")) if path.is_file()]
    return Language("javascript", reference, [path for path in sources if path.suffix])


def python(_folder):
    """On the standard library of the Python that runs the tests, if that is 3.11."""
    if sys.version_info[:2] != (3, 11):
        raise unittest.SkipTest("the grammar is that of Python 3.11")
    library = Path(sysconfig.get_path("stdlib"))
    sources = [path for path in sorted(library.rglob("*.py")) if "site-packages" not in path.parts]
    return Language("python", [sys.executable, HERE / "python_parser.py"], sources)
