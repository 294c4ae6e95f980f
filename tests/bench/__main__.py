"""Measures parsuna and its parsers against their peers.

Each module of `sections/` is a section: its docstring is the title, and `run(workshop)` prints the
figures. A new module there needs no other change.
"""

import argparse
import importlib
import os
import pkgutil
import sys
import tempfile
from pathlib import Path

from bench import inputs, report, sections
from bench.workshop import BenchError, Workshop

SECTIONS = sorted(module.name for module in pkgutil.iter_modules(sections.__path__))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench", description=__doc__.splitlines()[0])
    parser.add_argument(
        "files",
        nargs="*",
        type=Path,
        metavar="FILE",
        help="a JSON, XML or Lua file, or a folder of them (default: files from Debian packages)",
    )
    parser.add_argument(
        "-s", "--section", action="append", choices=SECTIONS, help="run only this; may be repeated"
    )
    parser.add_argument(
        "--antlr",
        action="append",
        nargs="+",
        default=[],
        metavar=("GRAMMAR.g4[:RULE]", "INPUT"),
        help="for the section `antlr`: a grammar with its files or folders; may be repeated",
    )
    parser.add_argument("--rounds", type=int, default=9, help="turns that each contestant gets")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="build in DIR, and keep it")
    parser.add_argument("--parsuna", default=os.environ.get("PARSUNA", "parsuna"), metavar="PATH")
    return parser.parse_args()


def run_section(name: str, workshop: Workshop) -> bool:
    section = importlib.import_module(f"bench.sections.{name}")
    report.title(f"{name}: {str(section.__doc__).splitlines()[0]}")
    try:
        section.run(workshop)
    except BenchError as error:
        print(f"bench: {name}: {error}", file=sys.stderr)
        return False
    return True


def main() -> int:
    arguments = parse_arguments()
    try:
        corpora = inputs.gather(arguments.files)
        subjects = [inputs.antlr_subject(words) for words in arguments.antlr]
    except ValueError as error:
        print(f"bench: {error}", file=sys.stderr)
        return 2
    with tempfile.TemporaryDirectory(prefix="parsuna-bench-") as scratch:
        folder = (arguments.keep or Path(scratch)).resolve()
        workshop = Workshop(arguments.parsuna, folder, corpora, max(arguments.rounds, 1), subjects)
        results = [run_section(name, workshop) for name in arguments.section or SECTIONS]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
