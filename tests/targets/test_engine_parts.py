"""A parser holds the parts of the engine that its grammar needs, and no others."""

import re

from support import ROOT, TESTS, TestCase, parsuna

FUNCTION = re.compile(r"^static [^(=;]*?(\w+)\([^;{]*\{", re.M)
OPTIONAL = re.compile(r"^ *// @if (?!interpreter|!)\w+\n(.*?)^ *// @end\n", re.M | re.S)
FOR_INTERPRETER = re.compile(r"^// @if interpreter\n.*?^// @end\n", re.M | re.S)


class Parts(TestCase):
    def setUp(self):
        super().setUp()
        paths = set(ROOT.glob("runtime/engine/*.h")) - set(ROOT.glob("runtime/engine/fast_*.h"))
        self.engine = "".join(path.read_text() for path in paths)

    def functions_for(self, grammar):
        parsuna(grammar, "generate", "c", "--name=sample", "-o", self.scratch, check=True)
        return set(FUNCTION.findall((self.scratch / "sample.c").read_text()))

    def test_the_grammar_for_linters_needs_them_all(self):
        found = self.functions_for(TESTS / "stress" / "parts.parsuna")
        wanted = set(FUNCTION.findall(FOR_INTERPRETER.sub("", self.engine)))
        self.assertEqual(wanted - found, set())

    def test_a_plain_grammar_needs_none(self):
        optional = set(FUNCTION.findall("".join(OPTIONAL.findall(self.engine))))
        found = self.functions_for(self.write("plain.parsuna", 's = A; A = "a";'))
        self.assertIn("engine_advance", found)
        self.assertNotEqual(optional, set())
        self.assertEqual(optional & found, set())
