"""parsuna.exe, built with mingw from the tarball and run under Wine."""

import os
import shlex
import shutil
import subprocess
from unittest import mock

from support import (
    EXAMPLES,
    TESTS,
    TIMEOUT_SECONDS,
    TestCase,
    parsuna,
    require,
    run,
    scratch_folder,
)
from support.conversation import read_through
from support.lsp_client import Client
from support.packaged import build, distribute
from systems.likeness import Likeness, message

HOST = "x86_64-w64-mingw32"
JSON = EXAMPLES / "json.parsuna"
MAIN = '@import("ü/b.parsuna");\na = B;\n'


def start_wine(prefix, add_cleanup):
    """Makes a Windows of its own. Its services outlive a program, so they get none of its pipes."""
    settings = {"WINEPREFIX": str(prefix), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8"}
    settings["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe="
    environment = mock.patch.dict(os.environ, settings)
    environment.start()
    add_cleanup(environment.stop)
    prefix.mkdir()
    run("sh", "-c", "(wineserver --persistent && wine wineboot) >/dev/null 2>&1", check=True)
    add_cleanup(run, "sh", "-c", "wineserver --kill && wineserver --wait")


class Windows(Likeness, TestCase):
    @classmethod
    def setUpClass(cls):
        require(f"{HOST}-gcc", "wine", "wineserver")
        folder = scratch_folder(cls.addClassCleanup)
        machines = [f"--build={run('cc', '-dumpmachine').stdout.strip()}", f"--host={HOST}"]
        build(distribute(folder), folder / "built", *machines)
        start_wine(folder / "wine", cls.addClassCleanup)
        cls.drive = folder / "wine/drive_c"
        cls.program = folder / "parsuna"
        cls.executable = folder / "built/parsuna.exe"
        cls.program.write_text(f'#!/bin/sh\nexec wine {shlex.quote(str(cls.executable))} "$@"\n')
        cls.program.chmod(0o755)

    def setUp(self):
        self.scratch = self.drive / "Work 日本"
        self.addCleanup(shutil.rmtree, self.scratch)
        self.write("src/my-lang.parsuna", MAIN)
        self.write("src/ü/b.parsuna", 'B = "b";\n')

    def test_paths_may_have_drives_and_backslashes(self):
        grammar, out = r"C:\Work 日本\src\my-lang.parsuna", "c:\\Work 日本\\new\\😀\\"
        call = [grammar, "generate", "c", "-o", out, "--depfile", r".\new\g.d"]
        result = run(self.program, *call, cwd=self.scratch, check=True)
        self.assertIn(f"wrote {out}my_lang.h\n", result.stdout)
        parsuna("src/my-lang.parsuna", "generate", "c", cwd=self.scratch, check=True)
        wanted = (self.scratch / "my_lang.c").read_bytes()
        self.assertTrue((self.scratch / "new/😀/my_lang.c").read_bytes() == wanted)
        imported = r"C:/Work\ 日本/src/ü/b.parsuna:"
        self.assertEqual((self.scratch / "new/g.d").read_text("utf-8").splitlines()[1], imported)

    def test_a_file_is_imported_once_however_it_is_spelled(self):
        imports = r'@import("Ü\\B.parsuna"); @import("C:/Work 日本/src/ü/b.parsuna");'
        self.write("src/twice.parsuna", imports + MAIN)
        run(self.program, "check", r"c:\Work 日本\src\twice.parsuna", check=True)

    def test_the_lexer_for_antlr_is_found_beside_its_parser(self):
        folder = self.new_folder("other")
        wanted = parsuna("import", "antlr/ü/P.g4", cwd=folder, check=True)
        got = run(self.program, "import", r"C:\Work 日本\other\antlr\ü\P.g4", check=True)
        self.assertEqual(got.stdout, wanted.stdout)

    def test_a_path_may_be_longer_than_max_path(self):
        deep = ["f" * 100] * 3
        run(
            self.program, JSON, "generate", "c", "-o", "\\".join(deep), cwd=self.scratch, check=True
        )
        self.assertTrue(self.scratch.joinpath(*deep, "json.c").exists())

    def test_wildcards_are_expanded(self):
        self.write("é.json", "1")
        self.write("b.json", "2")
        result = run(self.program, JSON, "parse", "*.json", cwd=self.scratch, check=True)
        self.assertIn("==> é.json <==", result.stdout)
        self.assertIn("==> b.json <==", result.stdout)

    def test_a_plug_in_gets_its_arguments_and_the_model(self):
        plugin = self.scratch / "parsuna-gen-echo.exe"
        run(f"{HOST}-gcc", "-o", plugin, TESTS / "systems/plugin.c", check=True)
        call = [JSON, "generate", "echo", "-o", "a \\b\\", "--package", 'c\\"d']
        result = run(self.program, *call, env={"WINEPATH": r"C:\Work 日本"})
        length = len(parsuna(JSON, "model", input=b"").stdout)
        self.assertEqual(result.stdout, f'{length}|--output|a \\b\\|--package|c\\"d')
        self.assertEqual(result.returncode, 1)

    def test_a_server_is_a_root_in_paths_and_in_uris(self):
        share = self.drive / "../dosdevices/unc/box/share"  # Where Wine keeps \\box\share.
        shutil.copytree(self.scratch / "src", share)
        call = [r"\\box\share\my-lang.parsuna", "generate", "c", "-o", r"\\box\share\a\b"]
        run(self.program, *call, check=True)
        self.assertTrue((share / "a/b/my_lang.c").exists())

        client = Client(self.program)
        self.addCleanup(client.close)
        client.initialize()
        main = "file://box/share/a/main.parsuna"
        client.open(main, '@import("../my-lang.parsuna");\ntop = C;')
        self.assertIn("undefined token `C`", client.diagnostics[main][0]["message"])
        self.assertEqual(len(client.diagnostics[main]), 1)

    def test_the_language_server_takes_drives_in_any_spelling(self):
        folder = "/Work%20%E6%97%A5%E6%9C%AC/src"
        client = Client(self.program)
        self.addCleanup(client.close)
        client.initialize(f"file:///c%3A{folder}")
        main = f"file:///c%3A{folder}/my-lang.parsuna"
        client.open(main, MAIN)
        self.assertEqual(client.diagnostics.get(main, []), [])
        [found] = client.ask("definition", main, MAIN.index("B;"))["result"]
        self.assertEqual(found["uri"], f"file:///C:{folder}/%C3%BC/b.parsuna")

        client.open(f"file:///c%3a{folder}/%C3%BC/b.parsuna", 'C = "c";')
        self.assertIn("undefined token `B`", client.diagnostics[main][0]["message"])
        client.open(f"file:///C:{folder}/unsaved.parsuna", 'D = "d";')
        client.open(main, '@import("unsaved.parsuna");\na = D;')
        self.assertEqual(client.diagnostics[main], [])

    def test_the_language_server_ends_with_its_editor(self):
        program = self.scratch / "editor.exe"
        run(f"{HOST}-gcc", "-o", program, TESTS / "systems/editor.c", check=True)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen(["wine", program, self.executable], bufsize=0, **pipes) as editor:
            editor.stdin.write(message(id=1, method="initialize", params={}))
            read_through(editor.stdout, b"capabilities")
            # This reads to the end of the output, which comes only when the server has ended.
            editor.communicate(timeout=TIMEOUT_SECONDS)
