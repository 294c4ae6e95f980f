"""Small `.g4` grammars give the trees that are recorded for them, in parsuna and in the real ANTLR.

A case is a paragraph of cases/*.txt: a `#` line that says what it shows, one or more grammars, and
lines `INPUT ==> TREE`. Each header, such as `lexer grammar L;`, begins a file of that name. The
first is the main one, and its rule `s` is the start. A tree is `[rule child...]`, with each token
as its text, or else `error`. `⏎` is a line end, and `␣` a space in a tree.
"""

import json
import re
from dataclasses import dataclass

from support import ROOT, TESTS, TestCase, parsuna, require, require_path, run

HERE = TESTS / "antlr"
ANTLR_JAR = ROOT / "build-aux" / "conda" / "bare" / "lib" / "antlr4.jar"
HEADER = re.compile(r"(?m)^(?=(?:lexer |parser )?grammar \w+;)")


@dataclass
class Case:
    title: str
    files: dict
    examples: list

    def lexer(self):
        vocabulary = re.search(r"tokenVocab *= *(\w+)", next(iter(self.files.values())))
        return vocabulary and f"{vocabulary[1]}.g4"


def read_case(paragraph):
    title, *lines = paragraph.strip().split("\n")
    texts = HEADER.split("\n".join(line for line in lines if "==>" not in line) + "\n")[1:]
    files = {re.search(r"grammar (\w+);", text)[1] + ".g4": text for text in texts}
    pairs = [line.split("==>") for line in lines if "==>" in line]
    return Case(
        title, files, [(text.strip().replace("⏎", "\n"), tree.strip()) for text, tree in pairs]
    )


def read_cases():
    texts = [path.read_text("utf-8") for path in sorted((HERE / "cases").glob("*.txt"))]
    return [read_case(paragraph) for text in texts for paragraph in text.split("\n\n")]


def show_event(line):
    _, tag, rest = line.split(" ", 2)
    if tag == "token":
        return " " + json.loads(rest.split(" ", 1)[1]).replace(" ", "␣").replace("\n", "⏎")
    return " [" + rest.split(":")[-1] if tag == "enter" else "]"


def tree_of(grammar, text):
    result = parsuna("parse", grammar, "--rule=s", "--events", "--drop-skips", input=text)
    if result.returncode == 0:
        return "".join(show_event(line) for line in result.stdout.split("\n") if line).strip()
    return "error" if result.stdout else result.stderr


class Cases(TestCase):
    def write_case(self, number, case):
        """Returns the main file."""
        return [self.write(f"{number}/{name}", text) for name, text in case.files.items()][0]

    def assert_trees(self, case, grammar):
        trees = [(text, tree_of(grammar, text)) for text, _ in case.examples]
        self.assertEqual(trees, case.examples)

    def test_the_grammar_as_it_is(self):
        for number, case in enumerate(read_cases()):
            with self.subTest(case.title):
                self.assert_trees(case, self.write_case(number, case))

    def test_the_imported_grammar(self):
        for number, case in enumerate(read_cases()):
            with self.subTest(case.title):
                imported = self.scratch / f"{number}.parsuna"
                parsuna("import", self.write_case(number, case), "-o", imported, check=True)
                parsuna("fmt", "--check", imported, check=True)
                self.assert_trees(case, imported)

    def test_the_real_antlr(self):
        require("java")
        jobs, expected = [], []
        for number, case in enumerate(read_cases()):
            main = self.write_case(number, case)
            lexer = main.with_name(case.lexer()) if case.lexer() else ""
            for index, (text, tree) in enumerate(case.examples):
                jobs += [main, lexer, "s", self.write(f"{number}/{index}.txt", text)]
                expected.append((case.title, text, tree))
        java = ["java", "-Dfile.encoding=UTF-8", "-XX:TieredStopAtLevel=1", "-cp"]
        result = run(*java, require_path(ANTLR_JAR), HERE / "Trees.java", *jobs, check=True)
        trees = result.stdout.splitlines()
        self.assertEqual(len(trees), len(expected))
        differences = [(*ours, tree) for ours, tree in zip(expected, trees) if ours[-1] != tree]
        self.assertEqual(differences, [])
