"""The example grammars, on real files. Their corpora are in test_corpus.py."""

from support import (
    BUILD,
    EXAMPLES,
    ROOT,
    TestCase,
    parsuna,
    require,
    require_path,
    run,
    shared_data,
)

SYSTEM_HEADERS = "complex math netinet/in pthread regex setjmp signal stdatomic sys/wait wchar"


class RealFiles(TestCase):
    def assert_all_parse(self, language, paths):
        paths = sorted(paths)
        self.assertTrue(paths)
        parsuna(EXAMPLES / f"{language}.parsuna", "parse", "--quiet", *paths, check=True)

    def test_no_example_has_a_warning(self):
        for grammar in sorted(EXAMPLES.glob("*.parsuna")):
            with self.subTest(grammar.name):
                self.assertEqual(parsuna(grammar, "check", check=True).stderr, "")

    def test_any_line_end_ends_a_comment(self):
        for name, lines in {
            "c11": ["// a", "#pragma b", "int kept;"],
            "lua": ["-- a", "--", "--[=", "kept()"],
            "lua_precedence": ["-- a", "--", "--[=", "kept()"],
            "sql": ["-- a", "select kept;"],
        }.items():
            for line_end in "\n", "\r\n", "\r":
                with self.subTest(name, line_end=line_end):
                    parse = [EXAMPLES / f"{name}.parsuna", "parse", "--drop-skips"]
                    result = parsuna(*parse, input=line_end.join(lines), check=True)
                    self.assertIn('"kept"', result.stdout)

    def test_penlight(self):
        folder = require_path("/usr/share/lua/5.1/pl")
        self.assert_all_parse("lua", folder.glob("*.lua"))

    def test_iso_codes(self):
        self.assert_all_parse("json", require_path("/usr/share/iso-codes/json").glob("*.json"))

    def test_lua_with_precedence(self):
        for package in ["pl", "luarocks"]:
            with self.subTest(package):
                folder = require_path(f"/usr/share/lua/5.1/{package}")
                self.assert_all_parse("lua_precedence", folder.rglob("*.lua"))

    def preprocess(self, source):
        output = self.scratch / f"{len(list(self.scratch.iterdir()))}-{source.stem}.i"
        folders = [ROOT, ROOT / "stage1", BUILD, BUILD / "bootstrap" / "by-stage1"]
        flags = ["-O2", "-include", "config.h", *(f"-I{folder}" for folder in folders)]
        run("cc", "-E", *flags, source, "-o", output, check=True)
        return output

    def test_c_parses_the_compilers_own_sources(self):
        require("cc")
        require_path(BUILD / "config.h")
        self.assert_all_parse("c11", map(self.preprocess, (ROOT / "stage1").rglob("*.c")))

    def test_c_parses_system_headers(self):
        require("cc")
        require_path(BUILD / "config.h")
        lines = [f"#include <{name}.h>\n" for name in SYSTEM_HEADERS.split()]
        self.assert_all_parse("c11", [self.preprocess(self.write("all.c", "".join(lines)))])


class JsonTestSuite(TestCase):
    def test_accepted(self):
        for path in self.files("y_*"):
            with self.subTest(path.name):
                self.assertEqual(self.verdict(path), (0, False))

    def test_rejected(self):
        for path in self.files("n_*"):
            with self.subTest(path.name):
                self.assertEqual(self.verdict(path), (1, True))

    def files(self, pattern):
        paths = sorted(shared_data("jsontestsuite").glob(pattern))
        self.assertTrue(paths)
        return paths

    def verdict(self, path):
        """The exit status, and whether there was an Error event."""
        result = parsuna(EXAMPLES / "json.parsuna", "parse", "--events", path)
        tags = {line.split(" ", 2)[1] for line in result.stdout.split("\n") if line}
        return result.returncode, "error" in tags
