"""Grammars in which only trials can choose, and a plain backtracking parser as their model."""

from .derivations import Node
from .model import Alternative, Choice, Grammar, Repeat, Rule, Token, Use

LETTERS = "nabc"
RUN = Repeat(Use("N"), 1, None)


def trial_grammar(random):
    """Each alternative begins with `N+`, so no lookahead tells it from the others."""
    names, tokens = ["r0", "r1", "r2"], ["A", "B", "C"]

    def alternative(usable, has_cut):
        rest = [Use(random.choice(usable)) for _ in range(random.randint(0, 3))]
        items = (RUN, Use(random.choice(tokens[:2])), *rest)
        return Alternative(items, random.randint(2, len(items)) if has_cut else 0)

    def rule(name):
        alternatives = [alternative(names + tokens, True) for _ in range(random.randint(1, 3))]
        return Rule(name, Choice((*alternatives, alternative(tokens, False))))

    return Grammar(
        {name: rule(name) for name in names},
        {c.upper(): Token(c.upper(), f'"{c}"', (c,)) for c in LETTERS},
    )


class Mismatch(Exception):
    pass


class Backtracker:
    def __init__(self, grammar, text):
        self.grammar, self.kinds = grammar, text.decode().upper() + "$"
        self.deepest = 0  # The furthest token that any attempt failed on.

    def parse(self):
        """The tree, or None."""
        try:
            [tree], end = self.sequence([Use(self.grammar.start)], 0)
            self.sequence([Use("$")], end)
            return tree
        except Mismatch:
            return None

    def sequence(self, items, index):
        children = []
        for item in items:
            more, index = self.item(item, index)
            children += more
        return children, index

    def item(self, item, index):
        if item is RUN:
            count = len(self.kinds[index:]) - len(self.kinds[index:].lstrip("N"))
            return self.sequence([item.body] * max(count, 1), index)
        if item.name in self.grammar.rules:
            children, end = self.choose(self.grammar.rules[item.name].body.alternatives, index)
            return [Node(item.name, "", children)], end
        if self.kinds[index] != item.name:
            self.deepest = max(self.deepest, index)
            raise Mismatch
        return [item], index + 1

    def choose(self, alternatives, index):
        """The failed trials count towards the deepest token only if no later one commits."""
        deepest = before = self.deepest
        for alternative in alternatives[:-1]:
            self.deepest = before
            try:
                children, end = self.sequence(alternative.items[: alternative.cut], index)
            except Mismatch:
                deepest = max(deepest, self.deepest)
                continue
            rest, end = self.sequence(alternative.items[alternative.cut :], end)
            return children + rest, end
        self.deepest = deepest
        return self.sequence(alternatives[-1].items, index)
