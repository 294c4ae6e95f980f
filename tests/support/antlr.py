"""Trees of parsuna and of the real ANTLR, from the rule `s`, in one form.

A tree is `[rule child...]`, with each token as its text, or else `error`. `⏎` is a line end, and
`␣` a space.
"""

import json

from support import ROOT, TESTS, parsuna, require, require_path, run

ANTLR_JAR = ROOT / "build-aux" / "conda" / "bare" / "lib" / "antlr4.jar"


def real_trees(jobs):
    """A job is a grammar, its lexer or "", and an input file."""
    require("java")
    java = ["java", "-Dfile.encoding=UTF-8", "-XX:TieredStopAtLevel=1", "-cp"]
    lines = "".join(f"{grammar}\t{lexer}\t{path}\n" for grammar, lexer, path in jobs)
    program = TESTS / "antlr" / "Trees.java"
    trees = run(
        *java, require_path(ANTLR_JAR), program, input=lines, check=True
    ).stdout.splitlines()
    assert len(trees) == len(jobs)
    return trees


def show_event(line):
    _, tag, rest = line.split(" ", 2)
    if tag == "token":
        return " " + json.loads(rest.split(" ", 1)[1]).replace(" ", "␣").replace("\n", "⏎")
    return " [" + rest.split(":")[-1] if tag == "enter" else "]"


def tree_of(grammar, path):
    result = parsuna("parse", grammar, "--rule=s", "--events", "--drop-skips", path)
    if result.returncode == 0:
        return "".join(show_event(line) for line in result.stdout.split("\n") if line).strip()
    return "error" if result.stdout else result.stderr


def trees_of(grammar, paths):
    return [tree_of(grammar, path) for path in paths]
