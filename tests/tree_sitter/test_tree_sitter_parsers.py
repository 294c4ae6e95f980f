"""The exported grammars, with the real tree-sitter.

`parsuna test --update` records parsuna's trees, and `tree-sitter test` must find the same.
"""

import re
import shutil
from random import Random

from oracle import SCALE, SEED
from oracle.exports import LETTERS, conflicting_grammar, random_pattern
from oracle.grammars import random_grammar
from oracle.sentences import random_sentences
from support import EXAMPLES, TESTS, TestCase, parsuna, require, run

CASES = TESTS / "tree_sitter"
RULER = "=" * 20 + "|||"
DIVIDER = "-" * 20 + "|||"


def corpus_of(texts, *attributes):
    cases = [
        [RULER, f"case {number}", *attributes, RULER, text, DIVIDER, ""]
        for number, text in enumerate(texts)
    ]
    return "".join(f"{line}\n" for case in cases for line in case)


def is_utf8(data):
    return data.decode(errors="ignore").encode() == data


class ParserCase(TestCase):
    def setUp(self):
        super().setUp()
        require("tree-sitter", "node", "cc")

    def tree_sitter(self, *words):
        settings = {"XDG_CACHE_HOME": self.scratch / "cache", "CFLAGS": "-O0", "NO_COLOR": "1"}
        settings["TREE_SITTER_LIBDIR"] = self.scratch / "cache"
        return run("tree-sitter", *words, cwd=self.scratch, env=settings, check=True)

    def export(self, grammar):
        """Takes a path or a text. Returns whether the export claims to be exact."""
        self.grammar = self.write("g.parsuna", grammar) if isinstance(grammar, str) else grammar
        result = parsuna("tree-sitter", self.grammar, "-o", self.scratch, check=True)
        return "approximated" not in result.stderr

    def generate(self):
        shutil.rmtree(self.scratch / "cache", ignore_errors=True)
        self.assertNotIn("unnecessary conflicts", self.tree_sitter("generate").stderr)

    def record(self, texts, *attributes):
        """Writes a corpus of those texts that parsuna accepts, and returns their number."""
        corpus = self.write("test/corpus/cases.txt", corpus_of(texts, *attributes))
        printed = parsuna(self.grammar, "test", "--update", corpus).stdout
        valid = [texts[int(number)] for number in re.findall(r"^updated case (\d+)", printed, re.M)]
        self.write(corpus, corpus_of(valid, *attributes))
        if valid:
            parsuna(self.grammar, "test", "--update", corpus, check=True)
            parsuna(self.grammar, "test", corpus, check=True)
        return len(valid)

    def assert_passes(self, count):
        printed = self.tree_sitter("test").stdout
        self.assertIn(f"successful parses: {count}; failed parses: 0", printed)

    def compare(self, texts, *attributes):
        """Returns how many of the texts are sentences."""
        self.generate()
        count = self.record(texts, *attributes)
        if count > 0:
            self.assert_passes(count)
        return count

    def assert_same_trees(self, grammar, texts, *attributes):
        self.export(grammar)
        self.assertEqual(self.compare(texts, *attributes), len(texts))


class Examples(ParserCase):
    def test_the_corpora_give_the_same_trees(self):
        """How a parser takes an input with an error is its own affair. tree-sitter has no
        layout, and no tests, which the grammars that look for `EOF` rest on."""
        for grammar in sorted(EXAMPLES.glob("*.parsuna")):
            if re.search(r"\| EOF|@layout", grammar.read_text("utf-8")):
                continue
            with self.subTest(grammar.name):
                corpus = (EXAMPLES / "corpus" / f"{grammar.stem}.txt").read_text("utf-8")
                cases = re.split(r"(?m)^(?==+\n(?:[^=\n].*\n){1,3}=+$)", corpus)[1:]
                valid = [case for case in cases if not re.search(r":error|:rule|\(ERROR", case)]
                path = self.write("test/corpus/cases.txt", "".join(valid))
                self.export(grammar)
                self.generate()
                parsuna(grammar, "test", "--exact", "--update", path, check=True)
                self.assert_passes(len(valid))

    def test_named_alternatives_labelled_groups_and_parameters(self):
        texts = ["let a = -1+f(2,b)*[3;4]+5;", "if a { @ 1 if; } else { } x;", "f()(1,)/2-3;"]
        self.assert_same_trees(CASES / "forms.parsuna", texts)

    def test_the_conformance_cases_give_the_same_trees(self):
        inputs = {}
        for path in sorted(TESTS.glob("conformance/[ce]*/*/grammar.parsuna")):
            texts = inputs.setdefault(path.read_bytes(), (path, []))[1]
            texts += [source.read_bytes() for source in sorted(path.parent.glob("*.in"))]
        count = 0
        for grammar, texts in inputs.values():
            with self.subTest(str(grammar)):
                is_exact = self.export(grammar)
                count += self.compare([t.decode() for t in texts if is_exact and is_utf8(t)])
        self.assertGreater(count, 30)

    def test_each_feature(self):
        text = (CASES / "features.in").read_text("utf-8")
        for attributes in [], [":cst"]:
            texts = [text, "", " \n", "/* a\n`b` */ {} /**/"]
            self.assert_same_trees(CASES / "features.parsuna", texts, *attributes)

    def test_each_approximation_can_be_generated(self):
        self.assertFalse(self.export(CASES / "approximations.parsuna"))
        self.generate()


