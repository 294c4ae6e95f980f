"""The repairs of tests/recovery/repairs.txt, and what an interactive parser reads."""

import json
import re
from random import Random

from oracle import SCALE, SEED, suites
from oracle.contract import check_contract
from oracle.events import read_events
from oracle.slips import broken_copies
from support import EXAMPLES, PARSUNA, TESTS, TestCase, parsuna
from support.conversation import converse

LINES = """f = (e NL)*; @left e = e P e | L e R | ID; P = "+"; L = "("; R = ")"; NL = '\\n';
           ID = 'a'..'z'+; WS = ' '+ -> skip;"""
FREE_FORM = (
    """f = (ID (P ID)* S)*; P = "+"; S = ";"; ID = 'a'..'z'+; WS = (' ' | '\\n')+ -> skip;"""
)


def outline(event):
    text = json.dumps(event.text.decode(), ensure_ascii=False)[1:-1].replace('\\"', '"')
    if event.tag == "error":
        return f"«{text.removeprefix('expected ')}»"
    return "~" * (event.tag == "garbage" or event.name == "?") + text


class Repairs(TestCase):
    def repaired(self, grammar, options, text):
        path = EXAMPLES / f"{grammar}.parsuna" if grammar.isalnum() else self.write("g", grammar)
        printed = parsuna(path, "parse", "--events", "--drop-skips", *options, input=text).stdout
        return " ".join(outline(e) for e in read_events(printed) if e.tag not in ("enter", "exit"))

    def test_each_case(self):
        lines = (TESTS / "recovery" / "repairs.txt").read_text("utf-8").splitlines()
        checked = 0
        for line, following in zip(lines, [*lines[1:], ""]):
            if line.startswith("grammar "):
                grammar, options = line.removeprefix("grammar "), []
            elif line.startswith("options "):
                options = line.split()[1:]
            elif line.startswith('"'):
                with self.subTest(line):
                    got = self.repaired(grammar, options, json.loads(line))
                    self.assertEqual(got, following.removeprefix("    "))
                checked += 1
        self.assertGreater(checked, 30)

    def test_a_diagnostic_names_what_was_found(self):
        for text, found in [
            ("[1 2]", "`,`, found NUMBER `2`"),
            ("[1, :]", "value, found `:`"),
            ("[1, $$ 2]", "value, found `$$`"),
            ("[1, \x01 2]", "value, found `\\u{1}`, at which no token starts"),
            ("[1, $\x01 2]", "value, found text that is no token"),
            ("[1", "`]`, found end of input"),
        ]:
            printed = parsuna(EXAMPLES / "json.parsuna", "parse", "-q", input=text).stderr
            self.assertIn(f": error: expected {found}\n", printed)

    def test_a_line_end_that_the_grammar_lacks_is_named(self):
        grammar = self.write("g.parsuna", 's = A*; A = "a";')
        for blank, escape in ("\r\n", "\\r"), ("\n", "\\n"), ("\t", "\\t"):
            printed = parsuna(grammar, "parse", "-q", input=f"a{blank}").stderr
            self.assertIn(f"found `{escape}`, at which no token starts\n", printed)


class Interactive(TestCase):
    def talk(self, grammar, *lines):
        command = [PARSUNA, self.write("g.parsuna", grammar), "parse", "--events", "--interactive"]
        wanted = [re.compile(rb'(?m)^%d:\S+ error "' % (n + 1)) for n in range(len(lines))]
        converse(command, zip(lines, wanted), status=1)

    def test_each_line_gets_its_error_before_the_next_is_read(self):
        self.talk(LINES, b"a+\n", b"((a+\n", b"a ) ) ) ) )\n", b"a $\n", b"a b c\n", b"+\n")

    def test_so_it_does_where_a_newline_is_a_skip(self):
        self.talk(FREE_FORM, b"a+;\n", b"+\n", b"$\n", b"a + + + + +\n", b"$ $\n")

    def test_the_contract_holds_and_valid_input_is_untouched(self):
        random = Random(f"{SEED} interactive")
        for suite in suites.examples(random, 1):
            grammar = self.write("g.parsuna", suite.grammar)
            for text in suite.seeds[:3] + broken_copies(random, suite.seeds, 8 * SCALE):
                parse = [grammar, "parse", "--events", self.write("in", text)]
                usual, interactive = parsuna(*parse), parsuna(*parse, "--interactive")
                with self.subTest(suite.name, text=text[:300]):
                    check_contract(text, read_events(interactive.stdout), suite.rule, suite.skips)
                    self.assertEqual(interactive.returncode, usual.returncode)
                    self.assertTrue(usual.returncode != 0 or interactive.stdout == usual.stdout)
