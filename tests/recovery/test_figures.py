"""Recovery scores and counts of work. They are seeded, and do not depend on the machine, so
tests/recovery/figures.txt has them exactly. A change that moves one shows there, for better or
worse; PARSUNA_TEST_UPDATE=1 rewrites the file."""

import json
import re
from random import Random

from oracle import stress, suites
from oracle.events import read_events
from support import EXAMPLES, IS_UPDATING, TESTS, TestCase, parsuna

FIGURES = TESTS / "recovery" / "figures.txt"
SLIPS = 400
FREE_WORK = 2_000_000
LARGE = stress.STRESS / "large.parsuna"
EXTENSIONS = TESTS / "conformance" / "extensions"

# Each is a grammar, a size, and the input of a size. Its work must grow no faster than it does.
HARD_INPUTS = {
    "unclosed comments": (LARGE, 2000, lambda n: b"/* " * n),
    "unclosed strings after an error": (LARGE, 2000, lambda n: b') "' + b"/* " * n),
    "a chain to the left": (LARGE, 2000, lambda n: b"1" + b"+1" * n),
    "a chain to the right": (LARGE, 2000, lambda n: b"1" + b"^1" * n),
    "nested cuts": (
        EXTENSIONS / "cut" / "grammar.parsuna",
        250,
        lambda n: b"(" * n + b"a" + b")" * n,
    ),
    "unclosed brackets": (LARGE, 2000, lambda n: b"[" * n),
    "missing commas": (EXAMPLES / "json.parsuna", 2000, lambda n: b"[" + b"1 " * n + b"]"),
    "errors before no closing quote": (
        EXAMPLES / "template.parsuna",
        3000,
        lambda n: b"a = ; " * n,
    ),
    "errors deep in open rules": (LARGE, 3000, lambda n: b"[" * n + b") , ^ " * n),
}


def slip(random, text, spans):
    """Deletes, inserts, replaces or doubles one token."""
    (start, end), other = random.choice(spans), text[slice(*random.choice(spans))]
    own = text[start:end]
    return (
        text[:start]
        + random.choice([b" ", other + b" " + own, other, own + b" " + own])
        + text[end:]
    )


class Figures(TestCase):
    def counts(self, grammar, texts):
        paths = [self.write(f"{number}.in", text) for number, text in enumerate(texts)]
        printed = parsuna(grammar, "parse", "--quiet", "--stats", *paths).stderr
        tables = re.findall(r"(?m)^  bytes .*\n(?:  [a-z]+ +\d+\n)+", printed)
        self.assertEqual(len(tables), len(texts))
        return [{k: int(v) for k, v in re.findall(r"(\w+) +(\d+)", table)} for table in tables]

    def assert_figure(self, name, figure):
        lines = dict(line.split(": ", 1) for line in FIGURES.read_text().splitlines())
        if IS_UPDATING:
            lines[name] = figure
            FIGURES.write_text("".join(f"{key}: {lines[key]}\n" for key in sorted(lines)))
        self.assertEqual(figure, lines.get(name), name)

    def token_spans(self, grammar, text):
        printed = parsuna(grammar, "parse", "--events", "--drop-skips", input=text).stdout.decode()
        return [(e.start[0], e.end[0]) for e in read_events(printed) if e.tag == "token"]

    def score(self, name, grammar, texts):
        valid = [t for t, counts in zip(texts, self.counts(grammar, texts)) if not counts["errors"]]
        samples = [(text, spans) for text in valid if (spans := self.token_spans(grammar, text))]
        random = Random(name)
        slips = [slip(random, *random.choice(samples)) for _ in range(SLIPS)]
        broken = [counts for counts in self.counts(grammar, slips) if counts["reports"]]
        single = sum(counts["reports"] == 1 for counts in broken)
        garbage, work = (sum(counts[key] for counts in broken) for key in ("garbage", "recovery"))
        figure = f"{single} of {len(broken)} with one report, {garbage} Garbage, {work} work"
        self.assert_figure(f"slips in {name}", figure)

    def test_recovery_scores(self):
        for corpus in sorted(EXAMPLES.glob("corpus/*.txt")):
            with self.subTest(corpus.stem):
                texts = suites.CORPUS_INPUT.findall(corpus.read_bytes())
                self.score(corpus.stem, EXAMPLES / f"{corpus.stem}.parsuna", texts)
        random = Random(1)
        deep = [json.dumps([stress.nested_json(random, 6)]).encode() for _ in range(8)]
        self.score("nested json", EXAMPLES / "json.parsuna", deep)

    def test_work_grows_as_the_input_does(self):
        for name, (grammar, size, make) in HARD_INPUTS.items():
            with self.subTest(name):
                small, large = self.counts(grammar, [make(size), make(4 * size)])
                work = ", ".join(
                    f"{large[key]} {key}" for key in ("scanned", "choices", "recovery")
                )
                self.assert_figure(f"work for {name}", work)
                for key in "scanned", "choices", "recovery":
                    self.assertLessEqual(large[key], 4.5 * small[key] + 100, key)

    def test_the_tiring_input_spends_the_work_budget(self):
        (counts,) = self.counts(LARGE, [stress.tiring_input()])
        self.assertGreater(counts["recovery"], FREE_WORK + counts["bytes"])
