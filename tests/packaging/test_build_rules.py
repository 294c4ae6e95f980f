"""The manual's rules for make, Meson, CMake and Cargo, run by those programs."""

import os
import re

from support import BUILD, PARSUNA, ROOT, TestCase, parsuna, require, run

TOKENS = "shared parts/tokens.parsuna"
GRAMMAR = '@import("parts/all.parsuna");\ns = WORD;\n'
MAIN_C = """\
#include <stdio.h>

#include "{header}"

int main(void) {{
    puts({name}_token_kind_name(2));
    return 0;
}}
"""


def blocks(page, heading, language):
    """The fenced blocks in a section of the manual."""
    text = (ROOT / "doc" / page).read_text("utf-8")
    section = re.split(r"\n#+ ", text.split(f"# {heading}\n")[1])[0]
    return re.findall(f"```{language}\n(.*?)```", section, re.S)


class Project(TestCase):
    """A program that prints the name of a token, which is two imports away from its grammar."""

    def setUp(self):
        super().setUp()
        self.source = self.scratch / "project"
        self.built = self.scratch / "built"
        self.write("project/src/parts/all.parsuna", f'@import("../../{TOKENS}");\n')
        self.set_token("FIRST")

    def set_token(self, name, path=TOKENS):
        self.write(f"project/{path}", f'WORD = "a";\n{name} = " " -> skip;\n')

    def tool(self, *command, cwd=None):
        path = f"{PARSUNA.parent}{os.pathsep}{os.environ['PATH']}"
        env = {"PATH": path, "MAKEFLAGS": "", "CFLAGS": "", "LDFLAGS": ""}
        return run(*command, cwd=cwd, env=env, check=True).stdout

    def write_c_project(self, stem="list", name="list", folder=""):
        self.write(f"project/src/{stem}.parsuna", GRAMMAR)
        self.write("project/main.c", MAIN_C.format(header=f"{folder}{name}.h", name=name))

    def assert_follows_imports(self, build, program):
        def printed():
            build()
            return run(program, check=True).stdout.strip()

        self.assertEqual(printed(), "FIRST")
        linked = program.stat().st_mtime_ns
        build()
        self.assertEqual(program.stat().st_mtime_ns, linked, "it was built again for nothing")
        self.set_token("SECOND")
        self.assertEqual(printed(), "SECOND")
        (self.source / TOKENS).unlink()
        self.set_token("THIRD", "src/parts/all.parsuna")
        self.assertEqual(printed(), "THIRD")


class Make(Project):
    def check(self, stem, name, folder):
        require("make", "cc")
        self.write_c_project(stem, name, "src/")
        own = f"program: main.o src/{name}.o\n\t$(CC) -o $@ $^\nmain.o: src/{name}.h\n"
        rules = "".join(blocks("packaging.md", "make", "make"))
        makefile = self.write("project/Makefile", f"CPPFLAGS = -I.\n{own}{rules}")
        folder.mkdir(exist_ok=True)
        command = ["make", "-j4", "-f", makefile, f"VPATH={os.path.relpath(self.source, folder)}"]
        logs = []
        self.assert_follows_imports(
            lambda: logs.append(self.tool(*command, cwd=folder)), folder / "program"
        )
        self.assertEqual([log.count("generate c") for log in logs], [1, 0, 1, 1])

    def test_in_the_source_tree(self):
        self.check("list", "list", self.source)

    def test_in_a_build_folder(self):
        self.check("list", "list", self.built)
        self.assertEqual([path.name for path in self.source.rglob("*.[cdho]")], ["main.c"])

    def test_a_stem_that_is_no_identifier(self):
        self.check("my-lang", "my_lang", self.built)

    def test_a_grammar_at_the_top_with_the_name_of_a_system_header(self):
        require("make", "cc")
        self.write("project/string.parsuna", 's = A; A = "a";')
        self.write("project/Makefile", blocks("packaging.md", "make", "make")[0])
        self.tool("make", "CPPFLAGS=-I.", "string.o", cwd=self.source)
        self.tool("make", "-q", "string.o", "string.h", cwd=self.source)


class Meson(Project):
    def test_it_follows_imports_of_a_file_with_any_name(self):
        require("meson", "ninja", "cc")
        self.write_c_project("2d list")
        (rule,) = blocks("packaging.md", "Meson", "meson")
        rule = rule.replace("src/list.parsuna", "src/2d list.parsuna")
        self.write("project/meson.build", f"project('p', 'c')\n{rule}")
        self.tool("meson", "setup", "--buildtype=plain", self.built, self.source)
        self.assert_follows_imports(
            lambda: self.tool("ninja", "-C", self.built), self.built / "my_program"
        )


class CMake(Project):
    def configure(self, lines):
        require("cmake", "ninja", "cc")
        prefix = self.scratch / "prefix"
        run("make", "-C", BUILD, "install", f"prefix={prefix}", check=True)
        head = "cmake_minimum_required(VERSION 3.20)\nproject(p C)\n"
        self.write("project/CMakeLists.txt", head + lines)
        self.tool(
            "cmake", "-GNinja", self.source, "-B", self.built, f"-DCMAKE_PREFIX_PATH={prefix}"
        )

    def test_it_follows_imports_of_a_stem_that_is_no_identifier(self):
        self.write_c_project("2d", "grammar_2d")
        (rule,) = blocks("packaging.md", "CMake", "cmake")
        rule = rule.replace("json.parsuna", "src/2d.parsuna")
        self.configure(f"add_executable(my_program main.c)\n{rule}")
        self.assert_follows_imports(
            lambda: self.tool("ninja", "-C", self.built), self.built / "my_program"
        )

    def test_the_files_are_those_that_the_program_names(self):
        stems = ["2d", "my-lang", "a--b", "a-_b", "_x_", "-x-", "a.b", "my lang", "é1", "語", "x"]
        stems += ["OFF", "string", ""]
        files = [*(f"{stem}.parsuna" for stem in stems), "plain", "Other.G"]
        lines = "find_package(parsuna REQUIRED)\n"
        for number, file in enumerate(files):
            self.write(f"project/{file}", 's = A; A = "a";')
            lines += f'parsuna_target(p{number} "{file}" OUTPUT_DIRECTORY out{number})\n'
        self.configure(lines)
        headers = []
        for number, file in enumerate(files):
            arguments = ["generate", "c", self.source / file, "-o", f"out{number}"]
            headers.append(parsuna(*arguments, cwd=self.scratch, check=True).stdout.split()[1])
        self.tool("ninja", "-C", self.built, *headers, f"p{stems.index('string')}")
        self.assertEqual([name for name in headers if not (self.built / name).exists()], [])


class Cargo(Project):
    def test_it_follows_imports(self):
        require("cargo")
        script, module = blocks("targets/rust.md", "With Cargo", "rust")
        main = 'fn main() { println!("{}", list::TokenKind::from_number(2).unwrap().name()); }'
        self.write(
            "project/Cargo.toml", '[package]\nname = "p"\nversion = "0.1.0"\nedition = "2021"'
        )
        self.write("project/build.rs", script)
        self.write("project/src/main.rs", module + main)
        self.write("project/src/list.parsuna", GRAMMAR)
        command = ["cargo", "build", "--offline", "--target-dir", self.built]
        self.assert_follows_imports(
            lambda: self.tool(*command, cwd=self.source), self.built / "debug" / "p"
        )
