"""Where a token with a non-greedy loop ends."""

import json
import random
import re

from oracle.regexes import TwinAuthor
from support import TestCase, parsuna

GRAMMARS, TOKENS, TEXTS = 12, 40, 30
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

    def check_against_re(self, author):
        """Each token begins with a mark of its own, and each line of input tries one."""
        twins = {chr(0x4E00 + number): author.token() for number in range(TOKENS)}
        names = [f"T{ord(mark)}" for mark in twins]
        declarations = [
            f"s = (({' | '.join(names)} | MARK) REST? NL)*;",
            *(f"T{ord(mark)} = '{mark}' {twin.pattern};" for mark, twin in twins.items()),
            "MARK = \\p{Han}; REST = 'a'..'c'+; NL = '\\n';",
            *author.fragments,
        ]
        trials = [(mark, author.text() + "\n") for mark in twins for _ in range(TEXTS)]
        tokens = self.tokens(declarations, "".join(map("".join, trials)))
        found = [None if name == "MARK" else text[1:] for name, text in tokens if text[0] in twins]
        self.assertEqual(len(found), len(trials))
        for (mark, text), taken in zip(trials, found):
            match = re.match(twins[mark].regex, text)
            self.assertEqual(taken, match and match[0], f"/{twins[mark].regex}/ on {text!r}")
        return sum(map(bool, found))

    def test_random_patterns_agree_with_re(self):
        matches = sum(self.check_against_re(TwinAuthor(random.Random(n))) for n in range(GRAMMARS))
        self.assertGreater(matches, GRAMMARS * TOKENS * TEXTS / 4)
