"""Naive matching of rules, which tries every way and knows nothing of lookahead."""

from .derivations import Node, Rival
from .model import Alternative, Choice, Repeat, Use
from .precedence import shape_of


def without_left_recursion(rule):
    """The same language: an operand, then any number of operators."""
    is_operator = {
        alternative: rule.is_left and shape_of(rule, alternative).left
        for alternative in rule.body.alternatives
    }
    operands = tuple(
        alternative for alternative in rule.body.alternatives if not is_operator[alternative]
    )
    operators = tuple(
        Alternative(alternative.items[1:])
        for alternative in rule.body.alternatives
        if is_operator[alternative]
    )
    return Alternative((Choice(operands), Repeat(Choice(operators), 0, None)))


class Matcher:
    """Matches a list of tokens. With `is_shallow`, a public rule matches one Node instead."""

    def __init__(self, grammar, items, is_shallow=False):
        self.grammar, self.items, self.is_shallow = grammar, items, is_shallow
        self.known, self.furthest = {}, 0

    def ends(self, part, starts):
        """Where a match from any of `starts` can end."""
        if isinstance(part, Choice):
            return {
                end for alternative in part.alternatives for end in self.ends(alternative, starts)
            }
        if isinstance(part, Repeat):
            return self.ends_of_repeat(part, starts)
        if isinstance(part, Use):
            return {end for start in starts for end in self.ends_of_use(part, start)}
        for item in part.items:
            starts = self.ends(item, starts)
        return starts

    def ends_of_repeat(self, repeat, starts):
        found = fresh = self.ends(Alternative((repeat.body,) * repeat.least), starts)
        count = repeat.least
        while fresh and count != repeat.most:
            fresh = self.ends(repeat.body, fresh) - found
            found, count = found | fresh, count + 1
        return found

    def ends_of_use(self, use, start):
        if use.is_token or (self.is_shallow and use.name[0] != "_"):
            return {start + 1} if self.takes(use, start) else set()
        if (use.name, start) not in self.known:
            body = without_left_recursion(self.grammar.rules[use.name])
            self.known[use.name, start] = self.ends(body, {start})
        return self.known[use.name, start]

    def takes(self, use, index):
        item = self.items[index] if index < len(self.items) else Use("")
        fits = item.name == use.name and (item.label == use.label or not self.is_shallow)
        self.furthest = max(self.furthest, index + fits)
        return fits


def leaves(node):
    if not isinstance(node, Node):
        return [node]
    return [leaf for child in node.children for leaf in leaves(child)]


def is_disputed(grammar, tree):
    """Whether a cut, `@greedy` or precedence may rightly make a parser go another way."""
    tokens = [leaf for leaf in leaves(tree) if isinstance(leaf, Use)]
    index, matcher = 0, Matcher(grammar, tokens)
    for leaf in leaves(tree):
        if not isinstance(leaf, Rival):
            index += 1
        elif leaf.needs_one_token:
            glance = Matcher(grammar, tokens[index : index + 1])
            if glance.ends(Alternative(leaf.items), {0}) or glance.furthest:
                return True
        elif matcher.ends(Alternative(leaf.items), {index}):
            return True
    return False


def tree_of(events, skips):
    stack = [Node("", "", [])]
    for event in events:
        if event.tag == "enter":
            stack[-1].children.append(Node(event.name, event.label, []))
            stack.append(stack[-1].children[-1])
        elif event.tag == "exit":
            stack.pop()
        elif event.name not in skips:
            stack[-1].children.append(Use(event.name, event.label))
    return stack[0].children[0]


def is_derivation(grammar, node):
    """Whether each node's children are what its rule describes."""
    if isinstance(node, Use):
        return True
    ends = Matcher(grammar, node.children, True).ends(grammar.rules[node.name].body, {0})
    return len(node.children) in ends and all(is_derivation(grammar, c) for c in node.children)
