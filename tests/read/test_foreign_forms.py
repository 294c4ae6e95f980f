"""What the help offers for the spellings of other tools passes `check`, and does their job."""

import re

from support import TestCase, parsuna

TOKENS = "ID = 'a'..'z'; COMMA = ',';"

# A grammar with the foreign part in «», and inputs that it is meant to parse.
CASES = [
    ("s = «ID % COMMA»;", ["a", "a,b,c"]),
    ("s = «ID+ % COMMA»;", ["a,b"]),
    ("s = «ID* % COMMA»;", ["", "a,b"]),
    ("s = «x:ID+ %% COMMA»;", ["a,b", "a,b,"]),
    ("s = «(ID ID) ** COMMA»;", ["", "ab,cd"]),
    ("s = «ID ++ COMMA»;", ["a,b"]),
    ("s = T; T = «'0'..'9' % '-'»;", ["1-2"]),
    ("s = («xs+=ID»)+;", ["ab"]),
    ("s = COMMA «xs += ID»;", [",a"]),
    ("s = COMMA\n  «x=ID»;", [",a"]),
    ("s = ID ID; WS = ' ' «[skip]»;", ["a b"]),
    ("s = ID ID; WS = ' ' «{ skip(); }»;", ["a b"]),
    ("s = ID ID; WS = ' ' «skip»;", ["a b"]),
    ("s = O B; O = '<' «[push(m)]»; @mode(m) B = '!';", ["<!"]),
    ("s = T; T = «'A'i..'F'» '!';", ["b!", "B!"]),
    (r's = T; T = "«\uD83D\uDE00»";', ["😀"]),
    (r's = T; T = «"\u{D83D}\u{DE00}"»;', ["😀"]),
    (r"s = T; T = «'\u{D83D}\u{DE00}'»;", ["😀"]),
    (r"s = T; T = «'\u{D83D}' '\u{DE00}'..'\u{DE4F}'»;", ["😀", "🙏"]),
    (r"s = T; T = «'\u{D800}'..'\u{DBFF}' '\u{DC00}'..'\u{DFFF}'»;", ["𐀀", "💩"]),
    (r's = T; T = «"\u{DCC3}\u{DCA9}"»;', ["é"]),
]


class ForeignForms(TestCase):
    def test_each_fix_works(self):
        for text, inputs in CASES:
            with self.subTest(text):
                before, foreign, after = re.split("[«»]", f"{text} {TOKENS}")
                stderr = parsuna("check", self.write("g.parsuna", before + foreign + after)).stderr
                (fix,) = re.findall(r"help: [^`]*`([^`]*)`", stderr)
                grammar = self.write("g.parsuna", before + fix + after)
                self.assertEqual(parsuna("check", grammar, check=True).stderr, "")
                for each in inputs:
                    parsuna("parse", grammar, "--quiet", input=each, check=True)
