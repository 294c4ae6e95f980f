"""Prints figures as plain tables."""

from typing import Sequence


def title(text: str) -> None:
    print(f"\n== {text}", flush=True)


def note(text: str) -> None:
    print(f"   {text}", flush=True)


def table(rows: Sequence[Sequence[str]]) -> None:
    """The first row is the head. The first column is set left, and the others right."""
    widths = [max(len(cell) for cell in column) for column in zip(*rows)]
    print()
    for name, *figures in rows:
        cells = [figure.rjust(width) for figure, width in zip(figures, widths[1:])]
        note("  ".join([name.ljust(widths[0]), *cells]))
