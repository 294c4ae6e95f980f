"""Generated Python gives what `parsuna parse` gives, and has the interface of its manual page."""

import importlib.util
import io
import sys
import unittest
from itertools import product
from random import Random
from unittest.mock import patch

from oracle import stress
from support import EXAMPLES, TESTS, TestCase, differential, parsuna, scratch_folder
from support.conversation import converse


@unittest.skipIf(sys.version_info < (3, 10), "generated Python needs 3.10")
class Python(differential.Differential, TestCase):
    TARGET = "python"
    PROGRAMS = ("python3",)
    FRACTION = 0.3


DROPPING_OPTIONS = "drop_skips", "drop_unlabeled_tokens"


def describe(events):
    return [(repr(event), event.pos) for event in events]


@unittest.skipIf(sys.version_info < (3, 10), "generated Python needs 3.10")
class Interface(TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = scratch_folder(cls.addClassCleanup)
        cls.json, cls.xml = (cls.load(EXAMPLES / f"{name}.parsuna") for name in ("json", "xml"))

    @classmethod
    def load(cls, grammar):
        parsuna(grammar, "generate", "python", "-o", cls.folder, check=True)
        name = f"{grammar.stem}_parser"
        spec = importlib.util.spec_from_file_location(name, cls.folder / f"{name}.py")
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module

    def tokens(self, source, **options):
        events = self.json.parse_document(source, **options)
        return [event.token for event in events if event.tag == "token"]

    def test_every_kind_of_source_gives_the_same_events(self):
        text = '\ufeff{"é😀": [1, 2.5e3 true],\n "b": "open}' + " " * 70_000 + "\n]"
        data = text.encode()
        wanted = describe(self.json.parse_document(text))
        self.assertIn("STRING is never closed", str(wanted))
        single_bytes = (data[i : i + 1] for i in range(len(data)))
        files = io.BytesIO(data), io.StringIO(text)
        for source in data, bytearray(data), memoryview(data), *files, single_bytes, iter(text):
            with self.subTest(type(source).__name__):
                self.assertEqual(describe(self.json.parse_document(source)), wanted)

    def test_limits_do_not_depend_on_how_a_stream_is_split(self):
        data = '[1, "é", 22222é, [["a long string"]]]'.encode()
        for limit in range(1, 20):
            chunks = [data[i : i + 5] for i in range(0, len(data), 5)]
            whole, split = (
                describe(self.json.parse_document(source, max_buffer_bytes=limit))
                for source in (data, chunks)
            )
            self.assertEqual(split, whole)

    def test_open_choices_do_not_depend_on_how_a_stream_is_split(self):
        ordered = self.load(TESTS / "stress" / "ordered.parsuna")
        text = "(a, (b, c)) = (a b, c); x: a b c d e; y: a b c d e: ((a), b c);"
        for limits, is_valid in [
            ({}, True),
            ({"max_backtrack_tokens": 3}, False),
            ({"max_buffer_bytes": 9}, False),
        ]:
            whole, split = (list(ordered.parse_program(s, **limits)) for s in (text, list(text)))
            self.assertEqual(describe(split), describe(whole))
            self.assertEqual(all(event.tag != "error" for event in whole), is_valid)

    def test_a_stream_is_read_only_when_no_event_is_ready(self):
        chunks = iter(["[1,", "2]"])
        parser = self.json.parse_document(chunks)
        tags = [next(parser).tag for _ in range(8)]
        self.assertEqual(tags, ["enter"] * 3 + ["token", "enter", "token", "exit", "token"])
        self.assertEqual(list(chunks), ["2]"])

    def test_standard_input_gives_events_as_lines_arrive(self):
        for stream in "sys.stdin", "sys.stdin.buffer", "sys.stdin.buffer.raw":
            script = (
                "import sys, json_parser\n"
                f"for event in json_parser.parse_document({stream}, drop_skips=True):\n"
                "    if event.tag == 'token': print(event.text, flush=True)"
            )
            turns = [(b"[1,\n", b"1\n,\n"), (b"2]\n", b"2\n]\n")]
            with self.subTest(stream):
                converse([sys.executable, "-B", "-c", script], turns, cwd=self.folder)

    def test_an_interactive_repair_reads_no_further_line(self):
        for interactive, unread in (True, ["3]"]), (False, []):
            lines = iter(["[1 2,\n", "3]"])
            parser = self.json.parse_document(lines, interactive=interactive)
            error = next(event for event in parser if event.tag == "error")
            self.assertEqual((str(error), list(lines)), ("1:4: expected `,`", unread))

    def test_the_engine_takes_no_token_at_the_end_of_a_line(self):
        lines = ["[\n", *['  {"a": 1},\n'] * 50, "2]"]
        machine = self.json.Machine
        with patch.object(
            machine, "commit_token", autospec=True, side_effect=machine.commit_token
        ) as commit_token:
            self.assertEqual("".join(token.text for token in self.tokens(lines)), "".join(lines))
        self.assertEqual(commit_token.call_count, 1)  # The end of input.

    def test_memory_runs_out_in_the_fast_path(self):
        parser = self.json.parse_document("[[1], " * 1000)
        events = [next(parser)]
        with patch.object(self.json, "TokenEvent", side_effect=MemoryError):
            events += parser
        tags = [event.tag for event in events]
        self.assertIs(parser.status, self.json.Status.NO_MEMORY)
        self.assertEqual((tags.count("error"), tags.count("exit")), (1, tags.count("enter")))

    def test_the_tiring_input_spends_the_budget_for_repairs(self):
        parser = self.load(stress.STRESS / "large.parsuna").parse_values(stress.tiring_input())
        engine = parser._driver.engine
        budgets = (engine.recovery.search.has_budget(engine.machine) for _ in parser)
        self.assertIn(False, budgets)

    def test_a_stored_text_is_read_in_large_pieces(self):
        file = io.StringIO("[1,\n2]")
        next(self.json.parse_document(file))
        self.assertEqual(file.read(), "")

    def test_a_stream_that_has_only_read(self):
        for base, file in (io.TextIOBase, io.StringIO("7")), (io.BufferedIOBase, io.BytesIO(b"7")):
            stream = type("Stream", (base,), {"read": file.read})()
            self.assertEqual([token.text for token in self.tokens(stream)], ["7"])

    def test_a_failed_read_stops_the_parser(self):
        def chunks():
            yield b"[1, "
            raise OSError("broken")

        parser = self.json.parse_document(chunks())
        *_, error, array, value, document = parser
        self.assertEqual(str(error), "1:4: the input could not be read")
        self.assertEqual([each.tag for each in (array, value, document)], ["exit"] * 3)
        self.assertIs(parser.status, self.json.Status.READ_ERROR)
        self.assertEqual(str(parser.read_error), "broken")

    def test_indexes_after_an_emoji_and_a_lone_surrogate(self):
        text = '\ufeff["😀", "\ud800\udc80",\n"\ufffd", 7]'
        tokens = self.tokens(text)
        self.assertEqual("".join(token.text for token in tokens), text[1:])
        for token in tokens:
            self.assertTrue(text.startswith(token.text, token.index))
        self.assertEqual((tokens[-2].index, tokens[-2].span.start), (18, (29, 2, 6)))

    def test_positions_in_any_order(self):
        data = b"[" + '"é😀", "€",\n'.encode() * 200 + b'"' + b"\x80" * 600 + b'"]'
        wanted = [token.span for token in self.tokens(data)]
        numbered = list(enumerate(self.tokens(data)))
        Random(1).shuffle(numbered)
        for number, token in numbered:
            self.assertEqual(token.span, wanted[number])

    def test_a_long_token_from_a_stream(self):
        chunks = ['"', *["x" * 100] * 50_000, '"']
        self.assertEqual([len(token.text) for token in self.tokens(chunks)], [5_000_002])

    def test_tree(self):
        text = ' {"a": [1 2]} '
        tree = self.json.build_tree(self.json.parse_document(text))
        nodes = [each for each in tree.root.walk() if isinstance(each, self.json.Node)]
        names = [node.rule.grammar_name for node in nodes]
        self.assertEqual(names[:6], ["document", "value", "object", "member", "value", "array"])
        self.assertEqual(nodes[3].child(self.json.Label.KEY).text, '"a"')
        self.assertEqual(nodes[3].span, ((2, 1, 3), (12, 1, 13)))
        self.assertEqual((tree.text, tree.root.text), (text, text.strip()))
        self.assertEqual([str(error) for error in tree.errors], ["1:11: expected `,`"])

    def nodes_of(self, tree):
        return [each for each in tree.root.walk() if isinstance(each, self.json.Node)]

    def test_a_node_has_the_text_of_dropped_tokens(self):
        value = '{"é😀" : [1, : 2],' + " " * 200_000 + '"\ufffd" : [ ] }'
        for text, option in product([f"\ufeff {value} ", " "], DROPPING_OPTIONS):
            data = text.encode()
            whole = self.json.build_tree(self.json.parse_document(text))
            spans = [node.span for node in self.nodes_of(whole)]
            for source in text, data, io.BytesIO(data), io.StringIO(text):
                tree = self.json.build_tree(self.json.parse_document(source, **{option: True}))
                self.assertEqual(tree.text, text.lstrip("\ufeff"))
                self.assertEqual(tree.root.text.strip(), text.strip("\ufeff "))
                self.assertEqual(
                    [(node.span, node.text.encode()) for node in self.nodes_of(tree)],
                    [(span, data[span.start.offset : span.end.offset]) for span in spans],
                )

    def test_a_tree_of_some_events(self):
        text = '[ "\ud800", [ 2 ] ]'
        events = list(self.json.parse_document(text, drop_skips=True))
        self.assertEqual(self.json.build_tree(events).root.text, text)
        self.assertEqual(self.json.build_tree(events[:8]).root.text, '["\ud800",')
        self.assertEqual(self.json.build_tree(events[8:]).root.text, "[ 2 ]")

    def test_a_deep_tree(self):
        text = "[" * 100_000 + "]" * 100_000
        self.assertEqual(self.json.build_tree(self.json.parse_document(text)).text, text)

    def test_two_parsers_side_by_side(self):
        pairs = zip(self.json.parse_document("[1]"), self.xml.parse_document("<a/>"))
        rules = [(one.rule.name, other.rule.name) for one, other in list(pairs)[:2]]
        self.assertEqual(rules, [("DOCUMENT", "DOCUMENT"), ("VALUE", "ELEMENT")])

    def test_wrong_calls(self):
        self.assertRaisesRegex(TypeError, "cannot parse", self.json.parse_document, 7)
        self.assertRaisesRegex(ValueError, "Mode", self.json.parse_document, "", start_mode=9)
        self.assertRaisesRegex(ValueError, "negative", self.json.parse_document, "", max_depth=-1)

    def test_labels_that_an_enum_would_take_for_its_own(self):
        grammar = self.write("labels.parsuna", 's = _x:A _x_:A None:A name:A; A = "a";')
        module = self.load(grammar)
        labels = [event.label for event in module.parse_s("aaaa") if event.tag == "token"]
        self.assertEqual([label.name for label in labels], ["_x__", "_x___", "None_", "NAME"])
