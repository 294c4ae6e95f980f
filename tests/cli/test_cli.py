"""The command line: its words, options, exit statuses and output files."""

import json
import os
import re
import subprocess
import unittest

from support import EXAMPLES, PARSUNA, TestCase, parsuna, require, require_path, run

JSON = EXAMPLES / "json.parsuna"
JSON_OK = "grammar `json` OK: 15 tokens, 5 rules, LL(1)\n"
UNUSED_FRAGMENT = 's = A; A = "a"; _B = "b";\n'


class Calls(TestCase):
    def test_both_orders_and_options_anywhere(self):
        for words in [
            [JSON, "check"],
            ["check", JSON],
            ["--warnings", "error", JSON, "check"],
            ["check", "--warnings=error", "--", JSON],
            ["--color", JSON, "check"],
            ["--color", "never", "check", JSON],
        ]:
            with self.subTest(words):
                self.assertEqual(parsuna(*words, check=True).stdout, JSON_OK)

    def test_a_grammar_may_be_named_like_an_option_or_a_command(self):
        for name in ["-x", "check"]:
            self.write(name, 's = A; A = "a";')
            self.assertIn("OK", parsuna("check", "--", name, cwd=self.scratch).stdout)

    def test_a_grammar_may_come_from_standard_input(self):
        result = parsuna("check", "-", "--name", "json", input=JSON.read_text())
        self.assertEqual(result.stdout, JSON_OK)

    def test_wrong_calls_name_their_cause(self):
        for words, cause in [
            ([], "a command is missing"),
            ([JSON], "a command is missing after"),
            ([JSON, "chekc"], "did you mean `check`?"),
            (["chekc", JSON], "did you mean `check`?"),
            (["check"], "`check` needs GRAMMAR"),
            (["check", "absent.parsuna"], "absent.parsuna"),
            (["model", JSON, "more"], "unexpected argument `more`"),
            ([JSON, "parse", "--evnts"], "did you mean `--events`?"),
            ([JSON, "parse", "-z"], "unknown option `-z`"),
            ([JSON, "check", "--events"], "`check` has no option `--events`"),
            ([JSON, "parse", "--events=yes"], "takes no value"),
            ([JSON, "parse", "--rule"], "needs a value"),
            ([JSON, "parse", "--rule", "valeu"], "did you mean `value`?"),
            ([JSON, "parse", "--mode", "tag"], "no mode `tag`"),
            ([JSON, "parse", "--max-depth", "-1"], "whole number"),
            ([JSON, "parse", "--json", "--events"], "exclude each other"),
            ([JSON, "check", "--warnings", "errors"], "did you mean `error`?"),
            ([JSON, "check", "--name", "my-lang"], "did you mean `my_lang`?"),
            ([JSON, "generate"], "needs TARGET"),
            (["generate", JSON], "needs TARGET and GRAMMAR"),
            ([JSON, "generate", "cobol"], "parsuna-gen-cobol"),
            ([JSON, "generate", "c", "--package", "p"], "no use for `--package`"),
            ([JSON, "generate", "js"], "did you mean `typescript`?"),
            ([JSON, "generate", "cpp"], "did you mean `c`?"),
            ([JSON, "debug", "dfas"], "did you mean `dfa`?"),
            ([JSON, "debug", "rules", "--format", "dot"], "only `dfa`"),
            ([JSON, "test"], "needs FILE"),
        ]:
            with self.subTest(words):
                result = parsuna(*words, cwd=self.scratch)
                self.assertEqual((result.returncode, result.stdout), (2, ""))
                self.assertIn(cause, result.stderr)
        self.assertEqual(os.listdir(self.scratch), [])


class Help(unittest.TestCase):
    def test_each_command_has_help_that_fits_a_terminal(self):
        overview = parsuna("--help", check=True).stdout
        commands = re.findall(r"^  (\S+)", overview.split("Commands:\n")[1].split("\n\n")[0], re.M)
        self.assertLessEqual({"check", "generate", "parse", "test", "model", "debug"}, {*commands})
        for command in commands:
            with self.subTest(command):
                text = parsuna(command, "--help", check=True).stdout
                self.assertRegex(text, rf"^Usage: parsuna (GRAMMAR )?{command} ")
                self.assertEqual(text, parsuna("help", command).stdout)
                self.assertLessEqual(max(map(len, (overview + text).splitlines())), 80)

    def test_help_wins_over_a_wrong_call(self):
        self.assertIn("--events", parsuna("absent", "parse", "--no", "-h", check=True).stdout)

    def test_version(self):
        self.assertRegex(parsuna("--version").stdout, r"^parsuna \d+\.\d+\.\d+\nUnicode \d+\.\d+")


