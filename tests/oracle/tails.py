"""`@left` rules whose alternatives can end in several places, and the trees that they must give.

A run is made with no thought for precedence. Of the operands that one operator has in it, the last
is left to the climber, and each of the others is a whole expression.
"""

from dataclasses import dataclass

from .derivations import Node, wrap
from .model import Use
from .precedence import Shape, Step, climb

OPERAND = Use("e")
ATOM = Shape(None, (), None, 0, False)
SIGNS = "STU"

# What follows the left operand, if there is one; the rules that it needs; some ways to go.
FORMS = [
    ("S e", "", ["S e"]),
    ("S e (T e)?", "", ["S e", "S e T e"]),
    ("S e (T e)*", "", ["S e", "S e T e", "S e T e T e"]),
    ("S e (T e)+", "", ["S e T e", "S e T e T e"]),
    ("S e (T e){2}", "", ["S e T e T e"]),
    ("S e (T e){..=2}", "", ["S e", "S e T e", "S e T e T e"]),
    ("S e (T e){2..}", "", ["S e T e T e", "S e T e T e T e"]),
    ("S e T? U*", "", ["S e", "S e T", "S e U U", "S e T U"]),
    ("S e (T e | U)?", "", ["S e", "S e T e", "S e U"]),
    ("S e (T e (U e)?)?", "", ["S e", "S e T e", "S e T e U e"]),
    ("S e (T e)? (U e)?", "", ["S e", "S e T e", "S e U e", "S e T e U e"]),
    ("S (T | U e T?)", "", ["S T", "S U e", "S U e T"]),
    ("S e (T => e)?", "", ["S e", "S e T e"]),
    ("S e => (T e)?", "", ["S e", "S e T e"]),
    ("S e _f", "_f = (T e)?;", ["S e", "S e T e"]),
    ("S _f T?", "_f = U? e;", ["S e", "S U e", "S e T"]),
    ("S _f", "@greedy _f = e (T _f)?;", ["S e", "S e T e", "S e T e T e"]),
    ("S _f", "_f = T _f | U e;", ["S U e", "S T T U e"]),
]


@dataclass(frozen=True)
class Operator:
    number: int  # Its place in the rule, which also tells its signs from those of the others.
    form: tuple
    is_prefix: bool
    groups_right: bool

    def own(self, text):
        for name in [*SIGNS, "_f"]:
            text = text.replace(name, f"{name}{self.number}")
        return text

    def __str__(self):
        left = "" if self.is_prefix else "@right e " if self.groups_right else "e "
        return left + self.own(self.form[0])


class TailGrammar:
    def __init__(self, random):
        self.random = random
        self.operators = [
            Operator(number, random.choice(FORMS), random.random() < 0.3, random.random() < 0.3)
            for number in range(random.randint(2, 4))
        ]

    def __str__(self):
        lines = [f"@greedy @left e = {' | '.join(map(str, self.operators))} | X;", 'X = "X";']
        for operator in self.operators:
            lines.append(operator.own(operator.form[1] + "".join(f'{s} = "{s}";' for s in SIGNS)))
        return "\n".join(lines) + "\n"

    def step(self, operator, usable):
        """An enclosed operand lacks the operator, as the nearer one would take the tail."""
        words = operator.own(self.random.choice(operator.form[2])).split()
        right = OPERAND if words[-1] == "e" else None
        others = [other for other in usable if other != operator]
        children = [
            self.tree(others, 2) if word == "e" else Use(word)
            for word in (words[:-1] if right else words)
        ]
        left = None if operator.is_prefix else OPERAND
        power = len(self.operators) - operator.number
        return Step(Shape(left, (), right, power, operator.groups_right), children)

    def tree(self, usable, length):
        steps, needs_operand = [], True
        for _ in range(self.random.randint(0, length) if usable else 0):
            operator = self.random.choice(usable)
            if operator.is_prefix and not needs_operand:
                continue
            if needs_operand and not operator.is_prefix:
                steps.append(Step(ATOM, [Use("X")]))
            steps.append(self.step(operator, usable))
            needs_operand = bool(steps[-1].shape.right)
        return Node("e", "", climb(steps + [Step(ATOM, [Use("X")])] * needs_operand, wrap))
