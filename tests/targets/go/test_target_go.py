"""Generated Go gives what `parsuna parse` gives, is formatted, and has the documented interface."""

import shutil

from support import EXAMPLES, TESTS, TestCase, differential, parsuna, require, run


class Go(differential.Differential, TestCase):
    TARGET = "go"
    PROGRAMS = ("go", "gofmt")

    def build(self, folder):
        super().build(folder)
        self.assertEqual(run("gofmt", "-d", folder, check=True).stdout[:2000], "")


class Interface(TestCase):
    def generate(self, stem, *options, text='s = A; A = "a";'):
        grammar = self.write(f"{stem}.parsuna", text)
        return parsuna(grammar, "generate", "go", "-o", self.scratch, *options)

    def test_api(self):
        require("go")
        for name in "json", "xml":
            grammar = EXAMPLES / f"{name}.parsuna"
            parsuna(grammar, "generate", "go", "-o", self.scratch / name, check=True)
        self.write("go.mod", "module api\n\ngo 1.18\n")
        shutil.copy(TESTS / "targets" / "go" / "api_test.go", self.scratch)
        run("go", "test", "-vet=off", cwd=self.scratch, check=True)

    def test_package_names(self):
        for stem, options, package in [
            ("type", [], "type_"),
            ("main", [], "main_"),
            ("type", ["--package=main"], "main"),
        ]:
            self.assertEqual(self.generate(stem, *options).returncode, 0)
            source = (self.scratch / f"{stem}_parser.go").read_text()
            self.assertIn(f"\npackage {package}\n", source)

    def test_wrong_package_names(self):
        for options in ["a.b"], ["func"], ["main", "--example"]:
            result = self.generate("sample", "--package", *options)
            self.assertEqual(result.returncode, 2)
            self.assertIn(f"`{options[0]}`", result.stderr)

    def test_descriptions_that_mean_something_to_go(self):
        require("go", "gofmt")
        text = '/// +build ignore\n///\n/// a\ufeffb\ns = A;\n/// go:build x\nA = "a";\n'
        self.assertEqual(self.generate("sample_test", text=text).returncode, 0)
        source = self.scratch / "sample_test_parser.go"
        self.assertIn("build ignore", source.read_text())
        self.assertEqual(run("gofmt", "-d", source, check=True).stdout, "")
        run("go", "vet", source, cwd=self.scratch, check=True)