class Tokens(ParserCase):
    def lex(self, patterns, texts):
        """Each pattern has a mode of its own, in which `OTHER` takes what it does not."""
        numbers = range(len(patterns))
        lines = ["s = " + " | ".join(f"K{n} (T{n} | OTHER)*" for n in numbers) + ";"]
        lines += [f'K{n} = "<{n}>" -> push(m{n});' for n in numbers]
        lines += [f"@mode(m{n}) T{n} = {patterns[n]};" for n in numbers]
        lines += [f"@mode({', '.join(f'm{n}' for n in numbers)}) OTHER = .;"]
        inputs = [f"<{n}>{text}" for n in numbers for text in texts]
        self.assert_same_trees("\n".join(lines), inputs, ":cst")

    def is_exact_and_small(self, pattern):
        """tree-sitter compares each pair of tokens, which for long expressions takes a minute."""
        is_exact = self.export(f"s = T; T = {pattern};")
        return is_exact and (self.scratch / "grammar.js").stat().st_size < 600

    def test_what_tree_sitter_reads_in_its_own_way(self):
        patterns = r"""
            'b'{3..}    ("ab"|'b'){2..}'a'    ('b'{2..}'a'){2..}    'b'{2..=3}    'b'{..3}'a'
            '"'!'"'*'"'    '"'.+    '"'!\p{L}+    '"'!"ab"*"ab"    "\0\0"    '\0'..'b'{2}
            '\\'"d"+    '\\'"s"i    ('\\'|'w'){2}    "\\\\W"+    "sk"i    ('&'|'~'|'-'|'['|':')+
        """.split()
        texts = ["bb", "bbb", "bbbbba", "abbaba", "bbabbba", '"a\0b"', '"\0\0ab', '"\U0010ffff"']
        texts += ["\\dd\\s\\S\\w\\0", "\\\\W\\\\W", "SKſkſK", "&&~~--[:", '"\0']
        patterns += [r"""'"' ('\\' . | .)*? '"' """]
        texts += [r'"c\\" y "d"', r'"a\"b"']
        self.lex(patterns, texts)

    def test_random_patterns(self):
        random = Random(f"{SEED} patterns")
        for _ in range(2 * SCALE):
            patterns = [random_pattern(random, 2) for _ in range(25)]
            patterns = [pattern for pattern in patterns if self.is_exact_and_small(pattern)]
            texts = ["".join(random.choices(LETTERS, k=random.randint(1, 30))) for _ in range(20)]
            with self.subTest(patterns):
                self.lex(patterns, texts)

    def test_an_exact_expression_may_be_nested_too_deep(self):
        self.assertFalse(self.export("s = T; T = (?!'b') 'a'..'b'{1..=150};"))
        self.assertEqual(self.compare(["a", "a" * 150]), 2)

    def test_a_keyword_that_a_third_token_matches(self):
        grammar = """
            s = (OR | ADD | HEX | NAME)*;
            OR = "or"; ADD = "add"; HEX = 'a'..'f'+; NAME = 'a'..'z'+; SPACE = ' ' -> skip;
        """
        self.assert_same_trees(grammar, ["add ad or adds"])

    def test_tokens_that_come_out_as_others(self):
        grammar = r"""
            @extended; s = (NUMBER | AND)*; NUMBER = '0'..'9'+; AND = "&&"; SPACE = ' ' -> skip;
            HEX = '$' 'a'..'f'+ -> kind(NUMBER); WORD = "and" -> kind(AND);
            TAB = '\t' -> kind(SPACE);
        """
        self.assert_same_trees(grammar, ["1 $ff\t&& and 2"])

    def test_a_skip_with_the_pattern_of_a_token(self):
        token, skip = "NL = _NL;", "@mode(inner) BREAK = _NL -> skip;"
        rest = """
            s = (list | NL)*; list = L A* R; _NL = "\\n" | "\\r\\n";
            L = "[" -> push(inner); @mode(inner) A = "a"; @mode(inner) R = "]" -> pop;
            @mode(default, inner) SPACE = " " -> skip;
        """
        for declarations in token + skip, skip + token:
            self.assert_same_trees(rest + declarations, ["[\na \na\n] \n[]\n"])


