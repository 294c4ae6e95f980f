# Finds the moves that lead up to a token. Nothing here has an effect on the parser.
# @if standalone
from .codes import CHOICE_LOOK, CHOICE_TRY, CHOICE_TYPES, MOVE_TAKE
from .lookahead import Lookahead
from .moves import Cursor, follow_move
from .tables import Tables
from .trials import settle_trials

# @end


def decide(lookahead: Lookahead, cursor: Cursor, index: int) -> int:
    """The move at a cursor whose next token is the one at `index`. Move 0 fails."""
    last_seen = index
    choice = lookahead.choice(cursor[0], index)
    while choice % CHOICE_TYPES == CHOICE_LOOK:
        last_seen += 1
        choice = lookahead.choice(choice // CHOICE_TYPES, last_seen)
    # @if trials
    if choice % CHOICE_TYPES == CHOICE_TRY:
        return settle_trials(lookahead, *cursor, index)
    # @end
    return choice // CHOICE_TYPES


class Route:
    """Some moves, and where they lead."""

    def __init__(self, cursor: Cursor) -> None:
        self.cursor = cursor
        self.moves: list[int] = []

    def add(self, move: int) -> None:
        self.moves.append(move)
        self.cursor = follow_move(self.cursor[1], move)

    def add_token(self, lookahead: Lookahead) -> bool:
        """Adds the moves that take the first token of the lookahead. Returns False at an error."""
        while move := decide(lookahead, self.cursor, 0):
            self.add(move)
            if Tables.move_type[move] == MOVE_TAKE:
                return True
        return False
