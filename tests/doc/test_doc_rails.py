"""Follows the rails of random diagrams: they must spell just what their productions match."""

import itertools
import random
import re
from collections import defaultdict

from support import TestCase
from support.documents import block, document, read_html

LETTERS = "abc"
LONGEST = 5
SIZES = ["x", "y", "width", "height"]


def random_expression(chance, depth):
    """Returns an expression in the notation, and as a regex. A terminal is its first letter."""
    if depth == 0 or chance.random() < 0.1:
        letter = chance.choice(LETTERS)
        return f"`{letter * chance.choice([1, 9])}`", letter
    if chance.random() < 0.05:
        boxes = [random_expression(chance, 0) for _ in range(chance.randint(9, 14))]
        return tuple("(" + "|".join(side) + ")" for side in zip(*boxes))
    shapes = ["({0} {1})", "({0} {1} {2})", "({0}|{1})", "({0}|{1}|{2})", "({0})?", "({0})*"]
    shapes += ["({0})+", "({0} ({1} {0})*)", "(({0} {1})* {0})", "({0} ({1} {2} {0})* {1})"]
    shape = chance.choice(shapes)
    texts, regexes = zip(*(random_expression(chance, depth - 1) for _ in range(3)))
    return shape.format(*texts), shape.replace(" ", "").format(*regexes)


def rail_moves(data):
    """Yields each move along the rails. A place is (x, y, heading in x, heading in y)."""
    for command, text in re.findall("([MHVa])([^MHVa]*)", data):
        numbers = [int(number) for number in text.split()]
        if command == "M":
            x, y = numbers
        elif command == "a":
            right, down = (1 if number > 0 else -1 for number in numbers[5:])
            is_level_first = (right == down) == bool(numbers[4])
            headings = [(right, 0), (0, down)][:: 1 if is_level_first else -1]
            yield (x, y, *headings[0]), (x + numbers[5], y + numbers[6], *headings[1])
            x, y = x + numbers[5], y + numbers[6]
        else:
            goal = (numbers[0], y) if command == "H" else (x, numbers[0])
            right, down = (goal[0] > x) - (goal[0] < x), (goal[1] > y) - (goal[1] < y)
            while (x, y) != goal:
                yield (x, y, right, down), (x + right, y + down, right, down)
                x, y = x + right, y + down


class Railway:
    def __init__(self, svg):
        self.rails = defaultdict(set)
        for place, following in rail_moves(svg.all("rr-rails")[0].attributes["d"]):
            self.rails[place].add(following)
        self.boxes = {}
        for box in svg.all("rr-box"):
            left, top, width, height = (int(box.all("rect")[0].attributes[key]) for key in SIZES)
            right, y = left + width, top + height // 2
            self.boxes[left, y, 1, 0] = box.text()[0], (right, y, 1, 0)
            self.boxes[right, y, -1, 0] = box.text()[0], (left, y, -1, 0)
        start, end = (svg.all(name)[0].attributes for name in ["rr-start", "rr-end"])
        self.start = (int(start["cx"]), int(start["cy"]), 1, 0)
        self.end = (int(end["cx"]) - int(end["r"]), int(end["cy"]), 1, 0)
        self.stops = {}

    def stops_after(self, origin):
        """The boxes, and the end, that rails alone lead to."""
        if origin not in self.stops:
            seen, pending = {origin}, [origin]
            while pending:
                fresh = self.rails[pending.pop()] - seen
                seen |= fresh
                pending += fresh
            self.stops[origin] = {place for place in seen if place in self.boxes} | seen & {
                self.end
            }
        return self.stops[origin]

    def spells(self, word):
        places = self.stops_after(self.start)
        for letter in word:
            boxes = [self.boxes[place] for place in places - {self.end}]
            places = set().union(*(self.stops_after(out) for text, out in boxes if text == letter))
        return self.end in places


class Rails(TestCase):
    def test_diagrams_spell_their_productions(self):
        chance = random.Random(6)
        cases = [random_expression(chance, 3) for _ in range(40)]
        lines = (f"@root P{number} -> {text}" for number, (text, _) in enumerate(cases))
        page = read_html(document(self.write("g.md", block("\n".join(lines))), self.scratch))
        self.assertGreater(len(page.all("rr-narrow")), len(cases) // 2)
        sizes = range(LONGEST + 1)
        words = [
            "".join(word) for size in sizes for word in itertools.product(LETTERS, repeat=size)
        ]
        for (text, regex), production in zip(cases, page.all("g-production"), strict=True):
            matched = [word for word in words if re.fullmatch(regex, word)]
            for svg in production.all("svg"):
                self.assertEqual(list(filter(Railway(svg).spells, words)), matched, text)
