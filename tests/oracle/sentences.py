"""The texts of random derivations, and the events that they must give."""

from dataclasses import dataclass, replace

from .derivations import Deriver, Rival
from .events import Event, Locator, encode
from .model import Use


def flatten(node):
    """The events of a tree, with no text or position."""
    if isinstance(node, Rival):
        return []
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
        self.modes, self.previous, self.has_begun = (), None, False

    def is_in_mode(self, token):
        return (self.modes or ("default",))[-1] in token.modes

    def spell(self, token, label=""):
        self.previous, self.modes = token, token.apply(self.modes)
        return Event("token", token.name, label, encode(self.random.choice(token.samples)))

    def gap(self):
        """Before the first token come only blanks, as the rule decides which mode that is in."""
        skips = [self.spell(self.grammar.tokens["WS"])] if self.needs_blank() else []
        probability = 0.95 if self.random.random() < 0.01 else 0.3
        while self.random.random() < probability:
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
        events, marks = [], []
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
    tree: object


def sentence_of(events, tree):
    text = b"".join(event.text for event in events)
    locator, offset, placed = Locator(text), 0, []
    for event in events:
        start, offset = locator.position(offset), offset + len(event.text)
        placed.append(replace(event, start=start, end=locator.position(offset)))
    return Sentence(text, placed, tree)


def random_sentences(grammar, rule, random, count, budgets=(3, 10, 30, 60)):
    """Up to `count` sentences: fewer if the grammar has few, or its modes allow few."""
    deriver, sentences = Deriver(grammar, random), {}
    for _ in range(count * 2):
        tree = deriver.derivation(rule, random.choice(budgets))
        events = Speller(grammar, random).events(tree)
        if events and len(sentences) < count:
            sentence = sentence_of(events, tree)
            sentences[sentence.text] = sentence
    return list(sentences.values())
