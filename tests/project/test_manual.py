"""The examples of the manual do what their pages say, and its links lead somewhere."""

import re
import unittest

from support import ROOT, TestCase
from support.pages import FENCE, check_page, steps_of

PAGES = [ROOT / "README.md", *(ROOT / "doc").rglob("*.md")]


class Pages(unittest.TestCase):
    maxDiff = None


def add_test(path):
    page = path.read_text("utf-8")
    name = re.sub(r"\W", "_", str(path.relative_to(ROOT).with_suffix("")))
    if any(steps_of(page)):
        setattr(Pages, f"test_{name}", lambda self: check_page(self, page))


for page_path in PAGES:
    add_test(page_path)


def prose_of(path):
    return FENCE.sub("", path.read_text("utf-8"))


def anchors_in(path):
    headings = re.findall(r"(?m)^#+ (.*)", prose_of(path))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Links(unittest.TestCase):
    def test_each_leads_to_a_file_and_a_heading(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", prose_of(page))
            for name, anchor in re.findall(r"\]\((?!https:)([^)#\s]*)#?([^)\s]*)\)", prose):
                with self.subTest(f"{page.name}: {name}#{anchor}"):
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors_in(target))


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
