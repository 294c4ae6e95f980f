"""Each fix that a message suggests, once applied, passes `check` and parses the message's example.

A case is a paragraph of tests/advice/*.txt: a faulty grammar, then lines of these forms.

    fix: OLD ==> NEW && OLD ==> NEW    One way to follow the help of the first message that has one.
    parses: TEXT                       Input for the fixes since the last such line.
    file NAME: TEXT                    A file to import.

OLD is replaced wherever it stands. `^` as OLD is what the message points at, and `$` is the end of
the grammar. `$1` in NEW is the first text that the help quotes, so a replacement that the help
shows is applied as it is. STAND_INS has signs for what a line cannot hold. `⟦TEXT⟧3` is TEXT
three times, with `№` as the round's number and `⁺` as the next. A token of STOCK is declared for
each case that names it and does not declare it.
"""

import json
import re
from dataclasses import dataclass, field

from support import ROOT, TESTS, TestCase, parsuna

STOCK = {
    **{name: f'"{name.lower()}"' for name in "A B C D IF ELSE AND BETWEEN SEMI LP RP".split()},
    "COMMA": '","',
    "NL": "'\\n'",
    "ID": "'i'..'z' 'a'..'z'*",
}
STAND_INS = str.maketrans({"⏎": "\n", "␋": "\v", "¤": "\udce9"})
QUOTED = re.compile(r"`([^`]*)`")
EXAMPLE = re.compile(r"for example, `(\w+)` can be `(.*?)`")
C_STRING = r'"(?:[^"\\\n]|\\.)*"'
C_TOKEN = re.compile(rf"//.*|'(?:[^'\\]|\\.)+'|((?:{C_STRING}\s*)+)|(diagnostic_help\()|(;)")
# These hand their helps to other files, so each sentence in them counts, but for a few.
HELP_TABLES = ["advice.c", "character.c", "habit.c", "regex_hint.c", "escape.c", "idiom_*.c"]
NO_HELPS = ("a pattern after `!`", "`skip`, `push(mode)` or `pop`", "the escape `%s` is past")


@dataclass
class Fix:
    edits: list
    inputs: list = field(default_factory=list)


@dataclass
class Case:
    grammar: str = ""
    fixes: list = field(default_factory=list)
    files: dict = field(default_factory=dict)

    @property
    def is_markdown(self):
        return self.grammar.startswith("~~~")


def expanded(text):
    def rounds(match):
        parts = (
            match[1].replace("№", str(n)).replace("⁺", str(n + 1)) for n in range(int(match[2]))
        )
        return "".join(parts)

    return re.sub(r"⟦(.*?)⟧(\d+)", rounds, text).translate(STAND_INS)


def read_case(paragraph):
    case, waiting, previous = Case(), [], ""
    for line in map(expanded, paragraph.splitlines()):
        word, _, rest = line.partition(": ")
        if word == "fix":
            edits = [[side.strip(" ") for side in edit.split("==>")] for edit in rest.split(" && ")]
            case.fixes.append(Fix(edits))
            waiting = [*waiting, case.fixes[-1]] if previous == "fix" else case.fixes[-1:]
        elif word == "parses":
            for fix in waiting:
                fix.inputs.append(rest)
        elif re.fullmatch(r"file \S+", word):
            case.files[word.split()[1]] = rest
        else:
            case.grammar += f"{line}\n"
        previous = word
    return case


def read_cases():
    texts = (path.read_text("utf-8") for path in sorted((TESTS / "advice").glob("*.txt")))
    return [read_case(paragraph) for text in texts for paragraph in text.split("\n\n")]


def with_stock(grammar):
    for name, pattern in STOCK.items():
        if re.search(rf"\b{name}\b(?!')", grammar) and not re.search(rf"\b{name} = ", grammar):
            grammar += f"{name} = {pattern};\n"
    return grammar


def helps_of(message):
    return [note["message"] for note in message["notes"] if note["severity"] == "help"]


