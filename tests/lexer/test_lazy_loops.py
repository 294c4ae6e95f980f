"""Where a token with a non-greedy loop ends."""

import json
import re

from support import TestCase, parsuna

SHORT, LONG = """'"' !'"'* '"'""", r'''"\"\"\"" .*? "\"\"\""'''

# A pattern, an input, and the start of it that the token takes.
CASES = [
    (r"""'"' ('\\' . | .)*? '"'""", r'"c\\" y "d"', r'"c\\"'),
    (r"""'"' ('\\' . | .)*? '"'""", r'"a\"b" "', r'"a\"b"'),
    (r"""'"' (. | '\\' .)*? '"'""", r'"a\"b" "', r'"a\"'),
    (r"""'"' ('\\' . | .)*? '"'""", r'"a\"', r'"a\"'),
    ("""'<' .*? ('>' | ">>")""", "<a>>", "<a>"),
    ("""'<' .*? (">>" | '>')""", "<a>>", "<a>>"),
    ("'<' .*? '>'+", "<a>>b>", "<a>>"),
    ("""('a' | "abc") .*? 'b'""", "abcb", "ab"),
    ("'<' (.*? ','?)* '>'", "<a,b>c>", "<a,b>"),
    ("'<' .+? '>' (?!\"ab\")", "<>>ab>a>", "<>>ab>"),
    # An alternative competes by length until it has reached a non-greedy loop.
    (f"{SHORT} | {LONG}", '"""a"b""" """', '"""a"b"""'),
    (f"'r'? ({SHORT} (?!'x') | {LONG})", '"""a""" """', '"""a"""'),
    (f"""'"' .*? '"' | {LONG}""", '"""a""" """', '"""a"""'),
    ("""'a' | "ab" | '<' .*? '>'""", "ab", "ab"),
    ("""'a' | 'a' .*? 'b'""", "aab", "a"),
    ("""'a' .*? 'b' | 'a' .*? 'c'""", "abc", "ab"),
    ("""'a' .*? 'c' | 'a' .*? 'b'""", "abc", "abc"),
]


class LazyLoops(TestCase):
    def tokens(self, declarations, text):
        grammar = self.write("g.parsuna", "\n".join(declarations))
        events = parsuna("parse", grammar, "--events", input=text, check=True).stdout
        found = re.findall(r"(?m)^\S+ token (\w+) (.*)$", events)
        return [(name, json.loads(quoted)) for name, quoted in found]

    def test_known_patterns(self):
        for pattern, text, expected in CASES:
            with self.subTest(pattern=pattern, text=text):
                tokens = self.tokens(["s = (T | REST)*;", f"T = {pattern};", "REST = .;"], text)
                self.assertEqual(tokens[0], ("T", expected))

    def test_the_longest_token_wins(self):
        declarations = ["s = (A | B)*;", "A = '<' .*? '>';", "B = '<' .*? \">>\";"]
        self.assertEqual(self.tokens(declarations, "<>a>><b>"), [("B", "<>a>>"), ("A", "<b>")])
