"""The messages for grammar authors.

Each tests/messages/NAME.parsuna is checked, and what is printed must be NAME.stderr.
With PARSUNA_TEST_UPDATE=1, those files are written instead.
"""

import json
import re

from support import EXAMPLES, IS_UPDATING, TESTS, TestCase, parsuna, require, require_path, run

CASES = TESTS / "messages"
FAULTY = 's = A;\nA = "é" _GONE;\n'
CHAIN = 10_000


def errors_in(result):
    return re.findall(r"(?m)^\S.*?: error: (.*)$", result.stderr)


class GoldenFiles(TestCase):
    def test_each_grammar_gets_its_messages(self):
        grammars = sorted(CASES.glob("*.parsuna"))
        self.assertTrue(grammars)
        for grammar in grammars:
            with self.subTest(grammar.stem):
                result = parsuna(grammar.name, "check", cwd=CASES)
                golden = grammar.with_suffix(".stderr")
                if IS_UPDATING:
                    golden.write_bytes(result.stderr.encode())
                self.assertEqual(result.stderr, golden.read_bytes().decode())
                self.assertEqual(result.returncode, 1 if errors_in(result) else 0)

    def test_json_says_the_same(self):
        for grammar in sorted(CASES.glob("*.parsuna")):
            with self.subTest(grammar.stem):
                result = parsuna(grammar.name, "check", "--diagnostics", "json", cwd=CASES)
                places = [
                    "{span[file]}:{span[start][line]}:{span[start][column]}: {severity}".format(
                        **json.loads(line)
                    )
                    for line in result.stderr.splitlines()
                ]
                golden = grammar.with_suffix(".stderr").read_text(encoding="utf-8")
                self.assertEqual(places, re.findall(r"(?m)^\S+ (?:error|warning)(?=: )", golden))


class FilesAsPeopleSaveThem(TestCase):
    def check(self, contents, name="g.parsuna", **options):
        self.write(name, contents)
        return parsuna(name, "check", cwd=self.scratch, **options)

    def test_the_way_of_saving_changes_no_message(self):
        clean = self.check(FAULTY).stderr
        self.assertIn("g.parsuna:2:9: error: ", clean)
        for way, contents in {
            "mark": FAULTY.encode("utf-8-sig"),
            "CRLF": FAULTY.replace("\n", "\r\n"),
            "no last newline": FAULTY.rstrip(),
            "UTF-16LE": ("\ufeff" + FAULTY).encode("utf-16-le"),
            "UTF-16BE": ("\ufeff" + FAULTY).encode("utf-16-be"),
            "Latin-1 comment": FAULTY.encode() + b"// caf\xe9\n",
        }.items():
            with self.subTest(way):
                self.assertEqual(self.check(contents).stderr, clean)

    def test_other_encodings_are_named(self):
        for encoding in ["utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]:
            with self.subTest(encoding):
                result = self.check(FAULTY.encode(encoding))
                self.assertEqual(result.returncode, 1)
                self.assertEqual(len(errors_in(result)), 1)
                self.assertIn(encoding[:6].upper(), result.stderr)

    def test_a_path_is_shown_as_it_is_unless_it_is_unsafe(self):
        result = self.check(FAULTY, "mes grammaires/été \x1b.parsuna")
        self.assertTrue(result.stderr.startswith("mes grammaires/été \\u{1B}.parsuna:2:9: "))

    def test_a_turkish_locale_changes_nothing(self):
        require("localedef")
        require_path("/usr/share/i18n/locales/tr_TR")
        run("localedef", "-i", "tr_TR", "-f", "ISO-8859-9", self.scratch / "tr_TR", check=True)
        turkish = {"LOCPATH": self.scratch, "LC_ALL": "tr_TR"}
        faulty = 'item = "if" Id;\nid = ID;\nID = "İ"i;\n'
        self.assertEqual(self.check(faulty, env=turkish).stderr, self.check(faulty).stderr)
        for name, locale in [("turkish", turkish), ("plain", {"LC_ALL": "C"})]:
            command = [EXAMPLES / "lua.parsuna", "generate", "c", "-o", self.scratch / name]
            parsuna(*command, env=locale, check=True)
        run("diff", "-r", self.scratch / "turkish", self.scratch / "plain", check=True)

    def test_a_long_line_is_cut(self):
        result = self.check("s =" + " " * 10_000_000 + "gone;")
        self.assertIn("g.parsuna:1:10000004: error: ", result.stderr)
        self.assertLess(len(result.stderr), 400)


class LargeGrammars(TestCase):
    def errors(self, *lines):
        result = parsuna(self.write("g.parsuna", "\n".join(lines)), "check")
        self.assertEqual(result.returncode, 1 if errors_in(result) else 0, result.stderr[:500])
        return errors_in(result)

    def test_a_chain_of_rules_is_fine(self):
        chain = (f"r{i} = A r{i + 1};" for i in range(CHAIN))
        self.assertEqual(self.errors(*chain, f'r{CHAIN} = A; A = "a";'), [])

    def test_a_chain_of_fragments_is_fine_up_to_the_limit(self):
        for length, error_count in [(990, 0), (CHAIN, 2)]:
            rules = (f"_r{i} = B _r{i + 1};" for i in range(length))
            tokens = (f"_T{i} = 'a' _T{i + 1};" for i in range(length))
            ends = f"s = A _r0; A = _T0; B = 'b'; _r{length} = B; _T{length} = 'a';"
            errors = self.errors(*rules, *tokens, ends)
            self.assertEqual(len(errors), error_count)
            for error in errors:
                self.assertIn("nests more than 2000 levels", error)

    def test_a_long_cycle_gets_one_error(self):
        for link, cause in [
            ("r{} = r{} A | A;", "left-recursive"),
            ("r{} = A r{};", "can never finish"),
            ("T{} = 'a' T{};", "in terms of itself"),
        ]:
            cycle = (link.format(i, (i + 1) % CHAIN) for i in range(CHAIN))
            (error,) = self.errors('s = A; A = "a";', *cycle)
            self.assertIn(cause, error)

    def test_every_fault_on_one_line_is_reported(self):
        names = " ".join(f"gone{i}" for i in range(CHAIN))
        self.assertEqual(len(self.errors(f"s = {names};")), CHAIN)

    def test_counts_are_bounded(self):
        many = range(65535)
        for sort, lines in {
            "tokens": ["s = T0;", *(f'T{i} = "{i}";' for i in many)],
            "public rules": ['A = "a";', *(f"r{i} = A;" for i in many)],
            "labels": ['A = "a"; s =', *(f"l{i}:A" for i in many), ";"],
            "modes": ["s = A; @mode(default", *(f", m{i}" for i in many), ') A = "a";'],
        }.items():
            with self.subTest(sort):
                expected = [f"too many {sort}: a grammar can have 65534"]
                self.assertEqual(self.errors(*lines), expected)
