"""The C fast path at its edges: it takes what it should, and gives the engine's events."""

import harness
from support import TESTS, TestCase, parsuna, require, run

FOLDER = TESTS / "targets" / "c"
EDGES = (FOLDER / "edges.parsuna").read_text()


def runs():
    """Runs of each length around the leads, the vectors and the margin."""
    for n in [*range(1, 70), 95, 96, 97, 127, 128, 129, 200]:
        yield f"{'n' * n};{' ' * n}{'1' * n}..{'2' * n}.5\n{chr(9) * n}"
        yield f"\"{'x' * n}\\\"{'é' * n}\"; '{'s' * n}→{'é' * n}'; `{'t' * n}` /*{'*' * n}/ "


def words():
    for word in "if in int Integer select SeLeCt ſelect unsigned aλ".split():
        yield f"{word} {word}x; {word}é; {word}_; x{word}; "
    yield 'i; IF; Int; integer; u; u"s"; a; abcdefghijklmno; '
    yield "abcdefghijklmnop abcdefghijklmnopq abcdefghijklmnopqr; "


def structures():
    yield "a : b {} { {a;} } `<a><>::` #ab // c\n d\r\n"
    yield "{" * 300 + "}" * 300
    yield "/**/ " * 60 + "a; "
    for n in (1, 2, 15, 16, 17, 31, 32, 33, 700):
        yield "a" + " + (b!)" * n + "; (a" + "!" * n + ") + c; "


def many_keywords(count):
    """Too many states for code, too many keywords for a perfect hash, and too many labels for a
    byte."""
    rules = [f"r{n} = l{n}:K{n} NAME (COMMA NAME)* SEMI;" for n in range(count)]
    tokens = [f'K{n} = "k{n * 7919:x}"i;' for n in range(count)]
    head = f"file = ({' | '.join(f'r{n}' for n in range(count))})*;"
    name = "NAME = _LETTER (_LETTER | '0'..'9')*; _LETTER = 'a'..'z' | 'A'..'Z';"
    marks = """COMMA = ","; SEMI = ";"; WS = ' '+ -> skip;"""
    text = "".join(f"k{n * 7919:x} x, k{n * 7919:x}z; K{n * 7919:X} y;" for n in range(count))
    return "\n".join([head, *rules, *tokens, name, marks]), text


def odd_keywords(name):
    """Too many states to code, and words that go on after their letters or are no token."""
    words = [f"{letter}{n * 7919:x}z" for n in range(12) for letter in "abcdefghijklmnopq"]
    words += ["in", "int", "abcdefghijklmnop", "abcdefghijklmnopqr", "end if", "n'a'", "k:="]
    tokens = [f'K{n} = "{word}"i;' for n, word in enumerate(words)]
    others = """TYPE = 'i' '0'..'9'+; LABEL = _WORD ':'; SEMI = ";"; WS = ' '+ -> skip;
        _WORD = ('a'..'z' | 'A'..'Z') ('a'..'z' | 'A'..'Z' | '0'..'9')*;"""
    valid = " ".join([*words, *map(str.upper, words), "i32 int: other: abcdefghijklmnopq:"])
    names = "end end i; n k abcdefghijklmnopq abcdefghijklmnopqrs inté i3x " + " " * 80
    return "\n".join(["@extended; file = .*;", *tokens, others, name]), [valid + ";", names]


ORDERED = """@ordered;
file = (declaration | statement)*;
declaration = sum NAME SEMI;
statement = sum SEMI | LBRACE file RBRACE BANG | LBRACE file RBRACE;
@left sum = sum PLUS sum | LPAREN sum RPAREN ARROW sum | LPAREN sum RPAREN | NAME;
NAME = 'a'..'z'+; SEMI = ";"; BANG = "!"; PLUS = "+"; ARROW = "=>"; WS = ' '+ -> skip;
LBRACE = "{"; RBRACE = "}"; LPAREN = "("; RPAREN = ")";"""


def choices():
    """Going back undoes wraps and marks, and one alternative is longer than a usual run."""
    items = ["a + b c;", "a + (b) + c;", "(a) => b + c;", "{ a; }!", "(a + b" + " + c" * 60 + ");"]
    usual = " ".join(items * 70)
    return [usual, "{" + usual + "}! a;", usual[:999] + " a + ; " + usual[:999]]


