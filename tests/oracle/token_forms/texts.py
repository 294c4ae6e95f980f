"""Spells random derivations, by trying texts until the plain lexer reads them as they are meant."""

from dataclasses import replace

from ..derivations import Deriver
from ..sentences import flatten
from .grammars import GAP_TESTS
from .lexer import Lexer, Place

TRIES = 12
STEPS_IN = (" ", "  ", "    ", "\t", " " * 21)


class Speller:
    def __init__(self, grammar, random):
        self.grammar, self.random = grammar, random
        self.text, self.place, self.margins = "", Place(), [""]
        # A new text may run into the latest token, so that is read again, with the names after it.
        self.before, self.names = Place(), []

    def samples(self, is_wanted):
        tokens = self.grammar.tokens.values()
        return [text for token in tokens if is_wanted(token.kind) for text in token.samples]

    def gap(self, lexer):
        skips = self.samples(lexer.is_skip)
        count = self.random.choice((0, 0, 0, 1, 1, 2, 4))
        gap = "".join(self.random.choice([" ", self.random.choice(skips)]) for _ in range(count))
        if self.grammar.brackets is None or self.place.is_in_line:
            return gap
        lines, _, rest = gap.rpartition("\n")
        return f"{lines}\n" * bool(lines) + self.margins[-1] + rest.lstrip(" \t")

    def candidate(self, name):
        lexer = self.lexer(self.text)
        text = self.random.choice(self.samples(lambda kind: lexer.may_stand_for(kind, name)))
        sigil = "$" * ("SIGIL" in self.grammar.tokens and self.random.random() < 0.1)
        gap = self.gap(lexer) if self.place.modes[-1][0] in ("default", "other") else ""
        return self.text + gap + sigil + text.replace("$tag", self.place.modes[-1][1])

    def lexer(self, text):
        return Lexer(self.grammar.tokens, self.grammar.brackets, text)

    def follow(self, lexer):
        """The places before and after the last name, if the text is read as the names."""
        places = [self.before]
        for name in self.names:
            if name in GAP_TESTS:
                places += [places[-1] if lexer.gap_holds(name, places[-1]) else None]
            else:
                found = lexer.readings(places[-1])
                fitting = (p for p in found if lexer.may_stand_for(p.pieces[-1].kind, name))
                places.append(next(fitting, None))
            if not places[-1] or places[1].offset != self.place.offset > 0:
                return None
        return places[-2:] if places[-1].offset == len(lexer.text) else None

    def add(self, name):
        """Returns whether it found a text."""
        self.names.append(name)
        if name == "INDENT":
            self.margins.append(self.margins[-1] + self.random.choice(STEPS_IN))
        elif name == "DEDENT":
            self.margins.pop()
        if name not in self.grammar.tokens:
            return True
        for _ in range(TRIES):
            text = self.candidate(name)
            if places := self.follow(self.lexer(text)):
                self.before, self.place = (replace(place, pieces=()) for place in places)
                self.text, self.names = text, [name]
                return True
        return False

    def add_line(self, names):
        """A line that cannot be spelled is left out."""
        saved = {**vars(self), "names": self.names[:], "margins": self.margins[:]}
        if not all(map(self.add, names)):
            vars(self).update(saved)


def random_text(grammar, random, line_count, budgets=(5, 15, 40)):
    """Nearly always a sentence. It may end in a skip, or lack its last line end."""
    deriver, speller = Deriver(grammar, random), Speller(grammar, random)
    for _ in range(line_count):
        tree = deriver.derivation("line", random.choice(budgets))
        speller.add_line([event.name for event in flatten(tree) if event.tag == "token"])
    text = speller.text
    return random.choice([text, text, text.rstrip("\r\n"), f"{text} ", f"{text}  # end"])
