"""Grammars with inputs for them: conformance cases, examples, real files and random ones."""

import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from random import Random

from support import EXAMPLES, ROOT, TESTS, parsuna, require_path

from . import SEED
from .ambiguous import ambiguous_grammar
from .bundle import PIECE, can_bundle
from .events import encode, read_events
from .grammars import mixed_grammar
from .patterns import random_lexer
from .sentences import random_sentences
from .stress import STRESS
from .token_forms.grammars import FORMS, PLAIN_FORMS, forms_grammar
from .token_forms.texts import random_text

REAL_FILES = {
    "json": ("/usr/share/iso-codes/json", "*.json"),
    "xml": ("/usr/share/xml/docbook/stylesheet/docbook-xsl/html", "*.xsl"),
    "lua": ("/usr/share/lua/5.1/pl", "*.lua"),
    "go": (ROOT / "runtime" / "go", "*/*.go"),
    "javascript": (TESTS, "**/*.mjs"),
    "python": (ROOT / "runtime" / "python", "*/*.py"),
}
LARGEST_REAL_FILE = 40_000
LONGEST_AMBIGUOUS = 150  # A search may take cubic time.
LARGEST_SEED = 6000
CORPUS_INPUT = re.compile(rb"^={3,}\n(?:.+\n)+?={3,}\n((?s:.*?))^-{3,}$", re.M)


@dataclass
class Suite:
    name: str
    grammar: str
    inputs: list

    @property
    def outline(self):
        """The grammar with no literals or comments, and one space between its pieces."""
        pieces = PIECE.findall(self.grammar)
        return " ".join(piece for piece in pieces if piece.strip() and piece[0] not in "\"'/")

    @property
    def rule(self):
        """The start rule."""
        return re.search(r"\b([a-z]\w*) =", self.outline)[1]

    @property
    def skips(self):
        return re.findall(r"(\w+) =[^;]*-> skip", self.outline)

    @property
    def seeds(self):
        """The inputs that are small enough to make many broken copies of."""
        return [text for text in self.inputs if len(text) <= LARGEST_SEED]


def conformance():
    """One suite for each different grammar."""
    found = {}
    for path in sorted(TESTS.glob("conformance/*/*/grammar.parsuna")):
        text = re.sub(r"(?m)^\?(\w+ *=.*);", r"\1 -> skip;", path.read_text(encoding="utf-8"))
        suite = found.setdefault(text, Suite(path.parent.name, text, []))
        suite.inputs += [case.read_bytes() for case in sorted(path.parent.glob("*.in"))]
    return list(found.values())


def awkward_literals():
    """A literal shows in the message of the Error for its absence, so each is left out in turn."""
    text = (STRESS / "literals.in").read_bytes()
    holes = [text[:start] + text[end:] for start, end in literal_spans()]
    return Suite("literals", (STRESS / "literals.parsuna").read_text("utf-8"), [text, *holes])


def literal_spans():
    paths = STRESS / "literals.parsuna", STRESS / "literals.in"
    events = read_events(parsuna("parse", "--events", *paths, check=True).stdout)
    return [(event.start[0], event.end[0]) for event in events if event.tag == "token"]


def example_text(name):
    """With its imports written out."""

    def read(path):
        text = path.read_text(encoding="utf-8")
        imports = re.compile(r'^@import\("(.*)"\);', re.M)
        imported = [read(path.parent / name) for name in imports.findall(text)]
        return "\n".join([imports.sub("", text), *imported])

    return read(EXAMPLES / f"{name}.parsuna")


def real_files(name, random, count):
    language = re.match("[a-z]*", name)[0]
    if language not in REAL_FILES:
        return []
    folder, pattern = REAL_FILES[language]
    paths = sorted(require_path(folder).glob(pattern))
    paths = [path for path in paths if path.stat().st_size <= LARGEST_REAL_FILE]
    return [path.read_bytes() for path in random.sample(paths, min(count, len(paths)))]


def examples(random, real_file_count, for_bundle=True):
    """The examples with a corpus that can be bundled, or else the others."""
    return [
        Suite(
            path.stem,
            example_text(path.stem),
            CORPUS_INPUT.findall(path.read_bytes())
            + real_files(path.stem, random, real_file_count),
        )
        for path in sorted(EXAMPLES.glob("corpus/*.txt"))
        if can_bundle(example_text(path.stem)) == for_bundle
    ]


def random_suite(seed):
    """A few of the sentences fill more than one batch of events."""
    grammar, random = mixed_grammar(seed), Random(f"{SEED} {seed}")
    sentences = random_sentences(grammar, grammar.start, random, 12)
    sentences += random_sentences(grammar, grammar.start, random, 2, budgets=[600])
    return Suite(f"random {seed}", str(grammar), [sentence.text for sentence in sentences])


def ambiguous_suite(seed):
    grammar, random = ambiguous_grammar(seed), Random(f"{SEED} {seed}")
    sentences = random_sentences(grammar, grammar.start, random, 12)
    sentences += random_sentences(grammar, grammar.start, random, 2, budgets=[100])
    texts = [sentence.text for sentence in sentences if len(sentence.text) <= LONGEST_AMBIGUOUS]
    return Suite(f"ambiguous {seed}", str(grammar), texts)


def lexer_suite(seed):
    return Suite(f"lexer {seed}", *random_lexer(Random(f"{SEED} {seed}"), 12))


def forms_suite(seed, forms=FORMS):
    """With most of those forms of tokens. It cannot be bundled. Some texts fill many batches."""
    random = Random(f"{SEED} {seed}")
    features = [form for form in forms if random.random() < 0.65]
    features += [form for form in ("left", "ordered", "cuts") if random.random() < 0.4]
    grammar = forms_grammar(seed, features)
    texts = [random_text(grammar, random, count) for count in (1, 2, 3, 5, 8, 8, 13, 21, 60, 200)]
    return Suite(f"{' '.join(features)} {seed}", str(grammar), [encode(text) for text in texts])


def plain_forms_suite(seed):
    """With only forms that fast paths follow."""
    return forms_suite(seed, PLAIN_FORMS)


def keep(*paths):
    """Copies the files of a failure to a folder that outlasts the test, and returns it."""
    folder = Path(tempfile.mkdtemp(prefix="parsuna-failure-"))
    for path in paths:
        shutil.copy(path, folder)
    return folder
