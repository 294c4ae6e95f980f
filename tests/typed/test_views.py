"""Each target's typed view holds just what the events do.

A program that calls every accessor is put together from the sections of a file in dump/. It runs on
one grammar, which joins random ones, an example, forms.parsuna and a grammar of awkward names.
"""

import json
import re
import sys
from itertools import zip_longest
from pathlib import Path
from random import Random
from string import Template

from oracle import SCALE, SEED, stress, suites
from oracle.bundle import bundle, prefix_of
from oracle.events import read_events
from oracle.views import Types, pascal, type_id
from support import TestCase, dotnet, parsuna, require, run

HERE = Path(__file__).parent
SEPARATOR = b"\x1e"
DEPTH = 5000
DUMPED = re.compile(r"_?(g\d+|f)_")  # The awkward names are only compiled.


def is_utf8(text):
    return text.decode(errors="ignore").encode() == text and SEPARATOR not in text


def take_events(events, text):
    """Those of the next file: up to where the root has ended and the text is covered."""
    taken, depth, has_root = [], 0, False
    while depth > 0 or not has_root or taken[-1].end[0] < len(text) or taken[-1].tag == "error":
        taken.append(next(events))
        depth += (taken[-1].tag == "enter") - (taken[-1].tag == "exit")
        has_root |= depth > 0
    return taken


def sample():
    """The grammar, and for each suite its rule, its mode and its inputs."""
    chosen = [suites.random_suite(f"typed {number}") for number in range(min(6 * SCALE, 60))]
    chosen += [each for each in suites.examples(Random(SEED), 0) if each.name == "xml"]
    starts = [
        (prefix_of(number) + suite.rule, f"{prefix_of(number)}default", suite.inputs)
        for number, suite in enumerate(chosen)
    ]
    inputs = [*(HERE / "forms.txt").read_bytes().splitlines(), b"<" * DEPTH + b"a" + b">" * DEPTH]
    parts = [
        bundle(suite.grammar for suite in chosen),
        stress.awkward_names("view-names.txt")[0],
        (HERE / "awkward.parsuna").read_text("utf-8"),
        (HERE / "forms.parsuna").read_text("utf-8"),
    ]
    return "".join(parts), [*starts, ("f_file", "default", inputs)]


class Program:
    """Fills in the sections of a file in dump/."""

    def __init__(self, target, types, spell_field):
        pieces = re.split(r"(?m)^==== (\w+)\n", (HERE / "dump" / f"{target}.txt").read_text())
        self.sections = dict(zip(pieces[1::2], pieces[2::2]))
        self.types, self.spell_field = types, spell_field
        self.token_type = "SyntaxToken" if target == "c" else "Token"

    def fill(self, section, of_type=None, **values):
        text = Template(self.sections.get(section, ""))
        shown = type_id(of_type)
        return text.substitute(type=shown if of_type else self.token_type, shown=shown, **values)

    def member(self, owner, name):
        leaves = "".join(
            self.fill("leaf_of_member", leaf, rule=self.types.rule_of(leaf))
            for leaf in self.types.leaves(name)
        )
        return self.fill("member", name, sum=type_id(owner), leaves=leaves)

    def sum(self, each):
        members = "".join(self.member(each["name"], name) for name in each["members"])
        return self.fill("sum", each["name"], members=members)

    def field(self, owner, each):
        name = each["name"]
        spelled = self.spell_field(name) + "_" * (name in ("span", "text", "type"))
        return self.fill(each["count"], each["type"], name=name, field=spelled, owner=owner)

    def node(self, each):
        name = each["name"]
        fields = "".join(self.field(type_id(name), one) for one in each["fields"])
        return self.fill("node", name, rule=self.types.rule_of(name), fields=fields)

    def text(self, starts, modes):
        dumped = [each for name, each in self.types.by_name.items() if DUMPED.match(name)]
        nodes = [each for each in dumped if "fields" in each]
        types = [self.fill("leaf", name) for name in [None, *(each["name"] for each in nodes)]]
        types += [self.sum(each) for each in dumped if "members" in each]
        entries = [
            self.fill("entry", rule, suite=at, rule=rule, Rule=pascal(rule), mode=modes.index(mode))
            for at, (rule, mode, _) in enumerate(starts)
        ]
        nodes = "".join(map(self.node, nodes))
        return self.fill("main", types="".join(types), nodes=nodes, entries="".join(entries))


def camel(name):
    return name[0] + pascal(name)[1:]


