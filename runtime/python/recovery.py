# Recovery from a token that the parser cannot take. The parser stands just after the last token
# that it took, so no rule has been closed on account of the bad one.
# @if standalone
from collections.abc import Iterator
from typing import Final

from .candidates import Search, has_credit
from .codes import KIND_EOF, PHRASE_EOF, STATE_END
from .events import ErrorEvent, Event, GarbageEvent
from .lookahead import Lexeme
from .machine import Machine
from .messages import say_expected, say_what_could_come
from .moves import Cursor
from .predict import Route
from .sites import MAX_ENDING, Effort, Site, Sites, ending_move, needs_token
from .tables import KIND_FAILURE, Tables

# @end

MOVE_LIMIT: Final = 256  # For one token, beyond what the failed route took.
MAX_HELD_GARBAGE: Final = 4096  # Events. A longer deletion is handed out as it goes.


def ending_route(cursor: Cursor, limit: int | None = None) -> Route:
    """The moves of the shortest ending that take no token, or the first few of them."""
    route = Route(cursor)
    while len(route.moves) != limit and not needs_token(route.cursor[0]):
        route.add(ending_move(route.cursor[0]))
    return route


class Recovery:
    """The repair of one error."""

    def __init__(self, machine: Machine, effort: Effort, failed_moves: int) -> None:
        # If many moves led nowhere, and errors are many too, walking them for each error would be
        # quadratic: then those rules are closed for good.
        if failed_moves > MOVE_LIMIT and not has_credit(effort, machine.offset):
            machine.commit_returns(ending_route(machine.cursor))
            failed_moves = 0
        self.machine = machine
        self.lookahead = machine.lookahead
        self.lookahead.keeps_matches = True
        self.first = self.lookahead.peek(0)
        self.sites = Sites(Site(machine.cursor, machine.modes), effort, MOVE_LIMIT + failed_moves)
        self.search = Search(machine, self.sites)
        self.search.resume_at(self.first.start, self.first.trivia_end)
        self.error: ErrorEvent | None = None  # Of the deletion, once a token is dropped.
        self.is_paused = False  # To hand out the Garbage of a long deletion.

    def begin(self) -> None:
        has_ended = self.machine.cursor[0] == STATE_END
        repair = None if has_ended else self.search.find_repair()
        site = repair.site if repair else self.drop_until_fit()
        for _ in range(repair.dropped if repair else 0):
            self.drop_token()
        if self.error:
            self.error.message = self.describe_deletion(site)
        self.finish(site)

    def go_on(self) -> None:
        """Goes on with a deletion that has paused."""
        self.is_paused = False
        self.finish(self.search.find_fitting_ending() or self.drop_until_fit())

    def drop_token(self) -> bool:
        """The first token that is dropped gets the Error. Returns False at the end of input."""
        token = self.search.next_to_drop(self.search.resume[0])
        if token.kind == KIND_EOF:
            return False
        trivia = self.lookahead.trivia
        del trivia[token.trivia_end :]
        if not self.error:
            self.error = self.machine.input.error("", token.start, token.end)
            trivia.append(self.error)
        trivia += self.garbage_of(token)
        self.search.resume_at(token.end, len(trivia))
        return True

    def garbage_of(self, token: Lexeme) -> Iterator[Event]:
        source = self.machine.input
        if token.kind != KIND_FAILURE:
            garbage = GarbageEvent()
            source.fill_token(garbage, token.kind, token.start, token.end)
            yield garbage
            return
        offset = token.start
        while offset < token.end:
            _, size = source.codepoint_at(offset)
            yield source.token(KIND_FAILURE, offset, offset + size)
            offset += size

    def drop_until_fit(self) -> Site | None:
        """Drops tokens up to one that fits somewhere along the shortest ending, and tells where.

        Once the start rule has ended nothing can fit, so each Garbage is final at once.
        """
        while self.drop_token():
            if self.machine.cursor[0] == STATE_END or self.search.kept_trivia > MAX_HELD_GARBAGE:
                self.is_paused = True
                break
            if site := self.search.find_fitting_ending():
                return site
        return None

    def describe_deletion(self, site: Site | None) -> str:
        can_end = self.sites.links(self.sites.root)[-1].state == STATE_END
        if self.first.kind == KIND_FAILURE and self.first.cause:
            return self.first.cause
        offset = self.search.resume[0]
        if can_end and (not site or self.search.next_to_drop(offset).kind == KIND_EOF):
            return say_expected(PHRASE_EOF)
        return say_what_could_come(self.sites.links(self.sites.root))

    def finish(self, site: Site | None) -> None:
        if self.is_paused:
            self.hand_out_garbage()
            return
        if site:
            for each in site.way():
                self.insert_token(ending_route(self.machine.cursor, each.ending_moves), each.repair)
        else:
            self.insert_ending()
        self.lookahead.restart(self.search.resume[0], self.machine.modes, self.search.kept_trivia)

    def hand_out_garbage(self) -> None:
        machine = self.machine
        machine.publish(machine.take_trivia(self.search.kept_trivia), self.search.resume[0])
        self.lookahead.clear(machine.offset, machine.modes)
        self.search.resume_at(machine.offset, 0)

    def insert_token(self, route: Route, repair: int) -> None:
        """An insertion has an Error of its own, unless it stands in the place of dropped tokens."""
        offset = self.search.resume[0]
        message = say_expected(Tables.repair_phrase[repair])
        error = None if self.error else self.machine.input.error(message, offset, offset)
        route.add(Tables.repair_move[repair])
        inserted = Lexeme(Tables.repair_token[repair], offset, offset, "", self.search.kept_trivia)
        self.machine.commit(route, inserted, error)

    def insert_ending(self) -> None:
        """At the end of input the open rules are ended, some at a time, however many there are."""
        for _ in range(MAX_ENDING):
            route = ending_route(self.machine.cursor)
            if route.cursor[0] == STATE_END:
                self.machine.commit_returns(route)
                return
            self.insert_token(route, Tables.state_ending[route.cursor[0]])
