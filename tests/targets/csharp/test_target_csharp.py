"""Generated C# gives what `parsuna parse` gives, and has the interface of its manual page."""

import shutil

from support import (
    EXAMPLES,
    TESTS,
    TestCase,
    differential,
    dotnet,
    parsuna,
    require,
    run,
    scratch_folder,
)

# The compiler is done before its own code would be worth optimizing.
BRISK = {"DOTNET_TC_CallCounting": 0}


def compile_program(program, sources):
    """With checked arithmetic, which a user's project may ask for."""
    run(*dotnet.prepare_build(program, sources, "-checked"), env=BRISK, check=True)


class CSharp(differential.Differential, TestCase):
    TARGET = "csharp"
    PROGRAMS = ("dotnet",)

    def build(self, folder):
        compile_program(folder / "bin" / "events.dll", folder.glob("*.cs"))
        shutil.copy(folder / "events.sh", folder / "events")
        (folder / "events").chmod(0o755)


class Example(TestCase):
    def test_make_builds_it_with_no_warning(self):
        require("make", "dotnet")
        grammar = self.write("program.parsuna", 'value__ = value___; value___ = value_:A; A = "a";')
        parsuna(grammar, "generate", "csharp", "--example", "-o", self.scratch, check=True)
        run("make", "-C", self.scratch, "DOTNETFLAGS=-warnaserror", env=BRISK, check=True)
        wanted = parsuna(grammar, "parse", "--events", input="aa")
        got = run(self.scratch / "events", input="aa")
        self.assertEqual((got.returncode, got.stdout), (1, wanted.stdout))


class Interface(TestCase):
    """Runs the program of tests/targets/csharp/, which has two generated parsers in it."""

    @classmethod
    def setUpClass(cls):
        require("dotnet")
        folder = scratch_folder(cls.addClassCleanup)
        parsuna(EXAMPLES / "json.parsuna", "generate", "csharp", "-o", folder, check=True)
        options = ["-o", folder, "--namespace", "Example.System.Items"]
        parsuna(
            TESTS / "targets" / "csharp" / "items.parsuna",
            "generate",
            "csharp",
            *options,
            check=True,
        )
        cls.program = folder / "checks.dll"
        compile_program(
            cls.program, [*folder.glob("*.cs"), *(TESTS / "targets" / "csharp").glob("*.cs")]
        )

    def passes(self, group, **environment):
        run("dotnet", self.program, group, env=environment, check=True)

    def test_strings_bytes_and_streams(self):
        self.passes("SourceTests")

    def test_enumerator_cursor_options_and_trees(self):
        self.passes("EventTests")

    def test_a_small_heap(self):
        self.passes("MemoryTests", DOTNET_GCHeapHardLimit=hex(64 << 20))


class Generating(TestCase):
    def generate(self, *options, stem="sample", text='s = A; A = "a";'):
        grammar = self.write(f"{stem}.parsuna", text)
        return parsuna(grammar, "generate", "csharp", *options, cwd=self.scratch)

    def test_the_file_and_namespace_are_named_after_the_grammar(self):
        for stem, file, namespace in [
            ("my-lang", "MyLang", "MyLang"),
            ("myLang2", "MyLang2", "MyLang2"),
            ("class", "Class", "Class"),
            ("system", "System", "System_"),
        ]:
            self.generate(stem=stem)
            self.assertIn(f"\nnamespace {namespace}\n", (self.scratch / f"{file}.g.cs").read_text())

    def test_a_wrong_namespace_is_refused(self):
        for namespace in "A..B", "A.", "A.int", "1A", "../A", "A-B":
            result = self.generate("--namespace", namespace)
            self.assertEqual(result.returncode, 2, namespace)
            self.assertIn(f"`{namespace}`", result.stderr)

    def test_more_labels_than_an_event_holds_are_refused(self):
        rules = "".join(f"r{number} = l{number}:A;" for number in range(8192))
        result = self.generate(text=rules + 'A = "a";')
        self.assertEqual(result.returncode, 2)
        self.assertIn("8191 labels", result.stderr)

    def test_a_plain_grammar_gets_no_code_for_cuts_or_left_recursion(self):
        self.generate()
        source = (self.scratch / "Sample.g.cs").read_text()
        self.assertIn("class Machine", source)
        self.assertNotRegex(source, "Speculation|Memo\\b|TrialState|Wraps|RuleIsLeft")