class Diagnostics(TestCase):
    def test_warnings_can_count_as_faults(self):
        grammar = self.write("g.parsuna", UNUSED_FRAGMENT)
        self.assertIn(": warning: ", parsuna(grammar, "check", check=True).stderr)
        result = parsuna(grammar, "generate", "c", "--warnings", "error", cwd=self.scratch)
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertEqual(os.listdir(self.scratch), ["g.parsuna"])

    def test_json_covers_faults_and_wrong_calls(self):
        grammar = self.write("g.parsuna", "s = A;\n")
        fault = json.loads(parsuna(grammar, "check", "--diagnostics", "json").stderr)
        self.assertEqual(fault["span"]["start"], {"line": 1, "column": 5, "offset": 4})
        refusal = json.loads(parsuna("--no", "--diagnostics=json").stderr)
        self.assertEqual(refusal["message"], "unknown option `--no`")

    def printed_on_terminal(self, *options, **variables):
        master, terminal = os.openpty()
        command = [PARSUNA, self.write("g.parsuna", UNUSED_FRAGMENT), "check", *options]
        subprocess.run(command, stdout=terminal, stderr=terminal, env=variables, check=True)
        printed = os.read(master, 4096)
        os.close(master)
        os.close(terminal)
        return printed

    def test_colour(self):
        self.assertIn(b"\033[", self.printed_on_terminal())
        self.assertIn(b"\033[", self.printed_on_terminal("--color=always", NO_COLOR="1"))
        self.assertNotIn(b"\033[", self.printed_on_terminal(NO_COLOR="1"))
        self.assertNotIn(b"\033[", self.printed_on_terminal(TERM="dumb"))
        self.assertNotIn(b"\033[", self.printed_on_terminal("--color=never"))


class Output(TestCase):
    def each_printing_call(self):
        data = self.write("a.json", "[" + "1," * 100000 + "1]")
        forms = [["parse", data], ["parse", "--events", data], ["parse", "--json", data]]
        return [[PARSUNA, JSON, *words] for words in [["check"], ["model"], ["--help"], *forms]]

    def test_a_full_disk(self):
        for command in self.each_printing_call():
            with self.subTest(command), open(require_path("/dev/full"), "wb") as full:
                result = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
                self.assertEqual(result.returncode, 2)
                self.assertRegex(result.stderr, r"^[^\n]*standard output: No space left.*\n$")

    def test_a_closed_pipe(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        for command in self.each_printing_call():
            with self.subTest(command):
                result = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
                self.assertEqual((result.returncode, result.stderr), (2, b""))

    def test_no_file_is_half_written(self):
        self.write("json.h", "old")
        script = 'ulimit -f 40; exec "$@"'
        result = run("sh", "-c", script, "sh", PARSUNA, JSON, "generate", "c", cwd=self.scratch)
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertEqual({p.name: p.read_text() for p in self.scratch.iterdir()}, {"json.h": "old"})

    def test_the_same_bytes_from_any_folder_and_locale(self):
        copy = self.write("dé jà/json.parsuna", JSON.read_bytes())
        first = parsuna("generate", "c", JSON, "-oa/b/", cwd=self.scratch)
        self.assertEqual(first.stdout, "wrote a/b/json.h\nwrote a/b/json.c\n")
        parsuna(copy.name, "generate", "c", cwd=copy.parent, env={"LC_ALL": "tr_TR.UTF-8"})
        for name in ["json.h", "json.c"]:
            wanted = (self.scratch / "a/b" / name).read_bytes()
            self.assertEqual((copy.parent / name).read_bytes(), wanted)

    def test_a_depfile_makes_make_follow_imports(self):
        require("make")
        self.write("g.parsuna", '@import("my $#1/t.parsuna"); s = A;')
        tokens = self.write("my $#1/t.parsuna", 'A = "a";')
        self.write(
            "Makefile", f"g.c: ; '{PARSUNA}' g.parsuna generate c --depfile g.d\n-include g.d"
        )
        run("make", cwd=self.scratch, check=True)
        self.assertEqual(run("make", "-q", "g.c", cwd=self.scratch).returncode, 0)
        os.utime(tokens, (2**31 - 1, 2**31 - 1))
        self.assertEqual(run("make", "-q", "g.c", cwd=self.scratch).returncode, 1)


class Debug(TestCase):
    def test_each_stage(self):
        for words, wanted in [
            (["stats"], r"(?m)^tokens +12$"),
            (["tokens"], "LBRACE"),
            (["rules"], r"3  LL\(1\)  member = key:STRING COLON value;"),
            (["analysis"], "member"),
            (["lowering"], "member"),
            (["dfa"], "STRING"),
            (["dfa", "--format", "dot"], "^digraph"),
        ]:
            with self.subTest(words):
                self.assertRegex(parsuna("debug", words[0], JSON, *words[1:]).stdout, wanted)

    def test_analysis_shows_the_order_in_which_alternatives_are_tried(self):
        rules = '@extended; @ordered; s = a "x" | a "y"; a = "(" a ")" | "z";'
        analysis = parsuna(self.write("g.parsuna", rules), "debug", "analysis").stdout
        self.assertIn("on LPAREN: try alternative 1, else alternative 2\n", analysis)

    def test_rules_keep_their_grouping(self):
        body = "(A (B | C))+ (B B => A)? C{2..=3}"
        grammar = self.write("g.parsuna", f's = {body}; A = "a"; B = "b"; C = "c";')
        self.assertIn(f"s = {body};", parsuna(grammar, "debug", "rules").stdout)
