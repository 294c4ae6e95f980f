"""The npm package, installed into an empty project outside the source tree."""

import os
import pty
import signal
import subprocess
import sys

from support import BUILD, EXAMPLES, TIMEOUT_SECONDS, TestCase, parsuna, run, scratch_folder, wasm
from support.lsp_client import Client
from support.packaged import version
from systems.likeness import Likeness

JSON = EXAMPLES / "json.parsuna"


class Package(Likeness, TestCase):
    @classmethod
    def setUpClass(cls):
        wasm.make("npm")
        cls.project = scratch_folder(cls.addClassCleanup)
        (cls.project / "package.json").write_text("{}")
        tarball = BUILD / f"parsuna-{version()}.tgz"
        run("npm", "install", "--offline", "--no-audit", tarball, cwd=cls.project, check=True)
        cls.program = cls.project / "node_modules/.bin/parsuna"

    def test_npx_runs_a_packed_example(self):
        call = ["parse", "node_modules/parsuna/grammar/examples/json.parsuna"]
        got = run("npx", "--offline", "--no", "parsuna", *call, input="[1 2]", cwd=self.project)
        wanted = parsuna(*call, input="[1 2]", cwd=self.project)
        self.assertEqual(
            (got.returncode, got.stdout, got.stderr), (1, wanted.stdout, wanted.stderr)
        )

    def test_a_replaced_file_keeps_its_mode_and_its_link(self):
        grammar = self.write("real.parsuna", 'a=A;A="a";')
        grammar.chmod(0o640)
        (self.scratch / "link.parsuna").symlink_to(grammar)
        run(self.program, "fmt", self.scratch / "link.parsuna", check=True)
        self.assertIn("a = A;", grammar.read_text())
        self.assertEqual(grammar.stat().st_mode & 0o777, 0o640)

    def test_a_terminal_gets_colour(self):
        near, far = pty.openpty()
        self.addCleanup(os.close, near)
        env = {**os.environ, "TERM": "xterm", "NO_COLOR": ""}
        subprocess.run([self.program, "check", self.write("g.parsuna", "é")], stderr=far, env=env)
        os.close(far)
        self.assertIn(b"\x1b[", os.read(near, 4096))

    def test_a_plug_in_gets_the_model(self):
        script = f"#!{sys.executable}\nimport sys\nprint(input()[:25], sys.argv[1:])\nsys.exit(1)\n"
        self.write("parsuna-gen-echo", script).chmod(0o755)
        env = {"PATH": f"{self.scratch}:{os.environ['PATH']}"}
        result = run(self.program, JSON, "generate", "echo", "-o", "é", env=env)
        self.assertEqual(result.stdout, """{"format":"parsuna-model" ['--output', 'é']\n""")
        self.assertEqual(result.returncode, 1)

    def test_the_language_server_ends_with_its_editor(self):
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            client = Client(self.program, f"--clientProcessId={editor.pid}")
            self.addCleanup(client.close)
            self.assertIn("capabilities", client.initialize())
        self.assertEqual(client.server.wait(TIMEOUT_SECONDS), 1)

    def test_an_interrupt_ends_a_program_that_waits_for_input(self):
        client = Client(self.program)
        self.addCleanup(client.close)
        client.initialize()
        client.server.send_signal(signal.SIGTERM)
        self.assertEqual(client.server.wait(TIMEOUT_SECONDS), -signal.SIGTERM)
