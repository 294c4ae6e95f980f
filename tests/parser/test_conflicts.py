"""What the message of a conflict shows and suggests, on random grammars and on telling ones."""

import re
from dataclasses import replace
from random import Random

from oracle import SCALE, SEED
from oracle.conflicts import conflicting_grammar, short_sentences
from oracle.matching import Matcher
from oracle.model import Use
from support import TestCase, parsuna

EXAMPLE = re.compile(r"for example, `(\w+)` can be `(.*?)`")
GREEDY = re.compile(r"`@greedy (\w+) =")
LONGEST = 7
KEYWORDS = "IF ELSE LIKE ESCAPE BETWEEN AND SEMI LP RP TRUE".split()
TOKENS = "".join(f'{name} = "{name}";' for name in KEYWORDS) + "NUM = '0'..'9'+; ID = 'a'..'z'+;"


def errors_of(grammar):
    """The text of each error, with its notes."""
    printed = parsuna("check", "/dev/stdin", input=str(grammar)).stderr
    return re.split(r"(?m)^\S+ error: ", printed)[1:]


class RandomConflicts(TestCase):
    def grammars(self, count):
        random = Random(f"{SEED} {self.id()}")
        return (conflicting_grammar(random) for _ in range(count * SCALE))

    def test_greedy_is_suggested_only_where_it_loses_no_sentence(self):
        mended = 0
        for grammar in self.grammars(300):
            errors = errors_of(grammar)
            others = [error for error in errors if not GREEDY.search(error)]
            if others == errors:
                continue
            for name in GREEDY.findall("".join(errors)):
                grammar.rules[name] = replace(grammar.rules[name], is_greedy=True)
            with self.subTest(str(grammar)):
                self.assertEqual(len(errors_of(grammar)), len(others))
                if not others:
                    self.check_all_sentences(grammar)
                    mended += 1
        self.assertGreater(mended, 15)

    def check_all_sentences(self, grammar):
        path, sentences = self.write("g.parsuna", str(grammar)), short_sentences(grammar, LONGEST)
        for rule in grammar.public_rules:
            inputs = [self.write(f"in/{text}", text) for text in sorted(sentences[rule])]
            parsuna(path, "parse", "--quiet", "--rule", rule, *inputs, check=True)

    def test_each_example_is_a_sentence_with_one_mark(self):
        for grammar in self.grammars(100):
            for error in errors_of(grammar):
                with self.subTest(f"{grammar}{error}"):
                    rule, example = EXAMPLE.search(error).groups()
                    before, after = example.split("•")
                    tokens = [Use(name) for name in (before + after).split()]
                    self.assertIn(len(tokens), Matcher(grammar, tokens).ends(Use(rule), {0}))


class TellingConflicts(TestCase):
    def test_greedy_is_suggested_for_what_dangles(self):
        for rules in [
            "s = IF s (ELSE s)? | ID;",
            "s = t | ID; t = IF s _else; _else = (ELSE s)?;",
            "s = word+; word = ID+;",
            "@left e = e LIKE e (ESCAPE e)? | e AND e | ID;",
            "@left e = e (AND e)+ | ID;",
        ]:
            with self.subTest(rules):
                errors = errors_of(rules + TOKENS)
                self.assertTrue(errors and all(map(GREEDY.search, errors)), errors)

    def test_greedy_is_not_suggested_where_it_would_lose_a_sentence(self):
        for rules in [
            "s = (e SEMI)? e; e = ID | LP e RP;",
            "@left e = e BETWEEN e AND e | e AND e | ID;",
            "top = s ELSE SEMI; s = IF s (ELSE s)? | ID;",
            "s = IF s (ELSE s)? | (ID+ SEMI)? ID+;",
            "s = IF s (ELSE s)? | _t; _t = (ID+ SEMI)? ID+;",
        ]:
            with self.subTest(rules):
                errors = errors_of(rules + TOKENS)
                self.assertTrue(errors)
                self.assertNotIn("@greedy s", "".join(errors))
                self.assertNotIn("@greedy e", "".join(errors))

    def test_a_conflict_is_reported_though_other_ways_are_too_many_to_search(self):
        level = "p{0} = LP p{1} RP | IF p{1} ELSE | AND p{1} AND;"
        nest = "".join(level.format(depth, depth + 1) for depth in range(15))
        rules = f"s = (IF | ID p0 ID) | (IF | ID p0 NUM); {nest} p15 = ID;"
        (error,) = errors_of(rules + TOKENS)
        self.assertIn("conflict: both fit `IF`", error)

    def test_each_conflict_offers_order(self):
        for rules, preference in {
            "s = ID | ID;": "takes the earlier alternative",
            "s = ID? ID?;": "goes in",
            "s = LP t ID | RP t NUM ID; t = NUM?;": "goes in",
        }.items():
            with self.subTest(rules):
                (error,) = errors_of(rules + TOKENS)
                self.assertRegex(error, f"`@ordered . = ...`: it then {preference}")

    def test_an_example_has_ordinary_tokens_and_marks_the_decision(self):
        keywords = [f"K{number}" for number in range(100)]
        many = "".join(f'{name} = "{name}";' for name in keywords)
        for rules, expected in {
            "s = IF e s (ELSE s)? | e; e = TRUE | NUM | ID | LP e RP;": "IF ID IF ID ID • ELSE ID",
            "s = e SEMI | e SEMI ELSE?; e = TRUE | NUM | ID;": "• ID SEMI",
            "s = LP (e+ SEMI | e+ RP); e = TRUE | NUM;": "LP • NUM NUM RP",
            f"s = e SEMI | e SEMI; e = {' | '.join(keywords)} | ID; {many}": "• ID SEMI",
            "@left e = e BETWEEN e AND e | e AND e | TRUE | ID;": "ID BETWEEN ID • AND ID",
        }.items():
            with self.subTest(rules):
                (error,) = errors_of(rules + TOKENS)
                self.assertEqual(EXAMPLE.search(error)[2], expected)
                self.assertNotRegex(error.splitlines()[0], "TRUE|K0")
