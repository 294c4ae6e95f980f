"""`parsuna test`, and the corpora of the example grammars."""

import re

from support import EXAMPLES, TestCase, parsuna

GRAMMAR = """\
list = (item | NIL)*;
item = name:WORD (sign:PLUS | MINUS)? | OPEN list CLOSE;
NIL = "nil"; WORD = 'a'..'z'+; PLUS = "+"; MINUS = "-"; OPEN = "("; CLOSE = ")";
NOTE = "#" !'\\n'* -> skip; SPACE = (' ' | '\\r' | '\\n' | '=')+ -> skip;
"""
TREE_OF_A = "(list\n  (item\n    name: (WORD)))"


def case(text, tree, *attributes, name="one", suffix=""):
    lines = ["===" + suffix, name, *attributes, "===" + suffix, text, "---" + suffix, "", tree, ""]
    return "\n".join(lines) + "\n"


class CorpusTest(TestCase):
    def run_corpus(self, corpus, *options, grammar=GRAMMAR):
        self.write("g.parsuna", grammar)
        self.corpus = self.write("c.txt", corpus)
        return parsuna("test", "g.parsuna", *options, "c.txt", cwd=self.scratch)

    def assert_totals(self, corpus, totals):
        result = self.run_corpus(corpus)
        self.assertEqual(result.stdout.splitlines()[-1], totals, result.stdout + result.stderr)
        self.assertEqual(result.returncode, int(" 0 failed" not in totals))


class Matching(CorpusTest):
    def test_the_expected_tree_sets_the_detail(self):
        for tree in [
            "(list (item) (item))",
            "(list (item (WORD)) (item (WORD)))",
            "(list (item name: (WORD)) ; a comment (\n (item name:(WORD)))",
            "(list (item name: (WORD) sign: (PLUS)) (NOTE) (item name: (WORD)))",
        ]:
            with self.subTest(tree):
                self.assert_totals(case("a+ #x\nb", tree), "1 passed, 0 failed")

    def test_a_wrong_tree_fails(self):
        for tree in [
            "",
            "(list (item))",
            "(list (item (item)))",
            "(list (item (WORD)) (item))",
            "(list (item sign: (WORD)) (item name: (WORD)))",
            "(list (item name: (WORD)) (item (WORD)))",
            "(list (item (WORD) (MINUS)) (item (WORD)))",
            "(list (item) (item)) (list)",
        ]:
            with self.subTest(tree):
                self.assert_totals(case("a+ b", tree), "0 passed, 1 failed")

    def test_a_diff_shows_the_change_and_its_surroundings(self):
        tree = "(list" + " (item)" * 20 + " (item (list))" + " (item)" * 20 + ")"
        printed = self.run_corpus(case("a " * 20 + "(a) " + "a " * 20, tree)).stdout
        context = "      (item)\n"
        change = "      (item\n  -     (list))\n  +     (list\n  +       (item)))\n"
        self.assertIn("    ...\n" + 2 * context + change + 3 * context + "    ...\n", printed)

    def test_errors(self):
        self.assert_totals(case("(a", "", ":error"), "1 passed, 0 failed")
        self.assert_totals(case("a", "", ":error"), "0 passed, 1 failed")
        self.assert_totals(case("(a", "(list (item (list (item)) (ERROR)))"), "1 passed, 0 failed")
        printed = self.run_corpus(case("a\n (a", "(list (item) (item (list (item))))")).stdout
        self.assertIn("c.txt:5:4: expected `)`", printed)

    def test_attributes(self):
        for attribute in [":skip", ":platform(none)", ":language(other)"]:
            self.assert_totals(case("(", "(", attribute), "0 passed, 0 failed, 1 skipped")
        self.assert_totals(case("a", "(item)", ":rule(item)", ":language(g)"), "1 passed, 0 failed")
        self.assert_totals(
            case("a", "(x)", ":fail-fast") + case("", "(list)"), "0 passed, 1 failed"
        )

    def test_an_input_may_hold_rulers(self):
        grammar = "s = LINE*; LINE = !'\\n'+; END = '\\n' -> skip;"
        for corpus in [
            case("===\nx\n===\n----", "(s" + " (LINE)" * 4 + ")", suffix="|||"),
            case("---\n===\n\nx", "(s" + " (LINE)" * 3 + ")"),
        ]:
            self.assertEqual(self.run_corpus(corpus, grammar=grammar).returncode, 0)

    def test_a_malformed_corpus_is_an_error(self):
        for corpus, message in [
            ("nothing", "c.txt:1:1: error: no case"),
            ("===\none\n===\na\n", "c.txt:2:1: error: this case has no line `---`"),
            (case("a", "(list)", ":skpi"), "did you mean `:skip`?"),
            (case("a", "(list)", ":rule(itme)"), "did you mean `item`?"),
            (case("a", "(list (item)"), "c.txt:7:13: error: malformed tree: expected `)`"),
            (case("a", "(list))"), "c.txt:7:7: error: malformed tree"),
        ]:
            with self.subTest(corpus):
                result = self.run_corpus(corpus)
                self.assertEqual(result.returncode, 1)
                self.assertIn(message, result.stderr)


