"""The layout of stage1/ and of runtime/."""

import re
import unittest
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from support import ROOT

LAYERS = ["base", "grammar", "read", "check", "lexer", "parser", "emit", "tools", "cli"]

ISO_HEADERS = """assert ctype errno float inttypes limits math setjmp stdalign stdarg stdbool stddef
    stdint stdio stdlib stdnoreturn string time""".split()
# These are ISO C, but on Windows they garble names, and in WebAssembly they reach nothing.
SYSTEM_CALLS = ["fopen", "freopen", "getenv", "remove", "rename", "system", "tmpfile"]


def uses_of_the_system(source):
    headers = re.findall(r"^#include <(.*)\.h>", source, re.M)
    code = re.sub(r""""(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])+'|//.*""", "", source)
    calls = re.findall(rf"(?<![\w.>])({'|'.join(SYSTEM_CALLS)})\(", code)
    return [name for name in headers if name not in ISO_HEADERS] + calls


def forbidden_includes(layer, source):
    later = LAYERS[LAYERS.index(layer) + 1 :]
    paths = re.findall(r'^\s*#\s*include\s*["<](.*)[">]', source, re.M)
    return [path for path in paths if path.split("/")[0] in [*later, "..", "stage0", "stage1"]]


class Layers(unittest.TestCase):
    """A folder of stage1/ includes only itself and those that data flows through before it."""

    def test_every_folder_has_a_place(self):
        folders = [path.name for path in (ROOT / "stage1").iterdir() if path.is_dir()]
        self.assertCountEqual(folders, LAYERS)

    def test_no_file_includes_a_later_folder(self):
        for layer in LAYERS:
            for path in (ROOT / "stage1" / layer).rglob("*.[ch]"):
                with self.subTest(str(path.relative_to(ROOT))):
                    self.assertEqual(forbidden_includes(layer, path.read_text("utf-8")), [])

    def test_only_one_folder_knows_the_system(self):
        for path in (ROOT / "stage1").rglob("*.[ch]"):
            if path.parent != ROOT / "stage1/base/system":
                with self.subTest(str(path.relative_to(ROOT))):
                    self.assertEqual(uses_of_the_system(path.read_text("utf-8")), [])

    def test_a_use_of_the_system_is_noticed(self):
        source = '#include <unistd.h>\n#include <stdio.h>\nfopen("rename(", system_remove(a));'
        self.assertEqual(uses_of_the_system(source), ["unistd", "fopen"])

    def test_a_breach_is_noticed(self):
        source = '#include "base/vec.h"\n#include "emit/c.h"\n#include "../cli/main.h"\n'
        self.assertEqual(forbidden_includes("check", source), ["emit/c.h", "../cli/main.h"])


class TargetFolders(unittest.TestCase):
    """Every target's folder in runtime/ is laid out as doc/adding-a-target.md says."""

    EXTENSIONS = dict(
        c="c", csharp="cs", go="go", java="java", python="py", rust="rs", typescript="ts"
    )
    COMMON_FILES = {
        ".": ["parser", "names", "tables", "entries"],
        "api": ["parser", "events", "options", "positions", "tree"],
        "host": ["driver", "events", "input", "support"],
        "fast": ["moves", "scanner"],
        "typed": ["syntax", "support"],
        "example": ["Makefile", "main", "arguments", "print", "program"],
    }

    def test_every_target_is_listed(self):
        translated = [path.parent.name for path in (ROOT / "runtime").glob("*/syntax.txt")]
        self.assertCountEqual(["c", *translated], ["engine", *self.EXTENSIONS])

    def test_every_translated_target_has_the_common_files(self):
        for target in self.EXTENSIONS.keys() - {"c"}:
            for folder, wanted in self.COMMON_FILES.items():
                paths = (ROOT / "runtime" / target / folder).iterdir()
                stems = {path.name.split(".")[0] for path in paths}
                self.assertEqual(set(wanted) - stems, set(), f"{target}/{folder}")

    def test_only_c_has_a_folder_of_its_own(self):
        for target in self.EXTENSIONS:
            folders = [path.name for path in (ROOT / "runtime" / target).iterdir() if path.is_dir()]
            headers = ["include"] if target == "c" else []
            self.assertCountEqual([".", *folders], [*self.COMMON_FILES, *headers], target)

    def test_all_other_source_is_in_the_folders(self):
        for target, extension in self.EXTENSIONS.items():
            loose = [path.name for path in (ROOT / "runtime" / target).glob(f"*.{extension}")]
            self.assertEqual(loose, [], target)


def includes_under(*folders):
    """Pairs of paths from the root: a file, and one of the project that it includes."""
    for path in sorted(path for folder in folders for path in (ROOT / folder).rglob("*.[ch]")):
        for name in re.findall(r'^#include "(.*)"', path.read_text("utf-8"), re.M):
            places = [(base / name).resolve() for base in (path.parent, ROOT / "stage1", ROOT)]
            for found in [place for place in places if place.exists()][:1]:
                yield path.relative_to(ROOT), found.relative_to(ROOT)


def find_circle(edges):
    graph = defaultdict(set)
    for user, used in edges:
        graph[str(user)] |= {str(used)} - {str(user)}
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return None


def branches(one, other):
    """The two paths, as far as the first part in which they differ."""
    shared = next((i for i, (a, b) in enumerate(zip(one.parts, other.parts)) if a != b), 0)
    return "/".join(one.parts[: shared + 1]), "/".join(other.parts[: shared + 1])


class Circles(unittest.TestCase):
    def test_what_a_folder_holds_can_be_read_in_some_order(self):
        """A module is a .c file with its header, and a folder inside counts as one module."""
        pairs = includes_under("stage0", "stage1", "runtime/c", "runtime/engine")
        edges = [branches(user.with_suffix(""), used.with_suffix("")) for user, used in pairs]
        self.assertGreater(len(edges), 500)
        self.assertIsNone(find_circle(edges))

    def test_a_circle_is_noticed(self):
        self.assertEqual(set(find_circle([("a", "a"), ("a", "b"), ("b", "a")])), {"a", "b"})
