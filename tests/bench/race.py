"""Times contestants against each other, in a way that a busy machine disturbs little.

A contestant is a program that is called as `COMMAND SECONDS FILE...`. It loads the files and prints
`rejected FILE` for each that it cannot parse. One in C or Java also prints `first SECONDS`, the CPU
time of its very first parse. Then it parses them all, again and again for about SECONDS, and prints
the CPU seconds of its quickest pass. Contestants take turns, and each keeps its best turn.
"""

from dataclasses import dataclass, replace
from statistics import geometric_mean
from typing import Sequence

from bench import report
from bench.inputs import Corpus
from bench.workshop import BenchError, Command, output_of

REJECTED = "rejected "


@dataclass(frozen=True)
class Contestant:
    name: str
    command: Command
    turn_seconds: float = 0.03  # A program that must warm up needs longer.

    def take_turn(self, corpus: Corpus) -> float:
        return float(output_of([*self.command, str(self.turn_seconds), *corpus.files]).split()[-1])

    def first_seconds(self, corpus: Corpus) -> float:
        words = output_of([*self.command, "0", corpus.files[0]]).split()
        return float(words[words.index("first") + 1])

    def rejects(self, corpus: Corpus) -> set[str]:
        lines = output_of([*self.command, "0", *corpus.files]).splitlines()
        return {line.removeprefix(REJECTED) for line in lines if line.startswith(REJECTED)}


@dataclass(frozen=True)
class Results:
    corpora: Sequence[Corpus]
    speeds: dict[str, list[float]]  # MB/s by contestant, then by corpus.

    def print_speeds(self, title: str) -> None:
        rows = {name: [f"{s:.0f}" for s in with_mean(row)] for name, row in self.speeds.items()}
        self.print_rows(f"{title}, MB/s", rows)

    def print_ratios(self, pairs: Sequence[tuple[Contestant, Contestant]]) -> None:
        rows = {
            f"{ours.name} / {peer.name}": [f"{r:.2f}x" for r in with_mean(self.ratios(ours, peer))]
            for ours, peer in pairs
        }
        self.print_rows("ratio", rows)

    def ratios(self, ours: Contestant, peer: Contestant) -> list[float]:
        pairs = zip(self.speeds[ours.name], self.speeds[peer.name])
        return [mine / theirs for mine, theirs in pairs]

    def print_rows(self, title: str, rows: dict[str, list[str]]) -> None:
        head = [title, *(corpus.name for corpus in self.corpora), "geomean"]
        report.table([head, *([name, *cells] for name, cells in rows.items())])


def with_mean(figures: list[float]) -> list[float]:
    return [*figures, geometric_mean(figures)]


def common_ground(contestants: Sequence[Contestant], corpus: Corpus) -> Corpus:
    """The corpus, less the files that any contestant rejects."""
    rejected: set[str] = set()
    for contestant in contestants:
        if files := contestant.rejects(corpus):
            count = f"{len(files)} of {len(corpus.files)} files"
            report.note(f"{corpus.name}: left out {count}, which {contestant.name} rejects")
            rejected |= files
    return replace(corpus, files=tuple(file for file in corpus.files if str(file) not in rejected))


def race(contestants: Sequence[Contestant], corpora: Sequence[Corpus], rounds: int) -> Results:
    corpora = [common_ground(contestants, corpus) for corpus in corpora]
    corpora = [corpus for corpus in corpora if corpus.size() > 0]
    if not corpora:
        raise BenchError("no input: name some files, or install the Debian packages")
    speeds: dict[str, list[float]] = {contestant.name: [] for contestant in contestants}
    for corpus in corpora:
        turns = [[each.take_turn(corpus) for each in contestants] for _ in range(rounds)]
        for contestant, seconds in zip(contestants, zip(*turns)):
            speeds[contestant.name].append(corpus.size() / min(seconds) / 1e6)
    return Results(corpora, speeds)
