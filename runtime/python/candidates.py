# Picks a repair by running each candidate, silently, over the tokens that come after it.
# @if standalone
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Final

from .codes import KIND_EOF, MOVE_TAKE
from .lookahead import Lexeme
from .machine import Machine
from .moves import Cursor, follow_move
from .predict import decide
from .sites import Effort, Site, Sites
from .tables import Tables

# @end

MIN_TAKEN: Final = 2  # Tokens that the parse must take after a repair.
FIRST_HORIZON: Final = 8  # Tokens, dropped or taken, after which a candidate has survived.
HORIZON_GROWTH: Final = 8  # While the survivors differ, they run this much further,
LAST_HORIZON: Final = 4096  # but no further than this.
MAX_DROPPED: Final = 3
MAX_SURVIVORS: Final = 8
MAX_SITES: Final = 512

# The costly searches stop when the effort outgrows the input, so broken input stays linear.
FREE_EFFORT: Final = 2_000_000
EFFORT_PER_BYTE: Final = 1
EFFORT_PER_CANDIDATE: Final = 8
BYTES_PER_EFFORT: Final = 16


def has_credit(effort: Effort, offset: int) -> bool:
    return effort.spent < FREE_EFFORT + offset * EFFORT_PER_BYTE


@dataclass(slots=True)
class Candidate:
    """Drop some tokens, and insert the way to a site. The rest tells how the parse went on."""

    site: Site
    dropped: int
    reach: int
    cursor: Cursor
    taken: int = 0
    survived: bool = False


class Search:
    """The search for the repair of one error."""

    def __init__(self, machine: Machine, sites: Sites) -> None:
        self.machine = machine
        self.lookahead = machine.lookahead
        self.sites = sites
        self.effort = sites.effort
        self.resume: list[int] = []  # Where lexing goes on after dropping so many tokens.
        self.kept_trivia = 0  # Those that all candidates share.
        self.lexed_from: int | None = None  # Of the lookahead, if it is in the parser's modes.
        self.survivors: dict[tuple[int, int, int], Candidate] = {}  # By where they have come to.
        self.best_failed: Candidate | None = None

    def has_credit(self) -> bool:
        return has_credit(self.effort, self.machine.offset)

    def resume_at(self, offset: int, trivia_end: int) -> None:
        """From now on the repair happens at this offset, after so many trivia."""
        self.resume = [offset]
        self.kept_trivia = trivia_end
        self.lexed_from = offset
        self.lookahead.restart(offset, self.machine.modes, trivia_end)

    def lex_after(self, site: Site, offset: int) -> None:
        """Unless insertions change the modes, what follows them is lexed once for all sites."""
        if site.changes_modes or self.lexed_from != offset:
            self.lookahead.restart(offset, site.modes, self.kept_trivia)
            self.lexed_from = None if site.changes_modes else offset

    def next_to_drop(self, offset: int) -> Lexeme:
        """Dropped tokens change no mode, as the parser does not move either."""
        self.lex_after(self.sites.root, offset)
        return self.lookahead.peek(0)

    def take_silently(self, candidate: Candidate) -> bool:
        for _ in range(self.sites.move_limit):
            move = decide(self.lookahead, candidate.cursor, candidate.taken)
            self.effort.spent += 1
            if move == 0:
                break
            candidate.cursor = follow_move(candidate.cursor[1], move)
            if Tables.move_type[move] == MOVE_TAKE:
                return True
        return False

    def is_at_horizon(self, candidate: Candidate, horizon: int) -> bool:
        """Looking ahead for a repair must not be what passes the limit on held input."""
        source = self.machine.input
        return candidate.taken >= MIN_TAKEN and (
            candidate.taken + candidate.dropped >= horizon
            or candidate.reach - source.hold > source.max_buffer_bytes // 2
        )

    def run(self, site: Site, dropped: int, horizon: int) -> Candidate:
        start = self.resume[dropped]
        self.lex_after(site, start)
        candidate = Candidate(site, dropped, start, site.cursor)
        while not candidate.survived and self.take_silently(candidate):
            token = self.lookahead.peek(candidate.taken)
            candidate.taken += 1
            candidate.reach = token.end
            candidate.survived = token.kind == KIND_EOF or self.is_at_horizon(candidate, horizon)
        self.effort.spent += EFFORT_PER_CANDIDATE + (candidate.reach - start) // BYTES_PER_EFFORT
        return candidate

    def judge(self, candidate: Candidate) -> None:
        """Of candidates that have come to the same place, the first is as good as any."""
        if candidate.survived:
            state, stack = candidate.cursor
            if len(self.survivors) < MAX_SURVIVORS:
                self.survivors.setdefault((candidate.reach, state, stack[2]), candidate)
        elif candidate.taken >= MIN_TAKEN:
            if not self.best_failed or candidate.reach > self.best_failed.reach:
                self.best_failed = candidate

    def consider(self, sites: Iterable[Site], dropped: int) -> None:
        for site in sites:
            if dropped >= len(self.resume) or (self.survivors and not self.has_credit()):
                return
            self.judge(self.run(site, dropped, FIRST_HORIZON))

    def find_droppable_tokens(self) -> None:
        for _ in range(MAX_DROPPED):
            token = self.next_to_drop(self.resume[-1])
            if token.kind == KIND_EOF:
                return
            self.resume.append(token.end)

    def consider_simple_repairs(self, insertions: list[Site]) -> None:
        """By preference: insert one token, delete one, replace one, end rules, delete more."""
        root, *ending = self.sites.ending
        self.consider(insertions, 0)
        self.consider([root], 1)
        self.consider(insertions, 1)
        self.consider(ending, 0)
        for dropped in range(2, MAX_DROPPED + 1):
            self.consider([root], dropped)

    def consider_longer_insertions(self, queue: list[Site]) -> None:
        """An opener that is missed some way back can only be made up for by several insertions."""
        for parent in queue:
            if len(self.sites.ending) + len(queue) >= MAX_SITES:
                return
            children = self.sites.insertions(parent)
            queue += children
            self.consider(children, 0)

    def race_survivors(self) -> None:
        """A repair that leaves one rule too few open does well for long, and then fails."""
        horizon = FIRST_HORIZON
        while len(self.survivors) > 1 and horizon < LAST_HORIZON and self.has_credit():
            horizon *= HORIZON_GROWTH
            runners, self.survivors, self.best_failed = self.survivors, {}, None
            for runner in runners.values():
                self.judge(self.run(runner.site, runner.dropped, horizon))

    def find_repair(self) -> Candidate | None:
        """Returns None if no repair lets the parse go on."""
        self.find_droppable_tokens()
        insertions = self.sites.insertions(self.sites.root)
        self.consider_simple_repairs(insertions)
        if not self.survivors and self.has_credit():
            self.consider_longer_insertions(insertions)
        self.race_survivors()
        return next(iter(self.survivors.values()), self.best_failed)

    def find_fitting_ending(self) -> Site | None:
        """The first site along the shortest ending at which the parse goes on."""
        fitting = (site for site in self.sites.ending if self.run(site, 0, MIN_TAKEN).survived)
        return next(fitting, None)
