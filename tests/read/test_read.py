"""Reading grammars: what each form means, imports, limits, and broken text."""

import json
import random
import re

from support import EXAMPLES, ROOT, TestCase, parsuna

META = ROOT / "grammar" / "parsuna.parsuna"


class ReadingTest(TestCase):
    def check(self, text):
        return parsuna(self.write("g.parsuna", text), "check")

    def errors(self, text):
        result = self.check(text)
        errors = re.findall(r"(?m)^\S.*?: error: (.*)$", result.stderr)
        self.assertEqual(result.returncode, 1 if errors else 0, result.stderr[:500])
        return errors

    def model(self, text):
        result = parsuna(self.write("g.parsuna", text), "model", check=True)
        return json.loads(result.stdout)["grammar"]

    def pattern(self, text):
        return self.model(f"s = A; A = {text};")["tokens"][0]["body"]


class Forms(ReadingTest):
    def test_the_meta_grammar_has_no_warning_and_parses_itself(self):
        self.assertEqual(parsuna(META, "check", check=True).stderr, "")
        parsuna(META, "parse", "--quiet", META, check=True)

    def test_escapes(self):
        literal = self.pattern(r'"\n\r\t\0\\\'\"\u{0}\u{e9}\u{10FFFF}é😀"')
        expected = [*map(ord, "\n\r\t\0\\'\""), 0, 0xE9, 0x10FFFF, 0xE9, 0x1F600]
        self.assertEqual(literal["codepoints"], expected)

    def test_quantifiers_become_inclusive_bounds(self):
        for quantifier, bounds in {
            "?": (0, 1, False),
            "*": (0, None, False),
            "+": (1, None, False),
            "*?": (0, None, True),
            "+?": (1, None, True),
            "{3}": (3, 3, False),
            "{2..4}": (2, 3, False),
            "{2..=4}": (2, 4, False),
            "{2..}": (2, None, False),
            "{..4}": (0, 3, False),
            "{ ..= 4 }": (0, 4, False),
        }.items():
            with self.subTest(quantifier):
                repeat = self.pattern(f"'a'{quantifier} 'b'")["children"][0]
                self.assertEqual((repeat["min"], repeat["max"], repeat["is_lazy"]), bounds)

    def test_negation_binds_tighter_than_a_quantifier(self):
        repeat = self.pattern("!'a'..'z'+")
        negation = repeat["children"][0]
        kinds = [repeat["type"], negation["type"], negation["children"][0]["type"]]
        self.assertEqual(kinds, ["repeat", "not", "range"])

    def test_a_name_may_touch_a_literal(self):
        tokens = self.model("s=A;A=\"0x\"_H'i'i;_H='f';")["tokens"]
        parts = [part.get("ignores_case") for part in tokens[0]["body"]["children"]]
        self.assertEqual(parts, [False, None, True])

    def test_no_word_is_reserved(self):
        words = "skip push pop mode left right greedy import i fragment grammar".split()
        rules = "\n".join(f"{word} = {word}:A B;" for word in words)
        tokens = "A = 'a' -> push(skip); @mode(skip) B = 'b' -> pop;"
        self.assertEqual([rule["name"] for rule in self.model(rules + tokens)["rules"]], words)

    def test_a_description_is_the_comment_directly_above(self):
        text = b"// Far.\n\n// One.  \n///  Two.\na = T; b = T; // Beside.\nc = T;\n//\xe9\nd = T;"
        for line_end in [b"\n", b"\r\n", b"\r"]:
            rules = self.model(text.replace(b"\n", line_end) + b"T = 't';")["rules"]
            descriptions = [rule["description"] for rule in rules]
            self.assertEqual(descriptions, ["One.\n Two.", None, None, "\ufffd"])


class Imports(ReadingTest):
    def test_a_file_is_read_once_where_it_is_first_imported(self):
        self.write("lib/left.parsuna", 'helper = B; @import("../lib/base.parsuna"); L = "l";')
        self.write("lib/base.parsuna", 'B = "b";')
        (self.scratch / "link.parsuna").symlink_to("lib/base.parsuna")
        model = self.model('A = "a"; @import("lib/left.parsuna"); @import("link.parsuna"); s = A;')
        self.assertEqual([token["name"] for token in model["tokens"]], ["A", "B", "L"])
        self.assertEqual(model["start"], "s")

    def test_a_fault_names_the_imported_file(self):
        self.write("lib/é b.parsuna", "\nA = 'a' |* ;".encode("utf-16"))
        result = self.check('s = A; @import("./lib/\\u{E9} b.parsuna");')
        self.assertIn(f"{self.scratch}/lib/é b.parsuna:2:10: error: ", result.stderr)

    def test_a_file_that_imports_itself(self):
        (error,) = self.errors('@import("g.parsuna"); s = A; A = "a";')
        self.assertIn("import cycle", error)


class Limits(ReadingTest):
    def assert_refused(self, text, cause):
        (error,) = self.errors(text)
        self.assertIn(cause, error)

    def test_nesting(self):
        self.assertEqual(self.errors(f"s = {'(A ' * 256}{')?' * 256}; A = 'a';"), [])
        for depth in [257, 300_000]:
            self.assert_refused(f"s = {'(' * depth}A{')' * depth}; A = 'a';", "256 levels")
            self.assert_refused(f"s = A; A = {'!' * depth}'a';", "256 levels")

    def test_size(self):
        self.assert_refused("s = A; A = 'a'; //" + "x" * 2**24, "16 MiB")
        self.assert_refused("//\n" * 1_000_001, "1000000 names")

    def test_files(self):
        for number in range(1000):
            self.write(f"{number}.parsuna", f'@import("{number + 1}.parsuna");')
        self.assert_refused('@import("0.parsuna");', "1000 files")

    def test_syntax_errors(self):
        errors = self.errors("".join(f"r{number} = *;\n" for number in range(500)))
        self.assertEqual(len(errors), 101)
        self.assertIn("too many syntax errors", errors[-1])


class BrokenText(ReadingTest):
    def test_one_lost_mark_gives_one_error(self):
        text = (EXAMPLES / "xml.parsuna").read_text()
        code = re.sub(r"""//.*|"(\\.|[^"])*"|'(\\.|[^'])*'""", lambda m: " " * len(m[0]), text)
        for mark in re.finditer(r"[;=()]", code):
            with self.subTest(mark=mark[0], offset=mark.start()):
                errors = self.errors(f"{text[:mark.start()]} {text[mark.end():]}")
                self.assertEqual(len(errors), 1, errors)

    def test_random_edits_never_crash(self):
        chance = random.Random(1)
        text = (EXAMPLES / "template.parsuna").read_bytes()
        marks = [*b"\"'\\(){}[]<>;=|:?*+!@.,/#~-_\n\r\0\xff", *"“ ".encode()]
        for _ in range(150):
            edited = bytearray(text[: chance.choice([len(text), chance.randrange(1, len(text))])])
            for _ in range(chance.randint(1, 8)):
                start = chance.randrange(len(edited) + 1)
                edited[start : start + chance.randrange(3)] = chance.sample(marks, 2)
            with self.subTest(bytes(edited)):
                self.errors(bytes(edited))
