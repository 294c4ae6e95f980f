"""Building a tree in C, against only looking at the events"""

from dataclasses import replace

from bench import native
from bench.race import race
from bench.workshop import EXAMPLES, Workshop

START_RULES = {"json": "document", "xml": "document", "lua": "chunk"}
TURN_SECONDS = 0.2  # The first passes mostly wait for the system to hand out fresh pages.


def run(workshop: Workshop) -> None:
    for language, rule in START_RULES.items():
        parser = native.compile_parser(workshop, EXAMPLES / f"{language}.parsuna", rule)
        batch = native.next_batch(workshop, f"{language}_next_batch", parser)
        tree = native.link(workshop, f"{language}_tree_build", [native.SOURCES / "tree.c", *parser])
        tree = replace(tree, turn_seconds=TURN_SECONDS)
        results = race([batch, tree], workshop.corpora[language], workshop.rounds)
        results.print_speeds(language)
        results.print_ratios([(tree, batch)])
