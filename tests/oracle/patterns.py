"""Random tokens that overlap, for the scanners of targets: long runs, keywords and fallbacks."""

from dataclasses import dataclass
from typing import Callable

from .events import encode
from .grammars import is_accepted

LETTERS = 'aabbcz_09 \n"\\*/\0\x7féж語😀'
RANGES = ["az", "ac", "09", "\0\x1f", " ~", "\0\x7f", "a\xff", "\x80\U0010ffff", "ая"]
RUN_LENGTHS = (0, 1, 1, 2, 3, 7, 15, 16, 17, 31, 33, 64, 100)
TOKEN_COUNT = 7


@dataclass(frozen=True)
class Pattern:
    text: str
    sample: Callable  # Gives a text that is likely to match.


def escape(text):
    return "".join(c if c.isalnum() and c.isascii() else f"\\u{{{ord(c):X}}}" for c in text)


class PatternAuthor:
    def __init__(self, random):
        self.random = random

    def word(self, letters=LETTERS, lengths=(1, 1, 2, 2, 3, 5, 9, 18)):
        return "".join(self.random.choices(letters, k=self.random.choice(lengths)))

    def literal(self, word):
        return Pattern(f'"{escape(word)}"' + "i" * (self.random.random() < 0.1), lambda: word)

    def one_of(self):
        ranges = [self.random.choice([*RANGES, *(c * 2 for c in LETTERS)]) for _ in self.word()[:8]]
        text = " | ".join(f"'{escape(low)}'..'{escape(high)}'" for low, high in ranges)
        inside = [c for c in LETTERS if any(low <= c <= high for low, high in ranges)]
        outside = [c for c in LETTERS + "\udcff\udce2" if c not in inside]
        if self.random.random() < 0.35:
            return Pattern(f"!({text})", lambda: self.random.choice(outside))
        return Pattern(f"({text})", lambda: self.random.choice(inside + list("".join(ranges))))

    def run(self, body, sign):
        def sample():
            count = self.random.choice(RUN_LENGTHS) + (sign == "+")
            return "".join(body.sample() for _ in range(count % 2 if sign == "?" else count))

        return Pattern(f"({body.text}){sign}", sample)

    def sequence(self, *parts):
        text = " ".join(part.text for part in parts)
        return Pattern(text, lambda: "".join(part.sample() for part in parts))

    def either(self, *parts):
        text = " | ".join(part.text for part in parts)
        return Pattern(f"({text})", lambda: self.random.choice(parts).sample())

    def up_to_closer(self):
        closer = self.word(lengths=(1, 2, 3))
        body = Pattern(f'!"{escape(closer)}"*', lambda: self.word(lengths=RUN_LENGTHS))
        return self.sequence(body, self.literal(closer))

    def part(self):
        return self.random.choice(
            [
                self.one_of,
                self.up_to_closer,
                lambda: self.literal(self.word()),
                lambda: self.run(self.one_of(), self.random.choice("**+")),
                lambda: self.run(self.one_of(), "*"),
                lambda: self.run(self.either(self.one_of(), self.literal(self.word())), "*"),
                lambda: self.run(self.sequence(self.literal(self.word()), self.one_of()), "?"),
                lambda: Pattern(f"(?!{self.random.choice([self.one_of, self.short])().text})", str),
            ]
        )()

    def short(self):
        return self.literal(self.word(lengths=(1, 2)))

    def token(self):
        first = self.random.choice([self.one_of, self.short, self.short])()
        return self.sequence(first, *(self.part() for _ in range(self.random.randint(0, 3))))

    def keywords_and_name(self):
        words = sorted({self.word("abc_") for _ in range(self.random.choice((1, 4, 30)))})
        letter = Pattern("('a'..'z' | '_')", lambda: self.random.choice("abcz_"))
        return [*map(self.literal, words), self.run(letter, "+")]

    def grammar(self, tokens):
        """After the first token only two can come, so a parser may look for just those."""
        skipped = self.random.sample(range(3, len(tokens)), self.random.randint(0, 2))
        used = [f"T{number}" for number in range(len(tokens)) if number not in skipped]
        lines = [f"s = ({' | '.join([*used[:-1], 'pair'])})*;", f"pair = {used[-1]} (T0 | T1);"]
        for number, token in enumerate(tokens):
            lines.append(f"T{number} = {token.text}{' -> skip' * (number in skipped)};")
        return "\n".join([*lines, ""])


def random_lexer(random, input_count):
    """Returns a grammar that `check` accepts, and inputs for it."""
    author = PatternAuthor(random)
    while True:
        tokens = author.keywords_and_name() * (random.random() < 0.5)
        tokens += [author.token() for _ in range(TOKEN_COUNT)]
        tokens += [Pattern(".", author.word)] * (random.random() < 0.5)
        grammar = author.grammar(tokens)
        if is_accepted(grammar):
            picks = (random.choices(tokens, k=random.randint(1, 25)) for _ in range(input_count))
            return grammar, [encode(author.sequence(*pick).sample()) for pick in picks]
