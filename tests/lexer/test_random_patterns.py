"""Where a token ends, on random patterns, against Python's `re`."""

from random import Random

from oracle import SCALE, SEED
from oracle.events import decode
from oracle.regexes import CaptureAuthor, NestingAuthor, TwinAuthor
from support.properties import PropertyCase

TOKENS, TEXTS = 40, 30


class RandomPatterns(PropertyCase):
    def count_matches(self, author):
        """Each token begins with a mark of its own, and each line of input tries one."""
        twins = {chr(0x4E00 + number): author.token() for number in range(TOKENS)}
        names = [f"T{ord(mark)}" for mark in twins]
        declarations = [
            "@extended;",
            f"s = (({' | '.join(names)} | MARK) REST? NL)*;",
            *(f"T{ord(mark)} = '{mark}' {twin.pattern};" for mark, twin in twins.items()),
            "MARK = \\p{Han}; REST = ('a'..'c' | '[' | ']')+; NL = '\\n';",
            *author.fragments,
        ]
        trials = [(mark, author.text() + "\n") for mark in twins for _ in range(TEXTS)]
        [events] = self.parse("\n".join(declarations), ["".join(map("".join, trials))])
        tokens = [(event.name, decode(event.text)) for event in events if event.tag == "token"]
        found = [None if name == "MARK" else text[1:] for name, text in tokens if text[0] in twins]
        for (mark, text), taken in zip(trials, found, strict=True):
            self.assertEqual(taken, twins[mark].match(text), f"{twins[mark]} on {text!r}")
        return sum(map(bool, found))

    def check(self, make_author, grammars, least_share):
        count = grammars * SCALE
        authors = (make_author(Random(f"{SEED} {number}")) for number in range(count))
        matches = sum(map(self.count_matches, authors))
        self.assertGreater(matches, count * TOKENS * TEXTS * least_share)

    def test_non_greedy_loops(self):
        self.check(TwinAuthor, 12, 0.2)

    def test_captures(self):
        self.check(CaptureAuthor, 4, 0.03)

    def test_tokens_that_reach_themselves(self):
        self.check(NestingAuthor, 4, 0.05)
