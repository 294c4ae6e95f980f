"""The language server, driven over its protocol."""

import json
import os
import random
import re
import subprocess
from pathlib import Path

from support import PARSUNA, TESTS, TIMEOUT_SECONDS, TestCase, parsuna
from support.lsp_client import Client, position_in, range_in

GRAMMAR = """\
// A list of things.
list  = OPEN (first:item (COMMA item)*)? CLOSE;
item  = NAME NAME? | list;
maybe = COMMA?;

OPEN  = "😀[" -> push(inner);
_PART = 'a'..'z';

@mode(inner) CLOSE = "]" -> pop;
@mode(inner) COMMA = ",";
@mode(inner) NAME  = "😀" _PART+; // item
@mode(inner) SPACE = ' '+ -> skip;
"""
MAIN = '@import("lib dir/é.parsuna");\ns = A B;\nB = "b";\n'
LIBRARY = 'A = "a";\n'
FEATURES = """completion definition documentHighlight documentSymbol formatting hover
              prepareRename references rename semanticTokens/full""".split()


def apply(text, edits):
    offsets = {str(position_in(text, each)): each for each in reversed(range(len(text) + 1))}
    for edit in reversed(edits):
        start, end = (offsets[str(edit["range"][side])] for side in ["start", "end"])
        text = text[:start] + edit["newText"] + text[end:]
    return text


def summary(json_line):
    diagnostic = json.loads(json_line)
    span = diagnostic["span"]
    return Path(span["file"]).resolve().as_uri(), span["start"]["line"], diagnostic["message"]


class Session(TestCase):
    def start(self, *arguments, **options):
        self.client = client = Client(PARSUNA, *arguments, **options)
        self.addCleanup(lambda: self.assertIn(client.close(), [0, 1]))

    def uri(self, name="g.parsuna"):
        return (self.scratch / name).as_uri()

    def messages(self, name="g.parsuna"):
        diagnostics = self.client.diagnostics.get(self.uri(name), [])
        return [each["message"].splitlines()[0] for each in diagnostics]

    def ask(self, feature, at="", name="g.parsuna", **more):
        """Asks at the `¦` in `at`, which is otherwise a piece of the text."""
        text = self.client.texts[self.uri(name)]
        offset = text.index(at.replace("¦", "")) + max(at.find("¦"), 0)
        response = self.client.ask(feature, self.uri(name), offset, **more)
        return response["result"] if "result" in response else response["error"]["message"]

    def place(self, at, name="g.parsuna", text=None):
        """The location between the two `¦` in `at`."""
        text = text or self.client.texts[self.uri(name)]
        before, inside, _ = at.split("¦")
        start = text.index(at.replace("¦", "")) + len(before)
        return {"uri": self.uri(name), "range": range_in(text, start, start + len(inside))}


