"""Random derivations of a grammar, their texts, and the events that they must give."""

import math
from dataclasses import dataclass, replace

from .events import Event, Locator, encode
from .model import Arm, Choice, Repeat, Use
from .precedence import Step, climb, shape_of


@dataclass(frozen=True)
class Node:
    """A rule and its children. A token is a Use."""

    name: str
    label: str
    children: list


def wrap(use, children):
    """What a use of a rule adds to its parent."""
    return children if use.name.startswith("_") else [Node(use.name, use.label, children)]


class Deriver:
    """Chooses at random until its budget is spent, and then takes the shallowest way out."""

    def __init__(self, grammar, random):
        self.grammar, self.random, self.budget = grammar, random, 0
        self.heights = dict.fromkeys(grammar.rules, math.inf)
        for _ in grammar.rules:
            for name, rule in grammar.rules.items():
                self.heights[name] = 1 + self.height(rule.body)

    def height(self, part):
        if isinstance(part, Use):
            return self.heights.get(part.name, 0)
        if isinstance(part, Arm):
            return max(map(self.height, part.items), default=0)
        if isinstance(part, Choice):
            return min(map(self.height, part.arms))
        return self.height(part.body) if part.least else 0

    def derivation(self, rule, budget):
        self.budget = budget
        return self.derive(Use(rule))[0]

    def wants_more(self, probability):
        return self.budget > 0 and self.random.random() < probability

    def pick(self, arms):
        return self.random.choice(arms) if self.budget > 0 else min(arms, key=self.height)

    def derive_all(self, parts):
        return [child for part in parts for child in self.derive(part)]

    def derive(self, part):
        self.budget -= 1
        if isinstance(part, Choice):
            return self.derive_all(self.pick(part.arms).items)
        if isinstance(part, Repeat):
            count = part.least
            while count != part.most and count < 8 and self.wants_more(0.6):
                count += 1
            return self.derive_all([part.body] * count)
        if part.is_token:
            return [part]
        rule = self.grammar.rules[part.name]
        if rule.is_left:
            return wrap(part, climb(self.chain(rule), wrap))
        return wrap(part, self.derive(rule.body))

    def chain(self, rule):
        """A flat run of operands and operators, with no thought for precedence."""
        shapes = {arm: shape_of(rule, arm) for arm in rule.body.arms}
        starts = [arm for arm, shape in shapes.items() if not shape.left]
        operators = [arm for arm, shape in shapes.items() if shape.left]
        steps, needs_operand = [], True
        while needs_operand or (operators and self.wants_more(0.7)):
            shape = shapes[self.pick(starts if needs_operand else operators)]
            self.budget -= 1
            steps.append(Step(shape, self.derive_all(shape.middle)))
            needs_operand = bool(shape.right)
        return steps


def flatten(node):
    """The events of a tree, with no text or position."""
    if isinstance(node, Use):
        return [Event("token", node.name, node.label)]
    inside = [event for child in node.children for event in flatten(child)]
    return [Event("enter", node.name, node.label), *inside, Event("exit", node.name)]


def place_of_skips(marks):
    """Among the Enters and Exits between two tokens: before the first Enter that stays open."""
    still_open = []
    for index, mark in enumerate(marks):
        still_open = [*still_open, index] if mark.tag == "enter" else still_open[:-1]
    return still_open[0] if still_open else len(marks)


class Speller:
    """Gives tokens their texts, and puts skips between them."""

    def __init__(self, grammar, random):
        self.grammar, self.random = grammar, random
        self.modes, self.previous = (), None

    def is_in_mode(self, token):
        return (self.modes or ("default",))[-1] in token.modes

    def spell(self, token, label=""):
        self.previous, self.modes = token, token.apply(self.modes)
        return Event("token", token.name, label, encode(self.random.choice(token.samples)))

    def gap(self):
        """Before the first token come only blanks, as the rule decides which mode that is in."""
        skips = [self.spell(self.grammar.tokens["WS"])] if self.needs_blank() else []
        while self.random.random() < 0.3:
            usable = [s for s in self.grammar.skips if self.is_usable(s)]
            skips += [self.spell(self.random.choice(usable))] if usable else []
        return skips

    def needs_blank(self):
        return self.previous and self.previous.is_open

    def is_usable(self, skip):
        if skip.name == "WS":
            return skip is not self.previous
        return self.has_begun and self.is_in_mode(skip)

    def events(self, tree):
        """Returns None if a token is not in the mode that the lexer is in by then."""
        events, marks, self.has_begun = [], [], False
        for event in [*flatten(tree), None]:
            if event and event.tag != "token":
                marks.append(event)
                continue
            place = place_of_skips(marks)
            events += marks[:place] + self.gap() + marks[place:]
            marks, self.has_begun = [], True
            if event and not self.is_in_mode(self.grammar.tokens[event.name]):
                return None
            events += [self.spell(self.grammar.tokens[event.name], event.label)] if event else []
        return events


@dataclass(frozen=True)
class Sentence:
    text: bytes
    events: list


def sentence_of(events):
    text = b"".join(event.text for event in events)
    locator, offset, placed = Locator(text), 0, []
    for event in events:
        start, offset = locator.position(offset), offset + len(event.text)
        placed.append(replace(event, start=start, end=locator.position(offset)))
    return Sentence(text, placed)


def random_sentences(grammar, rule, random, count):
    """Up to `count` sentences: fewer if the grammar has few, or its modes allow few."""
    deriver, sentences = Deriver(grammar, random), {}
    for _ in range(count * 2):
        tree = deriver.derivation(rule, random.choice((3, 10, 30, 60)))
        events = Speller(grammar, random).events(tree)
        if events and len(sentences) < count:
            sentence = sentence_of(events)
            sentences[sentence.text] = sentence
    return list(sentences.values())
