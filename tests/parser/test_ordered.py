"""Ordered rules, on random ambiguous grammars, against a plain backtracking parser."""

import json
from collections import defaultdict
from contextlib import suppress

from oracle import SCALE
from oracle.ambiguous import ambiguous_grammar, short_inputs
from oracle.contract import check_contract
from oracle.first_derivation import FirstDerivation, NoAnswer
from support import parsuna
from support.properties import PropertyCase, has_error


def outline(events):
    return [(event.tag, event.name, event.label) for event in events]


def without_operands(grammar, events):
    """An operator after an error may still wrap what came before it."""
    left_rules = [name for name, rule in grammar.rules.items() if rule.is_left]
    return [event for event in events if event[1] not in left_rules]


class FirstDerivations(PropertyCase):
    def check_grammars(self, *features):
        valid = broken = 0
        for seed in range(12 * SCALE):
            grammar = ambiguous_grammar((features, seed), features)
            texts = short_inputs(grammar, self.random, 12)
            for text, events in zip(texts, self.parse(grammar, texts), strict=True):
                with self.subTest(seed), self.explained(grammar, text):
                    check_contract(text.encode(), events, grammar.start, ["WS"])
                    if self.compare(FirstDerivation(grammar, text), events):
                        valid += not has_error(events)
                        broken += has_error(events)
        self.assertGreater(min(valid, broken), 20)

    def compare(self, model, events):
        """Returns whether the model has an answer."""
        try:
            wanted = model.parse()
        except NoAnswer:
            return False
        if wanted:
            self.assertEqual(outline(events), wanted)
        elif all(rule.is_ordered for rule in model.grammar.rules.values()):
            self.compare_error(model, events)
        else:
            self.assertTrue(has_error(events))
        return True

    def compare_error(self, model, events):
        """It is at the furthest token, and after the events of a way that came there."""
        errors = [event.start[0] for event in events if event.tag == "error"]
        self.assertEqual(errors[:1], [model.furthest[0].index])
        got = without_operands(model.grammar, outline(events))
        ways = [without_operands(model.grammar, way.events) for way in model.furthest]
        self.assertTrue(any(got[: len(way)] == way for way in ways), got)

    def test_choices_and_loops(self):
        self.check_grammars()

    def test_lazy_repeats(self):
        self.check_grammars("lazy")

    def test_precedence(self):
        self.check_grammars("left")

    def test_cuts(self):
        self.check_grammars("cuts")

    def test_beside_rules_that_are_not_ordered(self):
        self.check_grammars("unordered", "left", "lazy")

    def test_cuts_with_precedence_and_lazy_repeats(self):
        self.check_grammars("cuts", "left", "lazy")


class Windows(PropertyCase):
    def test_no_choice_is_closed_too_soon(self):
        count = 0
        for seed in range(20 * SCALE):
            grammar = ambiguous_grammar(("windows", seed), ["left", "lazy"])
            for window, cases in self.cases_by_window(grammar).items():
                outputs = self.parse(grammar, list(cases), f"--max-backtrack-tokens={window}")
                for (text, wanted), events in zip(cases.items(), outputs, strict=True):
                    with self.subTest(seed), self.explained(grammar, text, window):
                        self.assertEqual(outline(events), wanted)
                        count += window > 1
        self.assertGreater(count, 10)

    def cases_by_window(self, grammar):
        """Each sentence and its events, under the least window that is sure to do."""
        cases = defaultdict(dict)
        for text in short_inputs(grammar, self.random, 12):
            model = FirstDerivation(grammar, text)
            with suppress(NoAnswer):
                if wanted := model.parse():
                    cases[model.reach + 1][text] = wanted
        return cases


class Losers(PropertyCase):
    def spans_of_losers(self, text):
        printed = parsuna("check", "/dev/stdin", "--diagnostics=json", input=text).stderr
        messages = map(json.loads, printed.splitlines())
        spans = [m["span"] for m in messages if m["message"].startswith("this alternative of")]
        return [(span["start"]["offset"], span["end"]["offset"]) for span in spans]

    def trees(self, grammar, texts):
        return [None if has_error(events) else events for events in self.parse(grammar, texts)]

    def test_an_alternative_that_never_wins_can_be_blocked(self):
        count = 0
        for seed in range(20 * SCALE):
            grammar = ambiguous_grammar(("losers", seed), ["left", "lazy", "unordered"])
            text, inputs = f"{grammar}NEVER = '#';", short_inputs(grammar, self.random, 20)
            for start, end in self.spans_of_losers(text)[:2]:
                with self.subTest(f"{text[start:end]} in\n{text}"):
                    blocked = f"{text[:end]} NEVER{text[end:]}"
                    self.assertEqual(self.trees(blocked, inputs), self.trees(text, inputs))
                    count += 1
        self.assertGreater(count, 8)