class Protocol(Session):
    def setUp(self):
        super().setUp()
        self.start()

    def code(self, method, params=None):
        return self.client.request(method, params)["error"]["code"]

    def test_a_session_has_an_order(self):
        self.assertEqual(self.code("shutdown"), -32002)
        self.assertEqual(self.client.initialize()["serverInfo"]["name"], "parsuna")
        self.assertEqual(self.code("initialize"), -32600)
        self.assertEqual(self.code("textDocument/nothing"), -32601)
        self.assertIsNone(self.client.request("shutdown")["result"])
        self.assertEqual(self.code("textDocument/hover"), -32600)
        self.client.notify("exit")
        self.assertEqual(self.client.server.wait(), 0)

    def test_exit_without_shutdown_is_status_1(self):
        self.client.notify("exit")
        self.assertEqual(self.client.server.wait(), 1)

    def test_malformed_content_gets_an_error_and_the_server_goes_on(self):
        for content, code, number in [
            (b"", -32700, None),
            (b'{"id": 1, ', -32700, None),
            (b"\xff\x00", -32700, None),
            (b"[" * 100_000, -32700, None),
            (b"[]", -32600, None),
            (b'{"id": "x", "method": 5}', -32600, "x"),
            (b'{"id": {}, "method": "shutdown"}', -32600, None),
        ]:
            self.client.send_content(content)
            response = self.client.response()
            self.assertEqual((response["error"]["code"], response["id"]), (code, number))
        self.assertIn("capabilities", self.client.initialize())

    def test_a_malformed_header_gets_an_error_and_the_server_goes_on(self):
        for header in [b"Hello", b"Content-Length: -1", b"Content-Length: " + b"9" * 30]:
            self.client.send_bytes(header + b"\r\n\r\n{}")
            self.assertEqual(self.client.response()["error"]["code"], -32700)
            self.assertEqual(self.code("shutdown"), -32002)

    def test_other_header_fields_are_passed_over(self):
        content = b'{"id":"a","method":"initialize"}'
        self.client.send_bytes(b"content-length:%d\nContent-Type: x\n\n" % len(content) + content)
        self.assertIn("result", self.client.response())

    def test_malformed_parameters_are_refused(self):
        self.client.initialize()
        self.client.open(self.uri(), GRAMMAR)
        document = {"textDocument": {"uri": self.uri()}}
        for params in [
            None,
            {"textDocument": {"uri": "file:///closed"}},
            document,
            {**document, "position": {"line": -1, "character": 0}},
        ]:
            self.assertEqual(self.code("textDocument/hover", params), -32602)
        self.client.notify("textDocument/didChange", {**document, "contentChanges": [{"text": 1}]})
        self.client.notify("textDocument/didOpen", 7)
        self.assertEqual(len(self.ask("documentSymbol")), 9)
        self.assertEqual(len(self.client.log), 2)


class Arguments(Session):
    def test_those_that_clients_add_are_taken(self):
        own = str(os.getpid())
        for arguments in [["--stdio", f"--clientProcessId={own}"], ["--clientProcessId", own]]:
            self.start(*arguments)
            self.assertIn("capabilities", self.client.initialize())

    def test_other_transports_and_wrong_ids_are_refused(self):
        for arguments, cause in [
            ("--pipe=name", "only transport"),
            ("--pipe name", "only transport"),
            ("--socket", "only transport"),
            ("--port=0", "only transport"),
            ("--node-ipc", "only transport"),
            ("--clientProcessId=me", "takes a number"),
            ("--clientProcessId", "needs a value"),
        ]:
            result = parsuna("lsp", *arguments.split())
            self.assertEqual((result.returncode, result.stdout), (2, ""))
            self.assertIn(cause, result.stderr)

    def test_the_server_ends_with_an_editor_that_it_could_see(self):
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            self.start(f"--clientProcessId={editor.pid}")
            self.client.initialize()
            told_at_once = self.client
            self.start()
            self.client.request("initialize", {"processId": editor.pid})
            told_later = self.client
            self.start(f"--clientProcessId={2**31 - 1}")
            self.client.initialize()
        for client in told_at_once, told_later:
            self.assertEqual(client.server.wait(TIMEOUT_SECONDS), 1)
        self.assertIsNone(self.client.request("shutdown")["result"])


