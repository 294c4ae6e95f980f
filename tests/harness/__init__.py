"""Builds the C programs of this folder around a generated parser. See harness.h."""

import re

from support import ROOT, TESTS, parsuna, run

HARNESS = TESTS / "harness"
PARTS = [
    HARNESS / f"{name}.c" for name in ("examine", "reader", "recording", "reference", "subject")
]
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
SANITIZERS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]


def generate(grammar, folder, name):
    """Returns the C file."""
    parsuna(grammar, "generate", "c", "--name", name, "-o", folder, check=True)
    return folder / f"{name}.c"


def build(grammar, folder, compiler, *main_sources):
    """`compiler` is a command with its flags. Returns the program."""
    parsers = [generate(grammar, folder, name) for name in ("psn", "ref")]
    rules = re.findall(r"psn_parser_new_(\w+)_from_string\(", (folder / "psn.h").read_text())
    (folder / "rules.h").write_text("".join(f"RULE({rule})\n" for rule in rules))
    flags = ["-std=c99", "-D_DEFAULT_SOURCE", "-DREF_ENGINE_ONLY", f"-I{folder}", f"-I{ROOT}"]
    program = folder / "program"
    run(*compiler, *flags, *WARNINGS, *parsers, *PARTS, *main_sources, "-o", program, check=True)
    return program
