"""`parsuna check` on Markdown. Each tests/notation/NAME.md gives the messages in NAME.txt."""

import random
import re

from support import TESTS, TestCase, parsuna, require, run, shared_data
from support.documents import CASES, block


class Messages(TestCase):
    def test_cases(self):
        paths = sorted((TESTS / "notation").glob("*.md"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                result = parsuna("check", path.name, cwd=path.parent)
                expected = path.with_suffix(".txt").read_text("utf-8")
                self.assertEqual(result.stderr + result.stdout, expected)
                self.assertEqual(result.returncode, int(": error: " in expected))

    def test_nesting_is_bounded(self):
        for text in ["(" * 100000 + "`a`" + ")" * 100000, "^ " * 100000 + "`a`"]:
            result = parsuna("check", self.write("g.md", block(f"@root A -> {text}")))
            self.assertEqual((result.returncode, result.stderr.count("error:")), (1, 1))
        parsuna(
            "check", self.write("g.md", block(f"@root A -> {'(' * 200}`a`{')' * 200}")), check=True
        )

    def test_a_damaged_page_is_refused_or_rendered(self):
        chance = random.Random(6)
        page = (CASES / "forms.md").read_bytes()
        statuses = set()
        for _ in range(150):
            start = chance.randrange(len(page))
            piece = chance.choice([b"", b"\0", b"\xff", b"\r", b"\n", bytes([chance.choice(page)])])
            path = self.write("g.md", page[:start] + piece + page[start + chance.randrange(3) :])
            statuses.add(parsuna("doc", path, "-o", self.scratch).returncode)
        self.assertEqual(statuses, {0, 1})


class Paths(TestCase):
    def test_a_folder_is_one_grammar(self):
        self.write("book/a.md", block("@root A -> B C"))
        self.write("book/deep/er/b.markdown", block("B -> `b`").replace("\n", "\r\n"))
        self.write("book/c.md", block("C -> `c`").encode("utf-16"))
        self.write("book/.hidden/d.md", block("not read"))
        self.write("book/e.txt", block("not read"))
        (self.scratch / "book" / "loop").symlink_to(".")
        for words in [("check", "book"), ("book/", "check")]:
            result = parsuna(*words, cwd=self.scratch)
            self.assertEqual(result.stdout, "grammar `book` OK: 3 productions, 1 root\n")

    def test_a_duplicate_names_both_pages(self):
        self.write("a.md", block("@root A -> `a`"))
        self.write("b.md", block("@root A -> `b`"))
        stderr = parsuna("check", ".", cwd=self.scratch).stderr
        self.assertRegex(stderr, r"(?s)b\.md:2:7: error: `A` is defined twice.*a\.md:2:7")

    def test_nothing_to_check_is_no_success(self):
        self.assertEqual(parsuna("check", self.scratch).returncode, 2)
        self.assertEqual(parsuna("check", self.scratch / "absent.md").returncode, 2)
        self.assertEqual(parsuna("check", self.write("a.md", "# Text")).returncode, 1)

    def test_the_rust_reference(self):
        result = parsuna("check", shared_data("rust-reference"))
        expected = "grammar `rust_reference` OK: 350 productions, 20 roots\n"
        self.assertEqual((result.stdout, result.stderr), (expected, ""))


class Fences(TestCase):
    def test_the_blocks_are_those_that_commonmark_finds(self):
        require("cmark-gfm")
        chance = random.Random(6)
        margins = ["", "", " ", "   ", "    ", "\t", "> ", ">", "- ", "1. ", "  ", "> - ", "-   "]
        margins += ["2. "]
        texts = ["```grammar", "~~~grammar", "````grammar", "```", "~~~", "````", "```a```", ""]
        texts += ["text", "# title", "<!--", "-->", "* * *"]
        expected = set()
        for number in range(300):
            lines = (chance.choice(margins) + chance.choice(texts) + "\n" for _ in range(10))
            path = self.write(f"{number}.md", "".join(lines))
            html = run("cmark-gfm", "--sourcepos", path, check=True).stdout
            starts = re.findall(
                r'<pre data-sourcepos="(\d+):[^>]*><code class="language-grammar"', html
            )
            expected |= {(path.name, line) for line in starts}
        stderr = parsuna("check", self.scratch).stderr
        found = re.findall(r"(\d+\.md):(\d+):\d+: warning: this block has no category", stderr)
        self.assertGreater(len(expected), 100)
        self.assertEqual(set(found), expected)
