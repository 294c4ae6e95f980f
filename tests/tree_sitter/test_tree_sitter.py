"""`parsuna tree-sitter`: its output and warnings, and the file as Node evaluates it."""

import json
import random
import re

from oracle.exports import LETTERS, random_pattern
from support import EXAMPLES, TESTS, TestCase, parsuna, require, run

CASES = TESTS / "tree_sitter"
GRAMMARS = [
    *sorted(EXAMPLES.glob("*.parsuna")),
    *sorted(CASES.glob("*.parsuna")),
    *sorted(TESTS.glob("conformance/[ce]*/*/grammar.parsuna")),
]


def can_be_empty(node):
    if node["type"] in ("symbol", "optional", "repeat"):
        return node["type"] != "symbol"
    parts = [can_be_empty(part) for part in node["parts"] if isinstance(part, dict)]
    return any(parts) if node["type"] == "choice" else all(parts)


def names_in(value):
    return set(re.findall(r'"type": "symbol", "name": "(\w+)"', json.dumps(value)))


class TreeSitterCase(TestCase):
    def translate(self, grammar, check=True):
        words = ["tree-sitter", grammar.name, "-o", self.scratch]
        return parsuna(*words, cwd=grammar.parent, check=check)


class Output(TreeSitterCase):
    def test_the_file_is_as_recorded(self):
        result = self.translate(CASES / "features.parsuna")
        self.assertEqual((result.stdout, result.stderr), (f"wrote {self.scratch}/grammar.js\n", ""))
        expected = (CASES / "features.txt").read_text("utf-8")
        self.assertEqual((self.scratch / "grammar.js").read_text("utf-8"), expected)

    def test_each_approximation_gets_a_warning(self):
        result = self.translate(CASES / "approximations.parsuna")
        self.assertEqual(result.stderr, (CASES / "approximations.txt").read_text("utf-8"))

    def test_nothing_is_written_if_warnings_are_errors(self):
        grammar = CASES / "approximations.parsuna"
        result = parsuna("tree-sitter", grammar, "--warnings", "error", cwd=self.scratch)
        self.assertEqual((result.returncode, list(self.scratch.iterdir())), (1, []))


class UnderNode(TreeSitterCase):
    def evaluate(self, texts=()):
        require("node")
        script, grammar = CASES / "evaluate.js", self.scratch / "grammar.js"
        return json.loads(run("node", script, grammar, input=json.dumps(texts), check=True).stdout)

    def test_no_file_has_what_tree_sitter_refuses(self):
        for grammar in GRAMMARS:
            with self.subTest(str(grammar)):
                self.translate(grammar)
                result = self.evaluate([""])
                root = next(iter(result["rules"]))
                used = names_in(result["rules"])
                self.assertLessEqual(names_in(result), {*result["rules"], *result["tokens"]})
                for name, body in result["rules"].items():
                    self.assertFalse(can_be_empty(body) and (name != root or name in used), name)
                for name, token in result["tokens"].items():
                    self.assertEqual(token["lengths"], [None], name)
                    self.assertNotRegex(token.get("source", ""), r"(?<!\\)\(\?", name)

    def our_lengths(self, pattern, texts):
        grammar = self.write("one.parsuna", f"s = T; T = {pattern};")
        paths = [self.write(f"{index}.in", text) for index, text in enumerate(texts)]
        events = parsuna("parse", grammar, "--events", *paths).stdout
        found = re.findall(r'^1:1@0-\S+ (?:token|garbage) (\S+) (".*")$', events, re.M)
        return [len(json.loads(text)) if kind == "T" else None for kind, text in found]

    def test_regexes_agree_with_the_lexer(self):
        rng = random.Random(1)
        matches = 0
        for _ in range(20):
            pattern = random_pattern(rng, 2)
            texts = ["".join(rng.choices(LETTERS, k=rng.randint(1, 12))) for _ in range(60)]
            with self.subTest(pattern):
                result = self.translate(self.write("g.parsuna", f"s = T; T = {pattern};"))
                if "approximated" not in result.stderr:
                    lengths = self.evaluate(texts)["tokens"]["T"]["lengths"]
                    self.assertEqual(lengths, self.our_lengths(pattern, texts))
                    matches += sum(length is not None for length in lengths)
        self.assertGreater(matches, 100)

    def test_a_long_row_of_options_is_split(self):
        options = " ".join(f"T{index}?" for index in range(40))
        tokens = "".join(f'T{index} = "<{index}>";' for index in range(40))
        self.translate(self.write("g.parsuna", f"s = row; row = {options}; {tokens}"))
        self.assertIn("_row_part", self.evaluate()["rules"])
