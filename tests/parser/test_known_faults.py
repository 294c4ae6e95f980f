"""Kinds of fault that are reported against parser generators."""

from oracle import stress
from oracle.contract import check_contract
from oracle.events import read_events
from support import EXAMPLES, TestCase, parsuna

JSON = (EXAMPLES / "json.parsuna").read_text()


class KnownFaults(TestCase):
    def parse(self, grammar, text, rule="s"):
        path = self.write("g.parsuna", grammar)
        events = read_events(parsuna(path, "parse", "--events", self.write("in", text)).stdout)
        check_contract(text, events, rule, ["WS"])
        return events

    def outline(self, *arguments):
        """The tokens and Errors, by name."""
        events = [e for e in self.parse(*arguments) if e.tag not in ("enter", "exit")]
        return " ".join(event.name if event.tag == "token" else event.tag for event in events)

    def test_a_character_split_between_two_reads(self):
        for shift in range(4):
            text = ("a" * shift + "😀" * 40_000).encode()
            self.assertEqual(self.outline("s = T; T = ('a' | '😀')+;", text), "T")

    def test_nul_inside_input(self):
        self.assertEqual(self.outline("s = (A | N)*; A = 'a'; N = '\\0';", b"a\0a\0"), "A N A N")
        self.assertEqual(self.outline("s = A*; A = 'a';", b"a\0a"), "A error ? A")

    def test_a_token_that_can_be_empty_in_a_loop(self):
        self.assertEqual(self.outline("s = A*; A = 'a'*;", b"aab"), "A error ?")
        self.assertEqual(self.outline("s = B*; B = 'b'; WS = ' '* -> skip;", b"b?"), "B error ?")

    def test_a_pop_with_nothing_pushed(self):
        self.assertEqual(self.outline("s = (A | B)*; A = 'a' -> pop; B = 'b';", b"aab"), "A A B")

    def test_recovery_ends_after_a_greedy_loop(self):
        grammar = "s = p DOT NAME; @greedy p = NAME (DOT NAME)*; DOT = '.'; NAME = 'a'..'z';"
        self.assertEqual(self.outline(grammar, b"a.b"), "NAME DOT NAME error error")

    def test_a_read_while_recovery_has_events_ready(self):
        path = self.write("in", stress.tiring_input())
        result = parsuna(stress.STRESS / "large.parsuna", "parse", "--events", path)
        self.assertEqual(result.returncode, 1)
        self.assertEqual(result.stdout.count("x" * 9000), 30)

    def test_a_column_after_an_emoji(self):
        events = self.parse("s = T*; T = .;", "😀x".encode())
        self.assertEqual((events[2].text, events[2].start), (b"x", (4, 1, 2)))

    def test_an_unclosed_bracket_does_not_swallow_the_rest(self):
        text = b'{"a": [1, 2, "b": {"c": 3}' + b', "d": [4]' * 500 + b"}"
        tags = [event.tag for event in self.parse(JSON, text, "document")]
        self.assertLess(tags.count("garbage"), 5)
        self.assertLess(max(i for i, tag in enumerate(tags) if tag == "error"), 60)

    def test_a_deep_tree_is_printed(self):
        path = self.write("in", b"[" * stress.DEPTH + b"]" * stress.DEPTH)
        for form in [], ["--json"]:
            result = parsuna(EXAMPLES / "json.parsuna", "parse", *form, path, check=True)
            self.assertEqual(result.stdout.count("array"), stress.DEPTH)
