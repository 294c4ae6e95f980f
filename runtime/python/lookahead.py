# The tokens ahead of the parser, lexed as they are asked for. Only tokens change the lexer's
# modes, so the lookahead is the same whatever the parser will make of it.
# @if standalone
from dataclasses import dataclass, field
from typing import Final

from .codes import FLAG_SKIP, KIND_EOF
from .events import Event
from .moves import Stack, choice_for, modes_after
from .scanner import Match, Scanner
from .tables import Tables

# @end

MAX_KEPT_MATCHES: Final = 4096
MIN_COMPACTED: Final = 256  # Tokens that are taken before their room is reused.


@dataclass(slots=True)
class Lexeme:
    """A token that is no skip, or a run of lex failures."""

    kind: int
    start: int
    end: int
    cause: str
    trivia_end: int  # The trivia before this index come before the token.
    # @if trials
    verdicts: dict[int, int] = field(default_factory=dict)  # By the state that a trial starts in.
    # @end


class Lookahead:
    def __init__(self, scanner: Scanner, modes: Stack) -> None:
        self.scanner = scanner
        self.tokens: list[Lexeme] = []
        self.trivia: list[Event] = []  # Skips, and what recovery dropped.
        self.first_token = 0
        self.first_trivia = 0
        self.offset = 0  # Where lexing goes on.
        self.modes = modes  # At that offset.
        # Recovery lexes the same input many times over, so from the first error on this is done.
        self.keeps_matches = False
        self.kept: dict[tuple[int, int], Match] = {}

    def peek(self, index: int) -> Lexeme:
        index += self.first_token
        while index >= len(self.tokens):
            self.lex_token()
        return self.tokens[index]

    def choice(self, state: int, index: int) -> int:
        """The choice in a state whose next token is the one at `index`."""
        return choice_for(state, self.peek(index).kind if Tables.state_row[state] else KIND_EOF)

    def find_match(self, mode: int, start: int) -> Match:
        if not self.keeps_matches:
            return self.scanner.scan(mode, start)
        match = self.kept.get((mode, start))
        if match is None:
            if len(self.kept) >= MAX_KEPT_MATCHES:
                self.kept.clear()
            match = self.kept[mode, start] = self.scanner.scan(mode, start)
        return match

    def lex_token(self) -> None:
        start = self.offset
        kind, end, cause = self.find_match(self.modes[0], start)
        while Tables.token_flags[kind] & FLAG_SKIP:
            self.trivia.append(self.scanner.input.token(kind, start, end))
            start = end
            kind, end, cause = self.find_match(self.modes[0], start)
        self.tokens.append(Lexeme(kind, start, end, cause, len(self.trivia)))
        self.modes = modes_after(self.modes, kind)
        self.offset = end

    def take_trivia(self, end: int) -> list[Event]:
        trivia = self.trivia[self.first_trivia : end]
        self.first_trivia = end
        return trivia

    def restart(self, offset: int, modes: Stack, trivia_end: int) -> None:
        """Forgets the tokens, and the trivia from an index on."""
        self.tokens.clear()
        self.first_token = 0
        del self.trivia[trivia_end:]
        self.offset = offset
        self.modes = modes

    def clear(self, offset: int, modes: Stack) -> None:
        self.restart(offset, modes, 0)
        self.first_trivia = 0

    def shift(self) -> None:
        """The parser has taken the first token."""
        self.first_token += 1
        if self.first_token == len(self.tokens):
            self.clear(self.offset, self.modes)
        elif self.first_token >= max(MIN_COMPACTED, len(self.tokens) - self.first_token):
            self.compact()

    def compact(self) -> None:
        del self.tokens[: self.first_token]
        del self.trivia[: self.first_trivia]
        for token in self.tokens:
            token.trivia_end -= self.first_trivia
        self.first_token = self.first_trivia = 0
