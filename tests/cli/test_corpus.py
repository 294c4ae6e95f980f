"""`parsuna test`, and the corpora of the example grammars."""

import re

from support import EXAMPLES, TestCase, parsuna

GRAMMAR = """\
list = (item | NIL)*;
item = name:WORD (sign:PLUS | MINUS)? | OPEN list CLOSE;
NIL = "nil"; WORD = 'a'..'z'+; PLUS = "+"; MINUS = "-"; OPEN = "("; CLOSE = ")";
NOTE = "#" !'\\n'* -> skip; SPACE = (' ' | '\\r' | '\\n' | '=')+ -> skip;
"""
TREE_OF_A = "(source_file\n  (list\n    (item\n      name: (WORD))))"
PAIRS = """\
s = pair* nothing; pair = L ID R SEMI?; nothing = ;
L = "("; R = ")"; SEMI = ";"; ID = 'a'..'z'+; SPACE = (' ' | '\\n')+ -> skip;
"""


def case(text, tree, *attributes, name="one", suffix=""):
    lines = ["===" + suffix, name, *attributes, "===" + suffix, text, "---" + suffix, "", tree, ""]
    return "\n".join(lines) + "\n"


class CorpusTest(TestCase):
    def run_corpus(self, corpus, *options, grammar=GRAMMAR):
        self.write("g.parsuna", grammar)
        self.corpus = self.write("c.txt", corpus)
        return parsuna("test", "g.parsuna", *options, "c.txt", cwd=self.scratch)

    def assert_totals(self, corpus, totals, *options, grammar=GRAMMAR):
        result = self.run_corpus(corpus, *options, grammar=grammar)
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


class TreeSitterTrees(CorpusTest):
    def assert_verdicts(self, text, right, wrong, *options):
        for tree in right + wrong:
            with self.subTest(text=text, tree=tree):
                totals = "1 passed, 0 failed" if tree in right else "0 passed, 1 failed"
                self.assert_totals(case(text, tree), totals, *options, grammar=PAIRS)

    def test_a_tree_may_be_in_either_view_but_not_in_a_mixture(self):
        right = ["(s (pair) (nothing))", "(s (pair))", "(s (pair (L) (ID) (R)))"]
        self.assert_verdicts("(a)", right, ["(s (nothing))"])
        self.assert_totals(case("()", "(source_file (list (item)))"), "1 passed, 0 failed")
        self.assert_totals(case("()", "(source_file (list (item (list))))"), "0 passed, 1 failed")

    def test_exact_wants_every_node(self):
        wrong = ["(s (pair))", "(s (pair (L) (ID) (R)) (nothing))", "(s (pair (ID) (R)))"]
        self.assert_verdicts("(a)", ["(s (pair (L) (ID) (R)))"], wrong, "--exact")

    def test_missing(self):
        right = ["(s (pair (L) (ID) (MISSING R)))", '(s (pair (MISSING ")")))']
        wrong = ["(s (pair (MISSING L)))", '(s (pair (MISSING "(")))', "(s (pair) (MISSING R))"]
        self.assert_verdicts("(a", right, wrong)
        self.assert_verdicts("(a)", [], right)

    def test_unexpected(self):
        for text, shown in [
            ("?", "'?'"),
            ("''", "'''"),
            ("\\", "'\\'"),
            ("\t", "'\\t'"),
            ("é", "233"),
        ]:
            tree = "(s (pair (ERROR (UNEXPECTED {}))))"
            self.assert_verdicts(f"(a{text})", [tree.format(shown)], [tree.format("'!'")])

    def test_garbage(self):
        right = ["(s (pair (L) (ID) (ERROR (SEMI)) (R)))", "(s (pair (ERROR)))"]
        self.assert_verdicts("(a;)", right, ["(s (pair (L) (ID) (ERROR (R)) (R)))"])

    def test_a_quoted_semicolon_begins_no_comment(self):
        old = case("(a", '(s (MISSING ";") (MISSING """) (UNEXPECTED \';\')) ; kept')
        self.run_corpus(old, "--update", grammar=PAIRS)
        tree = "; kept\n(s\n  (pair\n    (L)\n    (ID)\n    (MISSING R)))"
        self.assertEqual(self.corpus.read_text(), case("(a", tree))

    def test_tokens_with_the_names_of_faults(self):
        grammar = 's = ERROR MISSING; ERROR = "e"; MISSING = "m";'
        for tree in "(s (ERROR) (MISSING))", "(s (ERROR_) (MISSING_))":
            self.assert_totals(case("em", tree), "1 passed, 0 failed", grammar=grammar)

    def test_cst(self):
        tree = """\
0:0 - 1:2   s
0:0 - 1:2     pair
0:0 - 0:1       L `(`
0:1 - 0:2       ID `a`
1:0 - 1:1       R `)`
1:1 - 1:2       SEMI `;`"""
        right, wrong = case("(a\n);", tree, ":cst"), case(
            "(a\n);", tree.replace("`a`", "`b`"), ":cst"
        )
        self.assert_totals(right, "1 passed, 0 failed", grammar=PAIRS)
        self.assert_totals(wrong, "0 passed, 1 failed", grammar=PAIRS)
        self.run_corpus(wrong, "--update", grammar=PAIRS)
        self.assertEqual(self.corpus.read_text(), right)


