"""Generated TypeScript gives what `parsuna parse` gives, and has the interface of its manual."""

from oracle import SCALE
from support import EXAMPLES, TESTS, TestCase, differential, parsuna, require, run
from support.browser import final_page


class TypeScript(differential.Differential, TestCase):
    TARGET = "typescript"
    PROGRAMS = ("node", "tsc")
    MAKE_ARGUMENTS = ("TSCFLAGS=--noCheck",)  # The linter checks the types.


class Interface(TestCase):
    def compile(self, *examples):
        """Leaves a module for each example, cuts.js and ordered.js, in the scratch folder."""
        require("node", "tsc")
        grammars = [EXAMPLES / f"{name}.parsuna" for name in examples]
        grammars += [TESTS / "stress" / f"{name}.parsuna" for name in ("cuts", "ordered")]
        for grammar in grammars:
            parsuna(grammar, "generate", "typescript", "-o", self.scratch, check=True)
        self.write("package.json", '{"type": "module"}')
        sources = sorted(self.scratch.glob("*.ts"))
        run("tsc", "--noCheck", "--target", "es2022", "--lib", "es5", *sources, check=True)

    def test_interface(self):
        self.compile("json", "xml")
        tests = TESTS / "targets" / "typescript" / "interface.test.mjs"
        run("node", tests, env={"GENERATED": self.scratch}, check=True)

    def test_pauses_for_input(self):
        self.compile("json", "xml", "lua")
        for module in self.scratch.glob("*.js"):
            with module.open("a") as file:
                file.write("export { Input, Lookahead, FastScanner };\n")
        settings = {"GENERATED": self.scratch, "ROUNDS": str(60 * SCALE)}
        run("node", TESTS / "targets" / "typescript" / "pauses.test.mjs", env=settings, check=True)

    def test_in_a_browser(self):
        require("tsc", "chromium")
        parsuna(EXAMPLES / "json.parsuna", "generate", "typescript", "-o", self.scratch, check=True)
        run("tsc", "--noCheck", "--target", "es2022", self.scratch / "json.ts", check=True)
        use = """
            const seen = [...parseDocument('["😀" 1]')].filter((event) => event.tag === "error");
            document.title = seen.map(({ error, pos }) => `${pos.column}: ${error.message}`);
        """
        module = (self.scratch / "json.js").read_text("utf-8") + use
        page = f'<meta charset="utf-8"><title></title><script type="module">{module}</script>'
        self.assertIn("<title>6: expected `,`</title>", final_page(self.write("page.html", page)))
