"""Opens documentation in Chromium, wide and at phone width, where doc/inspect.js measures it."""

import html
import json
import re

from support import EXAMPLES, ROOT, TestCase, require, shared_data
from support.browser import final_page
from support.documents import CASES, document, render_book


class Browser(TestCase):
    def setUp(self):
        super().setUp()
        require("chromium")

    def inspect(self, pages):
        """Returns the faults of each page of {name: HTML}."""
        frames = (
            f'<iframe name="{name}" height="800" srcdoc="{html.escape(page)}"></iframe>'
            for name, page in pages.items()
        )
        script = f"<script>{(CASES / 'inspect.js').read_text()}</script>"
        head = '<!DOCTYPE html><meta charset="utf-8"><pre id="faults"></pre>'
        harness = self.write("harness.html", head + script + "".join(frames))
        dom = final_page(harness)
        return json.loads(html.unescape(re.search('<pre id="faults">(.*?)</pre>', dom)[1]))

    def assert_sound(self, pages):
        self.assertEqual(self.inspect(pages), {name: [] for name in pages})

    def test_every_example_and_form(self):
        grammars = [*EXAMPLES.glob("*.parsuna"), *(ROOT / "grammar").glob("*.parsuna")]
        grammars += [CASES / "forms.parsuna", CASES / "forms.md", CASES / "hostile.md"]
        self.assert_sound({path.name: document(path, self.scratch) for path in grammars})

    def test_the_rust_reference(self):
        self.assert_sound({"rust": document(shared_data("rust-reference"), self.scratch)})

    def test_a_chapter_of_a_book(self):
        markdown = (CASES / "forms.md").read_text("utf-8") + "\n{{ grammar-summary }}\n"
        page = render_book({"a.md": markdown})["a.md"]
        self.assert_sound({"book": "<!DOCTYPE html>" + re.sub(r'"a\.(html|md)#', '"#', page)})

    def test_faults_are_noticed(self):
        page = document(CASES / "forms.md", self.scratch)
        damage = {
            "leaves its box": ("font: 13px var", "font: 19px var"),
            "boxes overlap": ('height="24"', 'height="44"'),
            "runs through a box": ('"rr-rails" d="', '"rr-rails" d="M0 18H200'),
            "link is dead": ('id="grammar-End"', 'id="grammar-Other"'),
            "became markup": ("<main>", "<main><script>hacked = 1</script>"),
        }
        found = self.inspect({fault: page.replace(*change) for fault, change in damage.items()})
        for fault in damage:
            self.assertIn(fault, "\n".join(found[fault]))
