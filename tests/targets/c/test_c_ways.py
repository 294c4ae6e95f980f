"""Every way to run generated C gives the events of `parse`, and a fault gives a clean stop.

tests/harness/ compares `next`, `next_batch`, strings that end at a guard page, and readers split
at random, with options and limits. It also fails each allocation in turn, and reads.
"""

import re
from pathlib import Path
from random import Random

import harness
from oracle import SCALE, SEED, suites
from oracle.bundle import bundle, prefix_of
from oracle.slips import broken_copies
from support import TestCase, parsuna, require, run


class Ways:
    COMPILER = ()
    RUNNER = ()

    def setUp(self):
        super().setUp()
        require(self.COMPILER[0], *self.RUNNER)
        self.random = Random(f"{SEED} {self.id()}")

    def load(self, text):
        self.grammar = self.write("g.parsuna", text)
        driver = harness.HARNESS / "driver.c"
        self.program = harness.build(self.grammar, self.scratch, self.COMPILER, driver)

    def examine(self, suite, rule, mode):
        """Blanks at the end let the fast path, which stops short of it, reach a short text."""
        texts = suite.inputs + broken_copies(self.random, suite.seeds, 20 * SCALE)
        texts += [text + b" " * 80 for text in texts if len(text) < 200][::2]
        paths = [self.write(f"{number}.in", text) for number, text in enumerate(texts)]
        got = run(*self.RUNNER, self.program, rule, mode, *paths)
        if got.returncode != 0:
            last, said = re.split("examining (.*)", got.stderr)[-2:]
            kept = suites.keep(self.grammar, Path(last))
            self.fail(f"status {got.returncode}, rule {rule}, kept in {kept}{said[:3000]}")
        wanted = parsuna(self.grammar, "parse", "--events", "--rule", rule, "--mode", mode, *paths)
        self.assertTrue(got.stdout == wanted.stdout, f"`parse` differs on {rule}")

    def examine_bundle(self, parts):
        self.load(bundle([suite.grammar for suite in parts]))
        for number, suite in enumerate(parts):
            with self.subTest(suite.name):
                self.examine(suite, prefix_of(number) + suite.rule, f"{prefix_of(number)}default")

    def examine_random_grammars(self, count):
        seeds = [self.random.getrandbits(32) for _ in range(count)]
        self.examine_bundle([suites.random_suite(seed) for seed in seeds])

    def examine_alone(self, make_suite):
        """What the fast path is made of depends on the grammar's size and features."""
        for _ in range(SCALE):
            suite = make_suite(self.random.getrandbits(32))
            with self.subTest(suite.name):
                self.load(suite.grammar)
                self.examine(suite, suite.rule, "default")

    def examine_examples(self, *names):
        examples = suites.examples(self.random, SCALE)
        self.examine_bundle([suite for suite in examples if suite.name in names])


class Sanitized(Ways, TestCase):
    COMPILER = ("cc", *harness.SANITIZERS)

    def test_random_grammars(self):
        for _ in range(SCALE):
            self.examine_random_grammars(8)

    def test_ambiguous_grammars(self):
        for _ in range(SCALE):
            seeds = [self.random.getrandbits(32) for _ in range(4)]
            self.examine_bundle([suites.ambiguous_suite(seed) for seed in seeds])

    def test_random_lexers(self):
        self.examine_alone(suites.lexer_suite)

    def test_random_token_forms(self):
        self.examine_alone(suites.plain_forms_suite)
        self.examine_alone(suites.forms_suite)

    def test_examples(self):
        self.examine_examples("json", "xml", "template", "lua")


class Optimized(Ways, TestCase):
    COMPILER = ("clang", "-O2")

    def test_random_grammars_alone(self):
        self.examine_alone(suites.random_suite)


class Portable(Ways, TestCase):
    COMPILER = ("cc", "-DPSN_PORTABLE")

    def test_examples(self):
        self.examine_examples("json", "xml", "template")


class Neon(Portable):
    COMPILER = ("aarch64-linux-gnu-gcc", "-static")
    RUNNER = ("qemu-aarch64",)