# A run of `;` can be split in exponentially many ways, and what fails after it under one caller
# does not under the next.
AMBIGUOUS = """@ordered;
file = (line | LBRACE file RBRACE BANG | LBRACE file RBRACE)*;
line = ends BANG | ends PLUS | ends NAME;
ends = end+; end = SEMI+;
NAME = 'a'..'z'; SEMI = ";"; BANG = "!"; PLUS = "+"; LBRACE = "{"; RBRACE = "}";"""


# Each group is tried twice, so a choice is open at every token. `marks` is entered before the token
# that shows it to be empty.
HARD_TOKENS = r"""@extended; @ordered;
@layout(NEWLINE, INDENT, DEDENT, "(" ")");
file = line*;
line = item+ NEWLINE (INDENT line+ DEDENT)?;
item = "(" item* ")" "!" | "(" item* ")" | NAME "=" | NAME marks "+" | NAME
     | REGEX | STRING | RAW | "<" NAME "/" NAME ">";
marks = ("+" "+" "=")?;
NAME = 'a'..'z'+; NEWLINE = '\n'; SPACE = ' '+ | '\n' -> skip;
@contextual REGEX = '/' !('/' | '*' | '\n')+ '/';
COMMENT = "/*" (COMMENT | .)*? "*/" -> skip;
RAW = '%' fence:('#'*) '"' .*? '"' $fence;
OTHER_NAME = '$' NAME -> kind(NAME);
QUOTE = '"' -> more, push(string);
@mode(string) PART = !'"' -> more;
@mode(string) STRING = '"' -> pop;"""
HARD_LINES = """(<a / b> c = /c"/ (/(/ "x y" $d = /* /* ) */ */ %#"a"b"#)! e + f ++= +)
  (g /* */ + (h
  + < $i/i >) /j/)
    k "k"
(/l/)!
"""


class FastPath(TestCase):
    def setUp(self):
        super().setUp()
        require("cc")

    def agree(self, grammar, texts):
        """The harness compares each way to run the parser with the engine alone."""
        path = self.write("g.parsuna", grammar)
        compiler = ("cc", *harness.SANITIZERS)
        program = harness.build(path, self.scratch, compiler, harness.HARNESS / "driver.c")
        files = [self.write(f"{number}.in", text) for number, text in enumerate(texts)]
        got = run(program, "file", "default", *files, check=True)
        self.assertTrue(got.stdout == parsuna(path, "parse", "--events", *files).stdout)

    def assert_takes_all(self, text):
        """After `agree`. The text must end with a token that needs no lookahead."""
        program = self.scratch / "reach"
        run("cc", f"-I{self.scratch}", FOLDER / "reach.c", "-o", program, check=True)
        self.assertEqual(int(run(program, input=text, check=True).stdout), len(text.encode()))

    def test_edges(self):
        usual = ["".join(runs()), "".join(words()), "".join(list(structures())[:5])]
        unusual = ["/**/ " * 300 + "a;", "#ab(a); #ab() #abé; ", "/* " * 100, "'a\u00e9"]
        self.agree(EDGES, [text + " " * 80 for text in [*usual, *structures(), *unusual]])
        self.assert_takes_all("".join(usual) + "a;")

    def test_open_choices(self):
        self.agree(ORDERED, choices())
        self.assert_takes_all(choices()[0] + choices()[1])

    def test_a_chain_too_long_to_wrap_in_place(self):
        chain = "a" + " + a" * 3000
        self.agree(ORDERED, [f"({chain}); {chain} b; {chain} + ;"])

    def test_no_form_of_tokens_needs_the_engine(self):
        self.agree(HARD_TOKENS, [HARD_LINES, HARD_LINES.replace("/j/", "/j"), HARD_LINES[:-1]])
        self.assert_takes_all(HARD_LINES * 50)

    def test_an_alternative_that_has_failed_is_not_tried_again(self):
        text = ";" * 20 + "a;;+{{" + ";" * 12 + "a}!};a"
        self.agree(AMBIGUOUS, [text, text + ";" * 30 + "}"])
        self.assert_takes_all(text)

    def test_keywords_that_are_more_than_a_run(self):
        for name in ("", "NAME = _WORD;"):
            grammar, texts = odd_keywords(name)
            self.agree(grammar, texts)
            self.assertIn("LOOK_UP_WORD(words_0)", (self.scratch / "psn.c").read_text())
            self.assert_takes_all(texts[0])

    def test_a_grammar_too_large_to_code(self):
        grammar, text = many_keywords(600)
        self.agree(grammar, [text])
        source = (self.scratch / "psn.c").read_text()
        self.assertTrue("run_coded_states" not in source and "LOOK_UP_WORD(words_0)" in source)
        self.assert_takes_all(text)
