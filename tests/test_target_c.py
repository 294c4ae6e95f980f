"""Generated C gives what `parsuna parse` gives."""

import differential
from support import TestCase


class C(differential.Differential, TestCase):
    TARGET = "c"
    PROGRAMS = ("cc",)
    MAKE_ARGUMENTS = ("CFLAGS=-O0",)
