"""`generate c`: any names work, and the example program prints what `parse --events` prints."""

import re
import subprocess

from support import EXAMPLES, TestCase, parsuna, require, require_path, run, scratch_folder

STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
AWKWARD = r"""
return = (a_b | aB | psn_x | int)*;
a_b = key:NULL; aB = KEY:PSN_A; psn_x = psn_:ODD; int = default:Eof;
NULL = "psn_null" -> push(int); @mode(int) PSN_A = "PSN_" -> pop; ODD = "??=*/\\\0é"; Eof = "%s";
"""


class Names(TestCase):
    def setUp(self):
        super().setUp()
        require("cc", "c++")

    def generate(self, stem, grammar=AWKWARD):
        """Returns the C files of the example."""
        path = self.write(f"{stem}/{stem}.parsuna", grammar)
        parsuna(path, "generate", "c", "--example", "-o", path.parent, check=True)
        return sorted(path.parent.glob("*.c"))

    def test_any_stem(self):
        for stem in ["2d", "my-lang", "int", "string", "stdio", "events", "psn", "JSON", "語"]:
            with self.subTest(stem):
                run("cc", "-std=c99", *STRICT, "-fsyntax-only", *self.generate(stem), check=True)

    def test_no_name_makes_a_public_name_clash_with_a_private_one(self):
        everything = AWKWARD + "@left e = e ODD e | (Eof Eof => NULL | Eof Eof);"
        sources = self.generate("zz", everything)
        text = "".join(path.read_text() for path in [*sources, sources[0].with_name("zz.h")])
        words = set(re.findall(r"\b[A-Za-z]\w*", re.sub(r"//.*", "", text)))
        endings = {word[2:] for word in words if word[:3] in ("zz_", "ZZ_")}
        stems = {w[: -len(e)].lower() for w in words for e in endings if w.endswith(e) and w != e}
        self.assertIn("next", {ending[1:] for ending in endings})
        for stem in sorted(stem for stem in stems if not stem.startswith("zz")):
            with self.subTest(stem):
                run("cc", *STRICT, "-fsyntax-only", *self.generate(stem, everything), check=True)

    def test_it_compiles_as_cpp(self):
        run("c++", "-x", "c++", *STRICT, "-fsyntax-only", *self.generate("class"), check=True)

    def test_the_grammars_own_words_keep_the_runtimes_prefix(self):
        source = self.generate("g")[1]
        self.assertIn('"`psn_null`"', source.read_text())
        self.assertTrue(source.read_bytes().isascii())
        header = source.with_suffix(".h").read_text()
        for name in ["G_TK_PSN_A", "G_RK_A_B", "G_RK_aB", "G_LK_KEY_", "g_parser_new_psn_x_from"]:
            self.assertIn(name, header)

    def test_only_prefixed_symbols_are_visible(self):
        require("nm")
        run("cc", "-c", self.generate("g")[1], cwd=self.scratch, check=True)
        symbols = run("nm", "-g", "--defined-only", self.scratch / "g.o").stdout.split()[2::3]
        self.assertIn("g_next_batch", symbols)
        self.assertEqual([name for name in symbols if not name.startswith("g_")], [])


class Sizes(TestCase):
    def generate(self, name):
        parsuna("generate", "c", EXAMPLES / f"{name}.parsuna", "-o", self.scratch, check=True)
        return self.scratch / f"{name}.c"

    def test_a_simple_grammar_gives_a_small_source(self):
        self.assertLessEqual(self.generate("json").stat().st_size, 140_000)

    def test_the_header_keeps_its_comments(self):
        header = self.generate("json").with_suffix(".h").read_text()
        self.assertRegex(header, r"\n// .*\nconst char \*json_token_kind_name")

    def test_each_table_is_as_narrow_as_its_values(self):
        source = self.generate("c11").read_text()
        widths = re.findall(r"^\tuint(\d+)_t (\w+)\[\d+\];$", source.split("c11_Tables;")[0], re.M)
        values = {name: row for row, name in re.findall(r"\{([\d,\s]+)\}, // (\w+)", source)}
        self.assertEqual({bits for bits, _ in widths}, {"8", "16", "32"})
        for bits, name in widths:
            largest = max(map(int, re.findall(r"\d+", values[name])))
            self.assertEqual(int(bits), min(n for n in (8, 16, 32) if largest < 2**n), name)


