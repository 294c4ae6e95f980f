"""Generated C on C11, whose grammar is ordered, against Lua and against tree-sitter"""

from dataclasses import replace

from bench import native, report
from bench.c_sources import preprocessed_sources
from bench.inputs import Corpus
from bench.race import race
from bench.sections.languages import install_peers, tree_sitter_for
from bench.workshop import EXAMPLES, Workshop


def run(workshop: Workshop) -> None:
    corpora = [
        Corpus("with headers", "c", preprocessed_sources(workshop, keeps_headers=True)),
        Corpus("own code", "c", preprocessed_sources(workshop, keeps_headers=False)),
    ]
    parser = native.compile_parser(workshop, EXAMPLES / "c11.parsuna", "translation_unit")
    batch = replace(native.next_batch(workshop, "c11_next_batch", parser), turn_seconds=0.1)
    tree = native.link(workshop, "c11 with a tree", [native.SOURCES / "tree.c", *parser])
    tree = replace(tree, turn_seconds=0.1)
    peer = tree_sitter_for(workshop, install_peers(workshop), "c")
    results = race([batch, tree, peer], corpora, workshop.rounds)
    results.print_speeds("C11")
    results.print_ratios([(tree, peer)])

    lua_parser = native.compile_parser(workshop, EXAMPLES / "lua.parsuna", "chunk")
    lua = native.next_batch(workshop, "lua_next_batch", lua_parser)
    lua_speed = race([lua], workshop.corpora["lua"], workshop.rounds).speeds[lua.name][0]
    shares = [f"{speed / lua_speed:.2f}x" for speed in results.speeds[batch.name]]
    head = ["ratio", *(corpus.name for corpus in results.corpora)]
    report.table([head, [f"{batch.name} / {lua.name} ({lua_speed:.0f} MB/s)", *shares]])
