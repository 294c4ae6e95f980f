"""The files of doc/editors/, and the language server under a real editor."""

import json
import os
import re

from support import PARSUNA, ROOT, TESTS, TestCase, parsuna, require, run

EDITORS = ROOT / "doc" / "editors"
MAIN = """\
@import("common.parsuna");
s=first:A{2}; // c
@mode(default) A = "😀\\n"i _DIGT (\\p{L})i . -> push(default);
"""


class Neovim(TestCase):
    def edit(self):
        folders = ["CONFIG", "CACHE", "DATA", "STATE"]
        env = {f"XDG_{folder}_HOME": self.scratch / "home" for folder in folders}
        env["PATH"] = f"{PARSUNA.parent}{os.pathsep}{os.environ['PATH']}"
        self.write("init.lua", (EDITORS / "neovim.lua").read_text())
        self.write("session.lua", (TESTS / "editors" / "session.lua").read_text())
        (self.scratch / "vim").symlink_to(EDITORS / "vim")
        options = ["--headless", "-n", "-i", "NONE", "--cmd", "set rtp+=vim", "-u", "init.lua"]
        run("nvim", *options, "-S", "session.lua", cwd=self.scratch, env=env, check=True)
        return json.loads((self.scratch / "seen.json").read_text())

    def test_a_grammar_is_mended_renamed_and_formatted(self):
        require("nvim")
        main = self.write("main.parsuna", MAIN)
        common = self.write("common.parsuna", "_DIGIT = '0'..'9';\n")
        seen = self.edit()
        self.assertNotIn("failure", seen)
        self.assertEqual(
            seen["syntax"],
            [
                "Rule Operator Label Token Count Comment",
                "Annotation Mode Token Operator String Escape String Token Property Operator Any"
                " Operator Action Mode",
            ],
        )
        self.assertEqual(seen["fault"], "_DIGT")
        self.assertEqual(seen["definition"], str(common))
        self.assertIn("Can start with `A`", seen["hover"])
        self.assertEqual(common.read_text(), "_D = '0'..'9';\n")
        self.assertIn('"😀\\n"i _D (\\p{L})i', main.read_text(encoding="utf-8"))
        parsuna(main, "fmt", "--check", check=True)


class TextMate(TestCase):
    def test_the_first_pattern_to_match_gives_the_right_scope(self):
        grammar = json.loads((EDITORS / "parsuna.tmLanguage.json").read_text())
        patterns = [
            grammar["repository"][each["include"][1:]] if "include" in each else each
            for each in grammar["patterns"]
        ]
        for text, scope in {
            "// a": "comment.line.double-slash",
            '"a"': "string.quoted.double",
            "@left": "storage.modifier",
            "key:A": "variable.other.property",
            "_DIGIT": "entity.name.type",
            "_rule": "entity.name.function",
            "\\p{Lu}": "constant.other.character-class",
            "..=": "keyword.operator",
        }.items():
            first = next(p for p in patterns if re.match(p.get("match") or p["begin"], text))
            self.assertEqual(first["name"], f"{scope}.parsuna")
        first = next(p for p in patterns if re.compile(p.get("match") or p["begin"]).match(")i", 1))
        self.assertEqual(first["name"], "keyword.operator.ignore-case.parsuna")
