"""Grammars and Markdown pages mean the same with any line end, and any case of extension."""

import json

from support import PARSUNA, TestCase, parsuna
from support.documents import block, chapter, document, preprocess
from support.lsp_client import Client

LINE_ENDS = ["\n", "\r\n", "\r"]
MAIN = '@import("Tokens.PARSUNA");\n\n// A list.\n// Of names.\nlist = A\n     | B;\n'
TOKENS = '// The first.\nA = "a";\nB = "b";\n'
PAGE = "# Lists\n\n" + block("// A list.\n@root List ->\n    Item+[^n]\n\nItem -> `x`") + "[^n]: N."


class SavedFiles(TestCase):
    def agreed(self, files, observe):
        """What is observed of {name: text}, which must not depend on the line end."""
        seen = []
        for line_end in LINE_ENDS:
            for name, text in files.items():
                self.write(name, text.replace("\n", line_end))
            seen.append(observe())
        self.assertEqual(seen, seen[:1] * len(seen))
        return seen[0]

    def printed(self, files, *arguments):
        def observe():
            result = parsuna(*arguments, cwd=self.scratch)
            return result.stdout + result.stderr

        return self.agreed(files, observe)

    def test_markdown_is_known_by_its_extension(self):
        for name, path in [("LISTS.MD",) * 2, ("a.Markdown",) * 2, ("book/B.mD", "book")]:
            self.assertIn("OK: 2 productions", self.printed({name: PAGE}, "check", path))

    def test_faults_have_the_same_place_and_excerpt(self):
        for files, arguments, place in [
            ({"a.md": PAGE.replace("`x`", "Gone")}, ["check", "a.md"], "a.md:8:9: error"),
            ({"g": MAIN, "Tokens.PARSUNA": TOKENS + "C = D;\n"}, ["check", "g"], "SUNA:4:5: error"),
            ({"g": MAIN + "x = (;\n"}, ["check", "g"], "g:7:"),
            ({"g": MAIN + "x = (;\n"}, ["fmt", "g"], "g:7:"),
            ({"g": TOKENS + "x=A;\n"}, ["fmt", "--check", "g"], "g:4:"),
        ]:
            self.assertIn(place, self.printed(files, *arguments))

    def test_documentation_is_the_same(self):
        files = {"g.PARSUNA": MAIN, "Tokens.PARSUNA": TOKENS, "G.MD": PAGE}
        for name in ["g.PARSUNA", "G.MD"]:
            html = self.agreed(files, lambda: document(self.scratch / name, self.scratch))
            self.assertIn("A list.", html)

    def test_a_chapter_is_the_same(self):
        def rewrite():
            book = {"items": [chapter("a.md", (self.scratch / "a.md").read_bytes().decode())]}
            (item,) = json.loads(preprocess(book, check=True).stdout)["items"]
            return item["Chapter"]["content"].replace("\r\n", "\n")

        self.assertIn('id="grammar-Item"', self.agreed({"a.md": PAGE}, rewrite))

    def test_the_language_server_finds_importers_and_keeps_line_ends(self):
        client = Client(PARSUNA)
        self.addCleanup(client.close)
        client.initialize(self.scratch.as_uri())
        main = self.write("MAIN.Parsuna", MAIN).as_uri()
        tokens = (self.scratch / "Tokens.PARSUNA").as_uri()
        client.open(tokens, 'A="a";\rB="b";\r')
        self.assertIn(main, client.ask("rename", tokens, newName="Z")["result"]["changes"])
        (edit,) = client.ask("formatting", tokens)["result"]
        self.assertEqual(edit["newText"], 'A = "a";\rB = "b";\r')
