"""Generated Go gives what `parsuna parse` gives, and passes gofmt and `go vet`."""

import differential
from support import TestCase, run


class Go(differential.Differential, TestCase):
    TARGET = "go"
    PROGRAMS = ("go", "gofmt")

    def build(self, folder):
        super().build(folder)
        self.assertEqual(run("gofmt", "-d", folder, check=True).stdout[:2000], "")
