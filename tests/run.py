"""Runs the unit programs and the classes of every test_*.py under tests/, several at a time."""

import argparse
import functools
import importlib.util
import os
import re
import sys
import time
import traceback
import unittest
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass, field

import support


@dataclass
class Outcome:
    passed: int = 0
    failures: list = field(default_factory=list)
    skips: list = field(default_factory=list)


class CountingResult(unittest.TestResult):
    passed = 0

    def addSuccess(self, test):
        self.passed += 1


class BrokenModule(unittest.TestCase):
    def __init__(self, path, trace):
        super().__init__()
        self.path, self.trace = path, trace

    def id(self):
        return str(self.path.relative_to(support.TESTS))

    def runTest(self):
        self.fail(f"{self.id()} cannot be imported:\n{self.trace}")


def flatten(suite):
    for member in suite:
        yield from flatten(member) if isinstance(member, unittest.TestSuite) else [member]


def load_module(path):
    """The folders are no packages, so that a subject may have the name of a Python library."""
    name = ".".join(path.relative_to(support.TESTS).with_suffix("").parts)
    specification = importlib.util.spec_from_file_location(name, path)
    module = sys.modules[name] = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    return module


def tests_in(path):
    """A module that cannot be imported shows as a test that fails."""
    try:
        module = load_module(path)
    except Exception:
        return [(path.stem, BrokenModule(path, traceback.format_exc()))]
    tests = flatten(unittest.TestLoader().loadTestsFromModule(module))
    return [(f"{type(test).__module__}.{type(test).__name__}", test) for test in tests]


@functools.cache
def python_tests(pattern):
    """The tests by class."""
    classes = defaultdict(list)
    for path in sorted(support.TESTS.rglob(pattern)):
        for name, test in tests_in(path):
            classes[name].append(test)
    return classes


def is_chosen(name, words):
    return not words or any(word in name for word in words)


def run_class(name, pattern, words):
    result = CountingResult()
    tests = [test for test in python_tests(pattern)[name] if is_chosen(test.id(), words)]
    unittest.TestSuite(tests).run(result)
    failures = [f"{test}\n{trace}" for test, trace in result.failures + result.errors]
    failures += [f"{test} was expected to fail" for test in result.unexpectedSuccesses]
    return Outcome(result.passed, failures, [f"{test}: {why}" for test, why in result.skipped])


def run_unit_program(path):
    result = support.run(f"./{path}", env={"CK_TAP_LOG_FILE_NAME": "-", "CK_VERBOSITY": "silent"})
    passed = len(re.findall("^ok ", result.stdout, re.M))
    failures = re.findall(r"^not ok \d+ - (.*(?:\n(?!ok |not ok |1\.\.).*)*)", result.stdout, re.M)
    if not failures and (result.returncode != 0 or passed == 0):
        failures = [f"{path} exited with {result.returncode} after {passed} tests"]
    if failures:
        failures[-1] += f"\n{result.stderr}"
    return Outcome(passed, failures)


def report_no_unit_programs():
    try:
        support.missing("the Check library")
    except unittest.SkipTest as skip:
        return Outcome(skips=[f"unit tests: {skip}"])
    except AssertionError as failure:
        return Outcome(failures=[f"unit tests: {failure}"])


def plan(pattern, words, programs):
    """The jobs by name. The unit programs are quick, so they come last to fill the gaps."""
    jobs = {
        name: (run_class, name, pattern, words)
        for name, tests in python_tests(pattern).items()
        if any(is_chosen(test.id(), words) for test in tests)
    }
    if programs == [] and not words:
        jobs["unit tests"] = (report_no_unit_programs,)
    chosen = [path for path in programs or [] if is_chosen(path, words)]
    return {**jobs, **{path: (run_unit_program, path) for path in chosen}}


def timed(function, *arguments):
    start = time.monotonic()
    return function(*arguments), time.monotonic() - start


def run_jobs(jobs, workers):
    total = Outcome()
    with ProcessPoolExecutor(workers) as pool:
        names = {pool.submit(timed, *job): name for name, job in jobs.items()}
        for future in as_completed(names):
            outcome, seconds = future.result()
            verdict = "FAIL" if outcome.failures else "ok" if outcome.passed else "skip"
            print(f"{verdict:4} {seconds:6.1f} s  {names[future]}", flush=True)
            for failure in outcome.failures:
                print(f"\nFAILED: {failure}".encode(errors="replace").decode(), flush=True)
            total.passed += outcome.passed
            total.failures += outcome.failures
            total.skips += outcome.skips
    return total


def main():
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("words", nargs="*", help="run only the tests whose names hold one of these")
    cli.add_argument("--unit", nargs="*", metavar="PROGRAM", help="the unit programs")
    cli.add_argument("--pattern", default="test_*.py", help="the Python modules")
    cli.add_argument("--jobs", type=int, default=os.cpu_count())
    options = cli.parse_args()
    # The tests run make themselves, which must not take itself for a part of `make check`.
    for name in "MAKEFLAGS", "MFLAGS", "MAKELEVEL":
        os.environ.pop(name, None)
    total = run_jobs(plan(options.pattern, options.words, options.unit), options.jobs)
    for skip in total.skips:
        print(f"SKIPPED: {skip}")
    for failure in total.failures:
        print(f"FAILED: {failure.splitlines()[0]}".encode(errors="replace").decode())
    print(f"{total.passed} passed, {len(total.failures)} failed, {len(total.skips)} skipped")
    return 1 if total.failures or not (total.passed or total.skips) else 0


if __name__ == "__main__":
    sys.exit(main())
