"""A plain backtracking parser, as the model of ordered rules.

Each method takes a Way and yields the ways that lead on from it, the preferred one first.
"""

from dataclasses import dataclass, replace

from .model import Choice, Repeat, Use
from .precedence import shape_of

MAX_STEPS = 20_000


@dataclass(frozen=True)
class Way:
    index: int  # How many tokens it has taken.
    events: tuple  # Each a tag, a name and a label.
    latest_choice: int = -1  # The index of its latest decision.

    def then(self, tag, name, label=""):
        events = (*self.events, (tag, name, label))
        return replace(self, index=self.index + (tag == "token"), events=events)

    def choosing(self):
        return replace(self, latest_choice=self.index)


class NoAnswer(Exception):
    """It takes too many steps. Or it passes a cut on a way that does not fit the next token, which
    a parser may or may not try."""


class Closed(Exception):
    """Backtracking has come to a cut. One is made for each open rule, which catches its own."""


class FirstDerivation:
    def __init__(self, grammar, kinds):
        self.grammar, self.kinds = grammar, [*kinds, None]
        self.steps = self.taken = 0
        self.reach = 0  # The most tokens past the end of an alternative that was then given up.
        self.furthest = [Way(0, ())]  # Those that took the most tokens, just after the last.

    def derivations(self):
        """The events of each, in order."""
        for way in self.item(Use(self.grammar.start), Way(0, ()), None):
            if self.kinds[way.index] is None:
                yield list(way.events)

    def parse(self):
        return next(self.derivations(), None)

    def item(self, item, way, closed):
        self.steps += 1
        if self.steps > MAX_STEPS:
            raise NoAnswer
        if isinstance(item, Choice):
            for alternative in item.alternatives:
                yield from self.tried(
                    self.sequence(with_cut(alternative, alternative.items), way.choosing(), closed)
                )
        elif isinstance(item, Repeat):
            yield from self.repeat(item, 0, way, closed)
        elif isinstance(item, Operand):
            yield from self.public_rule(item.use, item.least_power, way)
        elif item is CUT:
            yield from self.cut(way, closed)
        elif item.is_token:
            yield from self.token(item, way)
        elif item.name.startswith("_"):
            yield from self.item(self.grammar.rules[item.name].body, way, closed)
        else:
            yield from self.public_rule(item, 0, way)

    def tried(self, ends):
        for end in ends:
            yield end
            self.reach = max(self.reach, self.furthest[0].index - end.index)

    def cut(self, way, closed):
        taken_before = self.taken
        yield way
        fits = self.taken > taken_before and not self.follows_operand(way)
        is_tried = way.latest_choice < way.index or fits
        raise closed if is_tried else NoAnswer

    def follows_operand(self, way):
        """An operand never leaves an operator that it may apply to an expression around it."""
        tag, name, _ = way.events[-1]
        return tag == "exit" and self.grammar.rules[name].is_left

    def token(self, use, way):
        if self.kinds[way.index] == use.name:
            self.taken += 1
            taken = way.then("token", use.name, use.label)
            if taken.index > self.furthest[0].index:
                self.furthest = [taken]
            elif taken.index == self.furthest[0].index:
                self.furthest.append(taken)
            yield taken

    def sequence(self, items, way, closed):
        if not items:
            yield way
            return
        for after in self.item(items[0], way, closed):
            yield from self.sequence(items[1:], after, closed)

    def repeat(self, repeat, count, way, closed):
        can_stop, way = count >= repeat.least, way.choosing()
        if can_stop and repeat.is_lazy:
            yield from self.tried([way])
        if count != repeat.most:
            may_be_empty = repeat.most is not None or not can_stop
            for after in self.tried(self.item(repeat.body, way, closed)):
                if may_be_empty or after.index > way.index:
                    yield from self.repeat(repeat, count + 1, after, closed)
        if can_stop and not repeat.is_lazy:
            yield way

    def public_rule(self, use, least_power, way):
        rule, closed = self.grammar.rules[use.name], Closed()
        inside = way.then("enter", use.name, use.label)
        if rule.is_left:
            ends = self.expression(rule, least_power, inside, closed)
        else:
            ends = self.item(rule.body, inside, closed)
        try:
            for end in ends:
                yield end.then("exit", use.name)
        except Closed as passed:
            if passed is not closed:
                raise

    def expression(self, rule, least_power, way, closed):
        alternatives = [
            (alternative, shape_of(rule, alternative)) for alternative in rule.body.alternatives
        ]
        operators = [
            (alternative, s) for alternative, s in alternatives if s.left and s.power >= least_power
        ]
        start = len(way.events)

        def with_operators(so_far):
            for alternative, shape in operators:
                enter = ("enter", rule.name, shape.left.label)
                events = (*so_far.events[:start], enter, *so_far.events[start:])
                wrapped = replace(so_far.choosing(), events=events).then("exit", rule.name)
                for after in self.tried(
                    self.sequence(items_of(alternative, shape)[1:], wrapped, closed)
                ):
                    yield from with_operators(after)
            yield so_far.choosing()

        for alternative, shape in alternatives:
            if not shape.left:
                operands = self.sequence(items_of(alternative, shape), way.choosing(), closed)
                for operand in self.tried(operands):
                    yield from with_operators(operand)


CUT = object()


@dataclass(frozen=True)
class Operand:
    """The last item of an alternative of a `@left` rule, if it is that rule."""

    use: Use
    least_power: int


def with_cut(alternative, items):
    return (*items[: alternative.cut], CUT, *items[alternative.cut :]) if alternative.cut else items


def items_of(alternative, shape):
    if not shape.right:
        return with_cut(alternative, alternative.items)
    return with_cut(alternative, (*alternative.items[:-1], Operand(shape.right, shape.right_power)))
