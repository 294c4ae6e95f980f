"""What the seeded tests of `parsuna parse` share."""

from contextlib import contextmanager
from random import Random

from oracle import SEED, suites
from oracle.events import read_events
from support import TestCase, parsuna


def has_error(events):
    return any(event.tag == "error" for event in events)


class PropertyCase(TestCase):
    def setUp(self):
        super().setUp()
        self.random = Random(f"{SEED} {self.id()}")

    def parse(self, grammar, inputs, *options):
        """The events of each input. A file that gives one known line parts them in the output."""
        path, parting = self.write("g.parsuna", str(grammar)), self.write("parting", b"\xff\xfe")
        paths = [self.write(f"{number}.in", text) for number, text in enumerate(inputs)]
        files = [file for path in paths for file in (path, parting)]
        result = parsuna(path, "parse", "--events", *options, parting, *files)
        self.assertEqual(result.returncode, 1, f"{grammar}\n{inputs}\n{result.stderr[-2000:]}")
        line, _, outputs = result.stdout.partition("\n")
        self.assertIn("UTF-16", line, result.stderr)
        return [read_events(output) for output in outputs.split(f"{line}\n")[:-1]]

    @contextmanager
    def explained(self, grammar, text, *options):
        try:
            yield
        except AssertionError as failure:
            kept = suites.keep(self.write("g.parsuna", str(grammar)), self.write("in", text))
            raise AssertionError(f"{failure}\n{grammar}{text[:500]} {options}\nin {kept}") from None
