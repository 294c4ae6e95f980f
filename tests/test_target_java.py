"""Generated Java gives what `parsuna parse` gives."""

import differential
from support import TestCase


class Java(differential.Differential, TestCase):
    TARGET = "java"
    PROGRAMS = ("java", "javac")
    MAKE_ARGUMENTS = ("JAVACFLAGS=-Xlint:all -Werror -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC",)
