"""Generated C as a part of a program: its names, its warnings, threads, pipes and huge inputs."""

import os
import re
import select
import subprocess

from harness import HARNESS, WARNINGS, generate
from oracle import suites
from oracle.bundle import bundle
from support import EXAMPLES, TIMEOUT_SECONDS, TestCase, parsuna, require, run

COMPILERS = [
    ("gcc", "-std=c99"),
    ("clang", "-std=c99"),
    ("g++", "-x", "c++", "-std=c++11"),
    ("clang++", "-x", "c++", "-std=c++20"),
]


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
                    run(*compiler, *WARNINGS, "-S", "-o", os.devnull, source, check=True)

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
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
        with subprocess.Popen([self.scratch / "events"], **pipes) as events:
            for piece, last in [(b"[", b'"["'), (b"12,", b'","'), (b"{}", b"exit value")]:
                events.stdin.write(piece)
                self.read_up_to(events.stdout, last + b"\n")

    def read_up_to(self, pipe, ending):
        printed = b""
        while not printed.endswith(ending):
            self.assertTrue(select.select([pipe], [], [], TIMEOUT_SECONDS / 10)[0], printed)
            printed += pipe.read(4096) or self.fail(printed)
