"""Random grammars that `parsuna check` accepts.

A grammar grows from a trivial one: a rule gets a new random body, which stays if the grammar is
still accepted. So the result lies close to the edge of what the analysis allows.
"""

from dataclasses import replace
from random import Random

from support import parsuna

from . import SEED
from .lexicon import random_tokens
from .model import Alternative, Choice, Grammar, Repeat, Rule, Token, Use

FEATURES = ("modes", "left", "cuts", "greedy")
COUNTS = [(0, 1), (0, None), (1, None)] * 3 + [(2, 2), (1, 3), (0, 2), (2, None)]
LABELS = ("", "", "", "", "key", "value", "left")
TRIES_FOR_A_RULE = 6
WIDTH = 52
DEPTH = 42


class Author:
    def __init__(self, random, features):
        self.random = random
        self.features = features
        self.grammar = Grammar(tokens=random_tokens(random, "modes" in features))
        self.tokens = [t.name for t in self.grammar.tokens.values() if "skip" not in t.actions]
        later = range(1, random.randint(2, 6))
        self.names = ["r0", *(f"{'_' * (random.random() < 0.3)}r{i}" for i in later)]
        self.usable, self.extras = self.names, []

    def chance(self, probability, feature=None):
        return feature in (None, *self.features) and self.random.random() < probability

    def use(self, name):
        return Use(name, "" if name.startswith("_") else self.random.choice(LABELS))

    def token(self):
        return self.use(self.random.choice(self.tokens))

    def item(self, depth):
        if depth > 0 and self.chance(0.25):
            item = self.choice(depth - 1)
        else:
            item = self.use(self.random.choice(self.usable)) if self.chance(0.4) else self.token()
        return Repeat(item, *self.random.choice(COUNTS)) if self.chance(0.25) else item

    def items(self, depth, lengths):
        return tuple(self.item(depth) for _ in range(self.random.choice(lengths)))

    def alternative(self, depth, earlier):
        """Some begin as an earlier one does, so that one token cannot settle the choice."""
        items = self.items(depth, (0, 1, 1, 1, 2, 2, 2, 3, 3, 4))
        if earlier and self.chance(0.35):
            items = self.random.choice(earlier).items[: self.random.randint(1, 3)] + items[:2]
        has_cut = items and self.chance(0.35, "cuts")
        return Alternative(items, self.random.randint(1, len(items)) if has_cut else 0)

    def choice(self, depth):
        alternatives = []
        for _ in range(self.random.choice((1, 2, 2, 3))):
            alternatives.append(self.alternative(depth, alternatives))
        return Choice(tuple(alternatives))

    def operator(self, name):
        sign = (self.token(), *self.items(0, (0, 0, 0, 0, 1)))
        if self.chance(0.25):
            sign = (self.token(), self.use(name), self.token())
        elif self.chance(0.15):
            sign = (Choice((Alternative(sign), Alternative((self.token(),)))),)
        left, right = self.use(name), self.use(name)
        binary = Alternative((left, *sign, right), is_right=self.chance(0.35))
        alternative = self.random.choice(
            [binary, binary, Alternative((*sign, right)), Alternative((left, *sign))]
        )
        has_cut = self.chance(0.2, "cuts")
        return (
            replace(alternative, cut=self.random.randint(2, len(alternative.items)))
            if has_cut
            else alternative
        )

    def left_rule(self, name):
        operators = [self.operator(name) for _ in range(self.random.randint(1, 4))]
        operand = Alternative((self.token(), self.use(name), self.token()))
        alternatives = [
            *operators,
            Alternative(self.items(0, (1, 1, 2))),
            *[operand] * self.chance(0.3),
        ]
        if self.chance(0.3):
            self.random.shuffle(alternatives)
        return Rule(name, Choice(tuple(alternatives)), True, self.chance(0.4, "greedy"))

    def may_name(self, name, other, is_left):
        """A `@left` rule names itself only where the model of precedence expects it."""
        return other != name or not is_left

    def rule(self, name, is_left):
        others = self.names + self.extras
        self.usable = [other for other in others if self.may_name(name, other, is_left)]
        self.usable = self.usable or self.tokens
        if is_left:
            return self.left_rule(name)
        return Rule(name, self.choice(2), is_greedy=self.chance(0.5, "greedy"))

    def improve(self, name):
        old, is_left = self.grammar.rules[name], name[0] != "_" and self.chance(0.5, "left")
        for _ in range(TRIES_FOR_A_RULE):
            self.grammar.rules[name] = self.rule(name, is_left)
            if is_accepted(self.grammar):
                return
        self.grammar.rules[name] = old

    def add_wide_rule(self):
        """So many first tokens make a call a jump, and so large a fragment is not copied."""
        name, alternatives = self.random.choice(("wide", "_wide")), []
        modes = tuple(self.grammar.modes)
        for number in range(WIDTH):
            token = Token(f"W{number}", f'"~{number}~"', (f"~{number}~",), modes)
            self.grammar.tokens[token.name] = token
            alternatives.append(
                Alternative((self.use(token.name), *[self.token()] * self.chance(0.3)))
            )
        self.grammar.rules[name] = Rule(
            name, Choice((*alternatives, *[Alternative(())] * self.chance(0.2)))
        )
        self.extras += [name] * 2

    def add_deep_rules(self):
        """So many Enters and Exits between two tokens do not fit in one move."""
        names = [f"{'_' * self.chance(0.2)}d{number}" for number in range(DEPTH)]
        self.grammar.rules["empty"] = Rule("empty", Choice((Alternative(()),)))
        for name, inner in zip(names, names[1:]):
            before, after = ([self.use("empty")] * self.chance(0.2) for _ in range(2))
            self.grammar.rules[name] = Rule(
                name, Choice((Alternative((*before, self.use(inner), *after)),))
            )
        last = Alternative((Repeat(self.token(), self.random.randint(0, 1), 1),))
        self.grammar.rules[names[-1]] = Rule(names[-1], Choice((last,)))
        self.extras += self.random.sample(names, 2)

    def begin(self):
        """At first each rule uses the next, which keeps most of them within reach of the start."""
        for name, following in zip(self.names, [*self.names[1:], self.tokens[0]]):
            items = (self.token(), self.use(following))
            self.grammar.rules[name] = Rule(name, Choice((Alternative(items),)))

    def write(self):
        self.begin()
        for add_rules in self.add_wide_rule, self.add_deep_rules:
            if self.chance(0.15):
                add_rules()
        for name in self.names[::-1]:
            self.improve(name)
        return self.grammar


def is_accepted(grammar):
    result = parsuna("check", "/dev/stdin", input=str(grammar))
    if result.returncode not in (0, 1):
        raise AssertionError(f"check exited with {result.returncode}:\n{grammar}{result.stderr}")
    return result.returncode == 0


def random_grammar(seed, features=FEATURES):
    """The grammar may use each of `features`, and always labels, fragments and counted repeats."""
    return Author(Random(f"{SEED} {seed}"), features).write()


def mixed_grammar(seed):
    """A grammar with a random choice of the features."""
    random = Random(f"{SEED} features {seed}")
    return random_grammar(seed, [feature for feature in FEATURES if random.random() < 0.6])
