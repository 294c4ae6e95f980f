"""A backtracking parser that takes its tokens from the plain lexer, in every way that it can."""

from collections import defaultdict
from dataclasses import dataclass, replace

from ..first_derivation import FirstDerivation, Way
from ..model import Use
from .grammars import Gap
from .lexer import Lexer, Place


@dataclass(frozen=True)
class LexingWay(Way):
    place: Place = Place()
    ranks: tuple = ()  # Of each token: which of the readings it is, and whether it is a soft name.
    starts: tuple = ()  # Of each token: the offset before its skips.


@dataclass(frozen=True)
class Reading:
    """A derivation of the whole input."""

    events: list
    pieces: list  # A soft keyword has the kind that its rule names.
    ranks: tuple
    is_sure: bool  # No way could take a token that comes before one of its contextual tokens.


class Derivations(FirstDerivation):
    def __init__(self, grammar, text):
        super().__init__(grammar, [])
        self.lexer = Lexer(grammar.tokens, grammar.brackets, text)
        self.known = {}
        self.ranks_taken = defaultdict(set)  # By the number and the start of a token.
        self.furthest_place = Place()

    def readings(self, place):
        if place not in self.known:
            self.known[place] = self.lexer.readings(place)
        return self.known[place]

    def token(self, use, way):
        if isinstance(use, Gap):
            yield from [way] * self.lexer.gap_holds(use.name, way.place)
            return
        for rank, after in enumerate(self.readings(way.place)):
            piece = after.pieces[-1]
            if self.lexer.may_stand_for(piece.kind, use.name):
                self.ranks_taken[way.index, way.place.offset].add(rank)
                self.furthest_place = max(self.furthest_place, after, key=lambda p: p.offset)
                yield replace(
                    way.then("token", use.name, use.label),
                    place=replace(
                        after, pieces=(*after.pieces[:-1], replace(piece, kind=use.name))
                    ),
                    ranks=(*way.ranks, (rank, piece.kind != use.name)),
                    starts=(*way.starts, way.place.offset),
                )

    def is_at_end(self, way):
        is_all_read = self.lexer.past_skips(way.place).offset == len(self.lexer.text)
        return is_all_read and not self.readings(way.place)

    def is_sure(self, way):
        tokens = enumerate(zip(way.ranks, way.starts))
        return all(rank == min(self.ranks_taken[n, start]) for n, ((rank, _), start) in tokens)

    def all(self):
        """In the order of the alternatives."""
        ways = self.item(Use(self.grammar.start), LexingWay(0, ()), None)
        return [
            Reading(
                list(way.events),
                list(self.lexer.past_skips(way.place).pieces),
                way.ranks,
                self.is_sure(way),
            )
            for way in list(filter(self.is_at_end, ways))
        ]
