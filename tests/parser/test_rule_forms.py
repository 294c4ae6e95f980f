"""Literals, wildcards, tests, labelled groups, parameters and named alternatives.

A case is a paragraph of rule_forms.txt: a grammar, and then lines of the form `INPUT ==> TREE`. In
INPUT, `⏎` is a line feed. In TREE, an Error is its message in `<>`, and Garbage has a `~`. The
grammar is extended, and has the tokens ID and SPACE. PARSUNA_TEST_UPDATE=1 writes the trees.
"""

from oracle import SCALE, rule_forms
from support import IS_UPDATING, TESTS, parsuna
from support.properties import PropertyCase, has_error

CASES = TESTS / "parser" / "rule_forms.txt"
STOCK = "@extended;\nID = 'a'..'z'+;\nSPACE = (' ' | '\\n')+ -> skip;\n"
ARROW = " ==> "


def labelled(event):
    return f"{event.label}:{event.name}" if event.label else event.name


def outline(events):
    words = []
    for event in events:
        spellings = {
            "enter": f"{labelled(event)}(",
            "exit": ")",
            "error": f"<{event.text.decode()}>",
            "garbage": f"~{event.name}",
        }
        words.append(spellings.get(event.tag, labelled(event)))
    return " ".join(words).replace("( ", "(").replace(" )", ")")


def with_derivations(rules, inputs):
    for tokens in inputs:
        try:
            yield tokens, rule_forms.Parser(rules, tokens).first_derivation()
        except rule_forms.TooLong:
            return


class Cases(PropertyCase):
    def rewritten(self, paragraph):
        grammar = [line for line in paragraph.splitlines() if ARROW not in line]
        inputs = [line.split(ARROW)[0] for line in paragraph.splitlines() if ARROW in line]
        texts = [text.replace("⏎", "\n") for text in inputs]
        trees = map(outline, self.parse("\n".join([*grammar, STOCK]), texts, "--drop-skips"))
        return "\n".join([*grammar, *(text + ARROW + tree for text, tree in zip(inputs, trees))])

    def test_each_input_gives_its_tree(self):
        paragraphs = CASES.read_text("utf-8").rstrip("\n").split("\n\n")
        if IS_UPDATING:
            CASES.write_text("\n\n".join(map(self.rewritten, paragraphs)) + "\n", "utf-8")
            return
        for paragraph in paragraphs:
            with self.subTest(paragraph.splitlines()[0]):
                self.assertEqual(self.rewritten(paragraph), paragraph)

    def test_kinds_follow_the_declared_ones_and_only_rules_are_entry_points(self):
        text = 'pair<x> = x x;\ns = "if" pair<"+="> #one | pair<ID> #two;\nlast = "if";\n'
        path = self.write("g.parsuna", text + STOCK)
        model = parsuna(path, "model", check=True).stdout
        self.assertIn('"token_names":["EOF","ID","SPACE","KW_IF","PLUS_EQUALS"]', model)
        self.assertIn('"rule_names":["pair","s","last","one","two"]', model)
        self.assertIn('"start":"s"', model)
        for name in "pair", "one":
            refused = parsuna(path, "parse", "--rule", name, input="")
            self.assertIn(f"a parse cannot begin with `{name}`", refused.stderr)

    def test_a_setting_holds_for_its_own_file_alone(self):
        self.write("plain.parsuna", '_twice<x> = x x;\nother = "b";\n')
        path = self.write("g.parsuna", '@extended;\n@import("plain.parsuna");\ns = _twice<"a" .>;')
        errors = [line for line in parsuna(path, "check").stderr.splitlines() if "error" in line]
        self.assertEqual(len(errors), 1)
        self.assertIn("plain.parsuna:2:9: error: a rule cannot hold a literal", errors[0])


class RandomGrammars(PropertyCase):
    def compare(self, is_ordered):
        """Returns how many sentences it tried."""
        rules = rule_forms.random_rules(self.random)
        text = rule_forms.grammar_text(rules, is_ordered)
        checked = parsuna(self.write("g.parsuna", text), "check")
        self.assertIn(checked.returncode, [0] if is_ordered else [0, 1], text + checked.stderr)
        if checked.returncode != 0:
            return 0
        inputs = [rule_forms.random_tokens(self.random) for _ in range(150)]
        cases = list(with_derivations(rules, inputs))
        sentences = [case for case in cases if case[1]][:20]
        cases = sentences + [case for case in cases if not case[1]][:20]
        outputs = self.parse(
            text, [rule_forms.text_of(tokens) for tokens, _ in cases], "--drop-skips"
        )
        for (tokens, derivation), events in zip(cases, outputs, strict=True):
            found = None if has_error(events) else [f"{e.tag} {labelled(e)}" for e in events]
            self.assertEqual(found, derivation, f"{text}on {rule_forms.text_of(tokens)!r}")
        return len(sentences)

    def test_lookahead_takes_just_the_sentences(self):
        self.assertGreater(sum(self.compare(False) for _ in range(100 * SCALE)), 200)

    def test_order_gives_the_first_derivation(self):
        self.assertGreater(sum(self.compare(True) for _ in range(40 * SCALE)), 200)
