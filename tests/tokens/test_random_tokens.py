"""The forms of tokens, on random grammars, against a plain lexer and a backtracking parser."""

from collections import Counter

from oracle import SCALE
from oracle.contract import check_contract
from oracle.events import decode, encode
from oracle.first_derivation import NoAnswer
from oracle.slips import slip
from oracle.token_forms.grammars import FORMS, forms_grammar
from oracle.token_forms.lexer import Piece
from oracle.token_forms.parser import Derivations
from oracle.token_forms.texts import random_text
from support.properties import PropertyCase, has_error

GRAMMARS, TEXTS = 3, 10


def pieces_of(events):
    pieces, offset = [], 0
    for event in events:
        if event.tag == "token":
            pieces.append(Piece(event.name, offset, offset + len(decode(event.text))))
            offset = pieces[-1].end
    return pieces


def allowed(grammar, readings):
    """The readings of which a parser must give one, and whether it may report an error instead.

    A keyword comes before a name, and an ordinary token before a contextual one. In an ordered
    rule the order of the alternatives has a say too, which is not modelled.
    """
    best = min(readings, key=lambda reading: reading.ranks)
    is_ordered = any(rule.is_ordered for rule in grammar.rules.values())
    if is_ordered and any(reading.ranks != best.ranks for reading in readings):
        return readings, not best.is_sure
    return ([best], False) if best.is_sure else (readings, True)


class RandomGrammars(PropertyCase):
    def compare(self, grammar, text, events):
        """Returns what the model makes of the text."""
        skips = [token.name for token in grammar.skips]
        check_contract(text, events, grammar.start, skips)
        try:
            readings = Derivations(grammar, decode(text)).all()
        except NoAnswer:
            return "unknown"
        if not readings:
            self.assertTrue(has_error(events), "the text is no sentence")
            return "broken"
        readings, may_fail = allowed(grammar, readings)
        if has_error(events):
            self.assertTrue(may_fail, [str(event) for event in events if event.tag == "error"])
            return "unknown"
        tree = [(e.tag, e.name, e.label) for e in events if e.name not in skips]
        wanted = [(reading.pieces, reading.events) for reading in readings]
        if (pieces_of(events), tree) not in wanted:
            self.assertEqual(pieces_of(events), wanted[0][0])
            self.assertEqual(tree, wanted[0][1])
        return "valid"

    def texts_for(self, grammar):
        counts = [self.random.choice((1, 2, 4)) for _ in range(TEXTS)]
        texts = [encode(random_text(grammar, self.random, count)) for count in counts]
        texts += [slip(self.random, text) for text in texts * 2]
        return [text for text in texts if not text.startswith(b"\xef\xbb\xbf")]

    def check_grammars(self, *forms):
        """Each grammar has those forms, and some others."""
        verdicts = Counter()
        for seed in range(GRAMMARS * SCALE):
            others = [form for form in (*FORMS, "left", "ordered") if self.random.random() < 0.25]
            grammar = forms_grammar((forms, seed), [*forms, *others])
            texts = self.texts_for(grammar)
            with self.subTest(seed):
                for text, events in zip(texts, self.parse(grammar, texts), strict=True):
                    with self.explained(grammar, text):
                        verdicts[self.compare(grammar, text, events)] += 1
        self.assertGreater(min(verdicts["valid"], verdicts["broken"]), GRAMMARS * TEXTS / 2)

    def test_soft_keywords(self):
        self.check_grammars("soft")

    def test_after(self):
        self.check_grammars("after")

    def test_contextual_tokens(self):
        self.check_grammars("contextual")

    def test_layout(self):
        self.check_grammars("layout")

    def test_nested_tokens_and_captures(self):
        self.check_grammars("nested", "captures", "kept")

    def test_actions(self):
        self.check_grammars("modes", "kind", "more")

    def test_all_at_once(self):
        self.check_grammars(*FORMS)
