"""Slow tests of the release tarball, with other compilers and for other machines."""

import shutil
import time

from support import BUILD, PARSUNA, TESTS, TestCase, parsuna, require, run
from support.packaged import (
    JOBS,
    build,
    distribute,
    files_under,
    generated_bytes,
    plain_environment,
)


class ReleaseTest(TestCase):
    def setUp(self):
        super().setUp()
        self.tree = distribute(self.scratch)

    def assert_generates_the_same(self, *command):
        wanted = generated_bytes([PARSUNA], self.scratch / "wanted")
        self.assertTrue(generated_bytes(command, self.scratch / "got") == wanted)


class Distcheck(TestCase):
    def test_distcheck(self):
        flags = "DISTCHECK_CONFIGURE_FLAGS=CFLAGS=-O0"
        only = "ONLY=tests/unit/ test_conformance test_install"
        run("make", JOBS, "-C", BUILD, "distcheck", flags, only, env={"CI": ""}, check=True)


class Compilers(ReleaseTest):
    def build_with(self, compiler, *helpers):
        require(compiler)
        env = plain_environment(self.scratch, compiler, *helpers)
        build(self.tree, self.tree, f"CC={compiler}", jobs="-j8", env=env)
        run("make", "install", f"prefix={self.scratch}/prefix", cwd=self.tree, env=env, check=True)
        self.assert_generates_the_same(self.scratch / "prefix/bin/parsuna")

    def test_clang(self):
        self.build_with("clang")

    def test_musl(self):
        self.build_with("musl-gcc", run("cc", "-dumpmachine").stdout.strip() + "-gcc")

    def test_gcc_and_make_bootstrap(self):
        self.build_with("gcc")
        result = run("make", JOBS, "bootstrap", cwd=self.tree, check=True)
        self.assertIn("Stages 2 and 3 are the same", result.stdout)


class Choices(ReleaseTest):
    def test_prefix_suffix_and_flags(self):
        prefix = self.scratch / "prefix"
        choices = [f"--prefix={prefix}", "--program-suffix=-1", "CFLAGS=-g -fno-common -O0"]
        build(self.tree, self.scratch / "built", *choices)
        run("make", "-C", self.scratch / "built", "install", check=True)
        self.assertRegex((prefix / "bin/parsuna-1").read_bytes(), rb"-O0.* -fno-common")
        for name in "man/man1/parsuna-1.1", "bash-completion/completions/parsuna-1":
            self.assertIn(f"share/{name}", files_under(prefix))
        for name in "pkgconfig/parsuna.pc", "cmake/parsuna/parsuna-config.cmake":
            self.assertIn("/parsuna-1", (prefix / "share" / name).read_text())
        run("make", "-C", self.scratch / "built", "uninstall", check=True)
        self.assertEqual(files_under(prefix), [])

    def test_two_builds_give_the_same_bytes(self):
        other = shutil.copytree(self.tree, self.scratch / "another" / "place")
        first = build(self.tree, self.tree / "one", env={"TZ": "UTC", "LC_ALL": "C"})
        time.sleep(1)
        second = build(other, self.scratch / "two", env={"TZ": "UTC-14", "LC_ALL": "C.UTF-8"})
        self.assertTrue(first.read_bytes() == second.read_bytes())


class Cross(ReleaseTest):
    def cross_build(self, host, emulator, *arguments, in_tree=False):
        require(f"{host}-gcc", emulator)
        machine = run("cc", "-dumpmachine").stdout.strip()
        folder = self.tree if in_tree else self.scratch / "built"
        machines = [f"--build={machine}", f"--host={host}"]
        program = build(self.tree, folder, *machines, "LDFLAGS=-static", *arguments)
        self.assert_generates_the_same(emulator, program)
        return folder

    def test_aarch64_with_cc_for_build(self):
        self.cross_build("aarch64-linux-gnu", "qemu-aarch64", "CC_FOR_BUILD=clang")

    def test_aarch64_with_parsuna(self):
        choices = [f"--with-parsuna={PARSUNA}", "CC_FOR_BUILD=false"]
        built = self.cross_build("aarch64-linux-gnu", "qemu-aarch64", *choices)
        self.assertFalse((built / "bootstrap/native").exists())

    def test_32_bits(self):
        self.cross_build("i686-linux-gnu", "qemu-i386", in_tree=True)

    def test_big_endian(self):
        self.cross_build("s390x-linux-gnu", "qemu-s390x", f"--with-parsuna={PARSUNA}")


class GeneratedElsewhere(TestCase):
    def assert_same_events(self, host, emulator):
        require(f"{host}-gcc", emulator)
        for grammar in sorted((TESTS / "conformance").glob("*/*/grammar.parsuna")):
            folder = self.scratch / "-".join(grammar.parts[-3:-1])
            parsuna(grammar, "generate", "c", "--example", "-o", folder, check=True)
            sources = folder.glob("*.c")
            run(f"{host}-gcc", "-O2", "-static", "-o", folder / "events", *sources, check=True)
            for case in grammar.parent.glob("*.in"):
                with self.subTest(str(case.relative_to(TESTS))):
                    wanted = parsuna(grammar, "parse", "--events", case)
                    got = run(emulator, folder / "events", case)
                    self.assertEqual(got.stdout, wanted.stdout)
                    self.assertEqual(got.returncode, wanted.returncode)

    def test_big_endian(self):
        self.assert_same_events("s390x-linux-gnu", "qemu-s390x")

    def test_32_bits(self):
        self.assert_same_events("i686-linux-gnu", "qemu-i386")