class Attributes(CorpusTest):
    def test_those_that_let_a_case_run(self):
        platforms = [":platform( linux )", ":platform(macos)", " :platform(freebsd\t)"]
        for attributes in platforms, [":language( g )"], [":language(g)", ":language(h)"]:
            with self.subTest(attributes):
                result = self.run_corpus(case("a", "(list (item))", *attributes))
                self.assertEqual(
                    (result.stdout, result.stderr), ("ok      one\n1 passed, 0 failed\n", "")
                )

    def test_those_that_skip_a_case_with_no_warning(self):
        for corpus in [
            case("(", "(", ":skip(not yet)"),
            case("(", "(", name=":skip"),
            case("(", "(", "", "  :skip"),
            case("(", "(", ":platform(haiku)"),
        ]:
            with self.subTest(corpus):
                result = self.run_corpus(corpus)
                self.assertIn("1 skipped", result.stdout)
                self.assertEqual(result.stderr, "")

    def test_a_slip_is_named(self):
        good = case("a", "(list (item))")
        for corpus, message in [
            (
                case("a", "(x)", ":language(typo)"),
                "c.txt:3:1: warning: the case is skipped, as it is for the language `typo`",
            ),
            (case("a", "(x)", ":platform(linxu)"), "did you mean `linux`?"),
            (case("a", "(x)", ":platform(linux, macos)"), "unknown platform `linux, macos`"),
            (case("a", "(x)", ":platform()"), "unknown platform ``"),
            (case("a", "(x)", ":platform (linux)"), "error: unknown attribute"),
            (case("a", "(x)", ":language(g"), "error: unknown attribute"),
            (case("a", "(list (item))", "skip"), "write `:skip` on a line of its own"),
            (case("a", "(list (item))", name="one :error"), "write `:error` on a line of its own"),
            (case("a", "(item)", ":rule(list)", ":rule(item)"), "overrides an earlier one"),
            ("===\nlost\n==\na\n---\n\n" + good, "c.txt:1:1: warning: this ruler begins no case"),
        ]:
            with self.subTest(corpus):
                result = self.run_corpus(corpus, "--warnings", "error")
                self.assertEqual(result.returncode, 1)
                self.assertIn(message, self.run_corpus(corpus).stderr)


class LineEnds(CorpusTest):
    def test_bare_line_ends_are_read_as_line_feeds(self):
        corpus = case("(a)\n(b)", "; note\n(s (pair) (pair))") + case("(a)\n(", "(s)")
        wanted = self.run_corpus(corpus, grammar=PAIRS).stdout
        self.assertIn("c.txt:15:2: ", wanted)
        for bare in corpus.replace("\n", "\r"), corpus.replace("\n", "\r") + "\n":
            self.assertEqual(self.run_corpus(bare, grammar=PAIRS).stdout, wanted)

    def test_among_line_feeds_a_bare_return_is_input(self):
        grammar = "s = (A | CR)*; A = 'a'; CR = '\\r';"
        self.assert_totals(case("a\ra", "(s (A) (CR) (A))"), "1 passed, 0 failed", grammar=grammar)

    def test_cases_with_other_line_ends_are_named_and_not_written_over(self):
        corpus = (
            case("a", "(list) ; note").rstrip() + "\r" + case("a", "(list)").replace("\n", "\r")
        )
        result = self.run_corpus(corpus, "--update")
        self.assertIn("ends in a bare CR", result.stderr)
        self.assertEqual((result.returncode, self.corpus.read_bytes()), (1, corpus.encode()))


class Folders(CorpusTest):
    def run_folder(self, *options):
        self.write("g.parsuna", GRAMMAR)
        return parsuna("test", "g.parsuna", *options, "corpus/", cwd=self.scratch)

    def test_files_run_in_the_order_of_their_names_at_any_depth(self):
        names = ["B.txt", "a/deep/x", "a/z.txt", "a.txt", "b"]
        for name in [*reversed(names), ".hidden", ".git/config"]:
            self.write(f"corpus/{name}", case("a", "", name=name))
        self.write("corpus/README.md", "Notes")
        (self.scratch / "corpus/a/loop").symlink_to("..")
        result = self.run_folder("--update")
        self.assertEqual(re.findall("^updated (.*)", result.stdout, re.M), names)
        self.assertIn("corpus/README.md:1:1: warning: no case", result.stderr)
        self.assertEqual(result.returncode, 0)
        self.assertIn("5 passed, 0 failed", self.run_folder().stdout)

    def test_a_folder_with_no_corpus_is_an_error(self):
        (self.scratch / "corpus").mkdir()
        result = self.run_folder()
        self.assertEqual(result.returncode, 1)
        self.assertIn("no corpus file in `corpus/`", result.stderr)


class Updating(CorpusTest):
    def test_only_the_trees_that_differ_change(self):
        def corpus(second, third):
            kept = "About\n\n" + case(" a ", "( list(item) )") + case("a", "(old)", ":skip")
            return kept + case("a", f"; above\n{second}\n; below") + case("a", third).rstrip()

        old = corpus("(list ; inside\n  (item (NIL)))", "(oops")
        new = corpus("; inside\n" + TREE_OF_A, TREE_OF_A)
        forms = [("utf-8", "\n"), ("utf-8", "\r"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
        for encoding, line_end in forms:
            with self.subTest(encoding=encoding, line_end=line_end):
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
        self.assertLess(self.corpus.stat().st_size, 600 * depth)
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
