"""The command `import`, and `.g4` files in the other commands.

Each `golden/NAME.g4` with a `NAME.txt` is imported: that file holds the messages, then the result.
With PARSUNA_TEST_UPDATE=1, those files are written instead.
"""

import json
import os

from support import IS_UPDATING, TESTS, TestCase, parsuna

GOLDEN = TESTS / "antlr" / "golden"
PARSER = "parser grammar P; options { tokenVocab = L; } a : X ; b : a EOF ; c : X X ;"
LEXER = "lexer grammar L; X : 'x' ;"


class GoldenFiles(TestCase):
    def test_messages_and_results(self):
        for recorded in sorted(GOLDEN.glob("*.txt")):
            with self.subTest(recorded.stem):
                result = parsuna("import", f"{recorded.stem}.g4", cwd=GOLDEN)
                if IS_UPDATING:
                    recorded.write_text(result.stderr + result.stdout, "utf-8")
                self.assertEqual(result.stderr + result.stdout, recorded.read_text("utf-8"))
                self.assertEqual(result.returncode, int(": error: " in result.stderr))


class Files(TestCase):
    def run_here(self, *arguments, **options):
        return parsuna(*arguments, cwd=self.scratch, **options)

    def start_of(self, *arguments):
        text = self.run_here("import", *arguments, check=True).stdout
        return json.loads(parsuna("model", "-", input=text, check=True).stdout)["grammar"]["start"]

    def test_the_start_rule(self):
        self.write("P.g4", PARSER)
        self.write("L.g4", LEXER)
        self.assertEqual(self.start_of("P.g4"), "b")
        self.assertEqual(self.start_of("P.g4", "--start", "c"), "c")
        self.assertEqual(self.start_of("L.g4"), "tokens")
        result = self.run_here("import", "P.g4", "--start", "X")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("no parser rule `X`", result.stderr)

    def test_the_start_rule_may_come_from_an_import(self):
        self.write("G.g4", "grammar G; import H; X : 'x' ;")
        self.write("H.g4", "grammar H; import G; a : X ;")
        self.run_here("G.g4", "parse", input="x", check=True)

    def test_a_lexer_elsewhere(self):
        self.write("P.g4", PARSER)
        self.write("lib/L.g4", LEXER)
        self.assertIn(
            "P.g4:1:42: error: cannot find `L.g4`", self.run_here("import", "P.g4").stderr
        )
        ways = [["P.g4", "lib/L.g4"], ["lib/L.g4", "P.g4"], ["-I", "no", "-Ilib", "P.g4"]]
        texts = {self.run_here("import", *way, check=True).stdout for way in ways}
        self.assertEqual(len(texts), 1)

    def test_a_lexer_by_its_customary_name(self):
        self.write("FooParser.g4", "parser grammar FooParser; a : 'x' ;")
        self.write("FooLexer.g4", "lexer grammar FooLexer; X : 'x' ;")
        self.run_here("FooParser.g4", "parse", input="x", check=True)

    def test_two_files_must_be_halves(self):
        self.write("P.g4", PARSER)
        self.write("Q.g4", PARSER)
        self.assertIn("one its lexer", self.run_here("import", "P.g4", "Q.g4").stderr)

    def test_a_fault_writes_nothing(self):
        self.write("G.g4", "grammar G; a : {ready()}? 'x' ;")
        result = self.run_here("import", "G.g4", "--warnings=error", "-o", "g.parsuna")
        self.assertEqual((result.returncode, os.listdir(self.scratch)), (1, ["G.g4"]))
        result = self.run_here("import", "G.g4", "-o", "g.parsuna")
        self.assertEqual((result.returncode, result.stdout), (0, "wrote g.parsuna\n"))

    def test_the_original_is_never_overwritten(self):
        path = self.write("L.g4", LEXER)
        for call in [["import", "L.g4", "-o", "L.g4"], ["fmt", "L.g4"]]:
            self.assertEqual((self.run_here(*call).returncode, path.read_text()), (2, LEXER))

    def test_files_as_people_save_them(self):
        text = "grammar G; /* one\n * two */\n// three\na : 'é' ;\n"
        self.write("G.g4", text)
        expected = self.run_here("import", "G.g4", check=True).stdout
        for end, encoding in [("\r\n", "utf-8-sig"), ("\r", "utf-8"), ("\n", "utf-16")]:
            self.write("G.g4", text.replace("\n", end).encode(encoding))
            self.assertEqual(self.run_here("import", "G.g4", check=True).stdout, expected)

    def test_deep_nesting_is_refused(self):
        self.write("G.g4", f"grammar G; a : {'(' * 100000} 'x' {')' * 100000} ;")
        result = self.run_here("check", "G.g4")
        self.assertEqual(result.returncode, 1)
        self.assertIn("deeper than the limit of 256", result.stderr)


class OtherCommands(TestCase):
    def test_the_model_is_that_of_the_imported_file(self):
        imported = self.scratch / "Tour.parsuna"
        parsuna("import", GOLDEN / "Tour.g4", "-o", imported, check=True)
        models = [parsuna("model", path, check=True) for path in [GOLDEN / "Tour.g4", imported]]
        grammars = [json.loads(model.stdout)["grammar"] for model in models]
        for grammar in grammars:
            for rule in grammar["rules"]:
                rule.pop("is_ordered", None)
        self.assertEqual(*grammars)

    def test_generate_doc_and_test(self):
        self.write("P.g4", PARSER)
        self.write("L.g4", "lexer grammar L;\n/** A cross. */\nX : 'x' ;")
        self.write("corpus.txt", "===\none\n===\nx\n---\n(b (a))\n")
        for call in ["generate c --depfile d", "doc", "test --coverage corpus.txt"]:
            parsuna("P.g4", *call.split(), cwd=self.scratch, check=True)
        self.assertIn("P.h P.c: P.g4 L.g4", (self.scratch / "d").read_text())
        self.assertIn("A cross.", (self.scratch / "index.html").read_text("utf-8"))
