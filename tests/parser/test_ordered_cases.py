"""Ordered rules: the window, errors, the work that a parse takes, and what `check` says."""

import re

from oracle.contract import check_contract
from oracle.events import read_events
from support import TestCase, parsuna

TOKENS = "".join(f"{letter} = '{letter.lower()}';" for letter in "ABCXYZ")
ARROWS = """
    @ordered;
    file = (value SEMI)*;
    value = pattern ARROW value | tuple | NAME;
    pattern = OPEN pattern (COMMA pattern)* CLOSE | NAME;
    tuple = OPEN value (COMMA value)* CLOSE;
    OPEN = "("; CLOSE = ")"; COMMA = ","; SEMI = ";"; ARROW = "->"; NAME = 'a'..'z'+;
"""
COSTLY = f"@ordered; top = s Z; s = A s s s | A s s | A s | A; {TOKENS}"
COSTLY_INPUT = "a" * 3000 + "y"
STAT = re.compile(r"(?m)^  (\w+) +(\d+)$")


class OrderedCase(TestCase):
    def parse(self, grammar, text, *options):
        return parsuna(self.write("g.parsuna", grammar), "parse", *options, input=text)

    def errors(self, grammar, text, *options):
        events = read_events(self.parse(grammar, text, "--events", *options).stdout)
        self.assertTrue(events)
        return [(event.start[0], event.text.decode()) for event in events if event.tag == "error"]


