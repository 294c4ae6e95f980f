"""The grammars for Go, JavaScript and Python, on a sample of real files and on slips in them.

PARSUNA_TEST_SCALE=20 gives the figures of doc/performance.md, which each test prints.
"""

from random import Random

from languages import references
from oracle import SCALE, SEED
from support import TestCase

LARGEST_FILE = 20_000


class Agreement:
    def test_real_files_and_slips(self):
        language, random = self.LANGUAGE(self.scratch), Random(SEED)
        small = [path for path in language.sources if path.stat().st_size <= LARGEST_FILE]
        paths = random.sample(small, min(40 * SCALE, len(small)))
        self.assertEqual(language.faults(paths), [])
        score = language.score_slips(random, paths, 200 * SCALE, self.scratch)
        print(f"{language.name}: {len(paths)} files; {score}")
        self.assertLessEqual(len(score.disagreements), score.slips * 0.03, score.disagreements)
        self.assertGreaterEqual(score.reported_once, score.refused * 0.88)


class Go(Agreement, TestCase):
    LANGUAGE = staticmethod(references.go)


class JavaScript(Agreement, TestCase):
    LANGUAGE = staticmethod(references.javascript)


class Python(Agreement, TestCase):
    LANGUAGE = staticmethod(references.python)
