"""`parsuna mdbook`: the protocol, and what a CommonMark renderer makes of the chapters."""

import json
import posixpath
import re

from documents import CASES, block, chapter, preprocess, read_html, render_book
from support import TestCase, parsuna, shared_data

GRAMMAR = block("@root List -> Item (`,` Item)*\n\nItem -> `x`")


def render(pages, config=None):
    return {path: read_html(html) for path, html in render_book(pages, config).items()}


def render_one(markdown):
    return render({"a.md": markdown})["a.md"]


class Protocol(TestCase):
    def test_supports_answers_by_its_status_alone(self):
        for renderer in ["html", "markdown"]:
            result = parsuna("mdbook", "supports", renderer)
            self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "", ""))
        self.assertEqual(parsuna("mdbook", "supports").returncode, 2)
        self.assertEqual(parsuna("mdbook", "other", "html").returncode, 2)

    def test_both_versions_keep_all_but_the_content(self):
        for key in ["sections", "items"]:
            inner = chapter("b/c.md", GRAMMAR)
            inner["Chapter"]["later"] = {"a": [1.5, None, "é😀", 2**70]}
            items = [{"PartTitle": "One"}, chapter(None, "", inner), "Separator", {"Later": 1}]
            book = {key: items, "__non_exhaustive": None}
            changed = json.loads(preprocess(book, check=True).stdout)
            content = changed[key][1]["Chapter"]["sub_items"][0]["Chapter"]["content"]
            self.assertIn('id="grammar-List"', content)
            inner["Chapter"]["content"] = content
            self.assertEqual(changed, book)

    def test_a_book_with_no_grammar_is_unchanged(self):
        book = {"items": [chapter("a.md", "# A\r\n\0```rust\nopen")]}
        self.assertEqual(json.loads(preprocess(book, check=True).stdout), book)

    def test_a_fault_names_the_file_and_prints_no_book(self):
        book = {"items": [chapter("a/b.md", "# B\n\n" + block("@root A -> Missing"))]}
        result = preprocess(book, {"book": {"src": "text"}})
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("text/a/b.md:4:12: error: undefined production `Missing`", result.stderr)

    def test_other_input_is_refused(self):
        for text in ["", "[", "{}", "[{}, {}]", '[{}, {"items": 1}]']:
            result = parsuna("mdbook", input=text)
            self.assertEqual((result.returncode, result.stdout), (1, ""), text)
            self.assertIn("error: ", result.stderr)


class Links(TestCase):
    def test_names_are_links_on_every_page(self):
        text = "[Item], [a list][grammar-List]"
        pages = render({"x/my g.md": GRAMMAR, "a.md": text, "x/b.md": text, "xy/z/c.md": text})
        for path, folder in [("a.md", "x/"), ("x/b.md", ""), ("xy/z/c.md", "../../x/")]:
            home = f"{folder}my%20g.md#grammar-"
            self.assertEqual(
                pages[path].links(), [("Item", home + "Item"), ("a list", home + "List")]
            )

    def test_a_definition_of_the_page_wins(self):
        pages = render({"g.md": GRAMMAR, "a.md": "[Item] [Item][grammar-Item]\n\n[item]: own.md"})
        self.assertEqual(pages["a.md"].links(), [("Item", "own.md"), ("Item", "g.md#grammar-Item")])

    def test_of_two_names_that_differ_in_case_the_written_one_wins(self):
        pages = render({"g.md": block("@root Word -> WORD\nWORD -> `w`"), "a.md": "[WORD]"})
        self.assertEqual(pages["a.md"].links(), [("WORD", "g.md#grammar-WORD")])

    def test_a_readme_is_an_index_unless_that_is_turned_off(self):
        pages = {"x/README.md": GRAMMAR, "a.md": "[Item]"}
        for config, stem in [
            ({}, "index"),
            ({"build": {"use-default-preprocessors": False}}, "README"),
        ]:
            links = render(pages, config)["a.md"].links()
            self.assertEqual(links, [("Item", f"x/{stem}.md#grammar-Item")])

    def test_definitions_stay_out_of_a_block_that_is_never_closed(self):
        page = render({"g.md": GRAMMAR, "a.md": "[Item]\n\n~~~~\ncode"})["a.md"]
        self.assertEqual((len(page.links()), page.texts("pre")), (1, ["code"]))

    def test_every_link_to_a_production_of_the_rust_reference_is_alive(self):
        folder = shared_data("rust-reference")
        paths = sorted(folder.rglob("*.md"))
        html = render_book(
            {str(path.relative_to(folder)): path.read_text("utf-8") for path in paths}
        )
        links = {
            (posixpath.normpath(posixpath.join(posixpath.dirname(path), stem + ".md")), anchor)
            for path, page in html.items()
            for stem, anchor in re.findall(r'href="([^"]*)\.(?:md|html)#(grammar-\w+)"', page)
        }
        self.assertGreaterEqual(len(links), 330)
        for path, anchor in links:
            self.assertIn(f'id="{anchor}"', html[path])


class Blocks(TestCase):
    def test_a_block_stays_in_its_list_and_quote(self):
        lines = [
            "- > ~~~grammar,a",
            "  > @root A ->",
            "  >   `*` `_`",
            "  > ~~~",
            "  > *after*",
            "- b",
        ]
        first, second = render_one("\n".join(lines)).all("li")
        quote = first.all("blockquote")[0]
        self.assertEqual(quote.texts("g-listing"), ["@root A -> * _"])
        self.assertEqual((quote.texts("em"), second.text().strip()), (["after"], "b"))

    def test_a_block_inside_another_fence_is_left_alone(self):
        page = render_one(f"{GRAMMAR}\n~~~\n{block('B -> C')}~~~\n")
        self.assertEqual(page.all("pre")[0].text(), block("B -> C"))

    def test_footnotes_and_links_in_suffixes_are_the_pages_own(self):
        text = block("@root A -> `a` _see [this][far] or [near]_[^n]") + "\n[^n]: Note.\n\n"
        page = render_one(text + "[far]: far.md\n[near]: near.md\n")
        self.assertEqual(
            page.all("g-listing")[0].links(),
            [("this", "far.md"), ("near", "near.md"), ("1", "#fn-n")],
        )

    def test_hostile_text_stays_text(self):
        markdown = (CASES / "hostile.md").read_text("utf-8")
        page = render_one(markdown.rsplit("```", 1)[0] + "```\n\n{{ grammar-summary }}")
        self.assertEqual([len(page.all(tag)) for tag in ["script", "img", "b", "em"]], [1, 0, 0, 0])
        self.assertIn("@{name} *a* [Start] \\ {{ grammar-summary }}", page.texts("g-listing")[0])

    def test_the_summary_has_each_category_and_leads_home(self):
        summary = "`{{ grammar-summary }}`\n\n{{ grammar-summary }}\n*after*"
        page = render({"a.md": GRAMMAR + block("@root B -> Item", "more"), "s.md": summary})["s.md"]
        self.assertEqual(page.texts("h2"), ["Test", "More"])
        self.assertEqual(
            (page.texts("code"), page.texts("em")), (["{{ grammar-summary }}"], ["after"])
        )
        links = page.by_id("grammar-summary-B").links()
        self.assertIn(("Item", "#grammar-summary-Item"), links)
        self.assertIn(("in the book", "a.html#grammar-B"), links)
