"""What the end-to-end tests share: paths, running programs, scratch folders and skipping."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
ROOT = TESTS.parent
EXAMPLES = ROOT / "grammar" / "examples"
BUILD = Path(os.environ.get("PARSUNA_BUILD", ROOT / "_build")).resolve()
PARSUNA = Path(os.environ.get("PARSUNA", BUILD / "parsuna")).resolve()
# Tests that compare with a recorded file then write it instead.
IS_UPDATING = bool(os.environ.get("PARSUNA_TEST_UPDATE"))
TIMEOUT_SECONDS = 1800  # Only to end a hang: tests make no claim about speed.

for installed in ("node_modules/.bin", "conda/bin"):
    os.environ["PATH"] = f"{ROOT / 'build-aux' / installed}{os.pathsep}{os.environ['PATH']}"
# A sanitizer's own exit status is 1, which a test would take for a fault in the input.
os.environ.setdefault("ASAN_OPTIONS", "exitcode=99")
os.environ.setdefault("UBSAN_OPTIONS", "exitcode=99:print_stacktrace=1")


def run(*command, input="", cwd=None, env=None, check=False):
    """Runs a program, with `env` added to the environment, and captures what it prints.

    The output is bytes if `input` is, and otherwise text with its line ends untouched.
    With `check`, an exit status other than 0 fails the test.
    """
    is_text = isinstance(input, str)
    result = subprocess.run(
        [str(word) for word in command],
        input=input.encode("utf-8", "surrogateescape") if is_text else input,
        cwd=cwd,
        env={**os.environ, **{name: str(value) for name, value in (env or {}).items()}},
        capture_output=True,
        timeout=TIMEOUT_SECONDS,
    )
    if check and result.returncode != 0:
        printed = (result.stdout[-3000:] + result.stderr[-5000:]).decode(errors="replace")
        raise AssertionError(f"{' '.join(result.args)} exited with {result.returncode}:\n{printed}")
    if is_text:
        result.stdout = result.stdout.decode("utf-8", "surrogateescape")
        result.stderr = result.stderr.decode("utf-8", "surrogateescape")
    return result


def parsuna(*arguments, **options):
    """Runs the program under test. The options are those of `run`."""
    return run(PARSUNA, *arguments, **options)


def conform(*arguments):
    """Runs tests/tools/conform on the program, and fails the test if a case fails."""
    run(sys.executable, TESTS / "tools" / "conform", PARSUNA, *arguments, check=True)


def missing(what):
    """Skips the test for a user. In CI, where set-up installs everything, fails it."""
    if os.environ.get("CI"):
        raise AssertionError(f"{what} is missing: build-aux/set-up must install it")
    raise unittest.SkipTest(f"{what} is missing")


def require(*programs):
    """Ends the test as `missing` does, unless all the programs are on PATH."""
    for program in programs:
        if not shutil.which(program):
            missing(program)


def require_path(path):
    """Returns the path of something that a package installs, or ends the test as `missing` does."""
    if not Path(path).exists():
        missing(path)
    return Path(path)


def shared_data(name):
    """Returns a folder of the optional data beside the source tree, or skips the test."""
    path = ROOT.parent / "shared" / "data" / name
    if not path.is_dir():
        raise unittest.SkipTest(f"../shared/data/{name} is absent")
    return path


def scratch_folder(add_cleanup):
    """Returns an empty folder. Pass `self.addCleanup` or `cls.addClassCleanup` to remove it."""
    folder = tempfile.TemporaryDirectory(prefix="parsuna-test-")
    add_cleanup(folder.cleanup)
    return Path(folder.name).resolve()


class TestCase(unittest.TestCase):
    """A test with an empty folder of its own, `self.scratch`."""

    maxDiff = None

    def setUp(self):
        self.scratch = scratch_folder(self.addCleanup)

    def write(self, name, contents):
        """Writes text or bytes to a file in the scratch folder, and returns its path."""
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path