class Capabilities(Session):
    def begin(self, text=GRAMMAR, **capabilities):
        self.start()
        offered = self.client.initialize(**capabilities)["capabilities"]
        self.client.open(self.uri(), text)
        return offered

    def test_a_hover_has_the_preferred_format(self):
        plain = "maybe = COMMA?;\n\nCan start with COMMA.\n\nCan be empty.\n\nLookahead: LL(1)."
        for formats in [["plaintext"], ["plaintext", "markdown"], ["other"], []]:
            self.begin(hover={"contentFormat": formats})
            contents = self.ask("hover", "maybe")["contents"]
            self.assertEqual(contents, {"kind": "plaintext", "value": plain})
            self.assertNotIn("`", self.ask("hover", "inner")["contents"]["value"])
        for formats in [["markdown"], ["other", "markdown", "plaintext"]]:
            self.begin(hover={"contentFormat": formats})
            self.assertEqual(self.ask("hover", "maybe")["contents"]["kind"], "markdown")

    def test_completions_have_known_kinds_and_no_markup(self):
        for kinds, expected in [(None, 12), ({"valueSet": [*range(1, 26)]}, 21)]:
            self.begin('s = A; A = "a";', completion={"completionItemKind": kinds})
            items = self.ask("completion", "¦A;")
            self.assertEqual([item["kind"] for item in items], [3, expected])
            self.assertEqual([*items[1]], ["label", "kind", "detail", "textEdit"])

    def test_semantic_tokens_keep_to_the_listed_types(self):
        listed = {"tokenTypes": ["string", "type", "macro"], "tokenModifiers": []}
        offered = self.begin('s = A;\nA = "a";', semanticTokens=listed)
        self.assertEqual(
            offered["semanticTokensProvider"]["legend"],
            {"tokenTypes": ["type", "string"], "tokenModifiers": []},
        )
        self.assertEqual(
            self.ask("semanticTokens/full")["data"], [0, 4, 1, 0, 0, 1, 0, 1, 0, 0, 0, 4, 3, 1, 0]
        )

    def test_a_plain_client_gets_the_plain_forms(self):
        offered = self.begin('s = A; A = "a"; s = A;')
        self.assertIs(offered["renameProvider"], True)
        self.assertEqual([*self.ask("documentSymbol")[0]], ["name", "kind", "location"])
        (error,) = self.client.diagnostics[self.uri()]
        self.assertNotIn("relatedInformation", error)
        self.assertIn("\nnote: ", error["message"])
        self.assertEqual(self.client.watchers, {})


class Watchers(Session):
    def begin(self, reply=None, **capability):
        self.start()
        self.client.reply = self.client.reply if reply is None else reply
        workspace = {"didChangeWatchedFiles": {"dynamicRegistration": True, **capability}}
        self.client.initialize(self.uri("in"), workspace)
        self.client.settle()

    def patterns_for(self, *imports):
        text = "".join(f'@import("{path}");' for path in imports)
        self.client.open(self.uri("in/g.parsuna"), text)
        return sum(self.client.watchers.values(), [])

    def test_imports_that_the_general_pattern_misses_get_their_own(self):
        self.begin()
        self.assertEqual(self.patterns_for("a/b.parsuna"), ["**/*.parsuna"])
        self.assertEqual(
            self.patterns_for("B.PARSUNA", "c[1].inc", "../inn/d.parsuna")[1:],
            [f"{self.scratch}/{path}" for path in ["in/B.PARSUNA", "in/c?1?.inc", "inn/d.parsuna"]],
        )
        self.assertEqual(self.patterns_for("e")[1:], [f"{self.scratch}/in/e"])
        self.assertEqual(self.patterns_for(), ["**/*.parsuna"])

    def test_patterns_are_relative_where_they_may_be_and_follow_the_folders(self):
        self.begin(relativePatternSupport=True)
        folder = self.uri("far away")
        stray = [{"baseUri": folder, "pattern": "a.parsuna"}]
        self.assertEqual(self.patterns_for("../far away/a.parsuna")[1:], stray)
        for change, expected in [("added", []), ("removed", stray)]:
            event = {change: [{"uri": folder, "name": "far"}]}
            self.client.notify("workspace/didChangeWorkspaceFolders", {"event": event})
            self.client.settle()
            self.assertEqual(sum(self.client.watchers.values(), [])[1:], expected)

    def test_any_response_is_taken_and_a_refusal_is_logged(self):
        refusal = {"error": {"code": -32601, "message": "not today"}}
        for reply, log in [
            ({"result": None}, []),
            ({}, []),
            (refusal, ["changes to imports on disk may go unseen: not today"]),
        ]:
            self.begin(reply)
            self.assertIsNone(self.client.request("shutdown")["result"])
            self.assertEqual(self.client.log, log)


