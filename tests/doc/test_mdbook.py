"""`parsuna mdbook`: the protocol, and what mdBook makes of the chapters."""

import ast
import json
import posixpath
import random
import re

from support import TestCase, parsuna, require, shared_data
from support.browser import final_page
from support.documents import (
    CASES,
    block,
    build_book,
    chapter,
    chapter_html,
    preprocess,
    read_html,
    render_book,
)

GRAMMAR = block("@root List -> Item (`,` Item)*\n\nItem -> `x`")


def render(pages):
    return {path: read_html(html) for path, html in render_book(pages).items()}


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
            home = f"{folder}my%20g.html#grammar-"
            self.assertEqual(
                pages[path].links(), [("Item", home + "Item"), ("a list", home + "List")]
            )

    def test_a_definition_of_the_page_wins(self):
        pages = render({"g.md": GRAMMAR, "a.md": "[Item] [Item][grammar-Item]\n\n[item]: own.md"})
        self.assertEqual(
            pages["a.md"].links(), [("Item", "own.html"), ("Item", "g.html#grammar-Item")]
        )

    def test_of_two_names_that_differ_in_case_the_written_one_wins(self):
        pages = render({"g.md": block("@root Word -> WORD\nWORD -> `w`"), "a.md": "[WORD]"})
        self.assertEqual(pages["a.md"].links(), [("WORD", "g.html#grammar-WORD")])

    def test_a_readme_is_an_index_unless_that_is_turned_off(self):
        pages = {"x/README.md": GRAMMAR, "a.md": "[Item]"}
        for settings, stem in [
            ("", "index"),
            ("build.use-default-preprocessors = false", "README"),
        ]:
            build_book(self.scratch, pages, settings)
            links = read_html(chapter_html(self.scratch, "a.md")).links()
            self.assertEqual(links, [("Item", f"x/{stem}.html#grammar-Item")])
            self.assertIn('id="grammar-Item"', chapter_html(self.scratch, f"x/{stem}.md"))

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
            [("this", "far.html"), ("near", "near.html"), ("1", "#footnote-n")],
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


class Containers(TestCase):
    # What comes before the first line that is inside, and before each of the others.
    FORMS = [
        ("> ", "> "),
        ("> [!NOTE]\n> ", "> "),
        ("- ", "  "),
        ("10. item\n\n    ", "    "),
        ("- [x] task\n  ", "  "),
        ("Term\n: ", "  "),
        ("Term\n:", " "),
        ("Term\n:\t", "\t"),
        ("Term\n\n:   text\n\n    ", "    "),
        ("Term\n  : one\n  : two\nlazy\n    ", "    "),
        ("Term\n: one\n\nOther\n:\n  ", "  "),
        ("# No term\n: text\n\n  ", "  "),
        ("* * *\n", ""),
    ]

    def nested(self, markdown, form):
        opener, margin = form
        return opener + markdown.rstrip("\n").replace("\n", "\n" + margin) + "\n"

    def outline(self, element):
        """The containers of a chapter, with its blocks and the words `after` in their places."""
        if {"g-block", "language-grammar"} & {*element.classes()}:
            return ["block"]
        if element.tag in ["script", "style"]:
            return []
        inside = []
        for child in element.children:
            is_text = isinstance(child, str)
            inside += re.findall("after", child) if is_text else self.outline(child)
        is_container = element.tag in ["blockquote", "li", "dl", "dd"]
        return [(element.tag, inside)] if is_container else inside

    def outlines(self, pages, settings="", **options):
        self.assertEqual(build_book(self.scratch, pages, settings, **options), [])
        return {path: self.outline(read_html(chapter_html(self.scratch, path))) for path in pages}

    def test_a_block_stands_where_mdbook_would_put_its_code(self):
        chance = random.Random(18)
        nests = [[form] for form in self.FORMS]
        nests += [chance.choices(self.FORMS, k=chance.randint(2, 3)) for _ in range(60)]
        pages = {}
        for number, forms in enumerate(nests):
            markdown = block(f"@root A{number} ->\n    `a`\n\n@root B{number} -> `b`") + "after"
            for form in forms:
                markdown = self.nested(markdown, form) + "\nafter\n"
            if number % 4 == 3:
                markdown = self.nested(markdown, ("Text[^n]\n\n[^n]: ", "    "))
            pages[f"{number}.md"] = markdown
        expected = self.outlines(pages, preprocesses=False)
        self.assertEqual(expected["5.md"], [("dl", [("dd", ["block", "after"])]), "after"])
        for path, outline in self.outlines(pages).items():
            self.assertEqual(outline, expected[path], pages[path])
            is_drawn = "g-block" in chapter_html(self.scratch, path)
            self.assertEqual(is_drawn, "block" in str(outline), pages[path])

    def test_the_summary_stays_in_its_container(self):
        pages = {"g.md": GRAMMAR}
        for number, form in enumerate(self.FORMS):
            pages[f"{number}.md"] = self.nested("{{ grammar-summary }}\n\nafter", form)
        pages["within.md"] = "- See {{ grammar-summary }} after\n"
        code = {
            path: text.replace("{{ grammar-summary }}", "after") for path, text in pages.items()
        }
        expected = self.outlines(code)
        for path, outline in self.outlines(pages).items():
            self.assertEqual(
                *(str(each).replace("block'", "after'") for each in [outline, expected[path]]), path
            )

    def test_without_definition_lists_an_indented_fence_is_code(self):
        markdown = self.nested(block("@root A -> `a`"), ("Term\n\n:   text\n\n    ", "    "))
        page = render_book({"a.md": markdown}, "output.html.definition-lists = false")["a.md"]
        self.assertEqual(read_html(page).all("pre")[0].text(), block("@root A -> `a`"))
        book = {"sections": [chapter("a.md", markdown)]}
        self.assertEqual(json.loads(preprocess(book, check=True).stdout), book)


