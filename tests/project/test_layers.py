"""A folder of stage1/ includes only itself and the folders that data flows through before it."""

import re
import unittest

from support import ROOT

LAYERS = ["base", "grammar", "read", "check", "lexer", "parser", "emit", "tools", "cli"]


def forbidden_includes(layer, source):
    later = LAYERS[LAYERS.index(layer) + 1 :]
    paths = re.findall(r'^\s*#\s*include\s*["<](.*)[">]', source, re.M)
    return [path for path in paths if path.split("/")[0] in [*later, "..", "stage0", "stage1"]]


class Layers(unittest.TestCase):
    def test_every_folder_has_a_place(self):
        folders = [path.name for path in (ROOT / "stage1").iterdir() if path.is_dir()]
        self.assertCountEqual(folders, LAYERS)

    def test_no_file_includes_a_later_folder(self):
        for layer in LAYERS:
            for path in (ROOT / "stage1" / layer).rglob("*.[ch]"):
                with self.subTest(str(path.relative_to(ROOT))):
                    self.assertEqual(forbidden_includes(layer, path.read_text("utf-8")), [])

    def test_a_breach_is_noticed(self):
        source = '#include "base/vec.h"\n#include "emit/c.h"\n#include "../cli/main.h"\n'
        self.assertEqual(forbidden_includes("check", source), ["emit/c.h", "../cli/main.h"])
