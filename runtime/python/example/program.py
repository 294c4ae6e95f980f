# Reads files as streams, and prints each event as soon as it is final.
# @if standalone
import argparse
import os
import sys
from collections.abc import Iterator
from typing import BinaryIO

from ..api.parser import Parser
from .arguments import MODES, RULES, read_arguments
from .print import show_event

# @end

FINE, FAULTS, FAILURE = range(3)
READ_SIZE = 64 * 1024


def fail(subject: str, error: Exception) -> int:
    if not isinstance(error, BrokenPipeError):
        print(f"events: {subject}: {getattr(error, 'strerror', error)}", file=sys.stderr)
    return FAILURE


def chunks_of(file: BinaryIO) -> Iterator[bytes]:
    """What was printed is flushed before each wait for more."""
    while True:
        sys.stdout.flush()
        if not (chunk := file.read(READ_SIZE)):
            return
        yield chunk


def print_events(name: str, file: BinaryIO, request: argparse.Namespace) -> int:
    parser = Parser(
        RULES[request.rule],
        chunks_of(file),
        request.drop_skips,
        drop_unlabeled_tokens=request.drop_unlabeled_tokens,
        start_mode=MODES.get(request.mode),
        max_depth=request.max_depth,
        max_buffer_bytes=request.max_buffer_bytes,
        interactive=request.interactive,
        max_backtrack_tokens=request.max_backtrack_tokens,
    )
    result = FINE
    for event in parser:
        sys.stdout.buffer.write(show_event(event).encode())
        if event.tag == "error":
            result = FAULTS
    sys.stdout.flush()
    return fail(name, parser.read_error) if parser.read_error else result


def print_file(path: str, request: argparse.Namespace) -> int:
    is_standard = path == "-"
    name = "standard input" if is_standard else path
    try:
        file = open(0 if is_standard else path, "rb", buffering=0, closefd=not is_standard)
    except OSError as error:
        return fail(name, error)
    with file:
        return print_events(name, file, request)


def main() -> int:
    request = read_arguments()
    try:
        return max(print_file(path, request) for path in request.paths or ["-"])
    except OSError as error:
        # Python would try once more to write what is buffered.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return fail("standard output", error)