class SystemHeaders(TestCase):
    """A grammar may be named like a header of the system."""

    def generate(self, name, *options):
        grammar = self.write(f"{name}.parsuna", 's = A; A = "a";')
        folder = self.scratch / name
        return parsuna(grammar, "generate", "c", "-o", folder, *options, check=True)

    def test_both_headers_can_be_used(self):
        require("gcc", "clang", "g++")
        uses = {
            "string": "strlen",
            "stdlib": "free",
            "stdint": "(uint8_t)0",
            "stddef": "NULL",
            "stdbool": "true",
            "features": "printf",
            "math": "HUGE_VAL",
            "regex": "regcomp",
        }
        compilers = ["gcc", "-std=c99"], ["clang", "-std=c99"], ["g++", "-x", "c++"]
        for name, use in uses.items():
            self.generate(name)
            own, others = f'#include "{name}.h"\n', f"#include <stdio.h>\n#include <{name}.h>\n"
            main = f"int main(void) {{ (void){use}; {name}_parser_free(0); return 0; }}\n"
            first = self.write("first.c", own + others + main)
            last = self.write(f"{name}/last.c", others + own + main)
            source = self.scratch / name / f"{name}.c"
            for compiler in compilers:
                with self.subTest(name=name, compiler=compiler):
                    command = [*compiler, *STRICT, "-Wno-unused-value", "-fsyntax-only"]
                    run(*command, f"-I{source.parent}", first, last, source, check=True)
                    run(*command, last, source, check=True)

    def test_the_systems_header_can_be_kept_out(self):
        require("cc")
        self.generate("regex")
        main = self.write("regex/main.c", '#include "regex.h"\ntypedef regex_Tree regex_t;\n')
        self.assertNotEqual(run("cc", "-fsyntax-only", main).returncode, 0)
        run("cc", "-fsyntax-only", "-DREGEX_NO_SYSTEM_HEADER", main, check=True)

    def test_a_warning_tells_the_way_out_and_is_never_an_error(self):
        warning = self.generate("String", "--warnings=error").stderr
        self.assertIn("warning: `String.h` can hide the system's `<string.h>`", warning)
        self.assertIn("`--name String_parser`", warning)
        self.assertEqual(self.generate("String", "--name", "String_parser").stderr, "")
        self.assertEqual(self.generate("str").stderr, "")


class Example(TestCase):
    GRAMMAR = EXAMPLES / "xml.parsuna"

    @classmethod
    def setUpClass(cls):
        require("make", "cc")
        folder = scratch_folder(cls.addClassCleanup)
        parsuna(
            cls.GRAMMAR, "generate", "c", "--example", "--name=events", "-o", folder, check=True
        )
        run("make", "-C", folder, "CFLAGS=-O0", check=True)
        cls.program = folder / "events"

    def test_it_agrees_with_parse(self):
        text = b'<a  x="\xff" <b y="1"><c>' + b"long text " * 9000 + b"</c></b>&</a> "
        for options in [
            [],
            ["-"],
            [self.write("in.xml", b"\xff\xfe<\0")],
            [self.scratch],
            [self.scratch / "absent"],
            [self.write("a.xml", "<a/>"), self.scratch / "absent", "-", self.scratch / "a.xml"],
            ["--drop-skips"],
            ["--drop-unlabeled-tokens"],
            ["--rule", "attribute"],
            ["--rule=element", "--mode=tag"],
            ["--max-depth", "2"],
            ["--max-buffer-bytes=100"],
            ["--max-depth", "9" * 30],
            ["--rule", "absent"],
            ["--max-depth", "x"],
            ["--mode"],
        ]:
            with self.subTest(options):
                wanted = parsuna(self.GRAMMAR, "parse", "--events", *options, input=text)
                got = run(self.program, *options, input=text)
                self.assertEqual((got.returncode, got.stdout), (wanted.returncode, wanted.stdout))

    def test_a_full_disk(self):
        with open(require_path("/dev/full"), "wb") as full:
            result = subprocess.run(
                [self.program], input=b"<a/>", stdout=full, stderr=subprocess.PIPE
            )
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"No space left", result.stderr)