class Rules(ParserCase):
    TOKENS = """
        A = "a"; B = "b"; C = "c"; L = "("; R = ")"; N = '0'..'9'; PLUS = "+"; STAR = "*";
        NOTE = "#" -> skip; SPACE = ' '+ -> skip;
    """

    def test_an_outer_cut_outranks_an_inner_one(self):
        queries = [
            "select a from t where a in ((select b from u));",
            "select a from t where a in (((select b from u)));",
            "select a from t where a in ((select b from u), (select c from v));",
            "select ((select b from u)), (((select 1)) + 1) from ((select 1)) x;",
        ]
        self.assert_same_trees(EXAMPLES / "sql.parsuna", queries)

    def test_a_cut_wins_though_it_holds_the_other_alternative(self):
        bodies = ["return (T)(a * b + g(x));", "a * b; g(x); (T)((U)(x)); sizeof (a) * b;"]
        self.assert_same_trees(EXAMPLES / "c11.parsuna", [f"int f() {{ {b} }}" for b in bodies])

    def test_cuts_in_every_position(self):
        rules = """
            s = A one | B two | C three;
            one = (x => | y) (x => | y) (x =>)? y?;
            two = whole | y;
            whole = x =>;
            three = (p (x => | y) => | y (y => | x)) C;
            p = x;
            x = L x R | N;
            y = L y R | N | PLUS;
        """
        texts = ["a11", "a(1)(+)(1)", "a(+)(1)(+)", "a111+", "b(1)", "b(+)", "c11c", "c1+c", "c+1c"]
        self.assert_same_trees(rules + self.TOKENS, texts)

    def test_operators_with_tails_and_in_fragments(self):
        rules = """
            @greedy @left e = e STAR e | e (C e)+ | e _sum | e A e (B e)? | L e R | N;
            _sum = PLUS e;
        """
        random = Random(f"{SEED} operators")
        pieces = ["*1", "c1", "+1", "a1", "a1b1", "a1*1+1b1", "a(1a1)b1"]
        texts = ["1" + "".join(random.choices(pieces, k=n % 6)) for n in range(200)]
        self.assert_same_trees(rules + self.TOKENS, texts)

    def test_an_expression_that_ends_another_rule_is_whole(self):
        rules = "@left e = e STAR e | e PLUS e | lambda | N; lambda = A e | B (C e)+ R;"
        self.assertTrue(self.export(rules + self.TOKENS))
        self.assertEqual(self.compare(["a1+2", "1*a2+3*4", "aa1*2+a3+4", "bc1+2)*a1*2"]), 4)

    def test_greed_reaches_fragments_and_only_the_choices_that_need_it(self):
        rules = """
            @greedy s = A _branch | N | C pair PLUS STAR;
            _branch = s (B s)?;
            @greedy pair = N (PLUS N)?;
        """
        self.assertTrue(self.export(rules + self.TOKENS))
        self.assertEqual(self.compare(["aa1b2", "aaa1b2b3", "c1+*", "c1+2+*"]), 4)

    def test_errors_that_both_repair_alike(self):
        self.export("s = list*; list = L N R;" + self.TOKENS)
        self.generate()
        trees = corpus_of(["(1", "(1 ?? )", "(1) # ; (2)", "(1 é)", "(1))"])
        trees = trees.replace(f"{DIVIDER}\n", f"{DIVIDER}\n(ERROR)\n")
        corpus = self.write("test/corpus/cases.txt", trees)
        parsuna(self.grammar, "test", "--update", corpus, check=True)
        self.assert_passes(5)


class RandomGrammars(ParserCase):
    def test_exact_exports_give_the_same_trees(self):
        count = 0
        for seed in range(12 * SCALE):
            grammar = random_grammar(f"tree-sitter {seed}", ["left", "greedy"])
            sentences = random_sentences(grammar, grammar.start, Random(seed), 20)
            with self.subTest(str(grammar)):
                is_exact = self.export(str(grammar))
                count += self.compare(
                    [s.text.decode() for s in sentences if is_exact and is_utf8(s.text)]
                )
        self.assertGreater(count, 50)

    def test_just_the_needed_conflicts_are_declared(self):
        random = Random(f"{SEED} conflicts")
        with_conflicts = 0
        while with_conflicts < 10 * SCALE:
            grammar = self.write("g.parsuna", conflicting_grammar(random))
            result = parsuna("tree-sitter", grammar, "-o", self.scratch)
            if result.returncode == 0 and "conflicts:" in (self.scratch / "grammar.js").read_text():
                with_conflicts += 1
                with self.subTest(grammar.read_text()):
                    self.generate()
