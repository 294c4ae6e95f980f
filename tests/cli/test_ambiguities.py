"""`parse --ambiguities`."""

import json
from itertools import islice
from random import Random

from oracle import SCALE, SEED
from oracle.ambiguous import ambiguous_grammar, short_inputs
from oracle.first_derivation import FirstDerivation, NoAnswer
from support import EXAMPLES, TestCase, parsuna

TOKENS = "".join(f"{letter} = '{letter}';" for letter in "ABCX")


class Ambiguities(TestCase):
    def warnings(self, grammar, texts):
        """For each text, the offsets of its warnings."""
        path = self.write("g.parsuna", str(grammar))
        files = [str(self.write(f"{number}.in", text)) for number, text in enumerate(texts)]
        printed = parsuna(path, "parse", "-q", "--ambiguities", "--diagnostics=json", *files).stderr
        found = {file: [] for file in files}
        for message in map(json.loads, printed.splitlines()):
            if message["message"].startswith("two derivations"):
                found[message["span"]["file"]].append(message["span"]["start"]["offset"])
        return list(found.values())

    def test_the_places_are_those_at_which_derivations_part(self):
        for rules, text, offsets in [
            ("@greedy s = A s (B s)? | X;", "AAXBX", [3]),
            ("@greedy s = A s (B s)? | X;", "AAXBXBX", []),
            ("@greedy s = A s (B s)? | X;", "AAXBXX", []),
            ("s = (X A => | X A | B)*;", "XABXA", [0, 3]),
            ("s = A t; t = B? => | C?;", "A", [1]),
            ("@ordered s = (X @newline | X)*; W = (' ' | '\\n') -> skip;", "X X\n X", [2]),
            ("@ordered s = X (?=A B) (A B)? | X A? (B | C);", "XAC", []),
            ("@left e = e A e | B e | e C e | X;", "XCBXAXAXCX", []),
            ("@greedy @left e = e A e (B e)? | e C e | X;", "XAXCXBXCX", []),
            ("@greedy @left e = e A e | X; s = e (A X)?;", "XAX", []),
            ("@greedy s = e (A X)?; @greedy @left e = e A e | X;", "XAXAX", [3]),
        ]:
            with self.subTest(f"{rules} {text}"):
                self.assertEqual(self.warnings(rules + TOKENS, [text]), [offsets])

    def test_a_long_and_deep_file_has_none(self):
        text = "[" * 20_000 + "1, " * 20_000 + "1" + "]" * 20_000
        grammar = EXAMPLES / "json.parsuna"
        result = parsuna(grammar, "parse", "-q", "--ambiguities", input=text, check=True)
        self.assertEqual(result.stderr, "")

    def test_too_many_derivations_are_refused(self):
        path = self.write("g.parsuna", "@greedy s = t+; @greedy t = X+;" + TOKENS)
        result = parsuna(path, "parse", "-q", "--ambiguities", input="X" * 30_000)
        self.assertEqual(result.returncode, 2)
        self.assertIn("too ambiguous", result.stderr)

    def test_there_is_a_warning_just_if_backtracking_finds_two_derivations(self):
        random, counts = Random(SEED), [0, 0, 0]
        for seed in range(20 * SCALE):
            grammar = ambiguous_grammar(("partings", seed), ["lazy"])
            texts = short_inputs(grammar, random, 8)
            for text, offsets in zip(texts, self.warnings(grammar, texts), strict=True):
                try:
                    count = len(list(islice(FirstDerivation(grammar, text).derivations(), 2)))
                except NoAnswer:
                    continue
                counts[count] += 1
                self.assertEqual(bool(offsets), count == 2, f"{grammar}{text}")
        self.assertGreater(min(counts), 20)
