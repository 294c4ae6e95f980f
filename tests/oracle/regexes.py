"""Random patterns, each spelled for parsuna and for Python's `re`."""

import re
from dataclasses import dataclass

LETTERS = "abc"
QUANTIFIERS = {"*": "*", "+": "+", "?": "?", "{2}": "{2}", "{..=2}": "{0,2}", "{1..}": "{1,}"}
ATOMS = [
    *((f'"{text}"', text) for text in ["a", "a", "b", "b", "c", "ab", "ba", "aa", "abc", ""]),
    ("'a'..'c'", "[a-c]"),
    ("'a'..'c'", "[a-c]"),
    ("'a'..'b'", "[ab]"),
    ("!('a' | '\\n')", "[^a\n]"),
    ('!("ab" | "\\n")*', "(?:(?!ab|\n).)*"),
    ("(?!'a')", "(?!a)"),
    ('(?!"ba")', "(?!ba)"),
    ("(?!'b' (?!\"ca\"))", "(?!b(?!ca))"),
]


@dataclass(frozen=True)
class Twins:
    pattern: str
    regex: str

    def match(self, text):
        """The start of the text that the token takes. Without a non-greedy loop, the longest."""
        if re.search(r"[*+]\?", self.regex):
            found = re.match(self.regex, text)
        else:
            # What must be left over is spelled out after the text.
            ending = re.compile(rf"{self.regex}(?=(?P<rest>[^#]*)#(?P=rest)\Z)")
            tries = (ending.match(f"{text}#{text[end:]}") for end in range(len(text), -1, -1))
            found = next(filter(None, tries), None)
        return found and found[0]


SAME_TEXT = [Twins("$tag", r"\1"), Twins("$tag", r"\1"), Twins("(?!$tag 'c')", r"(?!\1c)")]
SELF = "§"


class TwinAuthor:
    """Writes no non-greedy loop in an alternative, where parsuna follows ANTLR and not `re`."""

    def __init__(self, random):
        self.random, self.fragments = random, []

    def join(self, parts, mark):
        pattern = f" {mark} ".join(part.pattern for part in parts)
        return Twins(f"({pattern})", f"(?:{mark.join(part.regex for part in parts)})")

    def repeat(self, body, sign):
        return Twins(f"({body.pattern}){sign}", f"(?:{body.regex}){QUANTIFIERS.get(sign, sign)}")

    def fragment(self, body):
        name = f"_F{len(self.fragments)}"
        self.fragments.append(f"{name} = {body.pattern};")
        return Twins(name, body.regex)

    def lazy_loop(self, depth):
        return self.repeat(self.part(depth, True), self.random.choice(["*?", "*?", "+?"]))

    def atom(self):
        return Twins(*self.random.choice(ATOMS))

    def part(self, depth, may_be_lazy):
        form = self.random.randrange(10)
        if depth == 0 or form < 2:
            return self.atom()
        if form < 5:
            count = self.random.randint(2, 3)
            return self.join([self.part(depth - 1, False) for _ in range(count)], "|")
        if form < 7:
            return self.join([self.part(depth - 1, may_be_lazy) for _ in range(2)], "")
        if form == 7 and may_be_lazy:
            return self.lazy_loop(depth - 1)
        body = self.part(depth - 1, may_be_lazy)
        if self.random.random() < 0.2:
            return self.fragment(body)
        return self.repeat(body, self.random.choice(list(QUANTIFIERS)))

    def token(self):
        return self.join([self.part(2, True), self.lazy_loop(2), self.part(2, True)], "")

    def text(self):
        return "".join(self.random.choices(LETTERS, (3, 3, 1), k=self.random.randint(0, 8)))


class CaptureAuthor(TwinAuthor):
    """Each token captures some text, and may want it again."""

    def __init__(self, random):
        super().__init__(random)
        self.has_captured = False

    def atom(self):
        is_same = self.has_captured and self.random.random() < 0.25
        return self.random.choice(SAME_TEXT) if is_same else super().atom()

    def fragment(self, body):
        """A fragment cannot see its user's capture."""
        return body if "$" in body.pattern else super().fragment(body)

    def token(self):
        self.has_captured, is_lazy = False, self.random.random() < 0.5
        head, body = self.part(1, False), self.part(2, is_lazy)
        capture = Twins(f"tag:({body.pattern})", f"({body.regex})")
        self.has_captured = True
        middle = self.lazy_loop(1) if is_lazy else self.part(2, False)
        return self.join([head, capture, middle, SAME_TEXT[0], self.part(1, False)], "")


class NestingAuthor(TwinAuthor):
    """Each token is in brackets, and reaches itself. Its twin is written out to some depth."""

    DEPTH = 3

    def atom(self):
        """Only an inner use takes a bracket, so the twin need not prefer that."""
        atom = super().atom()
        return Twins(SELF, SELF) if atom.pattern[0] == "!" or self.random.random() < 0.2 else atom

    def fragment(self, body):
        return body if SELF in body.pattern else super().fragment(body)

    def token(self):
        inside = Twins("", "")
        while not 1 <= inside.pattern.count(SELF) <= 2:
            inside = self.part(3, self.random.random() < 0.5)
        name, regex = f"_F{len(self.fragments)}", "(?!)"
        # The empty brackets let each one finish.
        self.fragments.append(f"{name} = '[' ({inside.pattern.replace(SELF, name)})? ']';")
        for _ in range(self.DEPTH):
            regex = f"\\[(?:{inside.regex.replace(SELF, f'(?:{regex})')})?\\]"
        return Twins(name, regex)

    def text(self, depth=DEPTH):
        def part():
            nests = depth > 1 and self.random.random() < 0.35
            return self.text(depth - 1) if nests else self.random.choice("aabbc")

        return f"[{''.join(part() for _ in range(self.random.randint(0, 3)))}]"
