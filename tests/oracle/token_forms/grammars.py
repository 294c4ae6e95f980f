"""Random grammars whose tokens overlap, and depend on each other and on the parser."""

import re
from dataclasses import dataclass, replace
from random import Random

from .. import SEED
from ..grammars import Author
from ..model import Alternative, Choice, Grammar, Repeat, Rule, Use
from .lexer import Lexeme

PLAIN_FORMS = ("soft", "after", "contextual", "layout", "gaps")
# The fast paths leave such tokens to the engine, or do not run at all.
IRREGULAR_FORMS = ("nested", "captures", "kept", "modes", "kind", "more")
FORMS = PLAIN_FORMS + IRREGULAR_FORMS
GAP_TESTS = ("@newline", "@sameline", "@adjacent")
KEYWORDS = {"IF": "if", "ON": "on", "TYPE": "type"}
SIGNS = {"COMMA": ",", "SEMI": ";", "SLASH": "/", "SLASHED": "/=", "DOT": ".", "BANG": "!"}
BRACKETS = {"LP": "(", "RP": ")", "LB": "[", "RB": "]"}
PAIRS = [("LP", "RP"), ("LB", "RB")]
LETTERS, WORD = "('a'..'z' | 'é')+", "[a-zé]+"
DIGITS = Lexeme("NUMBER", "'0'..'9'+", "[0-9]+", ("0", "12", "9" * 40))
MODE_ACTIONS = ["mode(other)", "mode(default)", "push(other)", "push(default)", "pop", "pop"]


class Gap(Use):
    """A test of the gap before the next token."""

    is_token = True


@dataclass
class FormsGrammar(Grammar):
    brackets: object = None  # The pairs of its `@layout`, if it has one.

    def __str__(self):
        pairs = "".join(f", {opener} {closer}" for opener, closer in self.brackets or [])
        layout = f"@layout(NEWLINE, INDENT, DEDENT{pairs});\n" * (self.brackets is not None)
        return f"@extended;\n{layout}{super().__str__()}"


def literal(name, text, **fields):
    return Lexeme(name, f'"{text}"', re.escape(text), **{"samples": (text,), **fields})


def sequence(*items):
    return Choice(
        (Alternative(tuple(Use(item) if isinstance(item, str) else item for item in items)),)
    )


def either(*items):
    return Choice(tuple(sequence(item).alternatives[0] for item in items))


def any_number(*items):
    return Repeat(either(*items), 0, None)


