"""`parsuna parse`: its forms of output, its diagnostics, and input as people save it."""

import json
import os
import re
import subprocess

from support import EXAMPLES, PARSUNA, TestCase, parsuna

JSON = EXAMPLES / "json.parsuna"
LUA = EXAMPLES / "lua.parsuna"
XML = EXAMPLES / "xml.parsuna"


def parse(text, *options, grammar=JSON):
    return parsuna(grammar, "parse", *options, input=text)


def diagnostics(text, *options, grammar=JSON):
    result = parse(text, "-q", "--diagnostics=json", *options, grammar=grammar)
    return [json.loads(line) for line in result.stderr.splitlines()]


def start_of(diagnostic):
    start = diagnostic["span"]["start"]
    return start["line"], start["column"], start["offset"]


def texts_in(node):
    return node.get("text", "") + "".join(map(texts_in, node.get("children", [])))


class Forms(TestCase):
    def test_a_tree_shows_no_control_character(self):
        printed = parse('"\x7f\x9b\u202e\\"" \x1b').stdout
        self.assertIn(r'STRING "\"\u{7F}\u{9B}\u{202E}\\\"\""', printed)
        self.assertIn(r'? "\u{1B}"', printed)

    def test_a_tree_is_coloured_on_request(self):
        self.assertIn("\033[1;34mdocument\033[0m", parse("1", "--color=always").stdout)

    def test_events_escape_only_what_they_must(self):
        grammar = self.write("g.parsuna", "s = ALL; ALL = .+;")
        text = b'"\\/\n\r\t\b\f\0\x1f\x7f\xc3\xa9\xff\xed\xa0\x80\xc0\x80\xf4\x90\x80\x80\xe2\x82'
        wanted = rb'"\"\\/\n\r\t\b\f\u0000\u001f' + b"\x7f\xc3\xa9"
        wanted += rb'\xff\xed\xa0\x80\xc0\x80\xf4\x90\x80\x80\xe2\x82"'
        self.assertIn(
            b" token ALL " + wanted + b"\n", parse(text, "--events", grammar=grammar).stdout
        )

    def test_json_loses_nothing(self):
        text = ' {"a\\n" 1, # "é": [}\n'
        tree = json.loads(parse(text, "--json").stdout)
        self.assertEqual((tree["type"], tree["path"], texts_in(tree)), ("file", "<stdin>", text))

    def test_tokens_can_be_dropped(self):
        def tokens(option):
            return re.findall(r"token (\S+)", parse('{"a": 1} #', "--events", option).stdout)

        self.assertEqual(
            tokens("--drop-skips"), ["LBRACE", "key:STRING", "COLON", "NUMBER", "RBRACE", "?"]
        )
        self.assertEqual(tokens("--drop-unlabeled-tokens"), ["key:STRING", "?"])

    def test_a_rule_and_a_mode_can_be_chosen(self):
        grammar = self.write("g.parsuna", 's = A; t = A | B; A = "x" -> push(m); @mode(m) B = "x";')
        printed = parse("x", "--events", "--rule=t", "--mode=m", grammar=grammar).stdout
        self.assertEqual(printed, '1:1@0 enter t\n1:1@0-1:2@1 token B "x"\n1:2@1 exit t\n')

    def test_deep_nesting_gives_linear_output(self):
        depth = 100000
        for form in [[], ["--json"]]:
            result = parse("[" * depth + "]" * depth, *form)
            self.assertEqual((result.returncode, result.stderr), (0, ""))
            self.assertLess(len(result.stdout), 4 * depth * 200)

    def test_stats(self):
        printed = parse('[1,\n "é" 2]\n', "--stats", "-q").stderr
        counts = {name: int(count) for name, count in re.findall(r"(?m)^  (\w+) +(\d+)$", printed)}
        wanted = dict(bytes=13, lines=2, rules=6, tokens=6, skips=3, errors=1, reports=1, depth=4)
        work = {name: counts[name] for name in ("scanned", "choices", "recovery") if counts[name]}
        self.assertEqual((counts, len(work)), ({**wanted, **work, "garbage": 0}, 3))

    def test_a_trace_shows_the_lookahead(self):
        grammar = self.write("g.parsuna", 's = a | b; a = X Y; b = X X; X = "x"; Y = "y";')
        printed = parse("\ufeffxx", "--trace", "-q", grammar=grammar).stderr
        self.assertRegex(printed, r"(?m)^1:1 .*on X X: .*enter b, take X$")

    def test_events_come_before_the_input_ends(self):
        command = [PARSUNA, JSON, "parse", "--events"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            os.write(process.stdin.fileno(), b"[")
            lines = [process.stdout.readline() for _ in range(4)]
            self.assertEqual(lines[-1], b'1:1@0-1:2@1 token LBRACK "["\n')
            process.communicate(b"]")
        self.assertEqual(process.returncode, 0)

    def test_every_file_is_parsed_and_the_worst_status_wins(self):
        self.write("good", "1")
        self.write("bad", "[")
        self.assertEqual(parsuna(JSON, "parse", "bad", "good", cwd=self.scratch).returncode, 1)
        result = parsuna(JSON, "parse", "absent", ".", "bad", "good", cwd=self.scratch)
        self.assertEqual(result.returncode, 2)
        self.assertEqual(re.findall("==> (.*) <==", result.stdout), ["bad", "good"])
        self.assertIn("cannot read `.`: Is a directory", result.stderr)


class Diagnostics(TestCase):
    def test_one_for_each_report(self):
        self.assertEqual(len(diagnostics("[[[[1")), 1)
        found = diagnostics("[1 2, 3, 4, 5,\n6 7]", "--drop-unlabeled-tokens")
        self.assertEqual([start_of(each) for each in found], [(1, 4, 3), (2, 3, 17)])

    def test_the_opener_of_a_missing_closer(self):
        for grammar, text, message, start in [
            (JSON, '{"a": [[1], 2}', "the unclosed `[` is here", (1, 7, 6)),
            (LUA, "x = 1\nf(a < b\ny = 2", "the unclosed `(` is here", (2, 2, 7)),
            (
                LUA,
                "x = 1\nwhile x do\n  f()\n",
                "the unfinished `while_loop` begins here",
                (2, 1, 6),
            ),
            (XML, '<a x="1" <b/></a>', "the unclosed `<` is here", (1, 1, 0)),
            (XML, "<a>\n<b></b>", "the unfinished `element` begins here", (1, 1, 0)),
        ]:
            with self.subTest(text):
                note = diagnostics(text, grammar=grammar)[0]["notes"][0]
                self.assertEqual((note["message"], start_of(note)), (message, start))

    def test_a_missing_separator_has_no_opener(self):
        self.assertEqual(diagnostics('{"a" 1}')[0]["notes"], [])

    def test_far_into_a_long_line(self):
        head = '\n[["' + "é" * 1000 + '",' + ('"' + "x" * 997 + '",') * 20000
        [error] = diagnostics(head + "1]")
        self.assertEqual(start_of(error), (2, len(head) + 2, len(head.encode()) + 2))
        self.assertIn("line 2, column 1", error["notes"][0]["message"])

    def test_one_warning_for_stray_bytes(self):
        text = b'["a", "\xe9", "\xff"]'
        [warning] = diagnostics(text)
        self.assertEqual(warning["message"], "byte 0xE9 is not UTF-8")
        self.assertEqual(start_of(warning), (1, 8, 7))
        self.assertEqual(parse(text).returncode, 0)
        self.assertEqual(parse(text, "--warnings=error").returncode, 1)

    def test_a_limit_is_reported_also_within_a_report(self):
        self.assertIn("--max-depth", parse("[[[[1]]]]", "--max-depth=3").stderr)
        result = parse('1 2 "' + "x" * 100 + '"', "--max-buffer-bytes=50")
        self.assertEqual(result.returncode, 1)
        self.assertIn("--max-buffer-bytes", result.stderr)


class Encodings(TestCase):
    TEXT = '{"é😀": [1 2]}\r\n'

    def test_marked_files_give_the_clean_result(self):
        clean = parse(self.TEXT.encode())
        for encoding in ["utf-8", "utf-16-le", "utf-16-be"]:
            with self.subTest(encoding):
                result = parse(("\ufeff" + self.TEXT).encode(encoding))
                self.assertEqual((result.stdout, result.stderr), (clean.stdout, clean.stderr))

    def test_events_show_what_a_generated_parser_sees(self):
        result = parse(self.TEXT.encode("utf-16"), "--events")
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stdout, rb'^1:1@0-1:1@0 error ".*UTF-16.*"\n$')

    def test_other_encodings_are_named(self):
        for encoding, name in [("utf-32", b"UTF-32"), ("utf-16-le", b"UTF-16")]:
            result = parse(self.TEXT.encode(encoding), "-q")
            self.assertEqual(result.returncode, 1)
            self.assertIn(name, result.stderr)
