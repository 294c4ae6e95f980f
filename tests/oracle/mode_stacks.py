"""Random grammars with modes, and the names in their rules that real stacks of modes get past."""

from dataclasses import dataclass
from itertools import count

MODES = ["default", "m", "n"]
ACTIONS = [[], [], [], ["pop"], ["pop"], ["m"], ["n"], ["default"], ["pop", "m"], ["pop", "pop"]]
RULES = ["r0", "r1", "_f0", "_f1"]
DEEPEST_STACK = 5


@dataclass(frozen=True)
class Use:
    name: str
    line: int  # Each stands on a line of its own.
    sign: str


class ModeGrammar:
    """A rule is a list of alternatives, which are lists of uses. The first holds only tokens."""

    def __init__(self, random):
        self.tokens = {f"T{number}": self.random_token(random, number) for number in range(7)}
        lines = count(1)

        def use(names, signs):
            return Use(random.choice(names), next(lines), random.choice(signs))

        def alternative(names):
            first = use([*self.tokens], [""])
            rest = range(random.randint(0, 3))
            return [first, *(use(names, ["", "", "", "?", "*", "+"]) for _ in rest)]

        self.rules = {
            name: [alternative([*self.tokens]), alternative([*self.tokens, *RULES * 2])]
            for name in RULES
        }
        self.exits, self.passed = {}, set()

    @staticmethod
    def random_token(random, number):
        modes = {MODES[number % len(MODES)], *random.sample(MODES, random.randint(0, 1))}
        return sorted(modes), random.choice(ACTIONS)

    def text(self):
        parts = []
        for name, alternatives in self.rules.items():
            rows = ("".join(f"{use.name}{use.sign}\n" for use in row) for row in alternatives)
            parts.append(f"{name} = {' | '.join(rows)}; ")
        for name, (modes, actions) in self.tokens.items():
            spelled = ", ".join(each if each == "pop" else f"push({each})" for each in actions)
            arrow = f" -> {spelled}" if actions else ""
            parts.append(f'@mode({", ".join(modes)}) {name} = "{name}"{arrow};\n')
        return "".join(parts)

    def after_name(self, name, stack):
        if name in self.rules:
            return self.exits.setdefault((name, stack), frozenset())
        modes, actions = self.tokens[name]
        if stack[-1] not in modes:
            return set()
        for action in actions:
            stack = stack[:-1] or stack if action == "pop" else (*stack, action)
        return {stack} if len(stack) <= DEEPEST_STACK else set()

    def after_use(self, use, stacks):
        found, fresh = set(), stacks
        while fresh:
            fresh = {end for stack in fresh for end in self.after_name(use.name, stack)} - found
            found |= fresh
            if use.sign in ["", "?"]:
                break
        if found:
            self.passed.add(use.line)
        return found | stacks if use.sign in ["?", "*"] else found

    def after_rule(self, name, stack):
        found = set()
        for alternative in self.rules[name]:
            stacks = {stack}
            for use in alternative:
                stacks = self.after_use(use, stacks)
            found |= stacks
        return frozenset(found)

    def passed_lines(self):
        starts = [("default",), *(("default", mode) for mode in MODES)]
        self.exits = {(name, stack): frozenset() for name in RULES[:2] for stack in starts}
        known = None
        while known != self.exits:
            known = dict(self.exits)
            for key in known:
                self.exits[key] = self.after_rule(*key)
        return self.passed
