"""Builds the libFuzzer targets with clang in the build folder's fuzz/, and runs them."""

import argparse
import subprocess
import sys
from random import Random

from harness import SANITIZERS
from oracle import rule_forms, suites
from support import BUILD, PARSUNA, ROOT, run

from . import (
    antlr_seeds,
    build_parser_target,
    build_stress_target,
    found,
    grammar_seeds,
    parser_seeds,
    stress_seeds,
)

FLAGS = ["-O1", *SANITIZERS]
# Tracing comparisons would slow a parser much, and the seeds hold all the keywords.
PARSER_COMPILER = ["clang", *FLAGS, "-fsanitize=fuzzer", "-fno-sanitize-coverage=trace-cmp"]
# With forced inlining, the sanitizers' code in each coded state takes clang many minutes.
PARSER_COMPILER += ["-Dalways_inline=unused"]
# With coverage, the fast paths of parsuna's own parsers take minutes to compile.
NO_FAST_PATHS = [f"-D{name}_ENGINE_ONLY" for name in ("META", "JSON", "NOTATION", "SUBSET", "G4")]


def build_with_compiler(target):
    """Builds the whole compiler again, with coverage, and returns the target's program."""
    folder = BUILD / "fuzz" / "compiler"
    folder.mkdir(parents=True, exist_ok=True)
    flags = " ".join([*FLAGS, *NO_FAST_PATHS, "-fsanitize=fuzzer-no-link"])
    if not (folder / "Makefile").exists():
        options = ["CC=clang", f"CFLAGS={flags}", f"--with-parsuna={PARSUNA}"]
        run(ROOT / "configure", *options, cwd=folder, check=True)
    subprocess.run(["make", "-s", "-C", folder, f"tests/fuzz/{target}"], check=True)
    return folder / "tests" / "fuzz" / target


def seeds_with_forms():
    """Grammars with tests, parameters and named alternatives, each with a text."""
    for chance in map(Random, range(30)):
        grammar = rule_forms.grammar_text(rule_forms.random_rules(chance), chance.random() < 0.5)
        yield f"{grammar}\f{rule_forms.text_of(rule_forms.random_tokens(chance))}".encode()


def prepare_grammar(_):
    makers = suites.random_suite, suites.forms_suite
    random = [make_suite(seed) for make_suite in makers for seed in range(30)]
    seeds = [b"\f".join([suite.grammar.encode(), *suite.inputs[:1]]) for suite in random]
    seeds += seeds_with_forms()
    return build_with_compiler("grammar"), grammar_seeds() + seeds


def prepare_antlr(_):
    return build_with_compiler("antlr"), antlr_seeds()


def prepare_parser(folder):
    return build_parser_target(folder, PARSER_COMPILER), parser_seeds(folder)


def prepare_stress(folder):
    return build_stress_target(folder.name, folder, PARSER_COMPILER), stress_seeds(folder.name)


TARGETS = {
    "grammar": prepare_grammar,
    "antlr": prepare_antlr,
    "parser": prepare_parser,
    "parts": prepare_stress,
    "choices": prepare_stress,
}


def fuzz(target, seconds):
    """Returns whether it found a fault."""
    folder = BUILD / "fuzz" / target
    corpus = folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    program, seeds = TARGETS[target](folder)
    for number, seed in enumerate(seeds + [path.read_bytes() for path in found(target)]):
        (corpus / f"seed-{number}").write_bytes(seed)
    limits = [f"-max_total_time={seconds}", "-max_len=1500", "-timeout=120", "-rss_limit_mb=3000"]
    # Long inputs from the start: a fast path does little with a short one.
    limits += ["-len_control=0"]
    command = [program, *limits, f"-artifact_prefix={folder}/", "-print_final_stats=1", corpus]
    return subprocess.run(command).returncode != 0


def main():
    cli = argparse.ArgumentParser(prog="fuzz", description=__doc__)
    cli.add_argument("--seconds", type=int, default=600, help="for each target")
    cli.add_argument("targets", nargs="*", metavar="|".join(TARGETS))
    options = cli.parse_args()
    if not set(options.targets) <= set(TARGETS):
        cli.error(f"the targets are {', '.join(TARGETS)}")
    return any([fuzz(target, options.seconds) for target in options.targets or TARGETS])


sys.exit(main())
