"""The conformance cases, through `parsuna parse`."""

import unittest

from support import conform


class Conformance(unittest.TestCase):
    def test_core(self):
        conform("core")

    def test_recovery(self):
        conform("recovery")

    def test_extensions(self):
        conform("extensions")

    def test_refused(self):
        conform("refused")
