"""Actions, nested tokens, captures, `@after`, `@layout`, `@soft` and `@contextual`."""

import json
from random import Random

from oracle import SCALE, SEED, token_cases
from oracle.contract import check_balance, check_positions
from oracle.events import read_events
from oracle.slips import broken_copies
from support import EXAMPLES, TestCase, parsuna


def grammar_of(name):
    return token_cases.FOLDER / f"{name}.parsuna"


def events_of(name, text, *options):
    result = parsuna(grammar_of(name), "parse", "--events", *options, input=text)
    return read_events(result.stdout.decode("utf-8", "surrogateescape"))


class Cases(TestCase):
    def test_each_input_gives_its_events(self):
        self.assertTrue(token_cases.names())
        for name in token_cases.names():
            for case in token_cases.cases_of(name):
                with self.subTest(name, text=case.text):
                    events = events_of(name, case.text, *case.options)
                    self.assertEqual(token_cases.outline(events), case.outline)

    def test_the_grammars_are_formatted_and_have_no_warnings(self):
        for name in token_cases.names():
            with self.subTest(name):
                parsuna(grammar_of(name), "check", "--warnings=error", check=True)
                parsuna("fmt", "--check", grammar_of(name), check=True)

    def test_the_other_commands_take_each_form(self):
        for name in token_cases.names():
            with self.subTest(name):
                model = json.loads(parsuna(grammar_of(name), "model", check=True).stdout)
                self.assertEqual(model["grammar"]["name"], name)
                parsuna(grammar_of(name), "doc", "-o", self.scratch / name, check=True)
                export = parsuna(grammar_of(name), "tree-sitter", "-o", self.scratch, check=True)
                self.assertRegex(export.stderr, "warning: .* for tree-sitter")

    def test_a_token_without_text_is_reported_by_its_name(self):
        result = parsuna(EXAMPLES / "python.parsuna", "parse", input="if a:\n try:\n  b\nc\n")
        self.assertIn(":4:1: error: expected `except`, found DEDENT\n", result.stderr)

    def test_broken_input_keeps_all_its_text_and_a_balanced_tree(self):
        random = Random(SEED)
        for name in token_cases.names():
            suite = token_cases.suite_of(name)
            for text in broken_copies(random, suite.inputs, 40 * SCALE):
                with self.subTest(name, text=text):
                    events = events_of(name, text, *random.choice([[], ["--interactive"]]))
                    check_positions(text, events)
                    check_balance(events, suite.rule)
                    kinds = [event.name for event in events if event.tag != "token"]
                    self.assertNotIn("DEDENT", kinds)
