"""Random patterns, each spelled for parsuna and for Python's `re`."""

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

    def part(self, depth, may_be_lazy):
        form = self.random.randrange(10)
        if depth == 0 or form < 2:
            return Twins(*self.random.choice(ATOMS))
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
