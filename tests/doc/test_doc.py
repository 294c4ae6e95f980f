"""What `parsuna doc` puts on the page."""

import re
from xml.etree import ElementTree

from support import EXAMPLES, ROOT, TestCase, parsuna, shared_data
from support.documents import CASES, block, document, read_html


def labels(production):
    """The text of each box of the first diagram."""
    return [" ".join(box.texts("text")) for box in production.all("svg")[0].all("rr-box")]


def listing(production):
    return production.all("g-listing")[0].text()


class PageTest(TestCase):
    def page(self, grammar):
        return read_html(document(grammar, self.scratch))

    def production(self, grammar, name):
        return self.page(grammar).by_id(f"grammar-{name}")


class OfParsuna(PageTest):
    forms = CASES / "forms.parsuna"

    def test_the_text_is_as_written_with_linked_names(self):
        statement = self.production(self.forms, "statement")
        self.assertEqual(
            listing(statement),
            "@greedy statement = NAME EQ => value:expr // An assignment.\n"
            "    | SELECT (NAME (COMMA AND NAME)*)? _tail\n"
            "    | OPEN TEXT* CLOSE;",
        )
        self.assertIn(("expr", "#grammar-expr"), statement.all("g-listing")[0].links())

    def test_a_literal_token_shows_its_text_and_links_to_its_name(self):
        member = self.production(EXAMPLES / "json.parsuna", "member")
        self.assertIn(":", labels(member))
        self.assertIn("#grammar-COLON", [url for _, url in member.all("svg")[0].links()])

    def test_a_list_is_one_loop(self):
        array = self.production(EXAMPLES / "json.parsuna", "array")
        self.assertEqual(labels(array), ["[", "value", ",", "]"])

    def test_users_are_listed_once_and_without_recursion(self):
        self.assertEqual(
            self.production(self.forms, "expr").texts("g-users"), ["Used by statement"]
        )

    def test_the_comment_above_is_the_description(self):
        self.assertEqual(
            self.production(self.forms, "program").texts("g-description"),
            [
                "A program is a list of statements: </p><script>hacked=1</script>",
                "A second paragraph, with code.",
            ],
        )

    def test_modes_and_actions_show(self):
        page = self.page(self.forms)
        badges = {
            "OPEN": ["pushes string"],
            "CLOSE": ["in mode string", "pops the mode"],
            "BLOCK": ["skipped"],
            "_REST": ["fragment"],
        }
        for name, expected in badges.items():
            self.assertEqual(page.by_id(f"grammar-{name}").texts("g-badge"), expected)
        self.assertEqual(page.by_id("mode-string").texts("g-users"), ["Tokens TEXT CLOSE"])

    def test_characters_that_cannot_be_seen_are_spelled_out(self):
        page = self.page(self.forms)
        boxes = {
            "HOSTILE": ["</svg><script>hacked=1</script>\\u{202E}\\u{0}"],
            "AND": ["and␣also"],
            "SELECT": ["select in any case"],
            "_REST": ['any but space \\n =–^ , "', "é–ü"],
        }
        for name, expected in boxes.items():
            self.assertEqual(labels(page.by_id(f"grammar-{name}")), expected)

    def test_a_long_sequence_wraps_to_each_width(self):
        grammar = self.write("g.parsuna", f'long = {"WORD " * 60}; WORD = "word";')
        wide, narrow = self.production(grammar, "long").all("svg")
        self.assertTrue(360 < int(wide.attributes["width"]) <= 760)
        self.assertLessEqual(int(narrow.attributes["width"]), 360)

    def test_a_conflict_does_not_stop_it_but_an_undefined_name_does(self):
        self.page(self.write("conflict.parsuna", 'a = X | X; X = "x";'))
        result = parsuna("doc", self.write("g.parsuna", "a = b;"), "-o", self.scratch / "out")
        self.assertEqual((result.returncode, (self.scratch / "out").exists()), (1, False))


class OfMarkdown(PageTest):
    forms = CASES / "forms.md"

    def test_the_summary_is_by_category(self):
        self.assertEqual(
            self.page(self.forms).texts("details"),
            ["Syntax 5 File Header Item Value End", "Lexer 5 NAME NUMBER DIGIT KEYWORD LF"],
        )

    def test_the_text_keeps_its_lines(self):
        self.assertEqual(
            listing(self.production(self.forms, "Item")),
            "Item ->\n"
            "      let NAME (, NAME)* = Value ; // a binding\n"
            "    | do { (Item ;)* Item }\n"
            "    | raw #{n:1..=255} <any text, # too> #{n}",
        )

    def test_the_text_leaves_out_the_margin_of_a_quote(self):
        grammar = self.write("g.md", "> ```grammar,a\r\n> @root A ->\r\n>   `x`\r\n> ```\r\n")
        self.assertEqual(listing(self.production(grammar, "A")), "@root A ->\n  x")

    def test_counts_are_captions(self):
        page = self.page(self.forms)
        captions = {
            "Item": {"n = 1 to 255 times", "n times"},
            "Value": {"2 to 3 times", "at most 3 times", "at least 2 times", "3 times"},
        }
        for name, expected in captions.items():
            self.assertLessEqual(expected, set(page.by_id(f"grammar-{name}").texts("text")))

    def test_a_suffix_has_links_and_a_footnote_its_text(self):
        page = self.page(self.forms)
        suffix = page.by_id("grammar-File").all("sub")[0]
        self.assertEqual(suffix.links(), [("the header", "#grammar-Header")])
        notes = page.by_id("grammar-Header").texts("li")
        self.assertEqual(notes, ["Only on the first line, and see Item."])

    def test_hostile_text_stays_text(self):
        page = self.page(CASES / "hostile.md")
        self.assertIn("</svg><script>hacked=1</script>", labels(page.by_id("grammar-Start")))
        self.assertEqual([len(page.all(tag)) for tag in ["script", "img", "b"]], [1, 0, 0])

    def test_a_missing_root_is_only_a_warning(self):
        result = parsuna("doc", self.write("g.md", block("A -> `a`")), cwd=self.scratch)
        self.assertEqual((result.returncode, result.stdout), (0, "wrote index.html\n"))
        self.assertIn("warning: `A` is never used", result.stderr)

    def test_the_rust_reference(self):
        self.assertEqual(len(self.page(shared_data("rust-reference")).all("g-production")), 350)


class OneDiagram(TestCase):
    def test_it_is_well_formed_and_has_no_links(self):
        svg = parsuna("doc", CASES / "hostile.md", "--svg", "Start", check=True).stdout
        tags = {element.tag.split("}")[1] for element in ElementTree.fromstring(svg).iter()}
        self.assertEqual(tags & {"a", "script", "rect"}, {"rect"})

    def test_an_unknown_name_is_refused(self):
        result = parsuna("doc", CASES / "forms.md", "--svg", "Nothing")
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn("nothing called `Nothing`", result.stderr)

    def test_the_one_in_the_manual_is_current(self):
        manual = (ROOT / "doc" / "documentation.md").read_text("utf-8")
        words, path = re.search(r"(?m)^parsuna (doc .* --svg \w+) > (\S+)$", manual).groups()
        printed = parsuna(*words.split(), cwd=ROOT, check=True).stdout
        self.assertEqual((ROOT / path).read_text("utf-8"), printed, "run the manual's command")
