"""The fast path that the translated targets share gives what their engine gives without it.

The example programs read files in large pieces, and their runs are long. Generated Python needs no
build, and lets a test shorten the runs, so that they end at every kind of place.
"""

import importlib.util
import sys
import unittest
from random import Random
from unittest.mock import patch

from oracle import SCALE, SEED, suites, token_cases
from oracle.slips import broken_copies
from support import TestCase, parsuna

LONGEST_INPUT = 400


def advance_by_engine(_, engine):
    engine.advance()


@unittest.skipIf(sys.version_info < (3, 10), "generated Python needs 3.10")
class SharedFastPath(TestCase):
    def setUp(self):
        super().setUp()
        self.random = Random(f"{SEED} {self.id()}")

    def load(self, grammar):
        source = self.write("sample.parsuna", grammar)
        parsuna(source, "generate", "python", "-o", self.scratch, check=True)
        spec = importlib.util.spec_from_loader("sample", None)
        module = importlib.util.module_from_spec(spec)
        exec((self.scratch / "sample_parser.py").read_text(encoding="utf-8"), vars(module))
        return module

    def options(self):
        options = {"max_backtrack_tokens": self.random.choice([0, 1, 2, 3, 5])}
        if self.random.random() < 0.2:
            options["max_depth"] = self.random.randint(1, 8)
        if self.random.random() < 0.2:
            options["max_buffer_bytes"] = self.random.randint(1, 100)
        return options

    def pieces(self, text):
        size = self.random.choice([3, 17, 90])
        return [text[start : start + size] for start in range(0, len(text), size)]

    def compare(self, suite, count):
        """Returns how many runs took tokens."""
        module = self.load(suite.grammar)
        if not hasattr(module, "FastMoves"):
            return 0
        module.LEAST_RUN, module.FINAL_PER_OPEN, module.LEAST_AT_HAND = 3, 0, 0
        rule = module.RuleKind[suite.rule.upper()]
        seeds = [text for text in suite.inputs if len(text) <= LONGEST_INPUT]
        inputs = seeds + broken_copies(self.random, seeds, len(seeds))

        def events(source, options):
            return [(repr(event), event.pos) for event in module.Parser(rule, source, **options)]

        commit = module.FastPath.commit
        with patch.object(module.FastPath, "commit", autospec=True, side_effect=commit) as runs:
            for text in self.random.choices(inputs, k=count * SCALE):
                options = self.options()
                with patch.object(module.FastPath, "advance", advance_by_engine):
                    wanted = events(text, options)
                for source in text, self.pieces(text):
                    self.assertEqual(events(source, options), wanted, (source, options))
        return runs.call_count

    def test_ambiguous_grammars(self):
        grammars = [suites.ambiguous_suite(("shared", number)) for number in range(6 * SCALE)]
        self.assertGreater(sum(self.compare(suite, 12) for suite in grammars), 0)

    def test_forms_of_tokens(self):
        for name in "everything", "layout", "contextual":
            with self.subTest(name):
                self.assertGreater(self.compare(token_cases.suite_of(name), 30), 0)
