"""Programs that were written against version 1.0.0 run unchanged with today's generated code.

Each page of tests/compatibility/ holds the programs of that version's manual and what its
`generate --example` wrote, less the parser. They are run as the manual's pages are, and must never
be edited to make them pass. Nor may tests/plugin/, which test_model.py runs.
"""

from support import TESTS, TestCase
from support.pages import check_page


class Release(TestCase):
    def check(self, name):
        check_page(self, (TESTS / "compatibility" / f"{name}.md").read_text("utf-8"))

    def test_c(self):
        self.check("c")

    def test_rust(self):
        self.check("rust")

    def test_go(self):
        self.check("go")

    def test_java(self):
        self.check("java")

    def test_csharp(self):
        self.check("csharp")

    def test_typescript(self):
        self.check("typescript")

    def test_python(self):
        self.check("python")

    def test_plugin(self):
        self.check("plugin")
