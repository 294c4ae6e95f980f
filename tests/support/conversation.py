"""Talks with a program through pipes, to show that it answers while its input is still open."""

import re
import select
import subprocess

from support import TIMEOUT_SECONDS


def read_through(pipe, wanted):
    """`wanted` is some bytes, or a pattern."""
    pattern = wanted if isinstance(wanted, re.Pattern) else re.compile(re.escape(wanted))
    printed = b""
    while not pattern.search(printed):
        is_ready = select.select([pipe], [], [], TIMEOUT_SECONDS / 10)[0]
        piece = pipe.read(4096) if is_ready else b""
        if not piece:
            raise AssertionError(f"{wanted} did not come, only {printed}")
        printed += piece


def converse(command, turns, cwd=None, status=0):
    """Each turn is some input, and what the program must print before it gets any more."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    pipes["stderr"] = subprocess.DEVNULL if status else None
    with subprocess.Popen(command, cwd=cwd, **pipes) as program:
        for given, wanted in turns:
            program.stdin.write(given)
            read_through(program.stdout, wanted)
        program.communicate(timeout=TIMEOUT_SECONDS)
    if program.returncode != status:
        raise AssertionError(f"{command} exited with {program.returncode}")
