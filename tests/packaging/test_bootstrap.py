"""The tarball's tree, built with only cc and make, and then changed as a developer would."""

import unittest

from support import run, scratch_folder
from support.packaged import JOBS, build, distribute, files_under, plain_environment, tracked_files


class Bootstrap(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = scratch_folder(cls.addClassCleanup)
        cls.tree = distribute(cls.folder)
        cls.distributed = files_under(cls.tree)
        cls.env = plain_environment(cls.folder)
        cls.built = cls.folder / "built"
        cls.parsuna = build(cls.tree, cls.built, "CFLAGS=-O0", env=cls.env)

    def make(self, *goals, check=True):
        return run("make", JOBS, *goals, cwd=self.built, env=self.env, check=check)

    def change(self, path, text):
        self.addCleanup(path.write_bytes, path.read_bytes())
        path.write_text(text, "utf-8")

    def test_the_tarball_holds_every_tracked_file(self):
        self.assertEqual(set(tracked_files()) - set(self.distributed), set())

    def test_the_readme_has_both_names_and_needs_no_link(self):
        self.assertFalse((self.tree / "README").is_symlink())
        self.assertEqual(*((self.tree / name).read_bytes() for name in ["README", "README.md"]))

    def test_a_build_adds_nothing_to_the_source_tree(self):
        self.assertEqual(files_under(self.tree), self.distributed)

    def test_installing_after_make_writes_nothing_in_the_build_tree(self):
        def times():
            return {path: path.stat().st_mtime_ns for path in self.built.rglob("*")}

        self.make()
        before = times()
        self.make("install", f"DESTDIR={self.folder}/staged")
        self.assertEqual(times(), before)
        run(self.folder / "staged/usr/local/bin/parsuna", "--version", check=True)

    def test_a_change_to_the_meta_grammar_changes_the_language(self):
        grammar = self.folder / "new.parsuna"
        grammar.write_text('A ::= "a";\nstart ::= A;\n')
        self.assertEqual(run(self.parsuna, grammar, "check").returncode, 1)

        meta = self.tree / "grammar" / "parsuna.parsuna"
        self.assertEqual(meta.read_text("utf-8").count('= "=";'), 1)
        self.change(meta, meta.read_text("utf-8").replace('= "=";', '= "=" | "::=";'))
        self.make()
        result = run(self.parsuna, grammar, "check", check=True)
        self.assertEqual(result.stdout, "grammar `new` OK: 1 token, 1 rule, LL(1)\n")

    def test_make_fails_for_as_long_as_two_stages_differ(self):
        self.make()
        source = self.built / "bootstrap/by-stage1/generated/json.c"
        self.change(source, source.read_text("utf-8") + "/* Only stage 1 says this. */\n")
        for goals in [], ["install", f"DESTDIR={self.folder}/refused"]:
            result = self.make(*goals, check=False)
            self.assertNotEqual(result.returncode, 0)
            self.assertRegex(result.stderr, "no fixed point: .*by-stage1/generated/json.c")
        self.assertFalse((self.folder / "refused").exists())
