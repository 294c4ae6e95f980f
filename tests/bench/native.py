"""Builds the contestants that are written in C or C++: see c/contestant.h."""

from pathlib import Path

from bench.race import Contestant
from bench.workshop import BENCH, Command, Workshop, c_compiler, cxx_compiler, output_of

SOURCES = BENCH / "c"
PEERS = BENCH / "peers"


def link(workshop: Workshop, name: str, arguments: Command, is_cxx: bool = False) -> Contestant:
    """Compiles sources, with their flags and libraries, into a program around c/timer.c."""
    folder = workshop.folder("contestants")
    timer = folder / "timer.o"
    if not timer.exists():
        output_of([*c_compiler(), "-c", SOURCES / "timer.c", "-o", timer])
    program = folder / "".join(char if char.isalnum() else "_" for char in name)
    compiler = cxx_compiler() if is_cxx else c_compiler()
    output_of([*compiler, "-DNDEBUG", f"-I{SOURCES}", "-o", program, timer, *arguments])
    return Contestant(name, [program])


def compile_parser(workshop: Workshop, grammar: Path, rule: str) -> Command:
    """Generates and compiles a parser. Returns what a program that uses it must be built with."""
    folder = workshop.generate("c", grammar, "--name", "subject")
    output_of([*c_compiler(), "-c", folder / "subject.c", "-o", folder / "subject.o"])
    return [
        f"-I{folder}",
        f"-DFROM_STRING=subject_parser_new_{rule}_from_string",
        f"-DFROM_READ_FN=subject_parser_new_{rule}_from_read_fn",
        folder / "subject.o",
    ]


def next_batch(workshop: Workshop, name: str, parser: Command) -> Contestant:
    return link(workshop, name, [SOURCES / "next_batch.c", *parser])


def next_event(workshop: Workshop, name: str, parser: Command) -> Contestant:
    return link(workshop, name, [SOURCES / "next.c", *parser])


def library_flags(package: str) -> list[str]:
    return output_of(["pkg-config", "--cflags", "--libs", package]).split()
