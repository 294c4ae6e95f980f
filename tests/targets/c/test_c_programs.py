"""Generated C as a part of a program: its names, its warnings, threads, pipes and huge inputs."""

import os
import platform
import re

from harness import HARNESS, WARNINGS, generate
from oracle import suites
from oracle.bundle import bundle
from support import EXAMPLES, TESTS, TestCase, parsuna, require, run
from support.conversation import converse

PROTOTYPES = ("-Wstrict-prototypes", "-Wmissing-prototypes")
COMPILERS = [
    ("gcc", "-std=c99", "-Wcast-align=strict", *PROTOTYPES),
    ("clang", "-std=c99", *PROTOTYPES),
    ("g++", "-x", "c++", "-std=c++11", "-Wmissing-declarations"),
    ("clang++", "-x", "c++", "-std=c++20", "-Wmissing-prototypes"),
]
STRICT = (
    WARNINGS
    + """-Wshadow -Wconversion -Wsign-conversion -Wcast-qual -Wcast-align -Wundef -Wwrite-strings
    -Wswitch-default -Wdouble-promotion -Wvla -Wformat=2""".split()
)


class Cleanliness(TestCase):
    def generate(self, text):
        return generate(self.write("g.parsuna", text), self.scratch, "sample")

    def test_no_compiler_warns(self):
        """Some warnings need code to be generated, so the check is not of syntax alone."""
        mixed = bundle([suites.random_suite(("warnings", n)).grammar for n in range(3)])
        for grammar in ["s = ;", 's = A; A = "a";', mixed]:
            source = self.generate(grammar)
            for compiler in COMPILERS:
                with self.subTest(compiler=compiler, grammar=grammar):
                    require(compiler[0])
                    run(*compiler, *STRICT, "-S", "-o", os.devnull, source, check=True)

    def assert_clean(self, *arguments):
        for compiler in COMPILERS:
            with self.subTest(compiler=compiler, arguments=arguments):
                require(compiler[0])
                run(*compiler, *STRICT, "-fsyntax-only", *arguments, check=True)

    def test_each_part_and_each_style_of_fast_path_is_clean(self):
        """Moves are fused code for JSON, shared code for Lua, and tables for C."""
        stress = [TESTS / "stress" / f"{name}.parsuna" for name in ("cuts", "large", "literals")]
        examples = [EXAMPLES / f"{name}.parsuna" for name in ("json", "xml", "lua", "c11")]
        self.assert_clean(*(generate(path, self.scratch, path.stem) for path in stress + examples))

    def test_each_macro_and_the_example_program_are_clean(self):
        options = "--example", "-o", self.scratch
        parsuna(EXAMPLES / "xml.parsuna", "generate", "c", *options, check=True)
        self.assert_clean(self.scratch / "events-main.c")
        has_avx2 = platform.machine() == "x86_64"
        for flag in ["-DXML_PORTABLE", "-DXML_ENGINE_ONLY", *["-mavx2"] * has_avx2]:
            self.assert_clean("-O2", flag, self.scratch / "xml.c")

    def test_the_header_defines_only_prefixed_macros(self):
        require("cc")
        header = self.generate(suites.example_text("xml")).with_suffix(".h")
        names = re.findall(r"(?m)^# *define (\w+)", header.read_text())
        self.assertTrue(names)
        self.assertEqual([name for name in names if not name.startswith("SAMPLE_")], [])

    def test_there_is_no_writable_data_and_no_way_to_abort_or_print(self):
        require("cc", "nm")
        source = self.generate(suites.example_text("xml"))
        run("cc", "-c", "-fno-pic", "-fno-stack-protector", source, cwd=self.scratch, check=True)
        symbols = re.findall(r"(?m)(\w) (\S+)$", run("nm", self.scratch / "sample.o").stdout)
        self.assertEqual([name for kind, name in symbols if kind in "bBdDC"], [])
        used = {name for kind, name in symbols if kind == "U" and name[:3] not in ("mem", "str")}
        self.assertEqual({name for name in used if name[0] != "_"}, {"free", "realloc"})


class Programs(TestCase):
    def build(self, main, grammars, *compiler):
        require(compiler[0])
        sources = [generate(path, self.scratch, path.stem) for path in grammars]
        program = self.scratch / "program"
        run(*compiler, f"-I{self.scratch}", HARNESS / main, *sources, "-o", program, check=True)
        return program

    def test_offsets_past_4_gib(self):
        run(self.build("huge.c", [HARNESS / "lines.parsuna"], "cc", "-O2"), check=True)

    def test_two_grammars_in_several_threads(self):
        grammars = [EXAMPLES / "json.parsuna", EXAMPLES / "xml.parsuna"]
        result = run(self.build("threads.c", grammars, "cc", "-pthread", "-fsanitize=thread"))
        if "FATAL: ThreadSanitizer" in result.stderr:
            self.skipTest("ThreadSanitizer cannot run on this kernel")
        self.assertEqual(result.returncode, 0, result.stderr)

    def test_final_events_come_before_more_is_read(self):
        require("make", "cc")
        grammar = EXAMPLES / "json.parsuna"
        parsuna(grammar, "generate", "c", "--example", "-o", self.scratch, check=True)
        run("make", "-C", self.scratch, "CFLAGS=-O0", check=True)
        turns = [(b"[", b'"["\n'), (b"12,", b'","\n'), (b"{}", b"exit value\n"), (b"]", b"")]
        converse([self.scratch / "events"], turns)
