"""How cost grows with the job: hard cases, each at a tenth of its size and in full"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random
from typing import Callable

from bench import native, report
from bench.workshop import EXAMPLES, Workshop, c_compiler, cpu_seconds, output_of

RUNS = 3
START_RULES = {"json": "document", "lua": "chunk", "template": "script", "calc": "expr"}


@dataclass(frozen=True)
class HardInput:
    title: str
    grammar: str
    size: int
    make: Callable[[int], bytes]


HARD_INPUTS = [
    HardInput("nested arrays", "json", 100_000, lambda n: b"[" * n + b"]" * n),
    HardInput("bytes in one token", "json", 100_000_000, lambda n: b'"' + b"x" * n + b'"'),
    HardInput("unclosed `/*`", "template", 1_000_000, lambda n: b"/* " * n),
    HardInput("random bytes", "lua", 10_000_000, lambda n: Random(1).randbytes(n)),
    HardInput("errors, as deep in open rules", "json", 100_000, lambda n: b"[" * n + b"1,: " * n),
    HardInput("operators in a chain", "calc", 1_000_000, lambda n: b"1+" * n + b"1"),
]


def keyword_grammar(size: int) -> str:
    """A statement for each keyword, each of which can hold all the others."""
    numbers = range(size)
    lines = [
        "file = statement*;",
        f"statement = {' | '.join(f'r{i}' for i in numbers)};",
        *(f"r{i} = K{i} NAME (COMMA NAME)* (OPEN statement* CLOSE | SEMI);" for i in numbers),
        *(f'K{i} = "keyword{i}";' for i in numbers),
        "NAME = 'a'..'z'+; COMMA = ','; OPEN = '{'; CLOSE = '}'; SEMI = ';';",
    ]
    return "\n".join(lines)


def row(title: str, size: int, seconds: Callable[[int], float]) -> list[str]:
    small, large = seconds(size // 10), seconds(size)
    return [f"{size:,} {title}", f"{small:.3f}", f"{large:.3f}", f"{large / small:.1f}x"]


def run(workshop: Workshop) -> None:
    folder = workshop.folder("scaling")

    @cache
    def drain(grammar: str) -> Path:
        source = EXAMPLES / f"{grammar}.parsuna"
        parser = native.compile_parser(workshop, source, START_RULES[grammar])
        output_of([*c_compiler(), "-o", folder / grammar, native.SOURCES / "drain.c", *parser])
        return folder / grammar

    def parsing(case: HardInput) -> list[str]:
        def seconds(size: int) -> float:
            (folder / "input").write_bytes(case.make(size))
            return cpu_seconds([drain(case.grammar), folder / "input"], RUNS)

        return row(case.title, case.size, seconds)

    def generating(size: int) -> float:
        grammar = folder / "keywords.parsuna"
        grammar.write_text(keyword_grammar(size))
        return cpu_seconds([workshop.parsuna, "generate", "c", grammar, "-o", folder], RUNS)

    rows = [row("keywords and rules, generated", size, generating) for size in (500, 5000)]
    rows += map(parsing, HARD_INPUTS)
    report.table([["CPU seconds", "a tenth", "in full", "ratio"], *rows])