class Search(TestCase):
    PAGE = "# Loops\n\n" + block("@root Loop -> `repeat` Body{2..5} !`stop`\n\nBody -> ~[`x`]")

    def labels(self, html):
        return [text for svg in read_html(html).all("rr") for text in svg.texts("text")]

    def test_the_index_has_the_text_of_productions_and_no_more(self):
        build_book(self.scratch, {"a.md": self.PAGE, "s.md": "# All\n{{ grammar-summary }}"})
        (path,) = (self.scratch / "book").glob("searchindex*.js")
        literal = re.search(r"JSON\.parse\(('.*')\)", path.read_text("utf-8"), re.S)[1]
        index = json.loads(ast.literal_eval(literal))["index"]
        chapter_text, _, summary_text = [
            "".join(each["body"].split()) for each in index["documentStore"]["docs"].values()
        ]
        listings = "@rootLoop->repeatBody{2..5}!stop", "Body->~[x]UsedbyLoop"
        self.assertEqual(chapter_text, "".join(listings))
        self.assertEqual(summary_text, "Looprootinthebook{}Bodyinthebook{}".format(*listings))
        node = index["index"]["body"]["root"]
        for letter in "bodi":  # The stem of the name.
            node = node[letter]
        self.assertIn("0", node["docs"])

    def test_a_reader_who_comes_from_a_search_sees_every_label(self):
        require("chromium")
        note = block("@root Noted -> Body").replace("\n", "\n    ")
        pages = {"a.md": f"{self.PAGE}Text[^n]\n\n[^n]: {note}"}
        unsearched = render_book(pages, "output.html.search.enable = false")["a.md"]
        self.assertIn("Body", self.labels(unsearched))
        build_book(self.scratch, pages)
        dom = final_page(self.scratch / "book" / "a.html", "?highlight=Body")
        main = re.search("<main>(.*)</main>", dom, re.S)[1]
        self.assertEqual(self.labels(main), self.labels(unsearched))
        self.assertEqual(read_html(main).texts("g-switch"), ["Diagrams"] * 2)
        self.assertNotRegex(main, "<button[^>]* hidden")
        self.assertIn("Body", read_html(main).texts("mark"))
        self.assertEqual([svg for svg in read_html(main).all("rr") if svg.all("mark")], [])
