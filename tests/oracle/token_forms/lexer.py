"""A plain lexer. Its whole state is one value, so a parser that goes back just keeps an old one."""

import re
from dataclasses import dataclass, replace

UNCLOSED = object()


@dataclass(frozen=True)
class Lexeme:
    """A declared token, with a twin of its pattern for `re`."""

    name: str
    pattern: str
    regex: str  # Its group 1 is the capture, and `$tag` what the mode keeps.
    samples: tuple = ()
    modes: tuple = ("default",)
    actions: tuple = ()
    after: tuple = ()
    soft: tuple = ()
    is_contextual: bool = False
    opener: str = ""  # Once this has matched, the token is closed or nothing is.
    closer: str = ""  # Of a token that nests, whose `regex` is not used.

    def __str__(self):
        lists = {"mode": self.modes, "after": self.after, "soft": self.soft}
        marks = [f"@{mark}({', '.join(names)})" for mark, names in lists.items() if names]
        actions = f" -> {', '.join(self.actions)}" if self.actions else ""
        head = " ".join([*marks, *["@contextual"] * self.is_contextual, self.name])
        return f"{head} = {self.pattern}{actions};"

    @property
    def kind(self):
        kinds = [argument for verb, argument in self.verbs() if verb == "kind"]
        return kinds[0] if kinds else self.name

    def verbs(self):
        return [action.rstrip(")").partition("(")[::2] for action in self.actions]

    def match(self, text, start, kept):
        """The end and the capture, or None, or UNCLOSED."""
        is_opened = self.opener and re.compile(self.opener).match(text, start)
        if self.closer:
            return self.match_nested(text, is_opened.end()) if is_opened else None
        found = re.compile(self.regex.replace("$tag", re.escape(kept)), re.S).match(text, start)
        if found:
            return found.end(), "".join(found.groups())
        return UNCLOSED if is_opened else None

    def match_nested(self, text, start):
        depth = 1
        for mark in re.compile(f"({self.opener})|{self.closer}").finditer(text, start):
            depth += 1 if mark[1] else -1
            if depth == 0:
                return mark.end(), ""
        return UNCLOSED


@dataclass(frozen=True)
class Piece:
    """A token of the input, which may be a skip."""

    kind: str
    start: int
    end: int


@dataclass(frozen=True)
class Place:
    offset: int = 0
    modes: tuple = (("default", ""),)  # Each with the capture that it keeps.
    latest: str = ""
    brackets: int = 0
    levels: tuple = ("",)
    pieces: tuple = ()

    @property
    def is_in_line(self):
        return self.latest not in ("", "NEWLINE")

    def then(self, kind, end, **changes):
        pieces = (*self.pieces, Piece(kind, self.offset, end))
        return replace(self, offset=end, pieces=pieces, **changes)


def modes_after(token, modes, capture):
    for verb, mode in token.verbs():
        if verb == "push":
            modes = (*modes, (mode, capture))
        elif verb == "mode":
            modes = (*modes[:-1], (mode, modes[-1][1]))
        elif verb == "pop":
            modes = modes[:-1] or modes
    return modes


class Lexer:
    """`brackets` is None for a grammar with no layout."""

    def __init__(self, tokens, brackets, text):
        self.tokens, self.brackets, self.text = tokens, brackets, text

    def is_skip(self, kind):
        return kind in self.tokens and "skip" in self.tokens[kind].actions

    def takes_part(self, token, place):
        if self.brackets is not None and token.name == "NEWLINE":
            if place.brackets or not place.is_in_line:
                return False
        lists = [(name, *self.tokens[name].soft) for name in token.after]
        is_after = not lists or any(place.latest in names for names in lists)
        return is_after and place.modes[-1][0] in token.modes

    def longest(self, place, rivals):
        """The place after the token, which holds all that `more` put before it. None if none."""
        best, end, capture = None, place.offset, ""
        for token in rivals:
            if self.takes_part(token, place):
                found = token.match(self.text, place.offset, place.modes[-1][1])
                if found is UNCLOSED:
                    return None
                if found and found[0] > end:
                    best, (end, capture) = token, found
        if not best:
            return None
        modes = modes_after(best, place.modes, capture)
        if "more" not in best.actions:
            return place.then(best.kind, end, modes=modes)
        whole = self.ordinary(replace(place, offset=end, modes=modes))
        return whole and place.then(whole.pieces[-1].kind, whole.offset, modes=whole.modes)

    def ordinary(self, place):
        return self.longest(place, [t for t in self.tokens.values() if not t.is_contextual])

    def past_skips(self, place):
        while (after := self.ordinary(place)) and self.is_skip(after.pieces[-1].kind):
            place = after
        return place

    def counted(self, place):
        """Notes the token that has just been taken."""
        kind, depth = place.pieces[-1].kind, place.brackets
        for opener, closer in self.brackets or []:
            depth = max(0, depth + (kind == opener) - (kind == closer))
        return replace(place, latest=kind, brackets=depth)

    def layout_readings(self, place):
        """The token with no width that comes here. None if an ordinary one does."""
        is_at_end = place.offset == len(self.text)
        if place.is_in_line:
            return [place.then("NEWLINE", place.offset, latest="NEWLINE")] if is_at_end else None
        line = self.text[self.text.rfind("\n", 0, place.offset) + 1 : place.offset]
        margin = "" if is_at_end else re.match("[ \t]*", line)[0]
        if margin == place.levels[-1]:
            return None
        if margin in place.levels:
            return [place.then("DEDENT", place.offset, levels=place.levels[:-1])]
        if margin.startswith(place.levels[-1]):
            return [place.then("INDENT", place.offset, levels=(*place.levels, margin))]
        return []

    def readings(self, place):
        """The place after each token that may come next: the ordinary one first, and then the
        contextual ones, from the longest down."""
        place = self.past_skips(place)
        if self.brackets is not None and (made := self.layout_readings(place)) is not None:
            return made
        found = [self.longest(place, [t]) for t in self.tokens.values() if t.is_contextual]
        found = [self.ordinary(place), *sorted(filter(None, found), key=lambda p: -p.offset)]
        return [self.counted(after) for after in found if after]

    def is_contextual(self, kind):
        return kind in self.tokens and self.tokens[kind].is_contextual

    def may_stand_for(self, kind, name):
        return kind == name or (name in self.tokens and kind in self.tokens[name].soft)

    def gap_holds(self, test, place):
        gap = self.text[place.offset : self.past_skips(place).offset]
        return {"@newline": "\n" in gap, "@sameline": "\n" not in gap, "@adjacent": not gap}[test]
