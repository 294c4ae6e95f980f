"""Talks with a program through pipes, to show that it answers while its input is still open."""

import select
import subprocess

from support import TIMEOUT_SECONDS


def read_through(pipe, wanted):
    printed = b""
    while wanted not in printed:
        is_ready = select.select([pipe], [], [], TIMEOUT_SECONDS / 10)[0]
        piece = pipe.read(4096) if is_ready else b""
        if not piece:
            raise AssertionError(f"{wanted} did not come, only {printed}")
        printed += piece


def converse(command, turns, cwd=None):
    """Each turn is some input, and what the program must print before it gets any more."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen(command, cwd=cwd, **pipes) as program:
        for given, wanted in turns:
            program.stdin.write(given)
            read_through(program.stdout, wanted)
        program.communicate(timeout=TIMEOUT_SECONDS)
    if program.returncode != 0:
        raise AssertionError(f"{command} exited with {program.returncode}")
