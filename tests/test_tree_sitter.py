"""`parsuna tree-sitter`, under Node, and with the real generator where that is installed."""

import json
import random
import re
import shutil

from support import EXAMPLES, TESTS, TestCase, parsuna, require, run

CASES = TESTS / "tree_sitter"
GRAMMARS = [
    *sorted(EXAMPLES.glob("*.parsuna")),
    *sorted(CASES.glob("*.parsuna")),
    *sorted(TESTS.glob("conformance/[ce]*/*/grammar.parsuna")),
]
ATOMS = r"""'a' 'b' "ab" "aba" "Ab"i . !'a' '\n' 'a'..'é' \p{L} ']' '-' '/' '\\' '😀'""".split()
PARTS = ["A", "A", "B?", "p", "x:p", "q", "_f", "_f", "(G A)*", "G+", "o"]
BODIES = ["A", "A", "A B?", "A?", "B A | A", "A (G B)*", "(A G)+ A", "G*", "C+", "A G?"]
LETTERS = "aaaabbbA\n]-/\\é😀"


def random_pattern(rng, depth):
    if depth == 0:
        return rng.choice(ATOMS)
    first, second = random_pattern(rng, depth - 1), random_pattern(rng, rng.randrange(depth))
    closer = rng.choice(['"ab"', '"aba"', '"]-"', '"aa"'])
    repeat = rng.choice(["?", "*", "+", "{2}", "{..=2}", "{2..}"])
    return rng.choice(
        [
            f"{first} {second}",
            f"({first} | {second})",
            f"({first}){repeat}",
            f"({first}){repeat} {second}",
            f"{first} !{closer}* {closer}",
            f"({rng.choice(ATOMS)})*? {closer} {second}",
            f"(?!{closer}) . . . {second}",
        ]
    )


def random_grammar(rng):
    """Alternatives that begin alike, by way of different rules, and differ only late."""
    alternatives = []
    for last in "DEF":
        alternatives.append(" ".join([*rng.choices(PARTS, k=rng.randint(1, 2)), "G", last]))
    rules = [f"s = {' | '.join(alternatives)};", "@left o = o B o | C o | A;"]
    for name in ["p", "q", "_f"]:
        rules.append(f"{rng.choice(['', '@greedy '])}{name} = {rng.choice(BODIES)};")
    return "\n".join(rules + [f'{name} = "{name.lower()}";' for name in "ABCDEFG"])


def can_be_empty(node):
    if node["type"] in ("symbol", "optional", "repeat"):
        return node["type"] != "symbol"
    parts = [can_be_empty(part) for part in node["parts"] if isinstance(part, dict)]
    return any(parts) if node["type"] == "choice" else all(parts)


def names_in(value):
    return set(re.findall(r'"type": "symbol", "name": "(\w+)"', json.dumps(value)))


def our_tree(events, skips):
    """The depth, label and name of each node that holds a token, skips aside."""
    nodes, depth = [], 0
    for _, tag, node, *_ in (line.split(" ") for line in events.split("\n") if line):
        label, _, name = node.rpartition(":")
        if tag == "exit":
            depth -= 1
            if depth > 0 and nodes[-1][0] == depth:
                nodes.pop()
        elif name not in skips:
            nodes.append((depth, label, name))
            depth += tag == "enter"
    return nodes


def their_tree(printed, skips):
    found = re.findall(r"^( *)(?:(\w+): )?\((\w+) \[", printed, re.M)
    nodes = [(len(indent) // 2, label, name.removesuffix("_")) for indent, label, name in found]
    if nodes[0][2] == "source_file":
        nodes = [(depth - 1, label, name) for depth, label, name in nodes[1:]]
    return [node for node in nodes if node[2] not in skips]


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


class WithTheGenerator(TreeSitterCase):
    def setUp(self):
        super().setUp()
        require("tree-sitter", "node")

    def tree_sitter(self, *words):
        folders = {"TREE_SITTER_LIBDIR": self.scratch / "lib", "XDG_CACHE_HOME": self.scratch}
        return run("tree-sitter", *words, cwd=self.scratch, env=folders, check=True)

    def generate(self):
        result = self.tree_sitter("generate")
        self.assertNotIn("unnecessary conflicts", result.stdout + result.stderr)

    def compare_trees(self, grammar, source):
        skips = re.findall(r"^\d+ (\w+) .*skip", parsuna(grammar, "debug", "tokens").stdout, re.M)
        ours = parsuna("parse", grammar, "--events", source)
        contents = source.read_bytes()
        if ours.returncode == 0 and contents.decode(errors="ignore").encode() == contents:
            theirs = self.tree_sitter("parse", source).stdout
            self.assertEqual(their_tree(theirs, skips), our_tree(ours.stdout, skips))

    def test_exact_grammars_give_the_same_trees(self):
        for grammar in GRAMMARS:
            with self.subTest(str(grammar)):
                shutil.rmtree(self.scratch)
                is_exact = "approximated" not in self.translate(grammar).stderr
                self.generate()
                pattern = "[0-9]*.in" if grammar.stem == "grammar" else f"{grammar.stem}.in"
                for source in grammar.parent.glob(pattern) if is_exact else []:
                    self.compare_trees(grammar, source)

    def test_random_grammars_declare_just_their_conflicts(self):
        rng = random.Random(1)
        with_conflicts = 0
        while with_conflicts < 10:
            text = random_grammar(rng)
            result = self.translate(self.write("g.parsuna", text), check=False)
            if result.returncode == 0 and "conflicts:" in (self.scratch / "grammar.js").read_text():
                with_conflicts += 1
                with self.subTest(text):
                    self.generate()
