"""Generated Java on JSON"""

from bench import jvm
from bench.race import race
from bench.workshop import EXAMPLES, Workshop


def run(workshop: Workshop) -> None:
    iterator, cursor = jvm.generated(workshop, EXAMPLES / "json.parsuna")
    antlr = jvm.antlr_json(workshop)
    results = race([antlr, iterator, cursor], workshop.corpora["json"], workshop.slow_rounds)
    results.print_speeds("JSON")
    results.print_ratios([(iterator, antlr), (cursor, antlr)])
