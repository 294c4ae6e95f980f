"""The lexer's messages, limits and dumps, and its Unicode tables.

Each grammar in tests/lexer/ has beside it what `parsuna check` prints for it.
"""

import json
import sys

from support import ROOT, TESTS, TestCase, parsuna, require_path, run

CASES = TESTS / "lexer"
UNICODE_TABLES = ROOT / "stage1" / "lexer" / "unicode" / "data.c"


class Messages(TestCase):
    def test_each_grammar_gets_its_messages(self):
        for grammar in sorted(CASES.glob("*.parsuna")):
            with self.subTest(grammar.name):
                result = parsuna("check", grammar.name, cwd=CASES)
                expected = grammar.with_suffix(".txt").read_text("utf-8")
                self.assertEqual(result.stderr + result.stdout, expected)
                self.assertEqual(result.returncode, 1 if ": error: " in expected else 0)


class Limits(TestCase):
    def refusal(self, lines):
        grammar = self.write("large.parsuna", "\n".join(["s = T;", *lines]))
        result = parsuna("check", grammar, "--diagnostics", "json")
        self.assertEqual(result.returncode, 1)
        (diagnostic,) = map(json.loads, result.stderr.splitlines())
        return diagnostic["message"]

    def test_fragments_that_double_are_refused(self):
        fragments = [f"_F{level + 1} = _F{level} _F{level};" for level in range(60)]
        message = self.refusal(["T = _F60;", '_F0 = "ab";', *fragments])
        self.assertEqual(message, "token `_F18` is too large")

    def test_a_table_that_is_too_wide_is_refused(self):
        tokens = [f'K{index} = "{chr(0x4E00 + index) * 2}";' for index in range(5000)]
        self.assertIn("table of more than 16777216 entries", self.refusal(["T = 'a';", *tokens]))

    def test_too_many_overlapping_sets_are_refused(self):
        sets = " ".join(f"!'{chr(0x4E00 + 2 * index)}'" for index in range(4000))
        self.assertIn("`T` have too many different sets", self.refusal([f"T = {sets};"]))

    def test_too_much_work_is_refused(self):
        self.assertIn("`T` needs more work", self.refusal(["T = 'x' ('a'?){20000};"]))

    def test_thousands_of_keywords_and_long_counts_fit(self):
        words = [f"k{index * 7919 % 100003}w" for index in range(5000)]
        keywords = "".join(f'{word.upper()} = "{word}"i;\n' for word in words)
        rule = f"s = {words[-1].upper()} NAME NAME;\n"
        grammar = self.write("many.parsuna", rule + keywords + r"NAME = \p{L}{1..=64};")
        result = parsuna(
            "parse", grammar, "--events", input=words[-1].title() + "λ" * 65, check=True
        )
        self.assertIn(f'token NAME "{"λ" * 64}"', result.stdout)


class Dumps(TestCase):
    def test_each_dump_is_as_recorded(self):
        for suffix, words in [
            (".tokens", ["tokens"]),
            (".dfa", ["dfa"]),
            (".dot", ["dfa", "--format", "dot"]),
        ]:
            with self.subTest(suffix):
                grammar = CASES / "dumped.parsuna"
                result = parsuna(grammar, "debug", *words, check=True)
                self.assertEqual(result.stdout, grammar.with_suffix(suffix).read_text("utf-8"))


class Unicode(TestCase):
    def test_the_tables_are_what_the_script_makes(self):
        scripts = require_path("/usr/share/unicode/Scripts.txt")
        version = parsuna("--version", check=True).stdout.split("Unicode ")[1].split()[0]
        self.assertIn(f'.version = "{version}"', UNICODE_TABLES.read_text("utf-8"))
        if not scripts.read_text("utf-8").startswith(f"# Scripts-{version}.txt"):
            self.skipTest(f"the installed Unicode data is not version {version}")
        made = run(sys.executable, ROOT / "build-aux" / "make-unicode-data", check=True).stdout
        self.assertTrue(made == UNICODE_TABLES.read_text("utf-8"), "run the script again")