class OneFile(Session):
    def setUp(self):
        super().setUp()
        self.start()
        self.capabilities = self.client.initialize(
            documentSymbol={"hierarchicalDocumentSymbolSupport": True},
            publishDiagnostics={"relatedInformation": True},
        )["capabilities"]
        self.client.open(self.uri(), GRAMMAR)

    def test_diagnostics_are_those_of_check(self):
        for grammar in sorted((TESTS / "messages").glob("*.parsuna")):
            text = grammar.read_bytes().decode(errors="replace")
            if "\ufffd" in text:
                continue  # An editor sends only Unicode.
            printed = parsuna(grammar, "check", "--diagnostics", "json").stderr.splitlines()
            self.client.diagnostics.clear()
            self.client.open(grammar.as_uri(), text)
            shown = [
                (uri, each["range"]["start"]["line"] + 1, each["message"].split("\n")[0])
                for uri, diagnostics in self.client.diagnostics.items()
                for each in diagnostics
            ]
            self.assertCountEqual(shown, map(summary, printed))

    def test_diagnostics_follow_edits_in_utf16_columns(self):
        self.assertEqual(self.client.diagnostics[self.uri()], [])
        offset = GRAMMAR.index("_PART+") + 1
        self.client.edit(self.uri(), offset, offset + 1, "CH")
        (error,) = self.client.diagnostics[self.uri()]
        self.assertEqual(error["range"], self.place("¦_CHART¦")["range"])
        self.assertEqual(error["message"], "undefined token `_CHART`\nhelp: did you mean `_PART`?")
        self.client.edit(self.uri(), offset, offset + 2, "P")
        self.assertEqual(self.messages(), [])

    def test_marks_and_line_ends_keep_positions_right(self):
        for text in ['\ufeffs = A; A = "a"; s = A;', 's = A;\r\nA = "a";\rs = A;']:
            self.client.open(self.uri(), text)
            (error,) = self.client.diagnostics[self.uri()]
            self.assertEqual(error["range"], range_in(text, len(text) - 6, len(text) - 5))
            self.assertEqual(error["relatedInformation"][0]["location"], self.place("¦s¦ = "))
            self.assertEqual(self.ask("definition", "¦A;"), [self.place('¦A¦ = "')])

    def test_definition(self):
        self.assertEqual(self.ask("definition", "first:it¦em"), [self.place("¦item¦  =")])
        self.assertEqual(self.ask("definition", "_PART¦+"), [self.place("¦_PART¦ =")])
        self.assertEqual(self.ask("definition", "push(¦inner")[0], self.place("@mode(¦inner¦)"))
        self.assertIsNone(self.ask("definition", "// ¦item"))

    def test_a_literal_leads_to_the_token_that_it_stands_for(self):
        text = """@extended; s = '+' "-" TWO; TWO = "+" "+"; PLUS = "+" -> pop;"""
        self.client.open(self.uri(), text)
        self.assertEqual(self.ask("definition", "'¦+'"), [self.place("¦PLUS¦ =")])
        self.assertIsNone(self.ask("definition", '"¦-"'))
        self.assertIsNone(self.ask("definition", 'TWO = "¦+"'))

    def test_references_and_highlights(self):
        uses = [self.place(":¦item¦"), self.place("COMMA ¦item¦")]
        everything = [*uses, self.place("¦item¦  =")]
        for include, expected in [(False, uses), (True, everything)]:
            context = {"includeDeclaration": include}
            self.assertEqual(self.ask("references", "¦item  =", context=context), expected)
        highlights = [{"range": each["range"]} for each in everything]
        self.assertEqual(self.ask("documentHighlight", ":¦item"), highlights)

    def test_rename(self):
        self.assertEqual(self.ask("prepareRename", "_PA¦RT+"), self.place("¦_PART¦+")["range"])
        for old, new in [("_PART", "_P"), ("inner", "Deep"), ("first", "item"), ("NAME", "Word")]:
            edits = self.ask("rename", old, newName=new)["changes"][self.uri()]
            self.assertEqual(apply(GRAMMAR, edits), GRAMMAR.replace(old, new))

    def test_a_rename_that_would_break_the_grammar_is_refused(self):
        for at, new, cause in [
            ("NAME", "COMMA", "`COMMA` is declared"),
            ("NAME", "Item", "`item` is declared"),
            ("NAME", "word", "begins with a capital"),
            ("NAME", "EOF", "reserved"),
            ("inner", "default", "reserved"),
            ("maybe", "two words", "a name is"),
            ("maybe", "a-b", "a name is"),
            ("maybe", "", "a name is"),
            ("things", "x", "nothing to rename"),
        ]:
            self.assertIn(cause, self.ask("rename", at, newName=new))

    def test_hover(self):
        def hover(at):
            return self.ask("hover", at)["contents"]["value"]

        self.assertEqual(
            hover("| ¦list"),
            "```parsuna\nlist  = OPEN (first:item (COMMA item)*)? CLOSE;\n```\n\n"
            "A list of things.\n\nCan start with `OPEN`.\n\nLookahead: LL(1).\n\n"
            "In a typed tree:\n\n```parsuna\nlist\n    first: item?\n    item: item*\n```",
        )
        self.assertIn("Can be empty.", hover("maybe"))
        self.assertIn("`CLOSE`, `COMMA`, `NAME`, `SPACE`", hover("inner"))
        self.client.open(self.uri(), 's = A A | A B; A = "a"; B = "b";')
        self.assertIn("LL(2)", hover("s"))

    def test_completion_fits_the_place(self):
        for typed, expected in [
            ("x = li", "list item maybe OPEN CLOSE COMMA NAME x"),
            ("X = ", "OPEN _PART CLOSE COMMA NAME SPACE X"),
            ("X = 'x' -> ", "kind mode more pop push skip"),
            ("X = 'x' -> push(in", "default inner"),
            ("@mode(inner, ", "default inner"),
            ("x = NAME | @r", "@adjacent @newline @right @sameline"),
            (
                "x = gone;\n@",
                "@after @antlr @contextual @extended @greedy @import @layout @left @mode @ordered "
                "@soft gone",
            ),
            ("// li", ""),
            ('X = "li', ""),
        ]:
            with self.subTest(typed):
                self.client.open(self.uri(), GRAMMAR + typed)
                items = self.client.ask("completion", self.uri(), len(GRAMMAR + typed))["result"]
                self.assertEqual([item["label"] for item in items], expected.split())

    def test_symbols(self):
        symbols = self.ask("documentSymbol")
        self.assertEqual([each["name"] for each in symbols], re.findall(r"(\w+) +=", GRAMMAR))
        self.assertEqual(symbols[-1]["detail"], "skip token")
        self.assertEqual(symbols[2]["range"], self.place("¦maybe = COMMA?;¦")["range"])

    def test_semantic_tokens(self):
        self.client.open(self.uri(), 's = l:A{2}; // é\n@mode(m) A = "😀" \\p{L} -> pop;')
        types = self.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"]
        data = self.ask("semanticTokens/full")["data"]
        rows = zip(*(data[i::5] for i in range(5)))
        self.assertEqual(
            [(*row[:3], types[row[3]], row[4]) for row in rows],
            [
                (0, 0, 1, "function", 1),
                (0, 2, 1, "operator", 0),
                (0, 2, 1, "property", 0),
                (0, 2, 1, "type", 0),
                (0, 2, 1, "number", 0),
                (0, 4, 4, "comment", 0),
                (1, 0, 5, "keyword", 0),
                (0, 6, 1, "namespace", 1),
                (0, 3, 1, "type", 1),
                (0, 2, 1, "operator", 0),
                (0, 2, 4, "string", 0),
                (0, 5, 5, "regexp", 0),
                (0, 6, 2, "operator", 0),
                (0, 3, 3, "keyword", 0),
            ],
        )

    def test_the_i_after_a_group_is_an_operator(self):
        self.client.open(self.uri(), "s = A; A = ('a')i;")
        types = self.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"]
        self.assertEqual(types[self.ask("semanticTokens/full")["data"][-2]], "operator")
        self.assertEqual(self.messages(), [])

    def test_formatting_is_that_of_fmt(self):
        messy = 's=A   B ;// c\r\nA="😀";  B="b";'
        self.client.open(self.uri(), messy)
        path = self.write("copy.parsuna", messy)
        parsuna(path, "fmt", check=True)
        formatted = path.read_bytes().decode()
        self.assertEqual(apply(messy, self.ask("formatting")), formatted)
        self.client.open(self.uri(), formatted)
        self.assertEqual(self.ask("formatting"), [])
        self.client.open(self.uri(), "s=(;")
        self.assertIsNone(self.ask("formatting"))

    def test_broken_text_can_be_navigated(self):
        self.client.open(self.uri(), "s = (item | \nitem = A B\nA = 'a;\nB = item")
        self.assertEqual(self.ask("definition", "(¦item"), [self.place("¦item¦ =")])
        self.assertEqual(len(self.ask("rename", "(¦item", newName="x")["changes"][self.uri()]), 3)

    def test_random_edits_leave_the_server_in_step(self):
        chance = random.Random(7)
        pieces = [*"\"'();|=@:\\!😀\n\0", "->", "=>", "item", "@import(", "@left ", "/*", "{", ""]
        for _ in range(300):
            start = chance.randrange(len(self.client.texts[self.uri()]))
            self.client.edit(self.uri(), start, start + chance.randrange(2), chance.choice(pieces))
            for feature in FEATURES:
                response = self.client.ask(feature, self.uri(), start, newName="x")
                self.assertTrue("result" in response or feature == "rename", response)
        after_edits = self.client.diagnostics[self.uri()], self.ask("semanticTokens/full")
        self.client.open(self.uri(), self.client.texts[self.uri()])
        afresh = self.client.diagnostics[self.uri()], self.ask("semanticTokens/full")
        self.assertEqual(after_edits, afresh)

    def test_a_document_need_not_be_a_file(self):
        self.client.open("untitled:1", '@import("-");\ns = A;')
        (error,) = self.client.diagnostics["untitled:1"]
        self.assertIn("save it first", error["message"])


