"""Input for the C11 grammar: some of the compiler's own sources, preprocessed."""

import re
from pathlib import Path

from bench.workshop import BENCH, Workshop, c_compiler, output_of

ROOT = BENCH.parent.parent
# These need no header that the build makes.
FOLDERS = ("stage1/lexer", "stage1/parser", "stage1/check")
LINE_MARKER = re.compile(r'# \d+ "(.*?)"')
# With its headers, each file is several times as large.
SHARE_WITH_HEADERS = 4


def without_markers(text: str, only_file: str | None) -> str:
    lines, file = [], None
    for line in text.splitlines():
        if marker := LINE_MARKER.match(line):
            file = marker[1]
        elif line.strip() and only_file in (None, file):
            lines.append(line + "\n")
    return "".join(lines)


def preprocessed_sources(workshop: Workshop, keeps_headers: bool) -> tuple[Path, ...]:
    """Macros are expanded either way. The grammar needs no declaration of a type's name."""
    sources = sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.c"))
    folder = workshop.folder("c-with-headers" if keeps_headers else "c-alone")
    files = []
    for number, source in enumerate(sources[:: SHARE_WITH_HEADERS if keeps_headers else 1]):
        text = output_of([*c_compiler(), "-E", f"-I{ROOT}", f"-I{ROOT / 'stage1'}", source])
        files.append(folder / f"{number}.i")
        files[-1].write_text(without_markers(text, None if keeps_headers else str(source)))
    return tuple(files)
