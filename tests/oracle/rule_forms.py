"""Random grammars with the forms of rules, and a plain backtracking parser for them.

A token is a letter. An expression is a tuple whose first member says what it is.
"""

from dataclasses import dataclass

LETTERS = "abcd"
GAP_TESTS = {"@newline": {"\n"}, "@sameline": {"", " "}, "@adjacent": {""}}
MAX_STEPS = 20_000


class TooLong(Exception):
    pass


@dataclass
class Rule:
    name: str
    parameters: tuple
    alternatives: list  # Each is an expression, and its `#name` or None.


def spell(expr):
    kind, *parts = expr
    if kind in ("word", "token"):
        return f'"{parts[0]}"' if kind == "token" else parts[0]
    if kind == "use":
        return parts[0] + (f"<{', '.join(map(spell, parts[1]))}>" if parts[1] else "")
    if kind == "but":
        return f'!"{parts[0]}"' if parts[0] else "."
    if kind in ("=", "!"):
        return f"(?{kind}{spell(parts[0])})"
    if kind == "label":
        return f"{parts[0]}:({spell(parts[1])})"
    if kind == "repeat":
        return f"({spell(parts[1])}){parts[0]}"
    return "(" + (" | " if kind == "choice" else " ").join(map(spell, parts)) + ")"


def grammar_text(rules, is_ordered):
    lines = ["@extended;", "@ordered;" if is_ordered else ""]
    for rule in rules:
        head = rule.name + (f"<{', '.join(rule.parameters)}>" if rule.parameters else "")
        body = (spell(expr) + (f" #{name}" if name else "") for expr, name in rule.alternatives)
        lines.append(f"{head} = {' | '.join(body)};")
    lines += [f'{letter.upper()} = "{letter}";' for letter in LETTERS]
    return "\n".join([*lines, "SPACE = (' ' | '\\n')+ -> skip;", ""])


class Maker:
    """A rule uses only later ones, or itself after a token, so none is left-recursive."""

    def __init__(self, chance):
        self.chance = chance
        self.rules = []

    def token(self):
        if self.chance.random() < 0.1:
            return ("but", self.chance.choice(["", *LETTERS]))
        return ("token", self.chance.choice(LETTERS))

    def run(self, depth):
        parts = [self.token() for _ in range(self.chance.choice([1, 1, 2, 3]))]
        if self.chance.random() < 0.3:
            parts.insert(self.chance.randint(0, len(parts)), self.test(depth - 1))
        return ("sequence", *parts)

    def test(self, depth):
        if depth <= 0 or self.chance.random() < 0.6:
            return ("word", self.chance.choice([*GAP_TESTS, "@newline", "EOF"]))
        runs = [self.run(depth) for _ in range(self.chance.choice([1, 1, 2]))]
        return (self.chance.choice("=!"), ("choice", *runs))

    def item(self, rule, depth):
        roll = self.chance.random()
        if roll < 0.22:
            return self.test(2)
        if roll < 0.3 and rule.parameters:
            return ("use", rule.parameters[0], [])
        if roll < 0.5 and self.rules and depth > 0:
            used = self.chance.choice(self.rules)
            return ("use", used.name, [self.sequence(rule, 0) for _ in used.parameters])
        if roll < 0.55 and not rule.parameters:
            return ("sequence", self.token(), ("repeat", "?", ("use", rule.name, [])))
        if roll < 0.75 and depth > 0:
            return self.group(rule, depth - 1)
        return self.token()

    def group(self, rule, depth):
        body = ("choice", *(self.sequence(rule, depth) for _ in range(self.chance.choice([1, 2]))))
        form = self.chance.choice(["label", "?", "*", "+", ""])
        if form == "label":
            return ("label", self.chance.choice(["x", "y"]), body)
        if form in ("*", "+") and self.chance.random() < 0.8:
            body = ("sequence", body, self.token())
        return ("repeat", form, body) if form else body

    def sequence(self, rule, depth):
        count = self.chance.choice([0, 1, 1, 1, 2, 2, 2, 3])
        return ("sequence", *(self.item(rule, depth) for _ in range(count)))

    def add_rule(self, name, parameters):
        rule = Rule(name, parameters, [])
        names = [None] if name[0] == "_" or self.chance.random() < 0.5 else [None, "one", "two"]
        for _ in range(self.chance.choice([1, 2, 2, 3])):
            rule.alternatives.append((self.sequence(rule, 2), self.chance.choice(names)))
        self.rules.insert(0, rule)


def random_rules(chance):
    maker = Maker(chance)
    for number in range(chance.randint(0, 2)):
        maker.add_rule(f"{chance.choice(['', '_'])}r{number}", chance.choice([(), (), ("p",)]))
    maker.add_rule("start", ())
    return maker.rules


class Parser:
    """The input is a list of (gap, letter), whose last letter is empty. A derivation is its end,
    and its events."""

    def __init__(self, rules, tokens):
        self.rules = {rule.name: rule for rule in rules}
        self.tokens = tokens
        self.steps = 0

    def first_derivation(self):
        whole = ("sequence", ("use", "start", []), ("word", "EOF"))
        return next((events for _, events in self.match(whole, 0, "", {})), None)

    def match(self, expr, at, label, scope):
        self.steps += 1
        if self.steps > MAX_STEPS:
            raise TooLong
        kind, *parts = expr
        gap, letter = self.tokens[at]
        if kind in ("token", "but"):
            if letter and (letter == parts[0]) == (kind == "token"):
                yield at + 1, [f"token {label}{letter.upper()}"]
        elif kind == "word":
            if not letter if parts[0] == "EOF" else gap in GAP_TESTS[parts[0]]:
                yield at, []
        elif kind in ("=", "!"):
            if any(self.match(parts[0], at, "", scope)) == (kind == "="):
                yield at, []
        elif kind == "label":
            yield from self.match(parts[1], at, f"{parts[0]}:", scope)
        elif kind == "choice":
            for part in parts:
                yield from self.match(part, at, label, scope)
        else:
            yield from getattr(self, kind)(parts, at, label, scope)

    def sequence(self, items, at, label, scope):
        if not items:
            yield at, []
            return
        for middle, head in self.match(items[0], at, label, scope):
            for end, tail in self.sequence(items[1:], middle, label, scope):
                yield end, head + tail

    def repeat(self, parts, at, label, scope):
        sign, body = parts
        for middle, head in self.match(body, at, label, scope):
            if sign == "?":
                yield middle, head
            elif middle > at or sign == "+":
                for end, tail in self.repeat(["*", body], middle, label, scope):
                    yield end, head + tail
        if sign != "+":
            yield at, []

    def use(self, parts, at, label, scope):
        name, arguments = parts
        if name in scope:
            yield from self.match(scope[name][0], at, label, scope[name][1])
            return
        rule = self.rules[name]
        inner = {key: (value, scope) for key, value in zip(rule.parameters, arguments)}
        for expr, node in rule.alternatives:
            if name[0] == "_":
                yield from self.match(expr, at, label, inner)
                continue
            for end, events in self.match(expr, at, "", inner):
                yield end, [f"enter {label}{node or name}", *events, f"exit {node or name}"]


def random_tokens(chance):
    letters = [*chance.choices(LETTERS, k=chance.choice([0, 1, 1, 2, 2, 3, 3, 4, 5, 7])), ""]
    return [(chance.choice(["", " ", "\n"]), letter) for letter in letters]


def text_of(tokens):
    return "".join(gap + letter for gap, letter in tokens)
