"""`parsuna model`, and the plug-ins that read it."""

import json
import os
import sys

from support import EXAMPLES, ROOT, TESTS, TestCase, parsuna, require_path, run

JSON = EXAMPLES / "json.parsuna"


def with_path(folder):
    return {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}


class Model(TestCase):
    def test_declarations(self):
        text = "// Doc.\ns = x:A+ | ; @mode(default, m) A = \"a\"i !_B -> push(m); _B = '0'..'9';"
        model = json.loads(parsuna(self.write("g.parsuna", text), "model", check=True).stdout)
        [rule], [token, fragment] = model["grammar"]["rules"], model["grammar"]["tokens"]
        name = {"type": "name", "name": "A", "label": "x"}
        loop = {"type": "repeat", "min": 1, "max": None, "is_lazy": False, "children": [name]}
        self.assertEqual(rule["body"]["children"], [loop, {"type": "sequence", "children": []}])
        self.assertEqual((rule["kind"], rule["description"]), (0, "Doc."))
        self.assertEqual(token["modes"], ["default", "m"])
        self.assertEqual(token["actions"], [{"type": "push", "mode": "m"}])
        self.assertTrue(token["body"]["children"][0]["ignores_case"])
        self.assertIsNone(fragment["kind"])
        self.assertEqual(fragment["body"], {"type": "range", "min": 48, "max": 57})

    def test_the_version_is_1_unless_a_form_is_new(self):
        tokens = "A = 'a'; B = 'b';"
        old = "@greedy @left e = @right e A e (B e)? | x:B+ A => | B+ B; C = 'c'+? 'd' -> pop;"
        for text, version in {
            old: 1,
            "s = A; D = !('a'..'z' | \\p{Lu}) (?!'x') -> push(default); W = \"s\"i -> skip;": 1,
            "@ordered s = A;": 2,
            "@ordered; s = A;": 2,
            "@extended; s = A;": 2,
            "s = A @newline B;": 2,
            "s = A #one | B #other;": 2,
        }.items():
            with self.subTest(text):
                printed = parsuna(self.write("g.parsuna", text + tokens), "model", check=True)
                self.assertEqual(json.loads(printed.stdout)["version"], version)

    def test_the_manual_describes_every_table(self):
        tables = json.loads(parsuna(JSON, "model", check=True).stdout)["tables"]
        page = (ROOT / "doc" / "model.md").read_text("utf-8")
        self.assertEqual([name for name in tables if f"`{name}`" not in page], [])


class Plugins(TestCase):
    def test_the_model_alone_gives_the_same_events(self):
        for grammar, path in [
            (JSON, "/usr/share/iso-codes/json/iso_3166-1.json"),
            (EXAMPLES / "xml.parsuna", "/usr/share/xml/iso-codes/iso_4217.xml"),
            (TESTS / "conformance/core/lua/grammar.parsuna", "/usr/share/lua/5.1/pl/lexer.lua"),
        ]:
            with self.subTest(path):
                self.compare(grammar, require_path(path).read_bytes())

    def test_a_cut_is_a_run_from_a_state_of_its_own(self):
        rules = "s = v+; v = p A => v | O v+ C | X; p = O (X | p)+ C;"
        grammar = self.write("g.parsuna", rules + "O = '('; C = ')'; A = '>'; X = 'x';")
        self.compare(grammar, b"((x)(xx))>((x)>x(x))(((x)))")

    def compare(self, grammar, text):
        variables = with_path(TESTS / "plugin")
        parsuna("generate", "mini", grammar, "-o", self.scratch, env=variables, check=True)
        script = self.scratch / f"{grammar.stem}_events.py"
        got = run(sys.executable, "-Xutf8", script, input=text, check=True)
        wanted = parsuna(grammar, "parse", "--events", input=text, check=True)
        self.assertEqual(got.stdout, wanted.stdout)

    def run_plugin(self, script, *options, grammar=JSON):
        self.write("parsuna-gen-x", f"#!/bin/sh\n{script}\n").chmod(0o755)
        return parsuna(grammar, "generate", "x", *options, env=with_path(self.scratch))

    def test_it_gets_the_options_and_the_model(self):
        printed = self.run_plugin('echo "$@"; cat', "--package=p", "--example", "-oa").stdout
        model = parsuna(JSON, "model").stdout
        self.assertEqual(printed, "--output a --example --package p\n" + model)

    def test_how_it_ends_is_the_status(self):
        for script, status, message in [
            ("exit 0", 0, ""),
            ("exit 1", 1, "failed with status 1"),
            ("exit 7", 2, "failed with status 7"),
            ("kill -PIPE $$", 2, "ended by signal"),
        ]:
            with self.subTest(script):
                result = self.run_plugin(script, grammar=EXAMPLES / "lua.parsuna")
                self.assertEqual(result.returncode, status)
                self.assertIn(message, result.stderr)
