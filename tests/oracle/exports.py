"""Random patterns and grammars that are hard to export."""

ATOMS = r"""'a' 'b' "ab" "aba" "Ab"i . !'a' '\n' 'a'..'é' \p{L} ']' '-' '/' '\\' '😀'""".split()
ATOMS += ["'d'", '"s"i']
PARTS = ["A", "A", "B?", "p", "x:p", "q", "_f", "_f", "(G A)*", "G+", "o"]
BODIES = ["A", "A", "A B?", "A?", "B A | A", "A (G B)*", "(A G)+ A", "G*", "C+", "A G?"]
LETTERS = "aaaabbbA\n]-/\\é😀\0ds"


def random_pattern(rng, depth):
    if depth == 0:
        return rng.choice(ATOMS)
    first, second = random_pattern(rng, depth - 1), random_pattern(rng, rng.randrange(depth))
    closer = rng.choice(['"ab"', '"aba"', '"]-"', '"aa"'])
    repeat = rng.choice(["?", "*", "+", "{2}", "{..=2}", "{2..}"])
    return rng.choice(
        [
            f"{first} {second}",
            f"({first} | {second})",
            f"({first}){repeat}",
            f"({first}){repeat} {second}",
            f"{first} !{closer}* {closer}",
            f"({rng.choice(ATOMS)})*? {closer} {second}",
            f"({first} | .)+? {second}",
            f"(?!{closer}) . . . {second}",
        ]
    )


def conflicting_grammar(rng):
    """Alternatives that begin alike, by way of different rules, and differ only late."""
    alternatives = []
    for last in "DEF":
        alternatives.append(" ".join([*rng.choices(PARTS, k=rng.randint(1, 2)), "G", last]))
    rules = [f"s = {' | '.join(alternatives)};", "@left o = o B o | C o | A;"]
    for name in ["p", "q", "_f"]:
        rules.append(f"{rng.choice(['', '@greedy '])}{name} = {rng.choice(BODIES)};")
    return "\n".join(rules + [f'{name} = "{name.lower()}";' for name in "ABCDEFG"])
