# What Errors say.
# @if standalone
from collections.abc import Sequence
from typing import Final

from .codes import PHRASE_EOF
from .sites import Link, expected_in
from .tables import Tables

# @end

MAX_LISTED: Final = 4


def say_expected(phrase: int) -> str:
    return f"expected {Tables.phrases[phrase]}"


def expected_phrases(links: Sequence[Link]) -> Sequence[int]:
    """What the first rule that cannot end wants, and the rule inside it if the list stays short."""
    inner = expected_in(links[-2].state) if len(links) > 1 else ()
    outer = expected_in(links[-1].state)
    both = list(dict.fromkeys(inner + outer))
    return both if len(both) <= MAX_LISTED else list(dict.fromkeys(outer or inner))


def say_what_could_come(links: Sequence[Link]) -> str:
    phrases = [Tables.phrases[phrase] for phrase in expected_phrases(links) or [PHRASE_EOF]]
    if len(phrases) > MAX_LISTED:
        return f"expected {', '.join(phrases[:MAX_LISTED])}, ..."
    *others, last = phrases
    return f"expected {', '.join(others)} or {last}" if others else f"expected {last}"
