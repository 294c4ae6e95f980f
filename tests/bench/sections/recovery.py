"""Recovery from one slip in a valid file"""

import json
import shlex
import subprocess
import sys
from pathlib import Path
from random import Random

from bench import inputs, report
from bench.c_sources import preprocessed_sources
from bench.workshop import BENCH, EXAMPLES, Workshop, output_of
from oracle.stress import nested_json

SCORER = BENCH.parent / "tools" / "score-recovery"
SLIPS = 1000
MAX_FILE_BYTES = 20_000
PACKAGES = {"json": "iso-codes", "lua": "lua-penlight", "xml": "docbook-xsl"}


def small_valid_files(workshop: Workshop, language: str) -> list[Path]:
    corpora = inputs.debian_corpora(language)
    files = [file for each in corpora if each.name == PACKAGES[language] for file in each.files]
    parse = [workshop.parsuna, str(EXAMPLES / f"{language}.parsuna"), "parse", "--quiet"]
    return [
        file
        for file in files
        if file.stat().st_size <= MAX_FILE_BYTES
        and subprocess.run([*parse, file], capture_output=True).returncode == 0
    ]


def deep_files(workshop: Workshop) -> list[Path]:
    random = Random(1)
    files = [workshop.folder("recovery") / f"deep{number}.json" for number in range(8)]
    for file in files:
        file.write_text(json.dumps([nested_json(random, 10) for _ in range(2)]))
    return files


def score(workshop: Workshop, title: str, language: str, files: list[Path]) -> None:
    parse = [workshop.parsuna, str(EXAMPLES / f"{language}.parsuna"), "parse", "--events"]
    scores = output_of([sys.executable, SCORER, shlex.join(parse), *files, f"--slips={SLIPS}"])
    report.note(f"{title}: {scores.strip()}")


def run(workshop: Workshop) -> None:
    for language, package in PACKAGES.items():
        score(workshop, f"{language}, {package}", language, small_valid_files(workshop, language))
    sources = preprocessed_sources(workshop, keeps_headers=False)
    small = [file for file in sources if 0 < file.stat().st_size <= MAX_FILE_BYTES]
    score(workshop, "c11, the compiler's own code", "c11", small)
    score(workshop, "json, nested 10 deep", "json", deep_files(workshop))