class Updating(CorpusTest):
    def test_only_the_trees_that_differ_change(self):
        def corpus(second, third):
            kept = "About\n\n" + case(" a ", "( list(item) )") + case("a", "(old)", ":skip")
            return kept + case("a", f"; above\n{second}\n; below") + case("a", third).rstrip()

        old = corpus("(list ; inside\n  (item (NIL)))", "(oops")
        new = corpus("; inside\n" + TREE_OF_A, TREE_OF_A)
        for encoding, line_end in [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]:
            with self.subTest(encoding):
                result = self.run_corpus(old.replace("\n", line_end).encode(encoding), "--update")
                self.assertIn("1 passed, 0 failed, 1 skipped, 2 updated", result.stdout)
                saved = self.corpus.read_bytes()
                self.assertEqual(saved, new.replace("\n", line_end).encode(encoding))
                self.assertEqual(self.run_corpus(saved).returncode, 0)

    def test_missing_trees_are_filled_in(self):
        self.run_corpus("===\none\n===\na\n---\n===\none\n===\na\n---", "--update")
        self.assertEqual(self.corpus.read_text(), (2 * case("a", TREE_OF_A))[:-1])

    def test_an_error_is_not_recorded(self):
        self.assertEqual(self.run_corpus(case("(a", "(list)"), "--update").returncode, 1)
        self.assertEqual(self.corpus.read_text(), case("(a", "(list)"))

    def test_a_case_with_a_faulty_header_is_not_written_over(self):
        corpus = case("a", "(list)") + "==\ntwo\n==\nb\n"
        self.assertIn("malformed tree", self.run_corpus(corpus, "--update").stderr)
        self.assertEqual(self.corpus.read_text(), corpus)

    def test_a_deep_tree(self):
        depth = 20000
        self.run_corpus(case("(" * depth + ")" * depth, ""), "--update")
        self.assertLess(self.corpus.stat().st_size, 300 * depth)
        self.assert_totals(self.corpus.read_text(), "1 passed, 0 failed")


class Coverage(CorpusTest):
    def unreached(self, corpus, grammar):
        result = self.run_corpus(corpus, "--coverage", "--update", grammar=grammar)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return re.findall(r"not reached: (?:alternative|token) `(.*?)`", result.stdout)

    def test_skipped_and_broken_cases_do_not_count(self):
        corpus = case("a+ nil", "") + case("(a-", "", ":error") + case("#", "", ":skip")
        wanted = ["MINUS", "OPEN list CLOSE", "MINUS", "OPEN", "CLOSE", "NOTE"]
        self.assertEqual(self.unreached(corpus, GRAMMAR), wanted)

    def test_precedence_cuts_and_recursive_fragments(self):
        grammar = """
            s = _nest e (A* B => A | A* C => B);
            _nest = L _nest R | B;
            @left e = @right e B e | C e | e (L | R) e | N;
            A = "a"; B = "b"; C = "c"; L = "("; R = ")"; N = "1";
        """
        self.assertEqual(
            self.unreached(case("(b)1)c1aacb", ""), grammar), ["A* B => A", "e B e", "L"]
        )


class Examples(TestCase):
    def test_each_grammar_passes_a_corpus_that_covers_it(self):
        for grammar in sorted(EXAMPLES.glob("*.parsuna")):
            with self.subTest(grammar.name):
                corpus = EXAMPLES / "corpus" / f"{grammar.stem}.txt"
                printed = parsuna(grammar, "test", "--coverage", corpus, check=True).stdout
                self.assertNotIn("not reached", printed)
