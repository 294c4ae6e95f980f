"""Broken copies of inputs."""

import re

from .events import BYTE_ORDER_MARK

PIECE = re.compile(rb"\w+|\s+|[\xc0-\xff][\x80-\xbf]*|.", re.S)
STRAYS = [
    *(b"\0", b"\x01\x02", b"$", b"\n", b"\r", b'"', b"/*", b"\\", "😀".encode(), BYTE_ORDER_MARK),
    *(b"\xff", b"\x80", b"\xc0\xaf", b"\xe2\x82", b"\xed\xa0\x80", b"\xf4\x90\x80\x80"),
]


def slip(random, text):
    """Makes one mistake of a typist, an editor or a disk."""
    pieces = PIECE.findall(text) or [b""]
    at, other = random.randrange(len(pieces)), random.randrange(len(pieces))
    before, piece, after = b"".join(pieces[:at]), pieces[at], b"".join(pieces[at + 1 :])
    return random.choice(
        [
            before + after,
            before + after,
            before + pieces[other] + after,
            before + pieces[other] + piece + after,
            before + random.choice(STRAYS) + piece + after,
            before + b"".join(pieces[at + random.randint(2, 9) :]),
            before + b"".join(pieces[other : other + random.randint(2, 9)]) + piece + after,
            text[: random.randint(0, len(text))],
        ]
    )


def broken_copy(random, text):
    """Mostly one slip. A few copies have many, or are shuffled, which tires recovery."""
    if random.random() < 0.05:
        pieces = PIECE.findall(text) or STRAYS
        return b"".join(random.choices(pieces, k=random.randint(1, 200)))
    for _ in range(random.choice((1, 1, 1, 1, 2, 3, 8))):
        text = slip(random, text)
    return BYTE_ORDER_MARK * (random.random() < 0.03) + text


def broken_copies(random, texts, count):
    return [broken_copy(random, random.choice(texts or [b""])) for _ in range(count)]
