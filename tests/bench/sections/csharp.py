"""Generated C# on JSON"""

import shutil
from pathlib import Path

from bench import jvm
from bench.race import Contestant, race
from bench.workshop import BENCH, EXAMPLES, BenchError, Workshop, output_of
from support import dotnet


def generated(workshop: Workshop, grammar: Path) -> tuple[Contestant, Contestant]:
    """A generated parser's enumerator, and its cursor."""
    if not shutil.which("dotnet"):
        raise BenchError("dotnet is missing")
    folder = workshop.generate("csharp", grammar, "--namespace", "Subject")
    program = folder / "timer.dll"
    sources = [*folder.glob("*.cs"), *(BENCH / "csharp").glob("*.cs")]
    output_of(dotnet.prepare_build(program, sources, "-optimize"))
    return (
        Contestant("C# enumerator", ["dotnet", program, "enumerator"], jvm.TURN_SECONDS),
        Contestant("C# cursor", ["dotnet", program, "cursor"], jvm.TURN_SECONDS),
    )


def run(workshop: Workshop) -> None:
    enumerator, cursor = generated(workshop, EXAMPLES / "json.parsuna")
    java_iterator, java_cursor = jvm.generated(workshop, EXAMPLES / "json.parsuna")
    contestants = [java_iterator, enumerator, java_cursor, cursor]
    results = race(contestants, workshop.corpora["json"], workshop.slow_rounds)
    results.print_speeds("JSON")
    results.print_ratios([(enumerator, java_iterator), (cursor, java_cursor)])
