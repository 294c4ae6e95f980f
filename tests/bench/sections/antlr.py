"""Grammars of ANTLR with trees built: its own Java, against our C and Java"""

import re
import shutil
from dataclasses import replace
from pathlib import Path
from statistics import geometric_mean

from bench import jvm, native, report
from bench.inputs import AntlrSubject
from bench.race import Contestant, race
from bench.workshop import BENCH, BenchError, Workshop, output_of

ANTLR_JAR = BENCH.parent.parent / "build-aux" / "conda" / "bare" / "lib" / "antlr4.jar"
TURN_SECONDS = 2.0  # Large parsers take long to warm up.
ROUNDS = 1
COLUMNS = [
    *("ANTLR, MB/s", "C, MB/s", "Java, MB/s", "C / ANTLR", "Java / ANTLR"),
    *("first file: ANTLR, ms", "C, ms", "Java, ms", "C / SLL first", "Java / SLL first"),
]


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


def measure(workshop: Workshop, subject: AntlrSubject) -> list[float]:
    """The figures of one grammar, as in COLUMNS."""
    antlr, sll, in_c, in_java = contestants = contestants_for(workshop, subject)
    results = race(contestants, [subject.corpus], ROUNDS)
    shown = antlr, in_c, in_java
    return [
        *(results.speeds[each.name][0] for each in shown),
        *(results.ratios(ours, antlr)[0] for ours in (in_c, in_java)),
        *(each.first_seconds(results.corpora[0]) * 1e3 for each in shown),
        *(results.ratios(ours, sll)[0] for ours in (in_c, in_java)),
    ]


def run(workshop: Workshop) -> None:
    subjects = workshop.antlr_subjects or default_subjects(workshop)
    if not subjects:
        raise BenchError("no input: name a grammar and its files with --antlr")
    rows = [(subject.corpus.name, measure(workshop, subject)) for subject in subjects]
    columns = zip(*(figures for _, figures in rows))
    rows.append(("geomean", [geometric_mean(column) for column in columns]))
    cells = [[name, *(f"{figure:.2f}" for figure in figures)] for name, figures in rows]
    report.table([["grammar", *COLUMNS], *cells])
