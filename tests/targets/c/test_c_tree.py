"""The tree of a generated C parser holds just what the events say."""

import unittest

from support import EXAMPLES, TESTS, parsuna, require, run, scratch_folder


class Tree(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        require("cc")
        folder = scratch_folder(cls.addClassCleanup)
        cls.program = folder / "check_tree"
        parsuna(EXAMPLES / "json.parsuna", "generate", "c", "-o", folder, check=True)
        sources = [TESTS / "targets" / "c" / "check_tree.c", folder / "json.c"]
        flags = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", f"-I{folder}"]
        run("cc", *flags, *sources, "-o", cls.program, check=True)

    def count_nodes(self, text):
        """With skips, and without."""
        return [int(word) for word in run(self.program, input=text, check=True).stdout.split()]

    def test_valid_input(self):
        self.assertEqual(self.count_nodes(b' {"a": [1]}\n'), [17, 14])

    def test_lines_and_columns_far_from_a_landmark(self):
        line = '{"é😀": "' + "ß" * 300 + '", "b": []},\r\n'
        self.assertEqual(
            self.count_nodes(f"\ufeff[{line * 50}0]".encode()), [22 * 50 + 7, 18 * 50 + 7]
        )

    def test_broken_input(self):
        self.assertEqual(self.count_nodes(b"[1 2, 3, 4, 5, 6, 7 @\xff] ]"), [37, 29])

    def test_no_input(self):
        self.assertEqual(self.count_nodes(b""), [3, 3])

    def test_a_stop_before_the_root(self):
        self.assertEqual(self.count_nodes(b"\xff\xfe[\0"), [1, 1])

    def test_deep_nesting(self):
        self.assertEqual(self.count_nodes(b"[" * 100_000 + b"]" * 100_000), [400_001] * 2)
