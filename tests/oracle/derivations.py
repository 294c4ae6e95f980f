"""Random derivations of a grammar."""

import math
import sys
from dataclasses import dataclass

from .model import Alternative, Choice, Repeat, Use
from .precedence import Step, climb, shape_of

sys.setrecursionlimit(100_000)  # The models are plain, so they recurse.


@dataclass(frozen=True)
class Rival:
    """A way that the derivation did not go here, but that a parser may prefer if it matches."""

    items: tuple
    needs_one_token: bool = False  # It is enough that the next token can begin it.


@dataclass(frozen=True)
class Node:
    """A rule and its children. A token is a Use."""

    name: str
    label: str
    children: list


def wrap(use, children):
    """What a use of a rule adds to its parent."""
    return children if use.name.startswith("_") else [Node(use.name, use.label, children)]


def rivals_of(rule, chosen=None):
    """Where an expression ends, it would rather take an operator. Before an operator, another may
    be preferred if it has a cut or the rule is `@greedy`."""
    shapes = [(alternative, shape_of(rule, alternative)) for alternative in rule.body.alternatives]
    return [
        Rival(alternative.items[1:], True)
        for alternative, shape in shapes
        if shape.left and shape != chosen
        if not chosen or (chosen.left and (alternative.cut or rule.is_greedy))
    ]


class Deriver:
    """Chooses at random until its budget is spent, and then takes the shallowest way out."""

    def __init__(self, grammar, random):
        self.grammar, self.random, self.budget, self.is_long = grammar, random, 0, False
        self.heights = dict.fromkeys(grammar.rules, math.inf)
        while math.inf in self.heights.values():
            for name, rule in reversed(grammar.rules.items()):
                self.heights[name] = 1 + self.height(rule.body)

    def height(self, part):
        if isinstance(part, Use):
            return self.heights.get(part.name, 0)
        if isinstance(part, Alternative):
            return max(map(self.height, part.items), default=0)
        if isinstance(part, Choice):
            return min(map(self.height, part.alternatives))
        return self.height(part.body) if part.least else 0

    def derivation(self, rule, budget):
        """With a large budget, some loops and chains of operators get very long."""
        self.budget, self.is_long = budget, budget > 100
        return self.derive(Use(rule), False)[0]

    def length(self):
        """Of a loop or a chain, if the budget lasts."""
        return self.random.choice((0, 0, 1, 1, 2, 3, 5, 150 if self.is_long else 8))

    def pick(self, alternatives):
        return (
            self.random.choice(alternatives)
            if self.budget > 0
            else min(alternatives, key=self.height)
        )

    def derive_all(self, parts, is_greedy):
        return [child for part in parts for child in self.derive(part, is_greedy)]

    def cuts_in(self, part):
        """The cuts that compete in a decision, through groups, fragments and one-armed rules."""
        if isinstance(part, Alternative) and part.cut:
            return [Rival(part.items[: part.cut])]
        if isinstance(part, Alternative):
            return self.cuts_in(part.items[0]) if len(part.items) == 1 else []
        if isinstance(part, Choice):
            return [
                rival for alternative in part.alternatives for rival in self.cuts_in(alternative)
            ]
        if isinstance(part, Repeat):
            return []
        if part.is_token:
            return []
        body = self.grammar.rules[part.name].body
        return self.cuts_in(body) if part.name[0] == "_" or len(body.alternatives) == 1 else []

    def derive_choice(self, choice, is_greedy):
        alternative = self.pick(choice.alternatives)
        earlier = Choice(
            choice.alternatives[
                : [other is alternative for other in choice.alternatives].index(True)
            ]
        )
        return self.cuts_in(earlier) + self.derive_all(alternative.items, is_greedy)

    def derive_repeat(self, repeat, is_greedy):
        children, count, wanted = [], 0, repeat.least + self.length()
        while count < repeat.least or (count not in (wanted, repeat.most) and self.budget > 0):
            children += self.derive(repeat.body, is_greedy)
            count += 1
        rivals = self.cuts_in(repeat.body) + [Rival((repeat.body,), True)] * is_greedy
        return children + rivals * (count != repeat.most)

    def derive_rule(self, use, is_greedy):
        """A fragment of a `@greedy` rule is greedy too."""
        rule = self.grammar.rules[use.name]
        if rule.is_left:
            return wrap(use, climb(self.chain(rule), wrap) + rivals_of(rule))
        return wrap(
            use, self.derive(rule.body, rule.is_greedy or (is_greedy and not rule.is_public))
        )

    def derive(self, part, is_greedy):
        self.budget -= 1
        if isinstance(part, Choice):
            return self.derive_choice(part, is_greedy)
        if isinstance(part, Repeat):
            return self.derive_repeat(part, is_greedy)
        return [part] if part.is_token else self.derive_rule(part, is_greedy)

    def chain(self, rule):
        """A flat run of operands and operators, with no thought for precedence."""
        shapes = {
            alternative: shape_of(rule, alternative) for alternative in rule.body.alternatives
        }
        starts = [alternative for alternative, shape in shapes.items() if not shape.left]
        operators = [alternative for alternative, shape in shapes.items() if shape.left]
        steps, needs_operand, wanted = [], True, 1 + 2 * self.length()
        while needs_operand or (operators and len(steps) < wanted and self.budget > 0):
            shape = shapes[self.pick(starts if needs_operand else operators)]
            self.budget -= 1
            rivals = rivals_of(rule, shape) + self.cuts_in(Choice(tuple(starts))) * needs_operand
            steps.append(Step(shape, rivals + self.derive_all(shape.middle, rule.is_greedy)))
            needs_operand = bool(shape.right)
        return steps