def applied(fix, grammar, message):
    quotes = QUOTED.findall(" ".join(helps_of(message)))
    for old, new in fix.edits:
        new = re.sub(r"\$(\d)", lambda match: quotes[int(match[1]) - 1], new)
        if old == "^":
            text, span = grammar.encode(errors="surrogateescape"), message["span"]
            before, after = text[: span["start"]["offset"]], text[span["end"]["offset"] :]
            grammar = before.decode() + new + after.decode()
        elif old == "$":
            grammar += f"{new}\n"
        elif old in grammar:
            grammar = grammar.replace(old, new)
        else:
            raise AssertionError(f"the grammar has no {old!r}")
    return grammar


def helps_in_source(path):
    """The format strings of the helps in a C file, as regular expressions."""
    is_table, is_in_help = any(map(path.match, HELP_TABLES)), False
    for match in C_TOKEN.finditer(path.read_text("utf-8")):
        is_in_help = bool(match[2]) or (is_in_help and not match[3])
        pieces = re.findall(C_STRING, match[1] or "")
        text = re.sub(r"\\(.)", r"\1", "".join(piece[1:-1] for piece in pieces))
        is_help = is_in_help or (is_table and not text.startswith(NO_HELPS))
        if is_help and re.search(r"[a-z]{2} [a-z`]", text):
            fixed_parts = re.split(r"%[\d.*]*z?[a-zA-Z%]", text)
            yield ".*".join(map(re.escape, fixed_parts))


class AdviceCase(TestCase):
    def save(self, case, grammar):
        for name, text in case.files.items():
            self.write(name, text)
        text = grammar if case.is_markdown else with_stock(grammar)
        name = "g.md" if case.is_markdown else "g.parsuna"
        return self.write(name, text.encode(errors="surrogateescape"))

    def message_of(self, case):
        printed = parsuna("check", self.save(case, case.grammar), "--diagnostics", "json").stderr
        with_help = list(filter(helps_of, map(json.loads, printed.splitlines())))
        self.assertTrue(with_help, f"no message has a help:\n{case.grammar[:300]}{printed}")
        return with_help[0]


class Fixes(AdviceCase):
    def test_each_fix_passes_check_and_parses_the_examples(self):
        for case in read_cases():
            with self.subTest(case.grammar[:300]):
                message = self.message_of(case)
                self.assertTrue(case.fixes)
                for fix in case.fixes:
                    self.check_fix(case, fix, message)

    def check_fix(self, case, fix, message):
        path = self.save(case, applied(fix, case.grammar, message))
        result = parsuna("check", path, "--warnings", "error")
        self.assertEqual(result.returncode, 0, f"{helps_of(message)}\n{result.stderr[:1000]}")
        self.assertTrue(fix.inputs or case.is_markdown)
        for text in fix.inputs:
            parsuna("parse", path, "--quiet", input=text, check=True)
        for rule, example in EXAMPLE.findall(" ".join(n["message"] for n in message["notes"])):
            text = example.replace("•", "").lower()
            parsuna("parse", path, "--quiet", "--rule", rule, input=text, check=True)


class Coverage(AdviceCase):
    def setUp(self):
        super().setUp()
        self.messages = [self.message_of(case) for case in read_cases()]

    def test_each_help_in_the_source_has_a_case(self):
        said = "\n".join(part["message"] for m in self.messages for part in [m, *m["notes"]])
        folders = [ROOT / "stage1" / name for name in ["read", "check", "lexer", "parser"]]
        paths = [path for folder in folders for path in sorted(folder.rglob("*.c"))]
        helps = [(path.name, text) for path in paths for text in helps_in_source(path)]
        self.assertGreater(len(helps), 150)
        self.assertEqual([(name, text) for name, text in helps if not re.search(text, said)], [])

    def test_each_help_in_a_recorded_message_has_a_case(self):
        known = {QUOTED.sub("_", text) for message in self.messages for text in helps_of(message)}
        patterns = ["messages/*.stderr", "lexer/*.txt", "notation/*.txt"]
        recorded = "".join(path.read_text("utf-8") for p in patterns for path in TESTS.glob(p))
        helps = re.findall(r"(?m)^ += help: (.*)", recorded)
        self.assertGreater(len(helps), 150)
        self.assertEqual({text for text in helps if QUOTED.sub("_", text) not in known}, set())
