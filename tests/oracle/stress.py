"""Grammars and inputs that have broken other generators. See also tests/stress/."""

from support import TESTS

STRESS = TESTS / "stress"
DEPTH = 100_000
KEYWORD_COUNT = 2000


def words(name):
    """The words of a list in tests/stress/."""
    lines = (STRESS / name).read_text(encoding="utf-8").splitlines()
    return [word for line in lines if not line.startswith("#") for word in line.split()]


def awkward_names(*more_lists):
    """A grammar with each word as a label and a mode, and as a rule or a token, and a sentence.

    A word is left out as a rule or token if an earlier one differs only in its first letter's case.
    Each token also pops when nothing is pushed, which cannot happen in a bundle.
    """
    lists = "names.txt", *more_lists
    names = list(dict.fromkeys(word for name in lists for word in words(name)))
    declared = {name[0].lower() + name[1:]: name for name in reversed(names)}.values()
    uses, lines = [], []
    for number, name in enumerate(names):
        is_token = name in declared and name[0].isupper()
        token = name if is_token else f"T{number}"
        has_rule = name in declared and not is_token
        lines += [f"{name} = {token};"] * has_rule
        lines += [f'@mode(default, {name}) {token} = "{number};" -> pop, push({name}), pop;']
        uses.append(f"{name}:{name if has_rule else token}")
    grammar = "\n".join([f"all_names = ({' | '.join(uses)})*;", *lines, ""])
    return grammar, "".join(f"{number};" for number in range(len(names))).encode()


def many_keywords():
    """A grammar with more labels than a byte can number, too, and a sentence."""
    keywords = [f"k{number * 7919 % 10007:x}w" for number in range(KEYWORD_COUNT)]
    uses = [f"l{number % 300}:K{number}" for number in range(KEYWORD_COUNT)]
    lines = [
        "list = (keyword | NAME SEMI)*;",
        f"keyword = {' | '.join(uses)};",
        *(f'K{number} = "{keyword}";' for number, keyword in enumerate(keywords)),
        "NAME = ('a'..'z' | '0'..'9')+; SEMI = ';'; WS = ' '+ -> skip;\n",
    ]
    return "\n".join(lines), " ".join([*keywords, "k1; kw;"]).encode()


def nested_json(random, depth):
    if depth == 0 or random.random() < 0.15:
        return random.choice([1, "text", None])
    children = [nested_json(random, depth - 1) for _ in range(random.randint(1, 3))]
    return children if random.random() < 0.5 else dict(zip("abc", children))


def large_inputs():
    """For tests/stress/large.parsuna. Work that is quadratic in any of them does not end."""
    return {
        "deep": b"[" * DEPTH + b"]" * DEPTH,
        "deep-and-unclosed": b"[" * (DEPTH // 10),
        "long-token": b'"' + "long é ".encode() * 500_000 + b'"',
        "unclosed-comments": b"/* " * 30_000,
        "left-chain": b"1" + b"+1" * 5000,
        "right-chain": b"1" + b"^1" * 5000,
        "nested-cuts": b"(" * 1000 + b"a" + b")" * 1000,
        "an-error-on-every-token": b"[" * 200 + b") , ^ " * 500,
    }


def tiring_input():
    """For the same grammar. Its errors use up the work budget, which takes a while. After that,
    recovery ends each long chain for good, and then reads the string that follows it."""
    chain = b" 1" + b"^1" * 300 + b' ) , "' + b"x" * 9000 + b'" ,'
    return b"[" + b") , ^ " * 30_000 + b"1," + chain * 30 + b"1]"
