"""Small grammars that are likely to have conflicts, and all their short sentences."""

from .model import Alternative, Choice, Grammar, Repeat, Rule, Token, Use

LETTERS = "ABCD"
COUNTS = [(0, 1), (0, 1), (0, 1), (0, None), (1, None), (0, 2)]


def conflicting_grammar(random):
    """Alternatives begin with different tokens, so most conflicts are those of optional parts."""
    names = ["s", *random.sample(["p", "_f"], random.randint(0, 2))]

    def token():
        return Use(random.choice(LETTERS))

    def item():
        return token() if random.random() < 0.5 else Use(random.choice(names))

    def optional():
        body = (token(), *(item() for _ in range(random.randint(0, 1))))
        return Repeat(Choice((Alternative(body),)), *random.choice(COUNTS))

    def rest():
        parts = [item() for _ in range(random.randint(0, 1))]
        parts += [optional() for _ in range(random.choice((0, 1, 1, 2)))]
        return (*parts, *[item()] * (random.random() < 0.2))

    def rule(name):
        first, second, third = random.sample(LETTERS, 3)
        alternatives = [Alternative((Use(first), *rest())), Alternative((Use(second),))]
        is_left = name != "_f" and random.random() < 0.3
        return Rule(
            name,
            Choice((*[Alternative((Use(name), Use(third), *rest()))] * is_left, *alternatives)),
            is_left,
        )

    tokens = {letter: Token(letter, f'"{letter}"', (letter,)) for letter in LETTERS}
    return Grammar({name: rule(name) for name in names}, tokens)


def short_sentences(grammar, longest):
    """For each rule, the set of its sentences of up to `longest` letters."""
    known = {name: set() for name in grammar.rules}

    def joined(heads, tails):
        return {head + tail for head in heads for tail in tails if len(head + tail) <= longest}

    def sentences(part):
        if isinstance(part, Use):
            return {part.name} if part.is_token else known[part.name]
        if isinstance(part, Choice):
            return set().union(*map(sentences, part.alternatives))
        if isinstance(part, Repeat):
            body, rounds = sentences(part.body), [{""}]
            for _ in range(part.most or longest):
                rounds.append(joined(rounds[-1], body))
            return set().union(*rounds[part.least :])
        found = {""}
        for item in part.items:
            found = joined(found, sentences(item))
        return found

    while (more := {name: sentences(r.body) for name, r in grammar.rules.items()}) != known:
        known = more
    return known