class OpenText(Session):
    TEXT = ""

    def setUp(self):
        super().setUp()
        self.start()
        self.client.initialize()
        self.client.open(self.uri(), self.TEXT)


class RulesWithParameters(OpenText):
    TEXT = (
        '@extended;\ns = _two<x> #pair | "b" #pair;\n_two<x> = x x;\n_one<x> = x;\nx = _one<"a">;\n'
    )

    def renamed(self, at):
        return apply(self.TEXT, self.ask("rename", at, newName="y")["changes"][self.uri()])

    def test_a_parameter_is_a_name_of_its_rule_alone(self):
        self.assertEqual(self.renamed("= ¦x x"), self.TEXT.replace("<x> = x x", "<y> = y y"))
        wanted = self.TEXT.replace("<x> #", "<y> #").replace("\nx =", "\ny =")
        self.assertEqual(self.renamed("<¦x> #"), wanted)
        self.assertEqual(self.ask("definition", "= ¦x x"), [self.place("_two<¦x¦> =")])
        self.assertEqual(self.ask("definition", "= ¦_two"), [self.place("¦_two¦<x> =")])

    def test_alternatives_are_renamed_together(self):
        self.assertEqual(self.renamed("#¦pair"), self.TEXT.replace("#pair", "#y"))

    def test_the_outline_has_only_what_is_written(self):
        names = [symbol["name"] for symbol in self.ask("documentSymbol")]
        self.assertEqual(names, ["s", "_two", "_one", "x"])


