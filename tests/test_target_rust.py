"""Generated Rust gives what `parsuna parse` gives."""

import differential
from support import TestCase


class Rust(differential.Differential, TestCase):
    TARGET = "rust"
    PROGRAMS = ("rustc",)
    MAKE_ARGUMENTS = ("RUSTFLAGS=-Dwarnings -Funsafe-code",)
