"""The limits of doc/limits.md on the forms that are written out, and on `.g4` files."""

import re

from support import TestCase, parsuna

TOKENS = 'A = "a"; B = "b";'


def chain(link, length):
    """Declarations from a template, in which {0} is the number of each and {1} that of the next."""
    return "\n".join(link.format(number, number + 1) for number in range(length))


class LimitTest(TestCase):
    suffix = "parsuna"

    def check(self, text):
        return parsuna(self.write(f"g.{self.suffix}", text), "check")

    def assert_refused(self, text, cause):
        result = self.check(text)
        self.assertEqual(result.returncode, 1)
        self.assertEqual(len(re.findall(": error: ", result.stderr)), 1, result.stderr[:1000])
        self.assertIn(cause, result.stderr)

    def assert_limit(self, grammar_of, most, cause):
        result = self.check(grammar_of(most))
        self.assertEqual(result.returncode, 0, result.stderr[:1000])
        self.assert_refused(grammar_of(most + 1), cause)


class Rules(LimitTest):
    def test_nested_arguments(self):
        def grammar_of(depth):
            return f"s = {'_w<' * depth}A{'>' * depth}; _w<x> = x B; {TOKENS}"

        self.assert_limit(grammar_of, 256, "limit of 256 levels")

    def test_the_depth_of_an_argument_that_is_passed_on(self):
        link = "_f{0}<x> = _f{1}<" + "(B " * 100 + "x" + ")" * 100 + ">;"

        def grammar_of(length):
            return f"s = _f0<A>; {chain(link, length)} _f{length}<x> = x; {TOKENS}"

        self.assert_limit(grammar_of, 9, "1000 levels deep")

    def test_the_tokens_of_a_test(self):
        def grammar_of(count):
            return f"s = (?=A{{{count}}} B) A* B | B; {TOKENS}"

        self.assert_limit(grammar_of, 31, "no more than 32 tokens")

    def test_the_size_of_a_test(self):
        doubling = chain("_f{0} = _f{1} | _f{1};", 20)
        self.assert_refused(f"s = (?=_f0) A; {doubling} _f20 = A; {TOKENS}", "100000 items")

    def test_the_fragments_of_a_wildcard(self):
        def grammar_of(length):
            return (
                f"@extended; s = !_f0; {chain('_f{0} = _f{1};', length)} _f{length} = A; {TOKENS}"
            )

        self.assert_limit(grammar_of, 255, "limit of 256 levels")


class Tokens(LimitTest):
    def test_the_lists_of_after(self):
        def grammar_of(count):
            return "s = T0;" + chain('T{0} = "t{0}"; @after(T{0}) E{0} = "e{0}";', count)

        self.assert_limit(grammar_of, 127, "128 sorts")


class Antlr(LimitTest):
    suffix = "g4"

    def test_the_words_of_a_file(self):
        self.assert_refused(f"grammar g; s : {'A ' * 1_000_000}; A : 'a';", "1000000 names")

    def test_a_chain_of_fragments(self):
        fragments = chain("fragment F{0} : 'a' F{1};", 10_000)
        self.assert_refused(f"grammar g; s : A; A : F0; {fragments} F10000 : 'b';", "2000 levels")

    def test_a_chain_of_rules_that_use_earlier_ones(self):
        rules = chain("r{1} : A r{0};", 5000)
        result = self.check(f"grammar g; s : r5000; r0 : A; {rules} A : 'a';")
        self.assertEqual((result.returncode, result.stderr), (0, ""))


class Markdown(LimitTest):
    suffix = "md"

    def test_nested_parentheses(self):
        def page_of(depth):
            return f"```grammar,x\n@root A -> {'(' * depth}`a`{')' * depth}\n```\n"

        self.assert_limit(page_of, 254, "nested too deeply")
