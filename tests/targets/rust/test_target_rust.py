"""Generated Rust gives what `parsuna parse` gives, and has the interface of its manual page."""

from oracle import SCALE, suites
from support import EXAMPLES, TESTS, TestCase, differential, parsuna, require, run

STRICT = ("-Dwarnings", "-Funsafe-code")


class Rust(differential.Differential, TestCase):
    TARGET = "rust"
    PROGRAMS = ("rustc",)
    MAKE_ARGUMENTS = (f"RUSTFLAGS={' '.join(STRICT)}",)

    def test_grammars_that_are_small_enough_to_become_code(self):
        """A bundle is too large for that."""
        for number in range(SCALE):
            for suite in suites.lexer_suite(("small", number)), suites.random_suite(number):
                with self.subTest(suite.name):
                    self.load(suite.grammar)
                    self.compare_suite(suite)


class Interface(TestCase):
    def test_two_parsers_in_one_program(self):
        require("rustc")
        for name in "json", "xml":
            parsuna("generate", "rust", EXAMPLES / f"{name}.parsuna", cwd=self.scratch, check=True)
        source, program = TESTS / "targets" / "rust" / "interface.rs", self.scratch / "interface"
        rustc = ["rustc", "--edition=2021", "--test", *STRICT, "-o", program, source]
        run(*rustc, env={"OUT_DIR": self.scratch}, check=True)
        run(program, check=True)
