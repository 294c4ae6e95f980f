"""`make install` and `make uninstall`, and outside projects that use what is installed."""

import os

from support import BUILD, TestCase, require, run
from support.packaged import files_under, outside_project, version

INSTALLED = [
    "bin/parsuna",
    "share/aclocal/parsuna.m4",
    "share/bash-completion/completions/parsuna",
    "share/cmake/parsuna/parsuna-config-version.cmake",
    "share/cmake/parsuna/parsuna-config.cmake",
    "share/doc/parsuna/README.md",
    "share/doc/parsuna/doc/packaging.md",
    "share/doc/parsuna/examples/json.parsuna",
    "share/fish/vendor_completions.d/parsuna.fish",
    "share/man/man1/parsuna.1",
    "share/pkgconfig/parsuna.pc",
    "share/zsh/site-functions/_parsuna",
]


class Install(TestCase):
    def make(self, *arguments):
        run("make", "-C", BUILD, *arguments, check=True)

    def install(self):
        self.make("install", f"prefix={self.scratch}/prefix")
        return self.scratch / "prefix"

    def assert_parses(self, program, text, kinds):
        self.assertEqual(run(program, text, check=True).stdout.split(), kinds)

    def test_destdir_is_in_no_file_and_uninstall_leaves_none(self):
        staged = self.scratch / "staged here"
        self.make("install", f"DESTDIR={staged}", "prefix=/opt/p")
        installed = files_under(staged / "opt/p")
        self.assertEqual(set(INSTALLED) - set(installed), set())
        for name in installed:
            self.assertNotIn(bytes(staged), (staged / "opt/p" / name).read_bytes(), name)
        self.make("uninstall", f"DESTDIR={staged}", "prefix=/opt/p")
        self.assertEqual(files_under(staged), [])

    def test_pkg_config_names_the_program(self):
        require("pkg-config")
        prefix = self.install()
        env = {"PKG_CONFIG_PATH": prefix / "share/pkgconfig"}
        for option, wanted in [
            ("--variable=parsuna", f"{prefix}/bin/parsuna"),
            ("--modversion", version()),
        ]:
            self.assertEqual(run("pkg-config", option, "parsuna", env=env).stdout, f"{wanted}\n")

    def test_the_autoconf_macro(self):
        require("autoreconf", "automake")
        prefix = self.install()
        project = outside_project(self.scratch)
        env = {
            "ACLOCAL_PATH": prefix / "share/aclocal",
            "PATH": f"{prefix}/bin{os.pathsep}{os.environ['PATH']}",
            "PARSUNA": "",
        }
        for command in ["autoreconf", "-i"], ["./configure", "CFLAGS="], ["make"]:
            run(*command, cwd=project, env=env, check=True)
        self.assert_parses(project / "outside", "1+2", ["NUMBER", "PLUS", "NUMBER"])
        for setting, message in ("WANTED=99", "99 or later"), ("PARSUNA=/absent", "not found"):
            refusal = run("./configure", setting, cwd=project, env=env)
            self.assertEqual(refusal.returncode, 1)
            self.assertIn(message, refusal.stderr)

    def test_the_cmake_package_can_be_moved_and_follows_imports(self):
        require("cmake")
        prefix = self.install().rename(self.scratch / "moved prefix")
        project = outside_project(self.scratch)
        built = self.scratch / "built"
        run("cmake", "-S", project, "-B", built, f"-DCMAKE_PREFIX_PATH={prefix}", check=True)
        run("cmake", "--build", built, check=True)
        self.assert_parses(built / "outside", "1+2", ["NUMBER", "PLUS", "NUMBER"])

        tokens = project / "tokens.parsuna"
        tokens.write_text(tokens.read_text().replace('"+"', '"plus"'))
        run("cmake", "--build", built, check=True)
        self.assert_parses(built / "outside", "1plus2", ["NUMBER", "PLUS", "NUMBER"])
        self.assertIn(
            "compatible with requested version", run("cmake", built, "-DWANTED=99").stderr
        )
