"""Generated C gives what `parsuna parse` gives."""

from support import TestCase, differential


class C(differential.Differential, TestCase):
    TARGET = "c"
    PROGRAMS = ("cc",)
    MAKE_ARGUMENTS = ("CFLAGS=-O0",)
