"""The warning for a name that cannot match in the mode at its place. Its words are in
tests/messages/wrong-mode.stderr."""

import json
import random
import re

from oracle.mode_stacks import ModeGrammar
from support import ROOT, TESTS, TestCase, parsuna

WARNING = "can never match here"
TOKENS = 'A = "a"; O = "<" -> push(m); @mode(m) B = "b"; @mode(m) C = ">" -> pop;'


def warned_lines(grammar):
    lines = parsuna("check", grammar, "--diagnostics", "json").stderr.splitlines()
    found = (each for each in map(json.loads, lines) if WARNING in each["message"])
    return {each["span"]["start"]["line"] for each in found}


class ModeFlow(TestCase):
    def test_no_name_that_a_parse_can_get_past_is_warned_of(self):
        warnings = 0
        for seed in range(200):
            grammar = ModeGrammar(random.Random(seed))
            warned = warned_lines(self.write("g.parsuna", grammar.text()))
            self.assertFalse(warned & grammar.passed_lines(), grammar.text())
            warnings += len(warned)
        self.assertGreater(warnings, 200)

    def test_the_grammars_of_the_project_get_no_warning(self):
        folders = [ROOT / "grammar", TESTS / "conformance"]
        grammars = [path for folder in folders for path in folder.rglob("*.parsuna")]
        with_modes = [path for path in grammars if b"@mode(" in path.read_bytes()]
        self.assertTrue(with_modes)
        for grammar in with_modes:
            self.assertEqual(warned_lines(grammar), set(), grammar)

    def test_the_suggested_modes_make_the_input_parse(self):
        text = f"r = A B | O B; {TOKENS}"
        stderr = parsuna("check", self.write("g.parsuna", text), check=True).stderr
        (modes,) = re.findall(r"help: declare `B` with `(.*)`", stderr)
        grammar = self.write("g.parsuna", text.replace("@mode(m) B", f"{modes} B"))
        self.assertEqual(parsuna("parse", grammar, input="ab", check=True).stderr, "")

    def test_the_mode_is_followed_through_thousands_of_rules(self):
        cycle = (f"r{i} = O B C r{(i + 1) % 5000} | A;" for i in range(5000))
        text = "\n".join(["s = r0 B;", *cycle, TOKENS])
        self.assertEqual(warned_lines(self.write("g.parsuna", text)), {1})

    def test_a_grammar_past_the_limit_on_work_is_still_accepted(self):
        many = range(400)
        opens = (f'O{i} = "{i}" -> push(m{i});' for i in many)
        closes = (f'@mode(m{i}) C{i} = "{i}" -> pop, push(m{(i + 1) % 400});' for i in many)
        anywhere = f'@mode({", ".join(f"m{i}" for i in many)}) POP = "." -> pop;'
        rule = f"s = ({' | '.join(f'O{i} | C{i}' for i in many)} | POP)*;"
        text = "\n".join([rule, *opens, *closes, anywhere])
        result = parsuna("check", self.write("g.parsuna", text))
        self.assertEqual((result.returncode, result.stderr), (0, ""))
