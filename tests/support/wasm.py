"""The builds that are made of the WebAssembly module."""

import fcntl

from support import BUILD, ROOT, missing, require, require_path, run
from support.packaged import JOBS


def make(goal):
    """Makes `npm` or `playground`. They share their objects, so one waits for the other."""
    require("node", "npm")
    require_path(ROOT / "build-aux/node_modules/esbuild")
    with open(BUILD / "Makefile") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if "set-up wasm" in run("make", "-C", BUILD, "wasm-tools").stderr:
            missing("a C compiler for WebAssembly")
        run("make", JOBS, "-C", BUILD, goal, check=True)
