"""Random sets of tokens, each with texts that it matches."""

from dataclasses import replace

from .model import Token

LITERALS = {
    "A": "a",
    "B": "b",
    "OPEN": "(",
    "CLOSE": ")",
    "COMMA": ",",
    "SEMI": ";",
    "PLUS": "+",
    "STAR": "^",
    "ARROW": "=>",
    "ELLIPSIS": "...",
    "ACUTE": "é",
    "SMILE": "😀",
}
CLOSED = [
    *(Token(name, f'"{text}"', (text,)) for name, text in LITERALS.items()),
    Token("NUL", r'"\0"', ("\0",)),
    Token("BREAK", r'"\\\n"', ("\\\n",)),
    Token(
        "STRING",
        r"""'"' (!('"' | '\\') | '\\' .)* '"'""",
        ('""', '"x y"', '"\\""', '"é\n😀"', '"\udcff"', f'"{"long " * 9}"', f'"{"語" * 23}\n"'),
    ),
    Token("CDATA", '"<[" !"]]>"* "]]>"', ("<[]]>", "<[x]]]>", f"<[{'] ]>' * 11}\n]]>")),
    Token("LAZY", '"{{" .*? "}}"', ("{{}}", "{{ } \n}}")),
    Token("HEX", "'%' ('0'..'9' | 'a'..'f'){2}", ("%00", "%a9")),
    Token("SELECT", '"@select"i', ("@select", "@SeLeCT", "@ſelect")),
]
OPEN = [
    Token("IF", '"if"', ("if",), is_open=True),
    Token("INTERFACE", '"interface"', ("interface",), is_open=True),
    Token("NAME", "'c'..'z' ('c'..'z' | '_')*", ("i", "iff", "x_y", "long" * 9), is_open=True),
    Token("NUMBER", "'0'..'9'+ ('.' '0'..'9'+)?", ("0", "12.5", "9" * 40), is_open=True),
    Token("GREEK", r"\p{Greek}+", ("λ", "αβγ"), is_open=True),
    Token("COLON", "':' (?!':')", (":",), is_open=True),
]
BLANK = Token("WS", r"(' ' | '\t' | '\r' | '\n')+", (" ", " ", "\n", "\r\n\t", " " * 37))
COMMENTS = [
    Token("BLOCK", '"/*" !"*/"* "*/"', ("/**/", "/***/", "/* é\n😀 */")),
    Token("LINE", r"'#' !'\n'* '\n'", ("#\n", "# 語 and more than a vector holds\n")),
]
ACTIONS = [
    ("push(inner)",),
    ("pop",),
    ("push(other)",),
    ("pop",),
    ("pop", "push(inner)"),
    ("push(other)", "push(inner)"),
    ("push(default)",),
]
MODES = ("default", "inner", "other")


def some_modes(random):
    return tuple(sorted(random.sample(MODES, random.randint(1, 2))))


def add_modes(random, tokens, skips):
    """Most tokens are in every mode, so that most sentences can be spelled."""
    tokens = [replace(token, modes=MODES) for token in tokens]
    places = random.sample(range(len(tokens)), random.randint(2, min(4, len(tokens))))
    for place, actions in zip(places, ACTIONS[:2] + random.sample(ACTIONS[2:], 2)):
        tokens[place] = replace(tokens[place], actions=actions)
    if random.random() < 0.5:
        tokens[-1] = replace(tokens[-1], modes=some_modes(random))
    skips = [replace(s, modes=MODES if s.name == "WS" else some_modes(random)) for s in skips]
    return tokens, skips


def random_tokens(random, has_modes):
    """Returns tokens by name. The pool's order is kept, so a keyword comes before NAME."""
    has_skips = random.random() < 0.85
    pool = CLOSED + OPEN * has_skips
    tokens = sorted(random.sample(pool, random.randint(4, 10)), key=pool.index)
    skips = [BLANK, *random.sample(COMMENTS, random.randint(0, 2))] * has_skips
    skips = [replace(skip, actions=("skip",)) for skip in skips]
    if has_modes:
        tokens, skips = add_modes(random, tokens, skips)
    return {token.name: token for token in tokens + skips}
