"""Grammars of ANTLR with trees built: its own Java, against our C and Java"""

import re
import shutil
from dataclasses import replace
from pathlib import Path

from bench import jvm, native
from bench.inputs import AntlrSubject, Corpus
from bench.race import Contestant, Results, race, with_mean
from bench.workshop import BENCH, BenchError, Workshop, output_of

ANTLR_JAR = BENCH.parent.parent / "build-aux" / "conda" / "bare" / "lib" / "antlr4.jar"
TURN_SECONDS = 2.0  # Large parsers take long to warm up.
ROUNDS = 1


def import_grammar(workshop: Workshop, subject: AntlrSubject) -> tuple[Path, str]:
    """The imported grammar, and its start rule."""
    path = workshop.folder("imported") / f"{subject.grammar.stem}.parsuna"
    start = ["--start", subject.start] if subject.start else []
    output_of([workshop.parsuna, "import", subject.grammar, *start, "-o", path])
    return path, re.findall(r"(?m)^(?:@\w+ )*(\w+) +=", path.read_text("utf-8"))[0]


def antlr_contestants(workshop: Workshop, grammar: Path, rule: str) -> list[Contestant]:
    if not ANTLR_JAR.exists():
        raise BenchError(f"{ANTLR_JAR} is missing: run build-aux/set-up test")
    folder = workshop.folder(f"antlr-{grammar.stem}")
    for source in grammar.parent.glob("*.g4"):
        shutil.copy(source, folder)
    lexers = re.findall(r"tokenVocab\s*=\s*(\w+)", grammar.read_text("utf-8", "replace"))[:1]
    tool = ["java", "-jar", ANTLR_JAR, "-no-listener", "-encoding", "UTF-8", "-lib", folder]
    output_of([*tool, *(folder / f"{name}.g4" for name in [*lexers, grammar.stem])])
    sources = [jvm.SOURCES / "Timer.java", native.PEERS / "AntlrTree.java", *folder.glob("*.java")]
    output_of(["javac", "-encoding", "UTF-8", "-cp", ANTLR_JAR, "-d", folder, *sources])
    lexer = lexers[0] if lexers else f"{grammar.stem}Lexer"
    parser = grammar.stem if lexers else f"{grammar.stem}Parser"
    names = [f"-Dlexer={lexer}", f"-Dparser={parser}", f"-Drule={rule}"]
    java = [*jvm.JAVA, "-Xss64m", "-cp", f"{folder}:{ANTLR_JAR}", *names]
    return [
        Contestant("ANTLR", [*java, "AntlrTree"], TURN_SECONDS),
        Contestant("ANTLR, SLL first", [*java, "-Dsll=true", "AntlrTree"], TURN_SECONDS),
    ]


def contestants_for(workshop: Workshop, subject: AntlrSubject) -> list[Contestant]:
    grammar, rule = import_grammar(workshop, subject)
    parser = native.compile_parser(workshop, grammar, rule)
    in_c = native.link(workshop, "C", [native.SOURCES / "tree.c", *parser])
    in_java = jvm.contestant("Java", jvm.compile_parser(workshop, grammar), "Building")
    ours = [replace(each, turn_seconds=TURN_SECONDS) for each in (in_c, in_java)]
    return [*antlr_contestants(workshop, subject.grammar, rule), *ours]


def default_subjects(workshop: Workshop) -> list[AntlrSubject]:
    grammar = native.PEERS / "Json.g4"
    return [AntlrSubject(grammar, None, corpus) for corpus in workshop.corpora["json"]]


def run(workshop: Workshop) -> None:
    corpora: list[Corpus] = []
    speeds: dict[str, list[float]] = {}
    waits: dict[str, list[float]] = {}
    for subject in workshop.antlr_subjects or default_subjects(workshop):
        contestants = contestants_for(workshop, subject)
        results = race(contestants, [subject.corpus], ROUNDS)
        corpora += results.corpora
        for each in contestants:
            speeds.setdefault(each.name, []).extend(results.speeds[each.name])
            waits.setdefault(each.name, []).append(each.first_seconds(corpora[-1]) * 1e3)
    if not corpora:
        raise BenchError("no input: name a grammar and its files with --antlr")
    results = Results(corpora, speeds)
    results.print_rows("MB/s", {name: figures(row) for name, row in speeds.items()})
    results.print_ratios([(ours, peer) for peer in contestants[:2] for ours in contestants[2:]])
    results.print_rows("first file, ms", {name: figures(row) for name, row in waits.items()})


def figures(row: list[float]) -> list[str]:
    return [f"{figure:.2f}" for figure in with_mean(row)]