class View:
    """A subclass has `build`, which returns the command that runs the program."""

    TARGET = FILE = None
    PROGRAMS = ()
    spell_field = staticmethod(str)

    def cases(self, grammar, starts, types):
        for number, (rule, mode, inputs) in enumerate(starts):
            texts = list(filter(is_utf8, inputs))
            paths = [self.write(f"inputs/{at}", text) for at, text in enumerate(texts)]
            arguments = "parse", "--events", "--rule", rule, "--mode", mode, *paths
            events = iter(read_events(parsuna(grammar, *arguments).stdout))
            for text in texts:
                record = bytes([ord("0") + number]) + text + SEPARATOR
                yield record, types.dump(take_events(events, text), text)

    def test_every_field_holds_what_the_events_do(self):
        self.assertGreater(self.compare(*sample()), 1000)

    def compare(self, text, starts):
        """Returns the length of the dump, in lines."""
        require(*self.PROGRAMS)
        grammar = self.write("sample.parsuna", text)
        model = json.loads(parsuna(grammar, "model", check=True).stdout)
        types = Types(model)
        program = Program(self.TARGET, types, self.spell_field)
        self.write(self.FILE, program.text(starts, model["tables"]["mode_names"]))
        parsuna(grammar, "generate", self.TARGET, "--typed", "-o", self.scratch, check=True)
        records, dumps = zip(*self.cases(grammar, starts, types))
        result = run(*self.build(), input=b"".join(records), cwd=self.scratch, check=True)
        pairs = zip_longest("".join(dumps).split("\n"), result.stdout.decode().split("\n"))
        for number, (wanted, got) in enumerate(pairs, 1):
            self.assertEqual(wanted, got, f"in line {number} of the dump")
        return number

    def compile(self, *command):
        run(*command, cwd=self.scratch, check=True)


class Blocks:
    """It takes a build of its own. By default only one target runs it for each way of finding
    comments: by a search backwards, and by an index."""

    def test_with_indentation(self):
        text = (HERE / "blocks.parsuna").read_text()
        inputs = (HERE / "blocks.txt").read_bytes().split(b"====\n")
        starts = [("f_file", "default", [*inputs, inputs[0].rstrip()])]
        self.assertGreater(self.compare(text, starts), 100)


MORE = [Blocks] if SCALE > 1 else []


class C(Blocks, View, TestCase):
    TARGET, FILE, PROGRAMS = "c", "dump.c", ["cc"]

    def build(self):
        strict = "-std=c99 -D_POSIX_C_SOURCE=200809L -Wall -Wextra -Wpedantic -Werror".split()
        self.compile("cc", *strict, "dump.c", "sample.c", "-o", "dump")
        return ["./dump"]


class CSharp(*MORE, View, TestCase):
    TARGET, FILE, PROGRAMS = "csharp", "Dump.cs", ["dotnet"]
    spell_field = staticmethod(pascal)

    def build(self):
        self.compile(*dotnet.prepare_build(self.scratch / "dump.dll", self.scratch.glob("*.cs")))
        return "dotnet", "dump.dll"


class Go(*MORE, View, TestCase):
    TARGET, FILE, PROGRAMS = "go", "dump/main.go", ["go"]
    spell_field = staticmethod(pascal)

    def build(self):
        self.write("go.mod", "module example/sample\n\ngo 1.18\n")
        self.compile("go", "build", "-buildvcs=false", "-gcflags=-N -l", "-o", "run", "./dump")
        return ["./run"]


class Java(*MORE, View, TestCase):
    TARGET, FILE, PROGRAMS = "java", "Dump.java", ["javac", "java"]
    spell_field = staticmethod(camel)

    def build(self):
        quick = "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"
        self.compile("javac", *quick, "-Xlint:all", "-Werror", *self.scratch.rglob("*.java"))
        return "java", "-XX:TieredStopAtLevel=1", "Dump"


class Python(Blocks, View, TestCase):
    TARGET, FILE = "python", "dump.py"

    def build(self):
        return sys.executable, "-B", "-X", "utf8", "-W", "error", "dump.py"


class Rust(*MORE, View, TestCase):
    TARGET, FILE, PROGRAMS = "rust", "dump.rs", ["rustc"]

    def build(self):
        self.compile("rustc", "--edition", "2021", "-D", "warnings", "dump.rs")
        return ["./dump"]


class TypeScript(*MORE, View, TestCase):
    TARGET, FILE, PROGRAMS = "typescript", "dump.ts", ["tsc", "node"]
    spell_field = staticmethod(camel)

    def build(self):
        self.write("package.json", '{ "type": "module" }')
        flags = "--strict --target es2018 --lib es2018 --module nodenext".split()
        self.compile("tsc", *flags, "dump.ts")
        return "node", "dump.js"
