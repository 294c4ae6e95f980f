"""Generated Java gives what `parsuna parse` gives, and has the interface of its manual page."""

import os
from unittest import mock

from support import EXAMPLES, TESTS, TestCase, differential, parsuna, require, run, scratch_folder

# These make a JVM start sooner.
BRISK = [
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:ArchiveRelocationMode=0",
]
JAVAC_FLAGS = ["-Xlint:all", "-Werror", *(f"-J{flag}" for flag in BRISK)]


class Java(differential.Differential, TestCase):
    TARGET = "java"
    PROGRAMS = ("java", "javac")
    MAKE_ARGUMENTS = (f"JAVACFLAGS={' '.join(JAVAC_FLAGS)}",)

    def setUp(self):
        super().setUp()
        environment = mock.patch.dict(os.environ, JAVA_OPTS=" ".join(BRISK))
        environment.start()
        self.addCleanup(environment.stop)


class Interface(TestCase):
    """Runs the programs of tests/targets/java/, which have two generated parsers in them."""

    @classmethod
    def setUpClass(cls):
        require("java", "javac")
        folder = cls.folder = scratch_folder(cls.addClassCleanup)
        parsuna(EXAMPLES / "json.parsuna", "generate", "java", "-o", folder, check=True)
        options = ["-o", folder, "--package", "org.example.large"]
        parsuna(TESTS / "stress" / "large.parsuna", "generate", "java", *options, check=True)
        sources = [*folder.rglob("*.java"), *(TESTS / "targets" / "java").glob("*.java")]
        run("javac", *JAVAC_FLAGS, "-encoding", "UTF-8", "-d", folder, *sources, check=True)

    def passes(self, program, *flags):
        run("java", *BRISK, *flags, "-cp", self.folder, program, check=True)

    def test_strings_bytes_and_streams(self):
        self.passes("SourceTest")

    def test_iterator_cursor_and_options(self):
        self.passes("EventTest")

    def test_trees(self):
        self.passes("TreeTest")

    def test_a_small_heap(self):
        self.passes("MemoryTest", "-Xmx24m")


class Generating(TestCase):
    def generate(self, *options, stem="sample", text='s = A; A = "a";'):
        grammar = self.write(f"{stem}.parsuna", text)
        return parsuna(grammar, "generate", "java", *options, cwd=self.scratch)

    def test_the_package_is_named_after_the_grammar(self):
        names = {"My-Lang": "my_lang", "class": "class_", "NULL": "null_", "java": "java_"}
        for stem, package in names.items():
            self.generate(stem=stem)
            source = (self.scratch / package / "Grammar.java").read_text()
            self.assertIn(f"\npackage {package};\n", source)

    def test_a_wrong_package_is_refused(self):
        for package in "a..b", "a.", "a.int", "1a", "../a", "a-b", "java.mine", "_":
            result = self.generate("--package", package)
            self.assertEqual(result.returncode, 2, package)
            self.assertIn(f"`{package}`", result.stderr)

    def test_a_package_may_not_hide_the_example_program(self):
        self.assertEqual(self.generate("--package=events.mine").returncode, 0)
        self.assertEqual(self.generate("--package=events.mine", "--example").returncode, 2)

    def test_more_tokens_than_an_enum_holds_are_refused(self):
        tokens = "".join(f'T{number} = "{number};";' for number in range(4001))
        result = self.generate(text="s = T0;" + tokens)
        self.assertEqual(result.returncode, 2)
        self.assertIn("4000 tokens", result.stderr)

    def test_a_grammar_at_every_limit_fits_its_class_files(self):
        require("javac")
        numbers = range(1, 4000)
        lines = [
            f"s = (l0:T0 | {' | '.join(f'r{n}' for n in numbers)})*;",
            *(f"r{n} = l{n}:T{n} T0? T{n};" for n in numbers),
            f'T0 = "{"😀" * 10922}";',
            *(f'@mode(default, m{n}) T{n} = "{n};" -> push(m{n}), pop;' for n in numbers),
        ]
        self.assertEqual(self.generate(text="\n".join(lines)).returncode, 0)
        run("javac", *JAVAC_FLAGS, *self.scratch.glob("sample/*.java"), check=True)

    def test_a_longer_literal_than_a_string_holds_is_refused(self):
        result = self.generate(text=f's = A B; A = "a"; B = "{"😀" * 10923}";')
        self.assertEqual(result.returncode, 2)
        self.assertIn("literal token of more than 64 kB", result.stderr)

    def test_a_plain_grammar_gets_no_code_for_cuts_left_recursion_or_modes(self):
        self.generate()
        engine = (self.scratch / "sample" / "Engine.java").read_text()
        self.assertIn("class Machine", engine)
        self.assertNotRegex(engine, "Speculation|TAG_WRAP|applyModeActions")
