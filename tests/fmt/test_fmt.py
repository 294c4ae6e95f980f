"""`parsuna fmt`. Each tests/fmt/NAME.in must become NAME.out."""

import json
import random
import re

from support import EXAMPLES, ROOT, TESTS, TestCase, parsuna

MESSY = "s=A ;// Café.\n\n\nA='a';"
TIDY = "s = A; // Café.\n\nA = 'a';\n"
LEXEME = re.compile(
    r"""//.*|"(?:\\.|[^"])*"i?|'(?:\\.|[^'])*'i?|\\p\{\w+\}|"""
    r"""[@#$]?\w+<?|\(\?[!=]|\.\.=?|[-=]>|[*+?]\?|\S"""
)
GAPS = [" "] * 12 + ["  ", "\t", "\n", "\n\n\n", " // {}\n", "\n// {}\n", "\n\n  //{}\n\n"]


def formatted(text):
    return parsuna("fmt", "-", input=text, check=True).stdout


def split(text):
    """Returns the code's lexemes, and the comments."""
    lexemes = LEXEME.findall(text)
    comments = [lexeme.rstrip() for lexeme in lexemes if lexeme.startswith("//")]
    return [lexeme for lexeme in lexemes if not lexeme.startswith("//")], comments


def scatter(chance, lexemes):
    """Joins lexemes with random blanks and numbered comments."""
    gaps = chance.choice([GAPS, GAPS + [" "] * 100, [" ", "\n"]])
    return "".join(f"{chance.choice(gaps).format(n)}{lexeme}" for n, lexeme in enumerate(lexemes))


def random_item(chance, depth):
    atoms = ["A", "key:b", "n" * chance.randint(1, 40), '"界"i', "'a'..'z'", ".", "\\p{L}"]
    atoms.append("@newline")
    atom = chance.choice(atoms)
    if depth > 0 and chance.random() < 0.3:
        opener = chance.choice(["(", "(?!", "(?=", "key:("])
        atom = f"{opener} {random_choice(chance, depth - 1)})"
    elif depth > 0 and chance.random() < 0.1:
        atom = f"list<{random_choice(chance, depth - 1)}, {random_choice(chance, 0)}>"
    quantifier = chance.choice(["", "", "", "?", "*", "+?", "{2}", "{1..=3}"])
    return chance.choice(["", "", "", "!"]) + atom + quantifier


def random_choice(chance, depth):
    def sequence():
        return " ".join(random_item(chance, depth) for _ in range(chance.choice([0, 1, 1, 2, 5])))

    forms = ["{}"] * 6 + ["@right {}", "{} => {}", "{} #name"]
    count = chance.choice([1, 1, 2, 4])
    return " | ".join(chance.choice(forms).format(sequence(), sequence()) for _ in range(count))


def random_statement(chance):
    if chance.random() < 0.1:
        return '@import("a");'
    head = chance.choice(["a", "LONGER", "@left @greedy b", "@mode(m, n) C"])
    return f"{head} = {random_choice(chance, 2)} {chance.choice(['', '-> pop, push(m)'])};"


class Layout(TestCase):
    def test_cases(self):
        cases = sorted((TESTS / "fmt").glob("*.in"))
        self.assertTrue(cases)
        for case in cases:
            with self.subTest(case.stem):
                expected = case.with_suffix(".out").read_text("utf-8")
                self.assertEqual(formatted(case.read_text("utf-8")), expected)
                self.assertEqual(formatted(expected), expected)

    def test_the_projects_grammars_are_formatted(self):
        result = parsuna("fmt", "--check", *sorted((ROOT / "grammar").rglob("*.parsuna")))
        self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_a_file_with_no_declaration(self):
        self.assertEqual(formatted(" \n\n"), "")
        self.assertEqual(formatted("\n  // Only this. "), "// Only this.\n")


