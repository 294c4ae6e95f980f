"""Compares a target with `parsuna parse`: the same events and exit status, on any input.

A target plugs in with a module like tests/targets/c/test_target_c.py:

    class C(differential.Differential, TestCase):
        TARGET = "c"                      # As in `generate c --example`.
        PROGRAMS = ("cc",)                # Without these, the tests are skipped.
        MAKE_ARGUMENTS = ("CFLAGS=-O0",)  # For a quick build.

`DIR/events [OPTION]... FILE...` must take the options of `parse --events` and MANY FILES: it prints
their events one file after the other, with nothing between, and exits with the worst status.

A target may override `build`, to lint what was generated or to build it more quickly, and set
FRACTION below 1 if it runs slowly. Builds and start-ups are dear, so grammars are joined into
bundles, and a run takes many files. PARSUNA_TEST_SCALE=N tries N times as much, every awkward name
for a grammar, random grammars with the forms of tokens that fast paths leave to the engine, and
each conformance case and example in a build of its own.
"""

from itertools import zip_longest
from random import Random

from oracle import SCALE, SEED, stress, suites, token_cases
from oracle.bundle import bundle, prefix_of
from oracle.slips import broken_copies
from support import conform, parsuna, require, run, scratch_folder
from support.conversation import converse


class Differential:
    TARGET = None
    PROGRAMS = ()
    MAKE_ARGUMENTS = ()
    FRACTION = 1.0  # Of the usual number of inputs.

    def setUp(self):
        super().setUp()
        require("make", *self.PROGRAMS)
        self.random = Random(f"{SEED} {self.id().split('.')[-1]}")

    def amount(self, usual):
        return max(1, round(usual * SCALE * self.FRACTION))

    def build(self, folder):
        """Makes `folder/events` from what `generate --example` wrote there."""
        run("make", "-C", folder, *self.MAKE_ARGUMENTS, check=True)

    def load(self, text, stem="sample"):
        """Builds the grammar that `compare` then runs."""
        folder = scratch_folder(self.addCleanup)
        self.grammar, self.program = self.write(f"{stem}.parsuna", text), folder / "events"
        parsuna(self.grammar, "generate", self.TARGET, "--example", "-o", folder, check=True)
        self.build(folder)

    def difference(self, arguments):
        wanted = parsuna(self.grammar, "parse", "--events", *arguments, input=b"")
        got = run(self.program, *arguments, input=b"")
        self.assertIn(wanted.returncode, (0, 1), wanted.stderr[-2000:])
        if (got.returncode, got.stdout) == (wanted.returncode, wanted.stdout):
            return None
        pairs = zip_longest(wanted.stdout.split(b"\n"), got.stdout.split(b"\n"), fillvalue=b"")
        lines = (f"event {n}: {a[:200]} != {b[:200]}" for n, (a, b) in enumerate(pairs) if a != b)
        status = f"status {wanted.returncode} and {got.returncode}"
        return f"`parse` and `events` differ, {status}\n{next(lines, '')}\n{got.stderr[-2000:]}"

    def compare(self, inputs, *options):
        """On a difference, looks for one input that shows it, and keeps that for a rerun."""
        paths = [self.write(f"{number}.in", text) for number, text in enumerate(inputs)]
        if not self.difference([*options, *paths]):
            return
        while len(paths) > 1:
            half = len(paths) // 2
            paths = paths[:half] if self.difference([*options, *paths[:half]]) else paths[half:]
        kept = suites.keep(self.grammar, paths[0])
        self.fail(f"{self.difference([*options, *paths])}\noptions: {options}\nkept in {kept}")

    def options(self):
        drops = self.random.choice([[], ["--drop-skips"], ["--drop-unlabeled-tokens"]])
        depth = f"--max-depth={self.random.choice([1, 2, 3, 4, 6])}"
        held = f"--max-buffer-bytes={self.random.choice([1, 2, 3, 5, 8, 13, 30, 70, 200])}"
        limits = self.random.choice([[depth], [held], [held], [depth, held]])
        window = self.random.choice([[], [f"--max-backtrack-tokens={self.random.randint(1, 5)}"]])
        return drops + window + self.random.choice([limits, limits, ["--interactive"]])

    def compare_suite(self, suite, *entry, runs_with_options=1):
        inputs = suite.inputs + broken_copies(self.random, suite.seeds, self.amount(25))
        self.compare(inputs, *entry)
        for _ in range(runs_with_options * SCALE):
            self.compare(inputs[-self.amount(30) :] + suite.seeds[:5], *entry, *self.options())

    def compare_bundle(self, parts, share_with_options):
        self.load(bundle([suite.grammar for suite in parts]))
        for number, suite in enumerate(parts):
            prefix = prefix_of(number)
            entry = ["--rule", prefix + suite.rule, f"--mode={prefix}default"]
            has_options = self.random.random() < share_with_options
            with self.subTest(suite.name):
                self.compare_suite(suite, *entry, runs_with_options=int(has_options))

    def test_conformance_cases_and_awkward_literals(self):
        self.compare_bundle([*suites.conformance(), suites.awkward_literals()], 0.2)
        if SCALE > 1:
            conform("core", "recovery", "extensions", "--target", self.TARGET)

    def test_token_forms(self):
        """One grammar has every form. Each of the others shows that an engine builds with few.

        A layout changes how a fast path follows `@after`, so it needs that without one too.
        """
        names = token_cases.names()
        for name in names if SCALE > 1 or self.TARGET == "c" else ["everything", "after_choices"]:
            with self.subTest(name):
                suite = token_cases.suite_of(name)
                self.load(suite.grammar)
                self.compare_suite(suite, runs_with_options=2)

    def test_random_token_forms(self):
        """Each target has grammars of its own, since each grammar needs a build."""
        makers = [suites.plain_forms_suite, *[suites.forms_suite] * (SCALE > 1)]
        for number in range(SCALE):
            for make_suite in makers:
                suite = make_suite(f"{self.TARGET} {make_suite.__name__} {number}")
                with self.subTest(suite.name):
                    self.load(suite.grammar)
                    self.compare_suite(suite, runs_with_options=2)

    def test_random_grammars(self):
        for batch in range(SCALE):
            lexers = [suites.lexer_suite((batch, number)) for number in range(2)]
            parsers = [suites.random_suite((batch, number)) for number in range(6)]
            parsers += [suites.ambiguous_suite((batch, number)) for number in range(4)]
            self.compare_bundle(lexers + parsers, 1)

    def test_examples_and_real_files(self):
        examples = suites.examples(self.random, self.amount(3))
        self.compare_bundle(examples, 1)
        if SCALE == 1:
            return
        for suite in examples + suites.examples(self.random, self.amount(3), for_bundle=False):
            with self.subTest(suite.name):
                self.load(suite.grammar)
                self.compare_suite(suite)

    def test_real_languages(self):
        """Real files are long enough for a fast path to end several runs, also inside a rule."""
        for suite in suites.examples(self.random, self.amount(4), for_bundle=False):
            if suite.name in ("go", "javascript", "python"):
                with self.subTest(suite.name):
                    self.load(suite.grammar)
                    self.compare_suite(suite)

    def test_entry_rules_encodings_and_a_pipe(self):
        """The grammar has modes, but no cut and no `@left`, so its engine lacks those parts."""
        self.load(suites.example_text("xml"), self.random.choice(stress.words("stems.txt")))
        marks = [b"\xef\xbb\xbf", b"\xef\xbb", b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff", b"\0\0"]
        texts = [b"", b'<a b="\xf0\x9f\x98\x80\xed\xa0\x80" c>\r\n\xe2\x82</a>', b' b="1"', b"<a/>"]
        inputs = [mark + text for mark in [b"", *marks] for text in texts]
        self.compare(inputs)
        self.compare(inputs, "--rule=attribute", "--drop-skips")
        self.compare(inputs, "--rule", "element", "--mode", "tag", "--drop-unlabeled-tokens")
        self.compare(inputs, "--max-buffer-bytes", "2", "--max-depth", "0")
        for wrong in ["--rule=absent"], [self.scratch / "absent"]:
            self.assertEqual(run(self.program, *wrong).returncode, 2)
        turns = [(b"<a>", b'">"\n'), (b"x\n<b/>", b"exit element\n"), (b"</a>", b"exit element\n")]
        converse([self.program], turns)
        turns = [(b"<a b>\n", b'error "expected `=`"'), (b'<c d "e"/>\n', b"2:6@11-2:6@11 error")]
        converse([self.program, "--interactive"], turns, status=1)

    def test_awkward_names(self):
        grammar, sentence = stress.awkward_names()
        self.load(grammar, "return")
        self.compare([sentence, sentence.replace(b"1;", b";")])
        self.compare([b"0;", b""], "--rule=return", "--mode=None")
        for stem in stress.words("stems.txt") if SCALE > 1 else []:
            with self.subTest(stem):
                self.load('s = A; A = "a";', stem)
                self.compare([b"a", b"b"])

    def test_many_keywords(self):
        """The grammar has no modes, no cut and no `@left`."""
        grammar, sentence = stress.many_keywords()
        self.load(grammar)
        self.compare([sentence, b"k0w ; k0 k0w x y; ?"])

    def test_tests_and_named_alternatives(self):
        self.load((stress.STRESS / "forms.parsuna").read_text())
        seeds = [
            b"return\na /*\n*/ ++b;{return a++ /**/}let\n",
            b"f(a >> b > c, {})[x]\n(y)\nlet [a, b] \n @ let ] ;",
            b"a > /**/> b c ]\nd",
        ]
        long_sum = b" + ".join([b"f(a >> b)"] * 60)
        inputs = [*seeds, (seeds[0] + seeds[1] + long_sum + b"\n") * 20]
        inputs += broken_copies(self.random, seeds, self.amount(60))
        self.compare(inputs)
        self.compare(inputs, *self.options())

    def test_large_inputs(self):
        self.load((stress.STRESS / "large.parsuna").read_text())
        inputs = stress.large_inputs()
        self.compare(inputs.values())
        self.compare(inputs.values(), "--max-depth=900", "--max-buffer-bytes=5000", "--drop-skips")
        self.compare([stress.tiring_input()])
