"""What every section works with: the program, a scratch folder, the inputs and the compilers."""

import os
import resource
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence, Union

from bench.inputs import AntlrSubject, Corpus

BENCH = Path(__file__).resolve().parent
EXAMPLES = BENCH.parent.parent / "grammar" / "examples"

Command = Sequence[Union[str, Path]]


class BenchError(Exception):
    """A section cannot go on. The others still run."""


def output_of(command: Command) -> str:
    """The standard output of a command that must succeed."""
    try:
        result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    except OSError as error:
        raise BenchError(f"cannot run {command[0]}: {error.strerror}") from error
    if result.returncode != 0:
        raise BenchError(f"{command[0]} ended with status {result.returncode}\n{result.stderr}")
    return result.stdout


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def cpu_seconds(command: Command, runs: int = 1) -> float:
    """The least CPU time of several runs of a command."""
    times = []
    for _ in range(runs):
        before = children_cpu_seconds()
        output_of(command)
        times.append(children_cpu_seconds() - before)
    return min(times)


def c_compiler() -> list[str]:
    return [*shlex.split(os.environ.get("CC", "cc")), "-O2"]


def cxx_compiler() -> list[str]:
    return [*shlex.split(os.environ.get("CXX", "c++")), "-O2"]


@dataclass(frozen=True)
class Workshop:
    parsuna: str
    root: Path
    corpora: dict[str, list[Corpus]]  # By language.
    rounds: int
    antlr_subjects: Sequence[AntlrSubject] = ()

    @property
    def slow_rounds(self) -> int:
        """For contestants whose turn takes seconds, as one that must warm up."""
        return min(self.rounds, 3)

    def folder(self, name: str) -> Path:
        path = self.root / name
        path.mkdir(parents=True, exist_ok=True)
        return path

    def generate(self, target: str, grammar: Path, *options: str) -> Path:
        """Generates a parser, and returns its folder."""
        folder = self.folder(f"{target}-{grammar.stem}")
        output_of([self.parsuna, "generate", target, grammar, "-o", folder, *options])
        return folder
