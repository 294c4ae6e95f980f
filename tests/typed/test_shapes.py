"""The fields that the compiler finds, and the names that they and their types get."""

import json
import re
from collections import defaultdict
from pathlib import Path

from oracle import SCALE, suites
from oracle.events import read_events
from oracle.views import Types
from support import TestCase, parsuna

HERE = Path(__file__).parent
TOKENS = 'A = "a"; B = "b"; C = "c"; N = \'0\'..\'9\'; x = "x"; y = "y"; z = "z"; @extended;\n'
COUNTS = {"one": range(1, 2), "optional": range(2), "list": range(10**9)}


class Fields(TestCase):
    def types(self, rules):
        """The types on one line each, without those of `x`, `y` and `z`."""
        grammar = self.write("g.parsuna", f"{rules}\n{TOKENS}")
        printed = parsuna(grammar, "debug", "types", check=True).stdout
        return [line for line in printed.replace("\n    ", " ").splitlines() if line not in "xyz"]

    def test_each_form(self):
        printed = parsuna(HERE / "forms.parsuna", "debug", "types", check=True).stdout
        self.assertEqual(printed, (HERE / "forms.types").read_text())

    def test_counts(self):
        for body, fields in {
            "x": "x: x",
            "x? y* z+": "x: x? y: y* z: z*",
            "x x": "x: x*",
            "A x | B x": "x: x",
            "A x | B": "x: x?",
            "x (A | B x)": "x: x*",
            "(x | y) (A | B)": "x: x? y: y?",
            "x{1} y{..2} z{2}": "x: x y: y? z: z*",
            "A => x": "x: x",
            "k:x x": "k: x x: x",
            "x:x x": "x: x*",
            "k:A | k:B": "k: A | B",
            "k:(A j:B C)": "k: (A | C)* j: B",
            "key:A Key:B KEY:C keyOne:A": "key: (A | B | C)* key_one: A",
            "A N": "n: N",
        }.items():
            with self.subTest(body):
                self.assertEqual(self.types(f"s = {body};"), [f"s {fields}"])

    def test_recursive_fragments(self):
        for fragments, fields in {
            "_f = A _f | x;": "x: x",
            "_f = x _f | A;": "x: x*",
            "_f = A _f | x | B;": "x: x?",
            "_f = A _g | x; _g = B _f | y;": "x: x? y: y?",
            "_f = A _f B | x (C _f C)?;": "x: x*",
        }.items():
            with self.subTest(fragments):
                self.assertEqual(self.types(f"s = _f; {fragments}"), [f"s {fields}"])

    def test_a_long_cycle_of_fragments(self):
        links = "".join(f"_f{at} = A _f{at + 1};" for at in range(3000))
        self.assertEqual(self.types(f"s = _f0; {links} _f3000 = B _f0 | x;"), ["s x: x"])

    def test_only_a_token_with_several_texts_is_a_field(self):
        for pattern, varies in {
            '"t" "u"': False,
            "'t'{2} (?!'u')": False,
            "'t'..'t'": False,
            '"+"i': False,
            '"t"i': True,
            "'t' 'u'?": True,
            "'t' | 'u'": True,
            "'t' .": True,
            "'t' N": True,
        }.items():
            with self.subTest(pattern):
                self.assertEqual(self.types(f"s = T; T = {pattern};"), ["s" + " t: T" * varies])

    def test_other_tokens_can_give_a_literal_more_texts(self):
        for tokens, fields in {
            'T = "t"; U = "u" -> kind(T);': "s t: T",
            '@soft(B) T = "t";': "s t: T",
            'P = "p" -> more, push(m); @mode(m) T = "t" -> pop;': "s t: T",
            'T = "t"; P = "p" -> more, push(m); @mode(m) U = "u" -> pop;': "s",
        }.items():
            with self.subTest(tokens):
                self.assertEqual(self.types(f"s = A T; {tokens}"), [fields])

    def test_tests_are_no_fields(self):
        self.assertEqual(self.types("s = (?=N) k:(@sameline N (?!N)) EOF;"), ["s k: N"])

    def test_a_sum_has_the_name_of_a_fragment_that_gives_all_of_it(self):
        for rules, types in {
            "s = k:_f A j:_f*; _f = x | y;": ["s k: _f j: _f*", "_f = x | y"],
            "s = k:_f; _f = _g | z; _g = x | y;": ["s k: _f", "_f = x | y | z"],
            "s = k:_f A k:x; _f = x | y;": ["s k: _f*", "_f = x | y"],
            "s = k:(_f | z); _f = x | y;": ["s k: s.k", "s.k = x | y | z"],
            "s = k:_f; _f = x;": ["s k: x"],
            "s = k:_f<x>; _f<p> = p | y;": ["s k: s.k", "s.k = x | y"],
        }.items():
            with self.subTest(rules):
                self.assertEqual(self.types(rules), types)

    def test_rules_that_share_an_alternative_are_one_field(self):
        types = self.types("s = p q; p = A #same | B #first; q = A #same;")
        self.assertEqual([types[0], types[-1]], ["s p: s.p*", "s.p = p | q"])


