"""What the line `@antlr;` changes, and that nothing changes without it."""

from support import TestCase, parsuna

OPERATORS = """
@greedy @left e = e LIKE e (ESCAPE e)? | NOT e | e AND e | X;
LIKE = "~"; ESCAPE = "/"; NOT = "!"; AND = "&"; X = "x";
"""


class Setting(TestCase):
    def brackets(self, grammar, text):
        """The input, with brackets around each node and a `.` after each token; None if refused."""
        result = parsuna("parse", self.write("g.parsuna", grammar), "--events", input=text)
        events = [line.split(" ") for line in result.stdout.splitlines()]
        marks = {"enter": "(", "exit": ")"}
        shown = "".join(marks.get(event[1]) or event[-1][1:-1] + "." for event in events)
        return shown if result.returncode == 0 else None

    def assert_readings(self, grammar, text, own, antlrs):
        self.assertEqual(self.brackets(grammar, text), own)
        self.assertEqual(self.brackets("@antlr;" + grammar, text), antlrs)

    def test_only_the_very_last_item_is_an_operand(self):
        self.assert_readings(OPERATORS, "x~x&x", "(((x.)~.(x.))&.(x.))", "((x.)~.((x.)&.(x.)))")
        self.assert_readings(OPERATORS, "!x&x", "((!.(x.))&.(x.))", "((!.(x.))&.(x.))")

    def test_a_way_yields_only_from_its_non_greedy_loop_on(self):
        grammar = "s = (T | B)*; T = 'a' ('a' | 'a' 'b' 'b') 'c'*?; B = 'b';"
        self.assert_readings(grammar, "aabb", "(aa.b.b.)", "(aabb.)")

    def test_a_letter_has_one_partner(self):
        self.assert_readings('s = T; T = "sé"i;', "SÉ", "(SÉ.)", "(SÉ.)")
        self.assert_readings('s = T; T = "sé"i;', "ſé", "(ſé.)", None)

    def test_a_range_has_a_partner_only_as_a_whole(self):
        self.assert_readings("s = T; T = 'a'..'f'i;", "C", "(C.)", "(C.)")
        self.assert_readings("s = T; T = 'X'..'b'i;", "x", "(x.)", None)
        self.assert_readings("s = T; T = '\\u{80}'..'\\u{FFFF}'i;", "k", "(k.)", None)
