"""The man page and the completions, against the program's own help."""

import os
import pty
import re
import subprocess
import unittest
from contextlib import suppress

from support import PARSUNA, ROOT, TIMEOUT_SECONDS, TestCase, parsuna, require, run

OPTION = r"--[a-z][A-Za-z-]*"

# What is typed before Tab, and how the line ends after it.
COMPLETIONS = [
    ("gene", "generate"),
    ("sam", "sample.parsuna"),
    ("Sum", "Sum.g4"),
    ("sample.parsuna par", "parse"),
    ("sample.parsuna parse --eve", "--events"),
    ("parse sample.parsuna inp", "input.txt"),
    ("sample.parsuna debug low", "lowering"),
    ("generate c sample.parsuna -o inn", "inner/"),
    ("generate c sample.parsuna --output in", "inner/"),
    ("lsp --cli", "--clientProcessId"),
    ("check --color nev", "never"),
    ("check --color=nev", "--color=never"),
]


def options_in_help(*command):
    text = parsuna(*command, "--help", check=True).stdout
    return set(re.findall(f"^ +(?:-., )?({OPTION})", text, re.M))


class ManPage(unittest.TestCase):
    def setUp(self):
        self.page = (ROOT / "doc" / "parsuna.1").read_text().replace("\\-", "-")

    def options_under(self, heading):
        section = re.search(rf"^{heading}\b.*\n((?:(?!\.S[HS] ).*\n)*)", self.page, re.M)
        self.assertTrue(section, f"doc/parsuna.1 has no `{heading}`")
        return set(re.findall(rf"^\.TP\n.*?({OPTION})", section[1], re.M))

    def test_it_has_the_commands_and_options_of_the_help(self):
        everywhere = options_in_help()
        self.assertEqual(self.options_under(".SH OPTIONS"), everywhere)
        commands = re.findall("^  ([a-z][a-z-]*)  ", parsuna("--help").stdout, re.M)
        self.assertIn("generate", commands)
        for command in commands:
            with self.subTest(f"doc/parsuna.1 on `{command}`"):
                own = options_in_help(command) - everywhere
                self.assertEqual(self.options_under(f".SS {command}"), own)

    def test_it_is_well_formed(self):
        require("mandoc")
        self.assertEqual(run("mandoc", "-Tlint", "-Wwarning", input=self.page).stdout, "")


class Completion(TestCase):
    def setUp(self):
        super().setUp()
        for name in "sample.parsuna", "Sum.g4", "input.txt", "inner/file":
            self.write(name, "")
        (self.scratch / ".bin").mkdir()
        (self.scratch / ".bin/parsuna").symlink_to(PARSUNA)
        self.env = {"PATH": f"{self.scratch}/.bin:{os.environ['PATH']}", "TERM": "dumb"}
        self.env["HOME"] = str(self.scratch)

    def install(self, shell, name):
        require(shell)
        script = (ROOT / f"doc/completion/parsuna.{shell}").read_text()
        return self.write(f".scripts/{name}", script.replace("@program@", "parsuna"))

    def type_into(self, command, set_up):
        """Types each line into the shell, with Tab, and returns the completed lines."""
        keys = "".join(f"parsuna {typed}\t '' >>.lines\x01echo \n" for typed, _ in COMPLETIONS)
        screen = b""
        ours, theirs = pty.openpty()
        streams = {name: theirs for name in ("stdin", "stdout", "stderr")}
        limited = ["timeout", "-s", "KILL", str(TIMEOUT_SECONDS), *command]
        with subprocess.Popen(
            limited, cwd=self.scratch, env=self.env, start_new_session=True, **streams
        ):
            os.close(theirs)
            os.write(ours, f"{set_up}\n{keys}exit\n".encode())
            with suppress(OSError):  # How Linux tells that the shell has ended.
                while piece := os.read(ours, 4096):
                    screen += piece
        os.close(ours)
        self.assertNotRegex(screen, rb"\b(sed|_[a-z]+):|not found")
        return (self.scratch / ".lines").read_text().splitlines()

    def assert_completed(self, lines):
        got = [line.split()[-1].rstrip("/") for line in lines]
        self.assertEqual(got, [wanted.rstrip("/") for _, wanted in COMPLETIONS])

    def test_bash(self):
        script = self.install("bash", "parsuna")
        self.assert_completed(self.type_into(["bash", "--norc", "-i"], f". {script}"))

    def test_zsh(self):
        folder = self.install("zsh", "_parsuna").parent
        set_up = f"bindkey -e; fpath=({folder} $fpath); autoload compinit; compinit -u -D"
        self.assert_completed(self.type_into(["zsh", "-f", "-i"], set_up))

    def test_fish(self):
        script = self.install("fish", "parsuna.fish")
        for typed, wanted in COMPLETIONS:
            with self.subTest(typed):
                query = f"source {script}; complete -C 'parsuna {typed}'"
                printed = run("fish", "-c", query, cwd=self.scratch, env=self.env, check=True)
                offers = [line.split("\t")[0] for line in printed.stdout.splitlines()]
                self.assertEqual((offers, printed.stderr), ([wanted], ""))
