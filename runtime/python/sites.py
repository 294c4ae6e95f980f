# The places that a repair can get to by inserting tokens. A repair is a list of moves, and is
# never predicted again: a `@greedy` loop could swallow its insertions for ever.
# @if standalone
from dataclasses import dataclass
from typing import Final, NamedTuple, Optional

from .codes import FLAG_MODAL, MOVE_TAKE, STATE_END
from .moves import Cursor, Stack, follow_move, modes_after
from .tables import Tables

# @end

MAX_ENDING: Final = 32  # Tokens of the shortest ending that one repair inserts.
MAX_LINKS: Final = 16


class Link(NamedTuple):
    """A place that the parser can get to with no token."""

    cursor: Cursor
    ending_moves: int

    @property
    def state(self) -> int:
        return self.cursor[0]


class Site(NamedTuple):
    """From its parent: some moves of the shortest ending that take no token, and then a repair."""

    cursor: Cursor
    modes: Stack
    changes_modes: bool = False  # The way here has a mode action.
    parent: Optional["Site"] = None
    ending_moves: int = 0
    repair: int = 0

    def insert(self, link: Link, repair: int) -> "Site":
        kind = Tables.repair_token[repair]
        cursor = follow_move(link.cursor[1], Tables.repair_move[repair])
        changes_modes = self.changes_modes or Tables.token_flags[kind] & FLAG_MODAL != 0
        modes = modes_after(self.modes, kind)
        return Site(cursor, modes, changes_modes, self, link.ending_moves, repair)

    def way(self) -> list["Site"]:
        """The sites after the root, up to this one."""
        sites = []
        site = self
        while site.parent:
            sites.append(site)
            site = site.parent
        return sites[::-1]


def ending_move(state: int) -> int:
    """The first move of the shortest way from a state to the end of its rule."""
    return Tables.repair_move[Tables.state_ending[state]]


def needs_token(state: int) -> bool:
    return Tables.move_type[ending_move(state)] == MOVE_TAKE


def expected_in(state: int) -> tuple[int, ...]:
    return Tables.expected_phrases[Tables.state_expects[state] : Tables.state_expects[state + 1]]


@dataclass
class Effort:
    """The work spent on recovery in one parse. It decides which repairs are considered."""

    spent: int = 0


class Sites:
    """The sites of one error."""

    def __init__(self, root: Site, effort: Effort, move_limit: int) -> None:
        self.root = root
        self.effort = effort
        self.move_limit = move_limit  # For one token.
        self.ending = self.find_ending()

    def links(self, site: Site) -> list[Link]:
        """The states that can take a token at a site, innermost first, and each once.

        The last is the first one that needs a token, unless the limit on moves comes before it.
        """
        links: dict[int, Link] = {}
        (state, stack), moves = site.cursor, 0
        while not needs_token(state) and moves < self.move_limit:
            if state not in links and len(links) + 1 < MAX_LINKS and expected_in(state):
                links[state] = Link((state, stack), moves)
            state, stack = follow_move(stack, ending_move(state))
            moves += 1
        self.effort.spent += moves
        return [*links.values(), Link((state, stack), moves)]

    def insertions(self, site: Site) -> list[Site]:
        """What an outer rule wants comes first: a missing `,` is likelier than an operator."""
        starts = Tables.state_repairs
        return [
            site.insert(link, repair)
            for link in reversed(self.links(site))
            for repair in range(starts[link.state], starts[link.state + 1])
        ]

    def find_ending(self) -> list[Site]:
        """The root, and then a site after each token of the shortest ending."""
        sites = [self.root]
        while len(sites) <= MAX_ENDING:
            link = self.links(sites[-1])[-1]
            if link.state == STATE_END or not needs_token(link.state):
                break
            sites.append(sites[-1].insert(link, Tables.state_ending[link.state]))
        return sites
