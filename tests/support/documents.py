"""What the tests of documentation share: making pages and books, and reading HTML."""

import json
import re
import tempfile
from html.parser import HTMLParser
from pathlib import Path
from shlex import quote

from support import PARSUNA, TESTS, parsuna, require, run

CASES = TESTS / "doc"
VOID_TAGS = {"br", "meta", "link", "input", "hr"}


class Element:
    def __init__(self, tag, attributes):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def walk(self):
        for child in self.children:
            if isinstance(child, Element):
                yield child
                yield from child.walk()

    def all(self, name):
        """The elements inside this one that have that tag or class."""
        return [found for found in self.walk() if name in [found.tag, *found.classes()]]

    def classes(self):
        return self.attributes.get("class", "").split()

    def by_id(self, wanted):
        (found,) = [found for found in self.walk() if found.attributes.get("id") == wanted]
        return found

    def links(self):
        return [(link.text(), link.attributes["href"]) for link in self.all("a")]

    def texts(self, name):
        return [" ".join(found.text().split()) for found in self.all(name)]

    def text(self):
        pieces = (child if isinstance(child, str) else child.text() for child in self.children)
        return "\n" if self.tag == "br" else "".join(pieces)


class TreeBuilder(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("", [])]

    def handle_starttag(self, tag, attributes):
        self.handle_startendtag(tag, attributes)
        if tag not in VOID_TAGS:
            self.open.append(self.open[-1].children[-1])

    def handle_startendtag(self, tag, attributes):
        self.open[-1].children.append(Element(tag, attributes))

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag, f"a stray </{tag}> at {self.getpos()}"

    def handle_data(self, data):
        self.open[-1].children.append(data)


def read_html(html):
    """Fails unless the tags balance."""
    builder = TreeBuilder()
    builder.feed(html)
    builder.close()
    (root,) = builder.open
    return root


def document(grammar, folder):
    """Returns the HTML that `parsuna doc` writes."""
    parsuna("doc", grammar, "-o", folder, check=True)
    return (folder / "index.html").read_text("utf-8")


def block(text, category="test"):
    return f"```grammar,{category}\n{text}\n```\n"


def chapter(path, content, *sub_items):
    fields = {"name": "A chapter", "content": content, "number": [1], "sub_items": list(sub_items)}
    return {"Chapter": {**fields, "path": path, "source_path": path, "parent_names": []}}


def preprocess(book, config=None, **options):
    context = {"root": "/book", "config": config or {}, "renderer": "html"}
    return parsuna("mdbook", input=json.dumps([context, book]), **options)


def build_book(folder, pages, settings="", preprocesses=True):
    """Runs mdBook on {path: Markdown}, with more lines for book.toml. Returns the warnings."""
    require("mdbook")
    table = f"[preprocessor.parsuna]\ncommand = {json.dumps(f'{quote(str(PARSUNA))} mdbook')}\n"
    files = {f"src/{path}": markdown for path, markdown in pages.items()}
    files["src/SUMMARY.md"] = "".join(f"- [Chapter](<{path}>)\n" for path in pages)
    files["book.toml"] = f"{settings}\n{table if preprocesses else ''}"
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
    log = run("mdbook", "build", folder, check=True).stderr
    return re.findall(r"^ *WARN .*", log, re.M)


def chapter_html(folder, path):
    """What mdBook made of a chapter, less the frame around it."""
    html = (folder / "book" / path).with_suffix(".html").read_text("utf-8")
    return re.search("<main>(.*)</main>", html, re.S)[1]


def render_book(pages, settings=""):
    """Returns {path: HTML}. mdBook must have nothing to say against the HTML that it is given."""
    with tempfile.TemporaryDirectory(prefix="parsuna-test-") as name:
        warnings = build_book(Path(name), pages, settings)
        assert not [each for each in warnings if "html" in each.lower()], warnings
        return {path: chapter_html(Path(name), path) for path in pages}
