"""Slow tests: however parsuna was installed, it serves every target with its sources gone."""

import re
import shutil

from support import ROOT, TestCase, require, run
from support.packaged import build, distribute, files_under


class Installed(TestCase):
    def setUp(self):
        super().setUp()
        self.sources = self.scratch / "sources"
        self.sources.mkdir()
        self.prefix = self.scratch / "root" / "usr"

    def install(self, tree):
        build(tree, tree, f"--prefix={self.prefix}")
        run("make", "install", cwd=tree, check=True)

    def assert_serves_every_target(self):
        shutil.rmtree(self.sources)
        program = self.prefix / "bin/parsuna"
        grammar = self.prefix / "share/doc/parsuna/examples/json.parsuna"
        document = self.write("document.json", '{"a": [1, "é"]}')
        wanted = run(program, grammar, "parse", "--events", document, check=True).stdout
        self.assertIn("enter member", wanted)
        usage = run(program, "generate", "--help", check=True).stdout
        for target in re.search("TARGET is one of: (.+)", usage)[1].split():
            with self.subTest(target):
                folder = self.scratch / target
                run(program, grammar, "generate", target, "--example", "-o", folder, check=True)
                run("make", "-C", folder, check=True)
                self.assertEqual(run(folder / "events", document, check=True).stdout, wanted)

    def test_from_the_tarball(self):
        self.install(distribute(self.sources))
        self.assert_serves_every_target()

    def test_from_a_clone(self):
        require("git", "autoreconf", "re2c")
        run("git", "clone", ROOT.as_uri(), self.sources, check=True)
        run("autoreconf", "-i", cwd=self.sources, check=True)
        self.install(self.sources)
        self.assertEqual(run("git", "status", "--porcelain", cwd=self.sources).stdout, "")
        self.assert_serves_every_target()

    def test_from_the_debian_package(self):
        require("dpkg-buildpackage", "dh", "lintian")
        tarball = self.sources / "release.tar.gz"
        run("tar", "-czf", tarball, "-C", self.sources, distribute(self.sources).name, check=True)
        env = {"CI": ""}
        run(ROOT / "build-aux/make-deb", tarball, self.sources / "deb", env=env, check=True)
        (package,) = self.sources.glob("deb/parsuna_*.deb")
        run("dpkg-deb", "--extract", package, self.prefix.parent, check=True)
        self.assertIn("share/zsh/vendor-completions/_parsuna", files_under(self.prefix))
        self.assert_serves_every_target()