class FormsOfTokens(OpenText):
    TEXT = (
        "@extended;\n@layout(NL, IN, OUT);\ns = tag:OPEN END NL IN OUT EOF;\nNL = ';';\n"
        "OPEN = '<' tag:('a'+) -> push(body);\n@mode(body) END = $tag -> pop;\n"
    )

    def test_a_capture_is_renamed_with_its_uses_and_apart_from_labels(self):
        wanted = self.TEXT.replace("tag:(", "y:(").replace("$tag", "$y")
        for at in "¦tag:(", "$¦tag":
            edits = self.ask("rename", at, newName="y")["changes"][self.uri()]
            self.assertEqual(apply(self.TEXT, edits), wanted)
        self.assertEqual(self.ask("definition", "$¦tag"), [self.place("¦tag¦:(")])

    def test_the_end_of_input_is_not_renamed(self):
        self.assertIn("nothing to rename", self.ask("rename", "¦EOF", newName="Y"))

    def test_a_mode_has_no_tokens_of_the_layout(self):
        self.assertIn("Its tokens are `END`.", self.ask("hover", "(¦body)")["contents"]["value"])


class Imports(Session):
    library = "lib dir/é.parsuna"

    def setUp(self):
        super().setUp()
        self.start()
        self.client.initialize(self.scratch.as_uri())
        self.write(self.library, LIBRARY)
        self.client.open(self.uri(), MAIN)

    def close(self, name):
        self.client.notify("textDocument/didClose", {"textDocument": {"uri": self.uri(name)}})
        self.client.settle()

    def test_definition_leads_into_an_import(self):
        declaration = self.place("¦A¦ =", self.library, LIBRARY)
        self.assertEqual(self.ask("definition", "¦A B"), [declaration])
        self.assertEqual(self.ask("definition", "lib dir")[0]["uri"], self.uri(self.library))
        self.assertEqual([each["name"] for each in self.ask("documentSymbol")], ["s", "B"])

    def test_unsaved_text_counts_until_it_is_closed(self):
        self.client.open(self.uri(self.library), LIBRARY)
        self.assertEqual(self.messages(self.library), [])
        self.client.edit(self.uri(self.library), 0, 1, "C")
        self.assertEqual(self.messages(), ["undefined token `A`"])
        self.close(self.library)
        self.assertEqual(self.messages(), [])

    def test_a_fault_on_disk_is_shown_in_its_own_file(self):
        self.write(self.library, "A = _GONE;")
        self.client.notify("workspace/didChangeWatchedFiles", {"changes": []})
        self.client.settle()
        self.assertEqual(self.messages(self.library), ["undefined token `_GONE`"])
        self.close("g.parsuna")
        self.assertEqual(self.messages(self.library), [])

    def test_a_missing_import_is_found_once_it_is_open(self):
        self.client.open(self.uri(), '@import("./x/../new.parsuna");\ns = A;')
        self.assertEqual(len(self.messages()), 1)
        self.client.open(self.uri("new.parsuna"), LIBRARY)
        self.assertEqual(self.messages(), [])

    def test_rename_reaches_importers_that_are_not_open(self):
        self.write("other/g.parsuna", '@import("../lib dir/é.parsuna");\nt = A B;\nB = "c";')
        self.write("unrelated.parsuna", 's = A; A = "a";')
        names = ["g.parsuna", self.library, "other/g.parsuna"]
        self.assertEqual(
            [*self.ask("rename", "¦A B", newName="Z")["changes"]], [*map(self.uri, names)]
        )
        self.assertEqual([*self.ask("rename", "A ¦B", newName="Z")["changes"]], [self.uri()])


class Memory(Session):
    def resident_pages(self):
        return int(Path(f"/proc/{self.client.server.pid}/statm").read_text().split()[1])

    def test_memory_stays_flat_over_many_edits(self):
        if not Path("/proc/self/statm").exists():
            self.skipTest("/proc is absent")
        sanitizer = os.environ["ASAN_OPTIONS"] + ":quarantine_size_mb=0"
        self.start(env={**os.environ, "ASAN_OPTIONS": sanitizer})
        self.client.initialize()
        self.client.open(self.uri(), 's = A;\nA = "a";\n')
        pages = []
        for _ in range(10):
            for _ in range(500):
                self.client.edit(self.uri(), 0, 0, "x")
                self.client.edit(self.uri(), 0, 1, "")
            pages.append(self.resident_pages())
        self.assertLess(pages[-1] - pages[0], 100, pages)
