"""`parsuna parse` on random grammars, against the models of tests/oracle/."""

from oracle import SCALE, suites
from oracle.backtracking import Backtracker, trial_grammar
from oracle.contract import check_contract, is_stop
from oracle.grammars import mixed_grammar, random_grammar
from oracle.matching import is_derivation, is_disputed, leaves, tree_of
from oracle.sentences import random_sentences
from oracle.slips import broken_copies
from oracle.tails import TailGrammar
from support.properties import PropertyCase, has_error


class Derivations(PropertyCase):
    """A sentence gives the tree that made it, with each skip and position in its place."""

    def check_grammars(self, *features):
        checked = 0
        for seed in range(15 * SCALE):
            grammar = random_grammar((features, seed), features)
            for rule in grammar.public_rules[:2]:
                with self.subTest(seed=seed, rule=rule):
                    checked += self.check_rule(grammar, rule)
        self.assertGreater(checked, 100)

    def check_rule(self, grammar, rule):
        sentences = random_sentences(grammar, rule, self.random, 12)
        sentences = [sentence for sentence in sentences if not is_disputed(grammar, sentence.tree)]
        outputs = self.parse(grammar, [sentence.text for sentence in sentences], "--rule", rule)
        for sentence, events in zip(sentences, outputs, strict=True):
            with self.explained(grammar, sentence.text, rule):
                for wanted, got in zip([*sentence.events, None], [*events, None]):
                    self.assertEqual(str(wanted), str(got))
        return len(sentences)

    def test_every_sentence_of_an_accepted_grammar_parses(self):
        self.check_grammars("modes")

    def test_precedence_is_that_of_a_climber(self):
        self.check_grammars("left")

    def test_a_cut_that_does_not_match_changes_nothing(self):
        self.check_grammars("cuts", "modes")

    def test_all_features_together(self):
        self.check_grammars("cuts", "modes", "left", "greedy")


def spelled(tree):
    return "".join(leaf.name for leaf in leaves(tree)).encode()


def bracketed(node):
    if not hasattr(node, "children"):
        return node.name
    inside = " ".join(map(bracketed, node.children))
    return f"({inside})" if len(node.children) > 1 else inside


class Precedence(PropertyCase):
    def test_an_operand_that_is_last_has_the_precedence_of_its_alternative(self):
        for _ in range(40 * SCALE):
            grammar = TailGrammar(self.random)
            trees = [grammar.tree(grammar.operators, 5) for _ in range(25)]
            texts = list(map(spelled, trees))
            for tree, text, events in zip(trees, texts, self.parse(grammar, texts), strict=True):
                with self.explained(grammar, text):
                    self.assertFalse(has_error(events))
                    self.assertEqual(bracketed(tree_of(events, ())), bracketed(tree))

    def test_a_tail_that_begins_as_an_operator_does(self):
        tokens = "".join(f"{letter} = '{letter}';" for letter in "ACLNX")
        for operators, expected in [
            ("e (C e)+ | e A e", "((X C X C X) A (X C X))"),
            ("e A e | e (C e)+", "(X C (X A X) C X)"),
            ("e L e (N C)? | e N A e", "((X L X) N A X)"),
            ("e L e (N C)? | e N A e", "(X L (X N A X) N C)"),
            ("e L e (A e)? | e A e", "((X L X A X) A X)"),
            ("e L e (C e)? | e A e", "(X L (X L X C X) C X)"),
        ]:
            with self.subTest(operators):
                text = "".join(filter(str.isalpha, expected)).encode()
                (events,) = self.parse(f"@greedy @left e = {operators} | X; {tokens}", [text])
                self.assertEqual(bracketed(tree_of(events, ())), expected)

    def test_a_fragment_has_the_precedence_of_the_place_where_it_is_used(self):
        """Even one that is large and used twice, which is otherwise called and not copied."""
        signs = " | ".join(f"T{number} T{number}" for number in range(40))
        tokens = "".join(f'T{number} = "<{number}>";' for number in range(40))
        tokens += "PLUS = '+'; STAR = '*'; MINUS = '-'; N = '1';"
        negation = f"(MINUS | {signs}) e"
        inline = f"@left e = e STAR e | {negation} | e PLUS e | N; {tokens}"
        factored = f"""@left e = e STAR e | _negation | e _sum | N; other = _negation;
                       _negation = {negation}; _sum = PLUS _e; _e = e; {tokens}"""
        texts = [b"1+1+1", b"-1+1", b"-1*1+-1+1"]
        self.assertEqual(self.parse(factored, texts), self.parse(inline, texts))


class Cuts(PropertyCase):
    def test_trials_agree_with_backtracking(self):
        for _ in range(15 * SCALE):
            grammar = trial_grammar(self.random)
            texts = [s.text for s in random_sentences(grammar, "r0", self.random, 15)]
            cuts = [(text, self.random.randrange(len(text))) for text in texts]
            texts += [text[:at] + text[at + 1 :] for text, at in cuts]
            texts = [text for text in texts if len(text) <= 40]
            for text, events in zip(texts, self.parse(grammar, texts), strict=True):
                with self.explained(grammar, text):
                    self.compare(Backtracker(grammar, text), events)

    def compare(self, model, events):
        tree = model.parse()
        self.assertEqual(has_error(events), tree is None)
        if tree:
            self.assertEqual(tree_of(events, ()), tree)
        else:
            first = next(event for event in events if event.tag == "error")
            self.assertEqual(first.start[0], model.deepest)


class BrokenInput(PropertyCase):
    def test_the_contract_holds(self):
        for seed in range(30 * SCALE):
            grammar = mixed_grammar(("broken", seed))
            texts = [s.text for s in random_sentences(grammar, "r0", self.random, 8)]
            with self.subTest(seed):
                self.check_inputs(grammar, texts + broken_copies(self.random, texts, 25))

    def test_the_contract_holds_around_optional_tails(self):
        for _ in range(15 * SCALE):
            grammar = TailGrammar(self.random)
            trees = [grammar.tree(grammar.operators, 5) for _ in range(8)]
            texts = broken_copies(self.random, list(map(spelled, trees)), 25)
            for text, events in zip(texts, self.parse(grammar, texts), strict=True):
                with self.explained(grammar, text):
                    check_contract(text, events, "e", ())

    def check_inputs(self, grammar, texts):
        skips = [token.name for token in grammar.skips]
        limit = self.random.choice(["--max-depth=3", "--max-buffer-bytes=20"])
        outputs = zip(self.parse(grammar, texts), self.parse(grammar, texts, limit), strict=True)
        for text, (events, limited) in zip(texts, outputs, strict=True):
            with self.explained(grammar, text):
                check_contract(text, events, "r0", skips)
                self.assertTrue(has_error(events) or is_derivation(grammar, tree_of(events, skips)))
            with self.explained(grammar, text, limit):
                check_contract(text, limited, "r0", skips)
                if not has_error(events):
                    self.check_stop_only_shortens(events, limited)

    def check_stop_only_shortens(self, events, limited):
        stop = next((index for index, event in enumerate(limited) if is_stop(event)), None)
        self.assertEqual(limited[:stop], events[:stop])

    def test_the_contract_holds_in_the_examples(self):
        for suite in suites.examples(self.random, 2 * SCALE):
            texts = suite.seeds + broken_copies(self.random, suite.seeds, 25 * SCALE)
            for text, events in zip(texts, self.parse(suite.grammar, texts), strict=True):
                with self.explained(suite.grammar, text):
                    check_contract(text, events, suite.rule, suite.skips)
