"""The `i` after a group or a range, in each command that reads a grammar."""

import json
import re

from support import TestCase, parsuna

GRAMMAR = """\
s = (WORD | HEX)*;

WORD   = ("yes" | "no")i (?!'x')i;
HEX    = "0x" (_DIGIT)i+ !('a'..'f')i? 'g'..'h'i{2};
_DIGIT = '0'..'9' | 'a'..'f';
"""
FRAGMENTS = "_A = 'a'..'c' _B; _B = \"é\" | 'z';"

# A pattern, texts that it matches, and texts that it does not.
CASES = [
    ('("yes" | "no")i', ["YES", "nO"], ["yo"]),
    ("(\"a\")i 'b'", ["Ab"], ["AB"]),
    ("('a' 'b')i+ 'c'", ["aBAbc"], ["aBAbC", "aBBc"]),
    ("(('a')i ('b' | 'c')*)i", ["ABcC"], ["Ad"]),
    ("'a'..'f'i+", ["aFcD"], ["G"]),
    ("'a'i..'f'i", ["C"], ["G"]),
    ("'X'..'b'i", ["x", "B", "_"], ["w", "C"]),
    ("'α'..'ω'i", ["Σ", "ς", "\u2126"], ["a"]),
    ("'j'..'l'i", ["\u212a"], ["M"]),
    ("!('a' | 'x'..'z')i", ["b", "B"], ["A", "Y"]),
    ("!'a'..'c'i", ["D"], ["B"]),
    ("(!'a')i", ["b"], ["A"]),
    ("!(\"end\")i* '.'", ["EN."], ["END."]),
    ("(?!'a')i .", ["b"], ["A"]),
    ("(\\p{Lu})i", ["a", "É", "é"], ["1"]),
    ("(_A)i _A", ["BÉbé", "aZaz"], ["béBé", "bébZ"]),
]


class LetterCase(TestCase):
    def test_patterns_match_in_any_case(self):
        for pattern, matches, misses in CASES:
            grammar = self.write("g.parsuna", f"s = T; T = {pattern}; {FRAGMENTS}")
            for text in matches + misses:
                with self.subTest(pattern=pattern, text=text):
                    result = parsuna("parse", grammar, "--quiet", input=text)
                    self.assertEqual(result.returncode, int(text in misses), result.stderr)

    def test_in_a_rule_it_is_still_a_name(self):
        grammar = self.write("g.parsuna", "s = (A)i+;\ni = B;\nA = 'a';\nB = 'b';\n")
        parsuna("parse", grammar, input="abb", check=True)
        parsuna(grammar, "fmt", check=True)
        self.assertIn("s = (A) i+;", grammar.read_text())

    def test_the_formatter_keeps_it_in_place(self):
        grammar = self.write("g.parsuna", GRAMMAR.replace(" | ", "|").replace(")i+", " )i +"))
        parsuna(grammar, "fmt", check=True)
        self.assertEqual(grammar.read_text(), GRAMMAR)

    def test_the_model_writes_it_out(self):
        grammar = self.write("g.parsuna", "s = T; T = (_F)i; _F = 'a'..'f' \"x\" '0'..'9';")
        model = json.loads(parsuna(grammar, "model", check=True).stdout)["grammar"]
        cases = [{"type": "range", "min": ord(low), "max": ord(high)} for low, high in ["af", "AF"]]
        self.assertEqual(
            model["tokens"][0]["body"]["children"],
            [
                {"type": "choice", "children": cases},
                {"type": "literal", "codepoints": [ord("x")], "ignores_case": True},
                {"type": "range", "min": ord("0"), "max": ord("9")},
            ],
        )
        self.assertEqual(model["tokens"][1]["body"]["children"][0], cases[0])

    def test_diagrams_and_listings_show_it(self):
        parsuna(self.write("g.parsuna", GRAMMAR), "doc", "-o", self.scratch / "out", check=True)
        (page,) = (self.scratch / "out").glob("*.html")
        text = re.sub(r"<[^>]*>", "", page.read_text("utf-8"))
        for shown in ["yes in any case", "_DIGIT in any case", "h in any case", "(_DIGIT)i+"]:
            self.assertIn(shown, text)

    def test_tree_sitter_gets_both_cases(self):
        grammar = self.write("g.parsuna", "s = T; T = ('x' _F)i; _F = 'a'..'f';")
        parsuna(grammar, "tree-sitter", "-o", self.scratch, check=True)
        self.assertIn("/[Xx][A-Fa-f]/", (self.scratch / "grammar.js").read_text())
