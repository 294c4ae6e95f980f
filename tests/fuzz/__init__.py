"""The fuzz targets. Inputs that once failed are kept in found/TARGET/, for `make check`."""

import re

import harness
from oracle import suites, token_cases
from oracle.bundle import bundle
from support import ROOT, TESTS

FUZZ = TESTS / "fuzz"
# The first byte of an input of `parser` is a rule's number, so add to this list only at its end.
PARSER_GRAMMARS = "json xml mode-actions negation seven-ahead cut left not-followed-by unicode"
# These grammars of tests/stress/ have forms that hold for a whole file, so no bundle can have them.
STRESS_TEXTS = {
    "parts": [
        'let (a (b)) = 1 + R#"x"# + $y\nlet a\nlet % = match\n',
        "if a + 1:\n  if b\n  \t[ a b ] !\n  [ match ]\nlet c\n",
        "= /a b/ <> ! match.'text' @AB x AB {a {b} c}",
    ],
    "choices": [
        "if a.b /c/ d:\n  (a, b), c = /(/, (a) => b\n\n  # c\nelse:\n\tmatch(a)\n",
        "match (a):\n  let (a, b) = [a end\nb end]\n  match, let = a >> b\nlet\n",
        '(a,\nb) => "x{(/}/)}y"(c.e,\n/d/)\n',
    ],
}


def parser_suites():
    by_name = {suite.name: suite for suite in reversed(suites.conformance())}
    return [by_name[name] for name in PARSER_GRAMMARS.split()]


def build_parser_target(folder, compiler, *main_sources):
    grammar = folder / "g.parsuna"
    grammar.write_text(bundle([suite.grammar for suite in parser_suites()]), encoding="utf-8")
    return harness.build(grammar, folder, compiler, FUZZ / "parser.c", *main_sources)


def parser_seeds(folder):
    """The conformance inputs, each long enough for the fast path. The target must be built."""
    rules = (folder / "rules.h").read_text().split()
    return [
        bytes([rules.index(f"RULE(g{number}_{suite.rule})"), 0, 0xF0]) + text + b" " * 40
        for number, suite in enumerate(parser_suites())
        for text in suite.seeds
    ]


def build_stress_target(name, folder, compiler, *main_sources):
    grammar = TESTS / "stress" / f"{name}.parsuna"
    return harness.build(grammar, folder, compiler, FUZZ / "parser.c", *main_sources)


def stress_seeds(name):
    texts = [text.encode() for text in STRESS_TEXTS[name]]
    long_enough = [bytes(3) + text + b" " * 40 for text in [*texts, b"".join(texts) * 2]]
    return [*long_enough, b"\0\0\xf0" + texts[0]]


def grammar_seeds():
    """The small grammars of the tests and the manual, and some with a text to parse."""
    paths = [path for path in sorted(TESTS.rglob("*.parsuna")) if path.stat().st_size < 1000]
    cases = [*suites.conformance(), *map(token_cases.suite_of, token_cases.names())]
    small = [suite for suite in cases if len(suite.grammar) < 1000]
    with_texts = [suite.grammar.encode() + b"\f" + suite.inputs[0] for suite in small]
    pages = "".join(path.read_text("utf-8") for path in sorted((ROOT / "doc").glob("*.md")))
    shown = [block.encode() for block in re.findall(r"(?ms)^```parsuna\b.*?\n(.*?)^```", pages)]
    return [path.read_bytes() for path in paths] + with_texts + shown


def antlr_seeds():
    """The `.g4` files of the tests, and each small case with its first input."""
    seeds = [path.read_bytes() for path in sorted((TESTS / "antlr").rglob("*.g4"))]
    for path in sorted((TESTS / "antlr" / "cases").glob("*.txt")):
        cases = re.findall(rb"(?ms)^#[^\n]*\n(.*?)^([^\n]*?) ==>", path.read_bytes())
        seeds += [grammar + b"\f" + text for grammar, text in cases]
    return seeds


def found(target):
    return sorted((FUZZ / "found" / target).glob("*"))
