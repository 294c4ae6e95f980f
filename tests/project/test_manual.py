"""The examples of the README and of doc/ do what their pages say."""

import re
import unittest

from support import ROOT, TestCase
from support.pages import check_page, steps_of


class Pages(unittest.TestCase):
    maxDiff = None


def add_test(path):
    page = path.read_text("utf-8")
    name = re.sub(r"\W", "_", str(path.relative_to(ROOT).with_suffix("")))
    if any(steps_of(page)):
        setattr(Pages, f"test_{name}", lambda self: check_page(self, page))


for page_path in [ROOT / "README.md", *(ROOT / "doc").rglob("*.md")]:
    add_test(page_path)


class Runner(TestCase):
    def test_files_folders_and_statuses_carry_over(self):
        page = "```text file=a/b\nit's\n2\n3\n```\n```console\n$ cd a\n$ cat b\nit's\n...\n"
        check_page(self, page + "$ false\n$ echo $?\n1\n```\n")

    def test_other_output_fails(self):
        with self.assertRaisesRegex(AssertionError, "echo one"):
            check_page(self, "```console\n$ echo one\ntwo\n```\n")

    def test_a_silent_failure_fails(self):
        with self.assertRaisesRegex(AssertionError, "false"):
            check_page(self, "```console\n$ false\n```\n")