class Properties(TestCase):
    def test_it_keeps_code_and_comments_and_is_idempotent(self):
        for seed in range(30):
            chance = random.Random(seed)
            code, _ = split(" ".join(random_statement(chance) for _ in range(30)))
            text = scatter(chance, code)
            with self.subTest(seed=seed):
                once = formatted(text)
                self.assertEqual(split(once), split(text))
                self.assertEqual(formatted(once), once)
                self.assertNotRegex(once, r"[ \t]\n|\n\n\n")

    def test_only_blank_lines_and_comments_shape_the_layout(self):
        chance = random.Random(1)
        code, _ = split(" ".join(random_statement(chance) for _ in range(200)))
        self.assertEqual(formatted("\n".join(code)), formatted(" ".join(code)))

    def model(self, text):
        return json.loads(parsuna(self.write("g.parsuna", text), "model", check=True).stdout)

    def test_the_model_stays_the_same(self):
        chance = random.Random(1)
        grammars = [EXAMPLES / "lua.parsuna", *(TESTS / "conformance").glob("*/*/grammar.parsuna")]
        for grammar in sorted(grammars):
            with self.subTest(str(grammar)):
                text = scatter(chance, split(grammar.read_text("utf-8"))[0])
                self.assertEqual(self.model(formatted(text)), self.model(text))


class Literals(TestCase):
    def test_the_examples_keep_their_tables(self):
        for path in sorted(EXAMPLES.glob("*.parsuna")):
            with self.subTest(path.name):
                copy = self.write(path.name, path.read_bytes())
                parsuna("fmt", "--literals", copy, check=True)
                models = [json.loads(parsuna("model", each).stdout) for each in (path, copy)]
                self.assertEqual(models[0]["tables"], models[1]["tables"])

    def test_a_name_stays_where_a_literal_would_say_less(self):
        tokens = 'A  = "a";\nB  = "b";\nC  = "B"i;\nNL = "\\n";\n'
        text = f"// Head.\n\n// Own.\ns = x:A _f<A> B C NL;\n\n_f<A> = A;\n\n{tokens}"
        wanted = text.replace("x:A _f<A>", 'x:"a" _f<"a">').replace(
            "// Own", "@extended;\n\n// Own"
        )
        self.assertEqual(parsuna("fmt", "--literals", "-", input=text).stdout, wanted)


class Files(TestCase):
    def test_the_way_of_saving_is_kept(self):
        for way, save in {
            "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
            "CR": lambda text: text.replace("\n", "\r").encode(),
            "mark": lambda text: text.encode("utf-8-sig"),
            "UTF-16BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
            "Latin-1 comment": lambda text: text.encode("latin-1"),
        }.items():
            with self.subTest(way):
                path = self.write("g.parsuna", save(MESSY))
                self.assertEqual(parsuna(path, "fmt", check=True).stdout, f"wrote {path}\n")
                self.assertEqual(path.read_bytes(), save(TIDY))

    def test_the_mode_and_a_link_are_kept(self):
        path = self.write("g.parsuna", MESSY)
        path.chmod(0o640)
        (self.scratch / "link").symlink_to(path)
        parsuna(self.scratch / "link", "fmt", check=True)
        self.assertEqual((path.read_text("utf-8"), path.stat().st_mode & 0o777), (TIDY, 0o640))

    def test_a_formatted_file_is_not_written(self):
        path = self.write("g.parsuna", TIDY)
        inode = path.stat().st_ino
        self.assertEqual(parsuna(path, "fmt", check=True).stdout, "")
        self.assertEqual(path.stat().st_ino, inode)

    def test_check_changes_nothing(self):
        path = self.write("g.parsuna", MESSY)
        result = parsuna(path, "fmt", "--check")
        self.assertEqual((result.returncode, path.read_text("utf-8")), (1, MESSY))
        self.assertIn("g.parsuna:1:2: error: the file is not formatted", result.stderr)

    def test_a_syntax_error_leaves_that_file_alone(self):
        for text in ["s  = A", "s  : A;", "A  = '\\q';", "?s  = A;", "# no\ns  = A;", "s  = (;"]:
            with self.subTest(text):
                broken, other = self.write("broken", text), self.write("other", MESSY)
                result = parsuna("fmt", broken, other)
                self.assertEqual((result.returncode, broken.read_text()), (1, text))
                self.assertIn(": error: ", result.stderr)
                self.assertEqual(other.read_text("utf-8"), TIDY)

    def test_a_missing_file(self):
        self.assertEqual(parsuna("fmt", self.scratch / "gone").returncode, 2)
