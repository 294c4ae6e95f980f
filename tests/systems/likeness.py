"""The tests that every build for another system must pass: it does what the native program does."""

import json
import re
import shlex
import shutil
import subprocess

from support import EXAMPLES, PARSUNA, TESTS, TIMEOUT_SECONDS, parsuna, run
from support.conversation import converse

DEPTH = 990  # With two levels for each, this is just within the limit on nesting.


def message(**fields):
    content = json.dumps({"jsonrpc": "2.0", **fields}, ensure_ascii=False).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(content), content)


def session():
    document = {"uri": "untitled:1", "version": 0, "text": 'a = B;\r\nA = "😀";'}
    return (
        message(id=1, method="initialize", params={"capabilities": {}})
        + message(method="textDocument/didOpen", params={"textDocument": document})
        + message(id=2, method="shutdown")
        + message(method="exit")
    )


FILES = {
    "faulty.parsuna": 'a = B;\nA = "é😀";\n'.encode(),
    "ünï 😀/main.parsuna": '@import("ü/../ü/b.parsuna");@import("ü/b.parsuna");a=B;'.encode(),
    "ünï 😀/ü/b.parsuna": b'B = "b";\r\n',
    "ünï 😀/ü/sum.txt": b"===\r\nSum\r\n===\r\n1+2\r\n---\r\n",
    "deep.parsuna": "".join(
        [
            'top = A;\nA = _T0;\n_T%d = "x";\n' % DEPTH,
            *(f'_T{level} = "x" _T{level + 1};\n' for level in range(DEPTH)),
        ]
    ).encode(),
    "antlr/ü/P.g4": b"parser grammar P;\r\noptions { tokenVocab = L; }\r\ntop: B+ EOF;\r\n",
    "antlr/ü/L.g4": b"lexer grammar L;\nB: [a-z] {act();};\n",
    "book/part/page.md": b"```grammar,syntax\n@root A -> `a` B\n```\n",
    "in-the-way/json.c/file": b"",
    "bytes.json": b'["\xc3\xa9",\r\n\x1a\x00 \xff]\n',
    "large.json": json.dumps(list(range(20_000))).encode(),
    "session.txt": session(),
}


def listed_calls():
    lines = (TESTS / "systems" / "calls.txt").read_text("utf-8").splitlines()
    calls = [shlex.split(line) for line in lines if not line.startswith("#")]
    return [(int(status), words) for status, *words in calls]


def contents_of(folder):
    paths = folder.rglob("*")
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in paths}


class Likeness:
    """Mix this into a TestCase whose `program` is the path that starts the other build."""

    def new_folder(self, name):
        shutil.copytree(EXAMPLES, self.scratch / name)
        for path, contents in FILES.items():
            self.write(f"{name}/{path}", contents)
        return self.scratch / name

    def test_each_command_has_a_call(self):
        commands = re.search(r"^Commands:\n(.*?)\n\n", parsuna("--help").stdout, re.M | re.S)[1]
        names = set(re.findall(r"^  (\S+)", commands, re.M))
        self.assertIn("generate", names)
        self.assertEqual(names - {words[0] for _, words in listed_calls()}, set())

    def test_calls_give_the_same_output_status_and_files(self):
        native, other = self.new_folder("native"), self.new_folder("other")
        for status, words in listed_calls():
            with self.subTest(shlex.join(words)):
                piped = (native / words.pop()[1:]).read_bytes() if words[-1][0] == "<" else b""
                wanted = run(PARSUNA, *words, input=piped, cwd=native)
                got = run(self.program, *words, input=piped, cwd=other)
                self.assertEqual(got.stderr, wanted.stderr)
                self.assertEqual(got.stdout, wanted.stdout)
                self.assertEqual((got.returncode, wanted.returncode), (status, status))
        wanted, got = contents_of(native), contents_of(other)
        self.assertEqual(
            [path for path in {*wanted, *got} if wanted.get(path) != got.get(path)], []
        )

    def test_events_come_while_the_input_is_open(self):
        call = [self.program, "parse", "json.parsuna", "--events"]
        converse(call, [(b"[1, 2, ", b'NUMBER "1"'), (b"3]", b'NUMBER "3"')], cwd=EXAMPLES)

    def test_a_reader_that_leaves_gets_no_message(self):
        call = [self.program, "parse", "json.parsuna", "large.json"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        with subprocess.Popen(call, cwd=self.new_folder("other"), **pipes) as program:
            program.stdout.readline()
            program.stdout.close()
            self.assertEqual(program.stderr.read(), b"")
            self.assertEqual(program.wait(TIMEOUT_SECONDS), 2)
