# The codes in the tables, and how the tables are packed.
# @if standalone
from typing import Final

# @end

FLAG_SKIP: Final = 1
FLAG_DELIMITED: Final = 4
FLAG_MODAL: Final = 8

# A choice is `index * CHOICE_TYPES + type`.
CHOICE_MOVE: Final = 0
CHOICE_LOOK: Final = 1
CHOICE_TRY: Final = 2
CHOICE_TYPES: Final = 4

MOVE_FAIL: Final = 0
MOVE_TAKE: Final = 1
MOVE_RETURN: Final = 2

STEP_ENTER: Final = 0
STEP_EXIT: Final = 1
STEP_TOKEN: Final = 2
STEP_WRAP: Final = 3
STEP_ENTER_LEFT: Final = 4
STEP_EXIT_LEFT: Final = 5

STATE_END: Final = 0
KIND_EOF: Final = 0
PHRASE_EOF: Final = 0

PACKED_BASE: Final = 32
PACKED_LAST_ZERO: Final = ord("(")
PACKED_EARLIER_ZERO: Final = ord("]")


def unpack(packed: bytes) -> tuple[int, ...]:
    """Reads numbers in base 32, whose last digits are spelled differently from their others."""
    numbers = []
    number = 0
    for digit in packed:
        if digit >= PACKED_EARLIER_ZERO:
            number = (number + digit - PACKED_EARLIER_ZERO) * PACKED_BASE
        else:
            numbers.append(number + digit - PACKED_LAST_ZERO)
            number = 0
    return tuple(numbers)
