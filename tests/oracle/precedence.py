"""Plain precedence climbing, as the model of a `@left` rule."""

from collections import deque
from dataclasses import dataclass

from .model import Use


@dataclass(frozen=True)
class Shape:
    """An alternative, split into its operands (each a Use, or None) and what lies between."""

    left: object
    middle: tuple
    right: object
    power: int
    groups_right: bool

    @property
    def right_power(self):
        """The least power of an operator inside the right operand."""
        return self.power if self.groups_right or not self.left else self.power + 1


@dataclass(frozen=True)
class Step:
    """An operand or an operator of the input, with the children that its middle gave."""

    shape: Shape
    children: list


def shape_of(rule, alternative):
    def is_operand(items):
        return items and isinstance(items[0], Use) and items[0].name == rule.name

    middle = list(alternative.items)
    left = middle.pop(0) if is_operand(middle) else None
    right = middle.pop() if is_operand(middle[-1:]) else None
    power = len(rule.body.alternatives) - rule.body.alternatives.index(alternative)
    return Shape(left, tuple(middle), right, power, alternative.is_right)


def climb(steps, wrap):
    """The children of the outermost node. `wrap(use, children)` makes an operand."""
    steps = deque(steps)

    def finish(step):
        shape = step.shape
        operand = wrap(shape.right, expression(shape.right_power)) if shape.right else []
        return step.children + operand

    def expression(least_power):
        children = finish(steps.popleft())
        while steps and steps[0].shape.power >= least_power:
            step = steps.popleft()
            children = wrap(step.shape.left, children) + finish(step)
        return children

    return expression(0)
