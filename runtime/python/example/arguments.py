# The command line.
# @if standalone
import argparse

from ..names import Mode, RuleKind
from .main import START_RULE

# @end

RULES = {rule.grammar_name: rule for rule in RuleKind}
MODES = {mode.grammar_name: mode for mode in Mode}


def count(word: str) -> int:
    if not (word.isascii() and word.isdigit()):
        raise ValueError(word)
    return int(word)


def read_arguments() -> argparse.Namespace:
    reader = argparse.ArgumentParser(prog="events", allow_abbrev=False)
    reader.add_argument("--rule", choices=RULES, default=START_RULE.grammar_name, metavar="R")
    reader.add_argument("--mode", choices=MODES, metavar="M")
    reader.add_argument("--drop-skips", action="store_true")
    reader.add_argument("--drop-unlabeled-tokens", action="store_true")
    reader.add_argument("--max-depth", type=count, default=0, metavar="N")
    reader.add_argument("--max-buffer-bytes", type=count, default=0, metavar="N")
    reader.add_argument("--max-backtrack-tokens", type=count, default=0, metavar="N")
    reader.add_argument("--interactive", action="store_true")
    reader.add_argument("paths", nargs="*", metavar="FILE")
    return reader.parse_intermixed_args()
