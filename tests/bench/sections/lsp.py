"""The language server's time for an edit, against a run of `check`"""

import time
from pathlib import Path

from bench import report
from bench.workshop import EXAMPLES, Workshop, cpu_seconds
from support.lsp_client import Client

EDITS = 100


def edit_seconds(workshop: Workshop, grammar: Path) -> list[float]:
    """From sending an edit until its diagnostics are in. The grammar stays sound."""
    client = Client(workshop.parsuna)
    client.initialize()
    client.open(grammar.as_uri(), grammar.read_text(encoding="utf-8"))
    times = []
    for _ in range(EDITS):
        start = time.perf_counter()
        client.edit(grammar.as_uri(), 0, 0, "\n")
        times.append(time.perf_counter() - start)
    client.close()
    return sorted(times)


def row(workshop: Workshop, grammar: Path) -> list[str]:
    times = edit_seconds(workshop, grammar)
    check = cpu_seconds([workshop.parsuna, grammar, "check"], runs=workshop.rounds)
    figures = [times[EDITS // 2], times[-1], check]
    return [grammar.stem, *(f"{seconds * 1000:.1f}" for seconds in figures)]


def run(workshop: Workshop) -> None:
    head = ["grammar", "median edit, ms", "slowest edit, ms", "check, ms"]
    report.table([head, *(row(workshop, each) for each in sorted(EXAMPLES.glob("*.parsuna")))])
