"""Generated Python on JSON"""

import sys

from bench.native import PEERS
from bench.race import Contestant, race
from bench.workshop import EXAMPLES, BenchError, Workshop, output_of


def python_with_lark() -> str:
    """Debian's package is only for Debian's Python."""
    for python in sys.executable, "/usr/bin/python3":
        try:
            output_of([python, "-c", "import lark"])
        except BenchError:
            continue
        return python
    raise BenchError("Lark is missing: install python3-lark")


def run(workshop: Workshop) -> None:
    python = [python_with_lark(), "-B"]
    folder = workshop.generate("python", EXAMPLES / "json.parsuna")
    lark = Contestant("Lark LALR", [*python, PEERS / "json_lark.py"])
    ours = Contestant("parse_document", [*python, PEERS / "json_parsuna.py", folder])
    results = race([lark, ours], workshop.corpora["json"], workshop.slow_rounds)
    results.print_speeds("JSON")
    results.print_ratios([(ours, lark)])
