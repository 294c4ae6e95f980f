"""Small `.g4` grammars give the trees that are recorded for them, in parsuna and in the real ANTLR.

A case is a paragraph of cases/*.txt: a `#` line that says what it shows, one or more grammars, and
lines `INPUT ==> TREE`. Each header, such as `lexer grammar L;`, begins a file of that name. The
first is the main one, and its rule `s` is the start. support/antlr.py has the form of a tree. `⏎`
is a line end in an input too.
"""

import re
from dataclasses import dataclass

from support import TESTS, TestCase, parsuna
from support.antlr import real_trees, trees_of

HERE = TESTS / "antlr"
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


class Cases(TestCase):
    def write_case(self, number, case):
        """Returns the main file, and the inputs."""
        grammars = [self.write(f"{number}/{name}", text) for name, text in case.files.items()]
        texts = [text for text, _ in case.examples]
        return grammars[0], [self.write(f"{number}/{i}.txt", text) for i, text in enumerate(texts)]

    def assert_trees(self, case, trees):
        self.assertEqual(trees, [tree for _, tree in case.examples])

    def test_the_grammar_as_it_is(self):
        for number, case in enumerate(read_cases()):
            with self.subTest(case.title):
                self.assert_trees(case, trees_of(*self.write_case(number, case)))

    def test_the_imported_grammar(self):
        for number, case in enumerate(read_cases()):
            with self.subTest(case.title):
                main, inputs = self.write_case(number, case)
                imported = main.with_suffix(".parsuna")
                parsuna("import", main, "-o", imported, check=True)
                parsuna("fmt", "--check", imported, check=True)
                self.assert_trees(case, trees_of(imported, inputs))

    def test_the_real_antlr(self):
        jobs = []
        for number, case in enumerate(read_cases()):
            main, inputs = self.write_case(number, case)
            lexer = main.with_name(case.lexer()) if case.lexer() else ""
            jobs += [(main, lexer, path) for path in inputs]
        trees = iter(real_trees(jobs))
        for case in read_cases():
            with self.subTest(case.title):
                self.assert_trees(case, [next(trees) for _ in case.examples])