class Work(OrderedCase):
    def counts(self, text):
        printed = self.parse(ARROWS, text, "-q", "--stats").stderr
        self.assertNotIn("too many ways", printed)
        return {name: int(count) for name, count in STAT.findall(printed)}

    def assert_linear(self, text_of, size):
        """Returns the counts of the larger input."""
        small, large = self.counts(text_of(size // 4)), self.counts(text_of(size))
        work = [counts["choices"] + counts["scanned"] for counts in (small, large)]
        self.assertLess(work[1], 5 * work[0])
        return large

    def test_nested_parentheses_that_are_closed(self):
        for ending in ";", "->x;", ",x);":
            with self.subTest(ending):
                opener = "(" * ending.count(")")
                counts = self.assert_linear(
                    lambda n: f"{opener}{'(' * n}x{')' * n}{ending}", 20_000
                )
                self.assertEqual(counts["errors"], 0)

    def test_nested_parentheses_of_which_only_the_last_tells(self):
        counts = self.assert_linear(lambda n: f"{'(' * n}x->x{')' * n};", 20_000)
        self.assertEqual(counts["errors"], 0)

    def test_nested_parentheses_that_are_not_closed(self):
        for ending in "", "x", "x;", "x))?;":
            with self.subTest(ending):
                counts = self.assert_linear(lambda n: "(" * n + ending, 20_000)
                self.assertGreater(counts["errors"], 0)

    def test_an_error_in_every_statement(self):
        for statement in "((a,b),(c,,d))->e;", "((a,b),(c,d)->e;", "((a,b),c))->e;":
            with self.subTest(statement):
                counts = self.assert_linear(lambda n: statement * n, 2000)
                self.assertGreaterEqual(counts["reports"], 1000)


class Window(OrderedCase):
    LATE = f"@ordered s = p X* Y | p X* Z; @ordered p = A; {TOKENS}"
    EARLY = f"@ordered s = (A B)? t; t = A B X* Z | X* Y; {TOKENS}"

    def test_an_alternative_may_be_longer_than_the_window(self):
        text = "a" + "x" * 2000 + "z"
        self.assertEqual(self.errors(self.LATE, text, "--max-backtrack-tokens=2"), [])

    def test_a_choice_is_open_for_a_window_after_its_alternative(self):
        for window, options in (256, []), (9, ["--max-backtrack-tokens=9"]):
            for length in range(window - 3, window + 3):
                with self.subTest(window=window, length=length):
                    errors = self.errors(self.EARLY, f"ab{'x' * length}z", *options)
                    self.assertEqual(bool(errors), length >= window, errors)

    def test_an_alternative_ends_where_the_next_decision_begins(self):
        grammar = f"@ordered s = (A B)? (X+ Y | X+ C | A B X+ Z); {TOKENS}"
        for length, is_closed in (8, False), (9, True):
            errors = self.errors(grammar, f"ab{'x' * length}z", "--max-backtrack-tokens=9")
            self.assertEqual(bool(errors), is_closed)

    def test_the_oldest_choice_is_closed_rather_than_stop(self):
        options = "--max-buffer-bytes=50", "--max-backtrack-tokens=100000"
        for grammar, start in (self.EARLY, "ab"), (self.LATE, "a"):
            self.assertEqual(self.errors(grammar, f"{start}{'x' * 500}y", *options), [])


class Keywords(OrderedCase):
    def test_many_first_tokens_with_one_branch_keep_their_own_moves(self):
        words = [f"k{number}" for number in range(100)]
        tokens = "".join(f'{word.upper()} = "{word}";' for word in words)
        names = " | ".join(word.upper() for word in words)
        rules = f"s = (p | q)*; p = K7 A | _n+ B; q = own:K9 X | _n+ C; _n = {names};"
        text = "k7a" + "k7k8c" + "k9x" + "k9k9b" + "k99c"
        printed = self.parse(f"@ordered; {rules} {tokens} {TOKENS}", text, "--events").stdout
        shown = [f"{e.label}{e.name}" for e in read_events(printed) if e.tag != "exit"]
        self.assertEqual(" ".join(shown), "s p K7 A q K7 K8 C q ownK9 X p K9 K9 B q K99 C")


class Cuts(OrderedCase):
    def test_a_way_that_a_cut_rules_out_hides_no_later_one(self):
        self.assertEqual(self.errors(f"@ordered s = A => s? A | ; {TOKENS}", "aa"), [])

    def test_a_cut_that_is_a_whole_rule_closes_the_choices_before_it(self):
        grammar = f"@ordered s = (A | A B) => B C; {TOKENS}"
        self.assertEqual(self.parse(grammar, "abc", "-q").stderr, "")
        self.assertEqual(self.errors(grammar, "abbc")[0], (2, "expected `c`"))

    def test_lookahead_does_not_overrule_a_cut_before_the_first_token(self):
        grammar = f"@ordered s = (B* => | A C) A; {TOKENS}"
        self.assertEqual(self.errors(grammar, "aca")[0][0], 1)

    def test_a_decision_with_a_cut_is_never_too_costly(self):
        level = "p{0} = A p{1} A | B p{1} B | C p{1} C;"
        nest = "".join(level.format(depth, depth + 1) for depth in range(15))
        grammar = f"s = p0 Y => | p0 Z; {nest} p15 = X; {TOKENS}"
        self.assertEqual(self.errors(grammar, f"{'abc' * 5}x{'cba' * 5}z"), [])


class Errors(OrderedCase):
    def test_all_the_ways_that_got_furthest_say_what_is_expected(self):
        grammar = f"@ordered s = A+ B X | A+ C | A+ B Y | A+ B Z A; {TOKENS}"
        self.assertEqual(self.errors(grammar, "aaaabcx")[0], (5, "expected `x`, `y` or `z`"))

    def test_the_work_budget_stops_the_parser_and_names_the_rule(self):
        events = read_events(self.parse(COSTLY, COSTLY_INPUT, "--events").stdout)
        check_contract(COSTLY_INPUT.encode(), events, "top", ())
        [error] = [event for event in events if event.tag == "error"]
        self.assertRegex(error.text.decode(), "too many ways in s$")


class Profile(OrderedCase):
    def test_it_adds_up_the_files_and_lists_the_worst_first(self):
        rules = "@ordered;\ns = (_x | t)*;\n_x = X+ Y | X+ Z;\nt = A+ B | A+ C | C _x;\n"
        files = [self.write("one", "xxxxz" + "aaaaaaac"), self.write("two", "cxxxxz" + "aaaab")]
        printed = self.parse(rules + TOKENS, "", "-q", "--profile", *files).stderr
        self.assertEqual(
            printed.replace(f"{self.scratch}/", "").splitlines(),
            [
                "tokens: 24 kept, 15 wasted",
                "    wasted   retries  decision",
                "         8         2  g.parsuna:3:6 in _x: X+ Y | X+ Z",
                "         7         1  g.parsuna:4:5 in t: A+ B | A+ C | C _x",
            ],
        )

    def test_it_shows_where_a_search_spent_its_budget(self):
        printed = self.parse(COSTLY, COSTLY_INPUT, "-q", "--profile").stderr
        self.assertRegex(printed, r"`--profile` shows(?s:.*)decision\n.* in s: A s s s")


class Check(OrderedCase):
    def check(self, rules):
        return parsuna(self.write("g.parsuna", rules + TOKENS), "check", check=True)

    def test_it_counts_each_decision_that_is_left_to_run_time_once(self):
        for rules, ending in {
            "@ordered s = A B | A C;": "LL(2)\n",
            "@ordered s = A B A B A X | A B A B A Y;": " LL(6)\n",
            "@ordered s = A B A B A B A B X | A B A B A B A B Y;": " 1 decision left to run time\n",
            "@ordered s = A+ B | A+ C;": " 1 decision left to run time\n",
            "@ordered s = _f _f | _f; _f = A+ B | A+ C;": " 2 decisions left to run time\n",
            "s = A+ B => | A+ C;": "LL(1)\n",
        }.items():
            with self.subTest(rules):
                self.assertTrue(self.check(rules).stdout.endswith(ending))

    def losers(self, rules):
        printed = self.check(f"@ordered; {rules}").stderr
        columns = re.findall(r":1:(\d+): warning: this alternative of `\w+` can never win", printed)
        return [
            re.split("[|;]", rules[int(at) - len("@ordered; ") - 1 :])[0].strip() for at in columns
        ]

    def test_it_warns_of_an_alternative_that_never_wins(self):
        for rules, loser in {
            "s = A | B | A;": "A",
            "s = name | X; name = X | Y;": "X",
            "s = A* | A A;": "A A",
            "s = A B | A C | A (B | C);": "A (B",
            "s = A? | B?? A{0} | ;": "",
            "s = e | call; call = X A e B; @left e = e A e B | e C e | X;": "call",
            "@left e = e A e | e A X | X;": "e A X",
        }.items():
            with self.subTest(rules):
                self.assertEqual(self.losers(rules), [loser])

    def test_it_does_not_warn_of_one_that_can(self):
        for rules in [
            "s = A | A B;",
            "s = A @newline | A;",
            "s = A B | A;",
            "s = A A | A*;",
            "s = t | A C; t = A => B | A C;",
            "s = _f X | Y _f; _f = A B? | A B B?;",
            "s = p | q; p = A p B | X; q = A q B | A X B B;",
        ]:
            with self.subTest(rules):
                self.assertEqual(self.losers(rules), [])
