"""Parsing JSON and visiting every node, in a typed tree against an untyped one"""

import shutil
import sys
from pathlib import Path
from typing import Callable

from bench import jvm, native
from bench.race import Contestant, race
from bench.workshop import BENCH, Command, Workshop, output_of
from support import dotnet

SOURCES = BENCH / "typed"
GRAMMAR = SOURCES / "subject.parsuna"
TSC = BENCH.parent.parent / "build-aux" / "node_modules" / ".bin" / "tsc"
TREES = ("untyped", "typed")
TURN_SECONDS = 0.4

Commands = list[Command]  # One for each of TREES.


def prepare(workshop: Workshop, target: str, *sources: Path) -> Path:
    folder = workshop.folder(f"typed-{target}")
    output_of([workshop.parsuna, "generate", target, GRAMMAR, "--typed", "-o", folder])
    for source in sources:
        shutil.copy(source, folder)
    return folder


def build_c(workshop: Workshop) -> Commands:
    folder = prepare(workshop, "c")
    arguments: Command = [f"-I{folder}", SOURCES / "count.c", folder / "subject.c"]
    return [
        native.link(workshop, f"C {tree}", [f"-DTYPED={is_typed}", *arguments]).command
        for is_typed, tree in enumerate(TREES)
    ]


def build_rust(workshop: Workshop) -> Commands:
    folder = prepare(workshop, "rust", SOURCES / "count.rs")
    rustc = ["rustc", "--edition=2021", "-Copt-level=3", "--crate-type=staticlib"]
    commands = []
    for tree in TREES:
        library = folder / f"lib{tree}.a"
        output_of([*rustc, f'--cfg=feature="{tree}"', "-o", library, folder / "count.rs"])
        flags = ["-pthread", "-ldl", "-lm"]
        commands.append(native.link(workshop, f"Rust {tree}", [library, *flags]).command)
    return commands


def build_go(workshop: Workshop) -> Commands:
    folder = workshop.folder("typed-go")
    generate: Command = [workshop.parsuna, "generate", "go", GRAMMAR, "-o"]
    output_of([*generate, folder / "plain"])
    output_of([*generate, folder / "typed", "--typed"])
    for source in SOURCES / "count.go", BENCH / "go" / "timer.go":
        shutil.copy(source, folder)
    (folder / "go.mod").write_text("module bench\n\ngo 1.18\n")
    output_of(["sh", "-c", 'cd "$0" && go build -buildvcs=false -o timer', folder])
    return [[folder / "timer", tree] for tree in TREES]


def build_java(workshop: Workshop) -> Commands:
    folder = prepare(workshop, "java", SOURCES / "Count.java", jvm.SOURCES / "Timer.java")
    output_of(["javac", "-d", folder, *folder.rglob("*.java")])
    return [[*jvm.JAVA, "-cp", folder, "Count", tree] for tree in TREES]


def build_csharp(workshop: Workshop) -> Commands:
    folder = prepare(workshop, "csharp", SOURCES / "Consumers.cs", BENCH / "csharp" / "Timer.cs")
    output_of(dotnet.prepare_build(folder / "timer.dll", list(folder.glob("*.cs")), "-optimize"))
    return [["dotnet", folder / "timer.dll", tree] for tree in TREES]


def build_typescript(workshop: Workshop) -> Commands:
    folder = prepare(workshop, "typescript", SOURCES / "count.mjs", native.PEERS / "timer.mjs")
    (folder / "package.json").write_text('{"type": "module"}')
    output_of([TSC, "--noCheck", "--target", "es2022", *folder.glob("*.ts")])
    return [["node", folder / "count.mjs", tree] for tree in TREES]


def build_python(workshop: Workshop) -> Commands:
    folder = prepare(workshop, "python", SOURCES / "count.py", native.PEERS / "timer.py")
    return [[sys.executable, "-B", folder / "count.py", tree] for tree in TREES]


BUILDERS: dict[str, Callable[[Workshop], Commands]] = {
    "C": build_c,
    "Rust": build_rust,
    "Go": build_go,
    "Java": build_java,
    "C#": build_csharp,
    "TypeScript": build_typescript,
    "Python": build_python,
}


def run(workshop: Workshop) -> None:
    pairs = []
    for language, build in BUILDERS.items():
        untyped, typed = (
            Contestant(f"{language} {tree}", command, TURN_SECONDS)
            for tree, command in zip(TREES, build(workshop))
        )
        pairs.append((untyped, typed))
    contestants = [each for pair in pairs for each in pair]
    results = race(contestants, workshop.corpora["json"], workshop.slow_rounds)
    results.print_speeds("JSON")
    results.print_ratios(pairs)
