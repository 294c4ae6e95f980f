"""Generated C on XML"""

from bench import native
from bench.race import race
from bench.workshop import EXAMPLES, Workshop


def run(workshop: Workshop) -> None:
    parser = native.compile_parser(workshop, EXAMPLES / "xml.parsuna", "document")
    batch = native.next_batch(workshop, "xml_next_batch", parser)
    single = native.next_event(workshop, "xml_next", parser)
    expat = native.link(workshop, "expat", [native.PEERS / "expat.c", "-lexpat"])
    results = race([expat, single, batch], workshop.corpora["xml"], workshop.rounds)
    results.print_speeds("XML")
    results.print_ratios([(single, expat), (batch, expat)])
