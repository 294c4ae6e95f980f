"""Random ordered grammars with so few tokens that most of their decisions are ambiguous."""

from dataclasses import replace
from random import Random

from . import SEED
from .derivations import Deriver
from .grammars import Author
from .model import Repeat, Token
from .sentences import flatten

FEATURES = ("left", "cuts", "lazy", "unordered")
LETTERS = "ABCD"
LAZY_COUNTS = [(0, 1), (0, None), (1, None)]
LONGEST = 14


class AmbiguousAuthor(Author):
    """A cut acts on the rule that uses its fragment, unless that is recursive. So as not to model
    this, a fragment names only later ones. A `@left` rule names none, which might hold operands."""

    def __init__(self, random, features):
        super().__init__(random, features)
        self.tokens = list(LETTERS[: random.randint(2, len(LETTERS))])
        self.grammar.tokens = {name: Token(name, f'"{name}"', (name,)) for name in self.tokens}
        self.grammar.tokens["WS"] = Token("WS", "' '+", (" ",), actions=("skip",))

    def item(self, depth):
        item = super().item(depth)
        if isinstance(item, Repeat) and (item.least, item.most) in LAZY_COUNTS:
            return replace(item, is_lazy=self.chance(0.4, "lazy"))
        return item

    def may_name(self, name, other, is_left):
        if other.startswith("_"):
            return not is_left and (not name.startswith("_") or other > name)
        return other != name or not is_left

    def rule(self, name, is_left):
        """A cut means something else in a rule that is not ordered."""
        rule = super().rule(name, is_left)
        is_plain = "cuts" not in self.features and self.chance(0.4, "unordered")
        return replace(rule, is_ordered=not is_plain)

    def write(self):
        self.begin()
        for name in self.names:
            self.grammar.rules[name] = replace(self.grammar.rules[name], is_ordered=True)
        for name in self.names[::-1]:
            self.improve(name)
        return self.grammar


def ambiguous_grammar(seed, features=None):
    """With those features, or else with a random choice of them."""
    random = Random(f"{SEED} ambiguous {seed}")
    if features is None:
        features = [feature for feature in FEATURES if random.random() < 0.5]
    return AmbiguousAuthor(random, features).write()


def slipped(random, letters, text):
    at = random.randint(0, len(text))
    return text[:at] + random.choice(["", *letters]) + text[at + random.randint(0, 1) :]


def short_inputs(grammar, random, count):
    """Sentences, and as many copies with a slip. Each letter is a token."""
    deriver, letters = Deriver(grammar, random), [
        name for name in LETTERS if name in grammar.tokens
    ]
    trees = [deriver.derivation(grammar.start, random.choice((3, 10, 20))) for _ in range(count)]
    texts = ["".join(e.name for e in flatten(tree) if e.tag == "token") for tree in trees]
    texts = [text[:LONGEST] for text in texts]
    return sorted({*texts, *(slipped(random, letters, text) for text in texts)})