class RandomGrammars(TestCase):
    def check_node(self, types, node, texts):
        fields = types.fields_of(node)
        for field, children in fields:
            self.assertIn(len(children), COUNTS[field["count"]], field)
            for child in children:
                self.assertIn(types.type_of(child), types.leaves(field["type"]), field)
        placed = {id(child) for _, children in fields for child in children}
        for child in node.children:
            if id(child) not in placed:
                self.assertEqual((child.event.tag, child.event.label), ("token", ""))
                texts[child.event.name].add(child.event.text)

    def test_each_child_is_in_a_field_that_has_room_for_it(self):
        checked = 0
        for seed in range(15 * SCALE):
            suite, texts = suites.random_suite(f"shapes {seed}"), defaultdict(set)
            grammar = self.write("g.parsuna", suite.grammar)
            types = Types(json.loads(parsuna(grammar, "model", check=True).stdout))
            with self.subTest(suite.grammar):
                for text in suite.inputs:
                    result = parsuna(grammar, "parse", "--events", input=text)
                    events = read_events(result.stdout.decode(errors="surrogateescape"))
                    for node in types.nest(events) if result.returncode == 0 else []:
                        self.check_node(types, node, texts)
                        checked += 1
                self.assertEqual([name for name in texts if len(texts[name]) > 1], [])
        self.assertGreater(checked, 1000)


class Names(TestCase):
    def generate(self, text, *arguments):
        grammar = self.write("g.parsuna", f"{text}\n{TOKENS}")
        return parsuna(grammar, "generate", *arguments, "-o", self.scratch)

    def names(self, text):
        self.assertEqual(self.generate(text, "typescript", "--typed").returncode, 0)
        code = (self.scratch / "g-syntax.ts").read_text().split("function rootOf")[1]
        found = re.findall(r"(?m)^(?:export (?:class|type)|  get) (\w+)", code)
        return [name for name in found if name not in ("type", "X", "Y", "Z", "AnyNode")]

    def test_types_and_fields(self):
        for rules, names in {
            "if_else = thenPart:A;": ["IfElse", "thenPart"],
            "ifElse = A; if_else = A;": ["IfElse_", "IfElse"],
            "token = type:A text:B class:C;": ["Token_", "type_", "text_", "class"],
            "s = k:(x | y); s_k = A;": ["S", "k", "SK", "S_K"],
            "s = A #named | B;": ["S_Other", "Named", "S"],
            "s = k:_item; _item = x | y;": ["S", "k", "Item"],
            "item = k:_item; _item = x | y;": ["Item", "k", "Item_"],
        }.items():
            with self.subTest(rules):
                self.assertEqual(self.names(rules), names)

    def test_java_refuses_more_types_than_a_method_can_tell_apart(self):
        rules = "".join(f"r{number} = A;" for number in range(2998))
        self.assertEqual(self.generate(rules, "java").returncode, 0)
        result = self.generate(rules, "java", "--typed")
        self.assertIn("no room for more than 3000 rules", result.stderr)

    def test_python_takes_a_package_only_for_its_view(self):
        self.assertEqual(self.generate("", "python", "--package", "a").returncode, 2)
        for package in "a..b", "a.", "a-b", "1":
            result = self.generate("", "python", "--typed", "--package", package)
            self.assertIn(f"`{package}` cannot be the name of a Python package", result.stderr)
        for package in ".", "..a", "a._b":
            self.generate("", "python", "--typed", "--package", package)
            code = (self.scratch / "g_syntax.py").read_text()
            self.assertIn(f"\nfrom {package} import g_parser as _parser\n", code)
