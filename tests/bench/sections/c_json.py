"""Generated C on JSON"""

from bench import native
from bench.native import PEERS
from bench.race import Contestant, race
from bench.workshop import EXAMPLES, Workshop, output_of


def re2c_lemon(workshop: Workshop) -> Contestant:
    folder = workshop.folder("re2c-lemon")
    output_of(["lemon", "-q", f"-d{folder}", PEERS / "json_lemon.y"])
    output_of(["re2c", "-b", "-o", folder / "scanner.c", PEERS / "json_re2c.re"])
    return native.link(workshop, "re2c -b + lemon", [folder / "scanner.c"])


def flex_bison(workshop: Workshop) -> Contestant:
    folder = workshop.folder("flex-bison")
    output_of(["bison", "-o", folder / "json_bison.c", PEERS / "json_bison.y"])
    output_of(["flex", "-Cf", "-8", "-o", folder / "scanner.c", PEERS / "json_flex.l"])
    return native.link(workshop, "flex -Cf + bison", [folder / "scanner.c"])


def run(workshop: Workshop) -> None:
    parser = native.compile_parser(workshop, EXAMPLES / "json.parsuna", "document")
    batch = native.next_batch(workshop, "json_next_batch", parser)
    single = native.next_event(workshop, "json_next", parser)
    flex = flex_bison(workshop)
    re2c = re2c_lemon(workshop)
    rapid = native.link(workshop, "RapidJSON SAX", [PEERS / "rapidjson.cc"], is_cxx=True)
    simd = native.link(workshop, "simdjson DOM", [PEERS / "simdjson.cc", "-lsimdjson"], is_cxx=True)
    contestants = [flex, re2c, rapid, simd, single, batch]
    results = race(contestants, workshop.corpora["json"], workshop.rounds)
    results.print_speeds("JSON")
    pairs = [(single, peer) for peer in (flex, re2c)]
    results.print_ratios([*pairs, *((batch, peer) for peer in (flex, re2c, rapid, simd))])
