"""Trees of Go, JavaScript and Python, against tree-sitter and each language's own parsers"""

import shutil
import sysconfig
from dataclasses import replace
from pathlib import Path

from bench import native
from bench.inputs import Corpus
from bench.race import Contestant, race
from bench.sections.typescript import MODULES
from bench.workshop import BENCH, EXAMPLES, Command, Workshop, output_of

START_RULES = {"go": "source_file", "javascript": "program", "python": "module"}
SMALL_FILE = 2_000
CORPUS_BYTES = 1_000_000


def install_peers(workshop: Workshop) -> Path:
    folder = workshop.folder("peers")
    shutil.copy(native.PEERS / "package.json", folder)
    output_of(["npm", "install", "--prefix", folder, "--ignore-scripts", "--legacy-peer-deps"])
    return folder / "node_modules"


def spread_over(paths: list[Path], size: int) -> tuple[Path, ...]:
    """Every so many of the files, so that they come to about that size."""
    return tuple(paths[:: max(sum(path.stat().st_size for path in paths) // size, 1)])


def corpora_in(folder: Path, language: str, pattern: str) -> list[Corpus]:
    paths = [path for path in sorted(folder.rglob(pattern)) if path.is_file()]
    paths = [path for path in paths if "testdata" not in path.parts]
    usual = [path for path in paths if path.stat().st_size < CORPUS_BYTES // 10]
    small = [path for path in paths if path.stat().st_size < SMALL_FILE]
    return [
        Corpus("usual files", language, spread_over(usual, CORPUS_BYTES)),
        Corpus("under 2 kB", language, spread_over(small, CORPUS_BYTES // 5)),
    ]


def tree_sitter_for(workshop: Workshop, peers: Path, language: str) -> Contestant:
    library = peers / "tree-sitter" / "vendor" / "tree-sitter" / "lib"
    sources: Command = [
        f"-I{library / 'include'}",
        f"-I{library / 'src'}",
        f"-DLANGUAGE=tree_sitter_{language}",
        native.PEERS / "tree_sitter.c",
        library / "src" / "lib.c",
        *sorted((peers / f"tree-sitter-{language}" / "src").glob("*.c")),
    ]
    return native.link(workshop, "tree-sitter", sources)


def contestants_in_c(workshop: Workshop, peers: Path, language: str) -> list[Contestant]:
    grammar = EXAMPLES / f"{language}.parsuna"
    parser = native.compile_parser(workshop, grammar, START_RULES[language])
    ours = native.link(workshop, "parsuna in C", [native.SOURCES / "tree.c", *parser])
    return [replace(ours, turn_seconds=0.2), tree_sitter_for(workshop, peers, language)]


def contestants_in_go(workshop: Workshop) -> list[Contestant]:
    folder = workshop.folder("go-trees")
    parser = workshop.generate("go", EXAMPLES / "go.parsuna")
    shutil.copytree(parser, folder / "grammar", dirs_exist_ok=True)
    for source in BENCH / "go" / "timer.go", native.PEERS / "go_trees.go":
        shutil.copy(source, folder)
    (folder / "go.mod").write_text("module bench\n\ngo 1.18\n")
    output_of(["sh", "-c", 'cd "$0" && go build -buildvcs=false -o timer', folder])
    names = "parsuna", "parsuna, flat", "go/parser"
    return [Contestant(name, [folder / "timer", name], 0.5) for name in names]


def contestants_in_node(workshop: Workshop, peers: Path) -> list[Contestant]:
    folder = workshop.generate("typescript", EXAMPLES / "javascript.parsuna")
    (folder / "package.json").write_text('{"type": "module"}')
    tsc = MODULES / ".bin" / "tsc"
    output_of([tsc, "--noCheck", "--target", "es2022", folder / "javascript.ts"])
    modules = {
        "parsuna": folder / "javascript.js",
        "Lezer": peers / "@lezer" / "javascript" / "dist" / "index.js",
        "acorn": peers / "acorn" / "dist" / "acorn.mjs",
    }
    timer = native.PEERS / "javascript_trees.mjs"
    return [Contestant(name, ["node", timer, name, path], 1.5) for name, path in modules.items()]


def compare(workshop: Workshop, contestants: list[Contestant], corpora: list[Corpus]) -> None:
    ours = [each for each in contestants if each.name.startswith("parsuna")]
    peers = [each for each in contestants if each not in ours]
    results = race(contestants, corpora, workshop.slow_rounds)
    results.print_speeds(corpora[0].language)
    results.print_ratios([(one, peer) for one in ours for peer in peers])


def run(workshop: Workshop) -> None:
    peers = install_peers(workshop)
    go = corpora_in(Path(output_of(["go", "env", "GOROOT"]).strip()) / "src", "go", "*.go")
    javascript = corpora_in(MODULES, "javascript", "*.js")
    python = corpora_in(Path(sysconfig.get_path("stdlib")), "python", "*.py")
    compare(workshop, contestants_in_c(workshop, peers, "go"), go)
    compare(workshop, contestants_in_c(workshop, peers, "javascript"), javascript)
    compare(workshop, contestants_in_c(workshop, peers, "python"), python)
    compare(workshop, contestants_in_go(workshop), go)
    compare(workshop, contestants_in_node(workshop, peers), javascript)
