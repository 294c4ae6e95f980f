"""A grammar as data, and its text."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Token:
    name: str
    pattern: str
    samples: tuple
    modes: tuple = ("default",)
    actions: tuple = ()  # "skip", "pop" or "push(mode)".
    is_open: bool = False  # What follows may run into it, unless a blank comes between.

    def __str__(self):
        modes = "" if self.modes == ("default",) else f"@mode({', '.join(self.modes)}) "
        actions = f" -> {', '.join(self.actions)}" if self.actions else ""
        return f"{modes}{self.name} = {self.pattern}{actions};"

    def apply(self, modes):
        """The stack of pushed modes after this token."""
        for action in self.actions:
            if action == "pop":
                modes = modes[:-1]
            elif action != "skip":
                modes = (*modes, action[len("push(") : -1])
        return modes


@dataclass(frozen=True)
class Use:
    name: str
    label: str = ""

    def __str__(self):
        return f"{self.label}:{self.name}" if self.label else self.name

    @property
    def is_token(self):
        return self.name[0].isupper()


@dataclass(frozen=True)
class Alternative:
    """A sequence. `cut` is how many items come before its `=>`, or 0 if it has none."""

    items: tuple
    cut: int = 0
    is_right: bool = False

    def __str__(self):
        words = [str(item) for item in self.items]
        if self.cut:
            words.insert(self.cut, "=>")
        return " ".join(["@right"] * self.is_right + words)


@dataclass(frozen=True)
class Choice:
    alternatives: tuple

    def __str__(self):
        return f"({' | '.join(map(str, self.alternatives))})"


@dataclass(frozen=True)
class Repeat:
    body: object  # A Use or a Choice.
    least: int
    most: object  # None for no limit.
    is_lazy: bool = False

    def __str__(self):
        signs = {(0, 1): "?", (0, None): "*", (1, None): "+"}
        most = "" if self.most is None else f"={self.most}"
        counted = f"{{{self.least}}}" if self.least == self.most else f"{{{self.least}..{most}}}"
        return f"{self.body}{signs.get((self.least, self.most), counted)}{'?' * self.is_lazy}"


@dataclass(frozen=True)
class Rule:
    name: str
    body: Choice
    is_left: bool = False
    is_greedy: bool = False
    is_ordered: bool = False

    def __str__(self):
        marks = (
            "@ordered " * self.is_ordered + "@greedy " * self.is_greedy + "@left " * self.is_left
        )
        return f"{marks}{self.name} = {str(self.body)[1:-1]};"

    @property
    def is_public(self):
        return not self.name.startswith("_")


@dataclass
class Grammar:
    rules: dict = field(default_factory=dict)  # By name. The first is the start rule.
    tokens: dict = field(default_factory=dict)

    def __str__(self):
        return "".join(f"{part}\n" for part in [*self.rules.values(), *self.tokens.values()])

    @property
    def start(self):
        return next(iter(self.rules))

    @property
    def public_rules(self):
        return [name for name, rule in self.rules.items() if rule.is_public]

    @property
    def skips(self):
        return [token for token in self.tokens.values() if "skip" in token.actions]

    @property
    def modes(self):
        return sorted({mode for token in self.tokens.values() for mode in token.modes})