class FormsAuthor(Author):
    """Each form adds tokens, and maybe *phrases*: functions that give an item in which those tokens
    can come."""

    def __init__(self, random, features):
        super().__init__(random, features)
        self.grammar, self.phrases = FormsGrammar(), []
        self.code_modes = ("default", "other") if "modes" in features else ("default",)
        signs = dict(random.sample(sorted(SIGNS.items()), 3), SLASH="/")
        self.declare(*(literal(*item) for item in {**KEYWORDS, **signs, **BRACKETS}.items()))
        names = ("a", "r", "iff", "typé", "long" * 9)
        self.declare(Lexeme("NAME", LETTERS, WORD, names), DIGITS)
        self.tokens = [*KEYWORDS, *signs, "NAME", "NAME", "NAME", "NUMBER"]
        self.phrases += [lambda: self.bracketed(*random.choice(PAIRS))] * 2
        self.add_skips()
        for form in FORMS:
            if form in features:
                getattr(self, f"add_{form}")()

    def declare(self, *tokens, first=False):
        """A token that comes first wins ties."""
        moved = [
            replace(token, modes=self.code_modes) if token.modes == ("default",) else token
            for token in tokens
        ]
        new = {token.name: token for token in moved}
        old = self.grammar.tokens
        self.grammar.tokens = {**new, **old} if first else {**old, **new}

    def change(self, name, **fields):
        self.grammar.tokens[name] = replace(self.grammar.tokens[name], **fields)

    def some(self, names, most):
        names = sorted(set(names))
        return tuple(self.random.sample(names, self.random.randint(1, min(most, len(names)))))

    def plain_token(self):
        return super().token()

    def token(self):
        return self.random.choice(self.phrases)() if self.chance(0.3) else self.plain_token()

    def inner(self):
        return self.use(self.random.choice(self.names)) if self.chance(0.6) else self.plain_token()

    def bracketed(self, opener, closer):
        return sequence(opener, Repeat(self.inner(), self.random.randint(0, 1), 1), closer)

    def add_skips(self):
        blanks = (" ", " ", "\t", "\n", "\r\n", " " * 37)
        space = Lexeme("SPACE", r"(' ' | '\t')+ | '\r'? '\n'", "[ \t]+|\r?\n", blanks)
        remark = Lexeme("NOTE", r"'#' !('\r' | '\n')*", "#[^\r\n]*", ("#\n", "# (é\n"))
        self.declare(*(replace(skip, actions=("skip",)) for skip in (space, remark)))

    def add_soft(self):
        self.change("NAME", soft=self.some(KEYWORDS, 3))

    def add_after(self):
        triggers = self.some([*self.tokens, "RP"], 5)
        followers = [Lexeme("FIELD", f"'.' {LETTERS}", rf"\.{WORD}", (".a", ".if"))]
        if "layout" not in self.features:
            followers.append(Lexeme("END", r"'\r'? '\n'", "\r?\n", ("\n", "\n", "\r\n")))
        self.declare(*(replace(token, after=triggers) for token in followers), first=True)
        self.phrases += [lambda: self.followed(triggers, self.random.choice(followers).name)] * 2
        if self.chance(0.3):
            self.declare(literal("TAIL", "!!", actions=("skip",), after=self.some(self.tokens, 3)))

    def followed(self, triggers, follower):
        trigger = self.random.choice(triggers)
        head = self.bracketed("LP", "RP") if trigger == "RP" else trigger
        return sequence(head, Repeat(Use(follower), self.random.randint(0, 1), 1))

    def add_contextual(self):
        texts = ("/a/", "/=/", "/(/", "/ # /", f"/{'é' * 40}/")
        regex = Lexeme("REGEX", r"'/' !('/' | '*' | '\n')+ '/'", r"/[^/*\n]+/", texts)
        rare = [
            Lexeme(
                "PATH", f"('/' {LETTERS}){{3..}} | '~'", f"(?:/{WORD}){{3,}}|~", ("/a/b/c", "~")
            ),
            Lexeme("SHOUT", f"{LETTERS} '!'", f"{WORD}!", ("a!", "if!")),
            Lexeme("REST", "']' !'`'* '`'", r"\][^`]*`", ("]`", "] (\n a`")),
        ]
        for token in regex, *self.random.sample(rare, self.random.randint(0, 2)):
            after = self.some(self.tokens, 6) if self.chance(0.2, "after") else ()
            self.declare(replace(token, is_contextual=True, after=after))
            self.tokens += [token.name] * 2

    def add_layout(self):
        self.grammar.brackets = PAIRS[: self.random.choice((0, 1, 2, 2))]
        self.declare(Lexeme("NEWLINE", r"'\r'? '\n'", "\r?\n", ("\n", "\n", "\r\n")), first=True)

    def add_gaps(self):
        def tested():
            rest = sequence(Gap(self.random.choice(GAP_TESTS)), self.plain_token())
            return sequence(self.plain_token(), Repeat(rest, self.random.randint(0, 1), 1))

        self.phrases += [tested] * 2

    def add_nested(self):
        texts = ("/**/", "/* /* é */\n */", f"/*{'/* ( */' * 12}*/")
        comment = Lexeme("COMMENT", '"/*" (COMMENT | .)*? "*/"', "", texts, actions=("skip",))
        group = Lexeme("GROUP", "'{' (GROUP | !'}')* '}'", "", ("{}", "{a {\n} {{}}}"))
        self.declare(replace(comment, opener=r"/\*", closer=r"\*/"))
        self.declare(replace(group, opener="{", closer="}"))
        self.tokens.append("GROUP")

    def add_captures(self):
        raw = "'r' fence:('#'*) '\"' .*? '\"' $fence", 'r(#*)".*?"\\1'
        long = "'[' level:('='*) '[' .*? ']' $level ']'", r"\[(=*)\[.*?\]\1\]"
        self.declare(Lexeme("RAW", *raw, ('r""', 'r#"a"é\n"#', 'r##""#"##'), opener='r#*"'))
        self.declare(Lexeme("LONG", *long, ("[[]]", "[==[ ]] ]=] ]==]"), opener=r"\[=*\["))
        self.tokens += ["RAW", "LONG"]

    def add_kept(self):
        """A hole pushes a mode over the one that keeps the tag. TURN replaces that one."""
        tags, body = ("<<a\n", "<<é\n", "<<eot\n"), ("body", "turned")
        opener = rf""""<<" tag:({LETTERS}) '\n'""", f"<<({WORD})\n"
        line = r"!('\n' | '&')* '\n'", "[^\n&]*\n"
        self.declare(
            Lexeme("HERE", *opener, tags, actions=("push(body)",)),
            Lexeme("THERE", r"$tag '\n'", "$tag\n", ("$tag\n",), body, ("pop",)),
            Lexeme("LINE", *line, ("\n", "a\n", "eot\n", "$tag \n", " ( é\n"), body),
            literal("HOLE", "&", modes=body, actions=("push(default)",)),
            literal("HOLE_END", "&", actions=("pop",)),
        )
        parts = ["LINE"]
        if "modes" in self.features:
            self.declare(literal("TURN", "&&", modes=("body",), actions=("mode(turned)",)))
            parts.append("TURN")
        else:
            for name in "THERE", "LINE", "HOLE":
                self.change(name, modes=("body",))
        self.phrases.append(
            lambda: sequence(
                "HERE", any_number(*parts, sequence("HOLE", self.inner(), "HOLE_END")), "THERE"
            )
        )

    def add_modes(self):
        """The two modes have the same tokens, but for numbers."""
        self.declare(replace(DIGITS, name="FIGURE", modes=("other",)), first=True)
        self.tokens = [name for name in self.tokens if name != "NUMBER"]
        self.phrases += [lambda: either("NUMBER", "FIGURE")] * 3
        for name in self.some(self.tokens, 3):
            self.change(name, actions=self.some(MODE_ACTIONS, 2))
        self.declare(
            literal("TO_OTHER", "^", actions=("skip", self.random.choice(MODE_ACTIONS[:3:2]))),
            literal("FLIP", "^^", actions=("skip", self.random.choice(MODE_ACTIONS))),
            literal("ASIDE", "<!", samples=("<!>", "<! (\n>"), actions=("skip", "push(aside)")),
            literal("ASIDE_END", ">", samples=(), modes=("aside",), actions=("skip", "pop")),
            Lexeme("ASIDE_TEXT", "!'>'", "[^>]", (), ("aside",), ("skip",)),
        )

    def add_kind(self):
        kinds = self.some(["NAME", "IF", "LP", "RP", "SPACE", "SLASH"], 4)
        for number, kind in enumerate(kinds):
            more = self.some(MODE_ACTIONS, 1) if self.chance(0.4, "modes") else ()
            self.declare(literal(f"ALIAS{number}", f"%{number}", actions=(f"kind({kind})", *more)))

    def add_more(self):
        texts = ("''", r"'a\'é'", f"'{'( ' * 30}'")
        self.declare(
            literal("SIGIL", "$", samples=(), actions=("more",)),
            literal("QUOTE", "'", samples=(), actions=("more", "push(string)")),
            literal("STRING", "'", samples=texts, modes=("string",), actions=("pop",)),
            Lexeme("PART", r"'\\' . | !('\\' | '\n')", r"\\.|[^\\\n]", (), ("string",), ("more",)),
        )
        self.tokens.append("STRING")

    def rule(self, name, is_left):
        return replace(super().rule(name, is_left), is_ordered="ordered" in self.features)

    def lines(self):
        """Each public rule may make a line, so that most tokens of the grammar come into play."""
        if self.grammar.brackets is None:
            self.declare(literal("STOP", "@"))
            end = Use("STOP")
        else:
            block = sequence("INDENT", Repeat(Use("line"), 1, None), "DEDENT")
            end = sequence("NEWLINE", Repeat(block, 0, 1))
        marks = [literal(f"MARK{n}", f"?{n}") for n in range(1, len(self.names))]
        self.declare(*marks)
        bodies = [sequence(mark.name, name) for mark, name in zip(marks, self.names[1:])]
        return sequence(either(self.names[0], *bodies), end)

    def write(self):
        self.grammar.rules["file"] = Rule("file", sequence(any_number("line")))
        self.grammar.rules["line"] = Rule("line", self.lines())
        for name in self.names:
            body = sequence(self.plain_token())
            self.grammar.rules[name] = Rule(name, body, is_ordered="ordered" in self.features)
        for name in self.names[::-1]:
            self.improve(name)
        return self.grammar


def forms_grammar(seed, features):
    """`features` are forms of tokens, and any of "left", "ordered" and "cuts"."""
    return FormsAuthor(Random(f"{SEED} forms {seed}"), features).write()
