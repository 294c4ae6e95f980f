"""The fuzz targets pass on their seeds, and on each input that once failed."""

import fuzz
from harness import SANITIZERS
from support import BUILD, TestCase, require, require_path, run


class Replay(TestCase):
    def replay(self, program, seeds, target):
        paths = [self.write(f"seed-{number}", seed) for number, seed in enumerate(seeds)]
        run(program, *paths, *fuzz.found(target), check=True)

    def test_grammar(self):
        program = require_path(BUILD / "tests" / "fuzz" / "replay-grammar")
        self.replay(program, fuzz.grammar_seeds(), "grammar")

    def test_antlr(self):
        program = require_path(BUILD / "tests" / "fuzz" / "replay-antlr")
        self.replay(program, fuzz.antlr_seeds(), "antlr")

    def test_parser(self):
        require("cc")
        compiler = ["cc", *SANITIZERS]
        program = fuzz.build_parser_target(self.scratch, compiler, fuzz.FUZZ / "replay.c")
        self.replay(program, fuzz.parser_seeds(self.scratch), "parser")

    def replay_stress(self, name, *flags):
        require("cc")
        compiler = ["cc", *SANITIZERS, *flags]
        program = fuzz.build_stress_target(name, self.scratch, compiler, fuzz.FUZZ / "replay.c")
        self.replay(program, fuzz.stress_seeds(name), name)

    def test_choices(self):
        self.replay_stress("choices")

    def test_parts(self):
        self.replay_stress("parts")

    def test_parts_in_the_engine(self):
        """The fast path takes most tokens, and so hides where the engine runs out of memory."""
        self.replay_stress("parts", "-DPSN_ENGINE_ONLY")
