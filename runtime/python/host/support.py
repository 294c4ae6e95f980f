# How the tables are packed.
# @if standalone
from typing import Final

# @end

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
