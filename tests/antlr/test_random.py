"""Random grammars with operators, ambiguity and non-greedy loops give the trees of ANTLR."""

from random import Random

from oracle import SCALE, SEED
from support import TestCase, parsuna
from support.antlr import real_trees, trees_of

SIGNS = "abcd"
OPERATORS = [
    *["e _ e", "e _ e", "<assoc=right> e _ e", "e _ _ e", "e e", "e _ e _ e", "e _ e (_ e)?"],
    *["e _", "e _? _", "e _ e _", "e (_ e)+", "_ e", "_ e _", "_ e _?", "_ e _ e"],
]


def operator_grammar(random):
    shapes = [random.choice(OPERATORS) for _ in range(random.randint(2, 5))] + ["e _ e", "'x'"]
    random.shuffle(shapes)
    body = "".join(f"'{random.choice(SIGNS)}'" if c == "_" else c for c in " | ".join(shapes))
    return {"s": f"e {random.choice(['', repr('a') + ' e'])} EOF", "e": body}


def element(random, names, depth):
    """It never matches nothing, so that any quantifier may follow."""
    if depth > 0 and random.random() < 0.3:
        return f"({choice(random, names, depth - 1)})"
    return random.choice([*names, *(f"'{sign}'" for sign in SIGNS)])


def choice(random, names, depth):
    def alternative():
        items = [element(random, names, depth) + random.choice(["", "+"])]
        for _ in range(random.randint(0, 2)):
            quantifier = random.choice(["", "", "?", "*", "+", "??", "*?", "+?"])
            items.insert(random.randint(0, len(items)), element(random, names, depth) + quantifier)
        return " ".join(items)

    return " | ".join(alternative() for _ in range(random.randint(1, 3)))


def ambiguous_grammar(random):
    rules = {"s": "p+ EOF", "p": choice(random, ["q", "r"], 1), "q": choice(random, ["r"], 1)}
    return {**rules, "r": choice(random, [], 1) + " | 'x' p 'x'"}


def lexer_grammar(random):
    tokens = {name: choice(random, ["[ab]", "."], 1) for name in "PQ"}
    return {"s": "(p | q | X)* EOF", "p": "P", "q": "Q", **tokens, "X": "."}


def random_texts(random, make, count):
    """Operands and signs take turns in half of them, so that many are valid."""
    for number in range(count):
        signs = [
            random.choice(SIGNS) * random.choice([1, 1, 1, 2]) for _ in range(random.randint(1, 5))
        ]
        has_operands = make is operator_grammar or number % 4 == 0
        yield "".join("x" * (has_operands and random.random() < 0.85) + sign for sign in signs) + (
            "x" * (has_operands and random.random() < 0.8)
        )


class RandomGrammars(TestCase):
    def write_job(self, number):
        random = Random(f"{SEED} {number}")
        make = [operator_grammar, operator_grammar, ambiguous_grammar, lexer_grammar][number % 4]
        rules = "".join(f"{name} : {body} ;\n" for name, body in make(random).items())
        grammar = self.write(f"{number}/G.g4", f"grammar G;\n{rules}")
        texts = sorted(set(random_texts(random, make, 40)))
        return grammar, [self.write(f"{number}/{text}", text) for text in texts]

    def test_the_trees_are_those_of_antlr(self):
        jobs = [self.write_job(number) for number in range(24 * SCALE)]
        expected = real_trees([(grammar, "", path) for grammar, paths in jobs for path in paths])
        self.assertGreater(sum(tree != "error" for tree in expected), len(expected) // 5)
        for grammar, paths in jobs:
            wanted, expected = expected[: len(paths)], expected[len(paths) :]
            with self.subTest(grammar.read_text()):
                imported = grammar.with_suffix(".parsuna")
                parsuna("import", grammar, "-o", imported, check=True)
                trios = zip([path.name for path in paths], wanted, trees_of(imported, paths))
                self.assertEqual([trio for trio in trios if trio[1] != trio[2]][:1], [])
