"""Generated Rust on JSON"""

from bench import native
from bench.race import Contestant, race
from bench.workshop import BENCH, EXAMPLES, Workshop, output_of

GRAMMAR = EXAMPLES / "json.parsuna"


def iterator(workshop: Workshop) -> Contestant:
    """It is built as Cargo's release profile would, and timed by the same code as C."""
    folder = workshop.generate("rust", GRAMMAR, "--name", "subject")
    library = folder / "libnext.a"
    rustc = ["env", f"SUBJECT={folder}/subject.rs", "rustc", "--edition=2021", "-Copt-level=3"]
    output_of([*rustc, "--crate-type=staticlib", "-o", library, BENCH / "rust" / "next.rs"])
    return native.link(workshop, "Rust iterator", [library, "-pthread", "-ldl", "-lm"])


def run(workshop: Workshop) -> None:
    peer = native.next_event(
        workshop, "json_next", native.compile_parser(workshop, GRAMMAR, "document")
    )
    ours = iterator(workshop)
    results = race([peer, ours], workshop.corpora["json"], workshop.rounds)
    results.print_speeds("JSON")
    results.print_ratios([(ours, peer)])
