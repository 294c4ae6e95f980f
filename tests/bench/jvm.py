"""Builds the contestants that are written in Java: see java/Timer.java."""

from pathlib import Path

from bench.race import Contestant
from bench.workshop import BENCH, Workshop, output_of

SOURCES = BENCH / "java"
ANTLR_RUNTIME = "/usr/share/java/antlr4-runtime.jar"
TURN_SECONDS = 0.4

# With -Xbatch a method is compiled as soon as it is hot, however busy the machine is. The heap is
# touched beforehand, or the passes would measure page faults.
JAVA = ["java", "-Xbatch", "-XX:+UseSerialGC", "-Xms192m", "-Xmn128m", "-XX:+AlwaysPreTouch"]


def contestant(name: str, class_path: str, main_class: str) -> Contestant:
    return Contestant(name, [*JAVA, "-cp", class_path, main_class], TURN_SECONDS)


def compile_parser(workshop: Workshop, grammar: Path) -> str:
    """Generates a parser and compiles it with the programs that use it. Returns the class path."""
    folder = workshop.generate("java", grammar, "--package", "subject")
    output_of(["javac", "-d", folder, *SOURCES.glob("*.java"), *folder.glob("subject/*.java")])
    return str(folder)


def generated(workshop: Workshop, grammar: Path) -> tuple[Contestant, Contestant]:
    """A generated parser's iterator, and its cursor."""
    class_path = compile_parser(workshop, grammar)
    return (
        contestant("Java iterator", class_path, "Iterating"),
        contestant("Java cursor", class_path, "Advancing"),
    )


def antlr_json(workshop: Workshop) -> Contestant:
    folder = workshop.folder("antlr-json")
    output_of(["antlr4", "-no-listener", "-o", folder, BENCH / "peers" / "Json.g4"])
    sources = [SOURCES / "Timer.java", BENCH / "peers" / "AntlrJson.java", *folder.glob("*.java")]
    output_of(["javac", "-nowarn", "-cp", ANTLR_RUNTIME, "-d", folder, *sources])
    return contestant("ANTLR 4", f"{folder}:{ANTLR_RUNTIME}", "AntlrJson")
