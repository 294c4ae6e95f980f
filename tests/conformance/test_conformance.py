"""The conformance cases and real files, through `parsuna parse`."""

import unittest

from support import EXAMPLES, conform, parsuna, require_path, shared_data


class Conformance(unittest.TestCase):
    def test_core(self):
        conform("core")

    def test_recovery(self):
        conform("recovery")

    def test_extensions(self):
        conform("extensions")

    def test_refused(self):
        conform("refused")


class RealFiles(unittest.TestCase):
    def assert_all_parse(self, language, paths):
        paths = sorted(paths)
        self.assertTrue(paths)
        parsuna(EXAMPLES / f"{language}.parsuna", "parse", "--quiet", *paths, check=True)

    def test_json_test_suite_accepted(self):
        for path in self.json_test_suite("y_*"):
            with self.subTest(path.name):
                self.assertEqual(self.json_verdict(path), (0, False))

    def test_json_test_suite_rejected(self):
        for path in self.json_test_suite("n_*"):
            with self.subTest(path.name):
                self.assertEqual(self.json_verdict(path), (1, True))

    def test_penlight(self):
        folder = require_path("/usr/share/lua/5.1/pl")
        self.assert_all_parse("lua", folder.glob("*.lua"))

    def test_iso_codes(self):
        self.assert_all_parse("json", require_path("/usr/share/iso-codes/json").glob("*.json"))

    def json_test_suite(self, pattern):
        paths = sorted(shared_data("jsontestsuite").glob(pattern))
        self.assertTrue(paths)
        return paths

    def json_verdict(self, path):
        """The exit status, and whether there was an Error event."""
        result = parsuna(EXAMPLES / "json.parsuna", "parse", "--events", path)
        tags = {line.split(" ", 2)[1] for line in result.stdout.split("\n") if line}
        return result.returncode, "error" in tags
