"""Joins grammars into one, so that a single build of a target can run them all."""

import re
from itertools import takewhile

PIECE = re.compile(
    r"""//.*|"(?:\\.|[^"\\])*"i?|'(?:\\.|[^'\\])*'|\\[pP]\{[^}]*\}|->|[@$]?\w+(?:\s*:)?|\s+|."""
)


def prefix_of(number):
    return f"g{number}_"


def rename(name, prefix):
    """Keeps what the spelling says: fragment or not, token or rule."""
    stem = name.lstrip("_")
    return name[: -len(stem)] + (prefix.upper() if stem[0].isupper() else prefix) + stem


def is_name(piece):
    return re.fullmatch(r"_?[A-Za-z]\w*", piece)


def name_of(pieces):
    head = takewhile(lambda piece: piece not in "<=", pieces)
    return [piece for piece in head if is_name(piece)][-1]


def is_rule(pieces):
    return name_of(pieces).lstrip("_")[0].islower()


def move_declaration(pieces, prefix, is_ordered):
    """Renames a declaration's names and modes. A token in the default mode gets a named one."""
    arrow = pieces.index("->") if "->" in pieces else len(pieces)
    moved, is_in_modes = [], False
    for index, piece in enumerate(pieces):
        if is_name(piece) and is_in_modes:
            moved.append(prefix + piece)
        else:
            moved.append(rename(piece, prefix) if is_name(piece) and index < arrow else piece)
        opens_modes = piece == "@mode" or (piece == "push" and index > arrow)
        is_in_modes = opens_modes or (is_in_modes and piece != ")")
    needs_mode = name_of(pieces)[0].isupper() and "@mode" not in pieces
    needs_order = is_ordered and is_rule(pieces) and "@ordered" not in pieces
    marks = f"@mode({prefix}default) " * needs_mode + "@ordered " * needs_order
    return marks + "".join(moved).strip() + "\n"


def with_names(declarations):
    """Puts the names of the tokens in place of the literals in rules."""
    words = [[piece for piece in pieces if piece.strip()] for pieces in declarations]
    names = {line[2]: line[0] for line in words if len(line) == 4 and line[0][0].isupper()}
    return [
        [names.get(piece, piece) for piece in pieces] if is_rule(pieces) else pieces
        for pieces in declarations
    ]


def move_grammar(text, prefix):
    declarations = [[]]
    for piece in PIECE.findall(text):
        declarations[-1] += [] if piece.startswith("//") else [piece]
        declarations += [[]] * (piece == ";")
    moved = with_names([pieces for pieces in declarations[:-1] if "=" in pieces])
    is_ordered = any("@ordered" in pieces and "=" not in pieces for pieces in declarations)
    return "".join(move_declaration(pieces, prefix, is_ordered) for pieces in moved)


def can_bundle(text):
    return not re.search("@(layout|soft|after|contextual)", text)


def bundle(texts):
    """Grammar N's rule R becomes `gN_R`, and is to be run from the mode `gN_default`."""
    parts = [move_grammar(text, prefix_of(number)) for number, text in enumerate(texts)]
    return "".join(parts) + 'bundle = BUNDLE; BUNDLE = "bundle";\n'
