"""The playground in headless Chromium. The cases are in playground.test.mjs."""

import shutil
import zipfile

from support import BUILD, EXAMPLES, PARSUNA, TESTS, TestCase, parsuna, require, run, wasm
from support.browser import FLAGS
from support.packaged import files_under


class Playground(TestCase):
    def test_a_user_can_do_all_that_the_manual_says(self):
        require("chromium")
        wasm.make("playground")
        env = {
            "CHROMIUM": shutil.which("chromium"),
            "CHROMIUM_FLAGS": " ".join(FLAGS),
            "PLAYGROUND": shutil.copytree(BUILD / "playground", self.scratch / "moved"),
            "PARSUNA": PARSUNA,
            "DOWNLOADS": self.scratch,
        }
        result = run("node", "--test", TESTS / "playground/playground.test.mjs", env=env)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        self.assert_archives_hold_what_the_program_generates()

    def assert_archives_hold_what_the_program_generates(self):
        archives = sorted(self.scratch.glob("json-*.zip"))
        self.assertGreaterEqual(len(archives), 7)
        for archive in archives:
            folder = self.scratch / archive.stem
            target = archive.stem.split("-")[1]
            grammar = EXAMPLES / "json.parsuna"
            parsuna(grammar, "generate", target, "--example", "--typed", "-o", folder, check=True)
            shutil.copy(grammar, folder)
            with zipfile.ZipFile(archive) as packed:
                got = {name: packed.read(name) for name in packed.namelist()}
            wanted = {name: (folder / name).read_bytes() for name in files_under(folder)}
            self.assertTrue(got == wanted, target)
