"""A small client of the Language Server Protocol, for the tests and the benchmark."""

import itertools
import json
import subprocess


def position_in(text, offset):
    before = text[:offset].replace("\r\n", "\n").replace("\r", "\n").split("\n")
    return {"line": len(before) - 1, "character": len(before[-1].encode("utf-16-le")) // 2}


def range_in(text, start, end):
    return {"start": position_in(text, start), "end": position_in(text, end)}


class Client:
    """Runs a server. `texts` and `diagnostics` hold what an editor would show, by URI."""

    def __init__(self, program, *arguments, env=None):
        self.server = subprocess.Popen(
            [program, "lsp", *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=env
        )
        self.numbers = itertools.count(1)
        self.texts = {}
        self.diagnostics = {}
        self.log = []
        self.watchers = {}  # The patterns of each registration.
        self.reply = {"result": None}  # To each request of the server.

    def close(self):
        """Ends the input, and returns the exit status."""
        self.server.stdin.close()
        self.server.stdout.close()
        return self.server.wait()

    def send_bytes(self, data):
        self.server.stdin.write(data)
        self.server.stdin.flush()

    def send_content(self, content):
        self.send_bytes(b"Content-Length: %d\r\n\r\n%s" % (len(content), content))

    def notify(self, method, params=None, **more):
        message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
        self.send_content(json.dumps(message).encode())

    def receive(self):
        header = self.server.stdout.readline()
        assert header.startswith(b"Content-Length: "), f"not a header: {header!r}"
        assert self.server.stdout.readline() == b"\r\n"
        message = json.loads(self.server.stdout.read(int(header.split()[1])))
        if message.get("method") == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
        elif message.get("method") == "window/logMessage":
            self.log.append(message["params"]["message"])
        elif "method" in message and "id" in message:
            self.change_watchers(message["params"])
            reply = {"jsonrpc": "2.0", "id": message["id"], **self.reply}
            self.send_content(json.dumps(reply).encode())
        return message

    def change_watchers(self, params):
        for each in params.get("unregisterations", []):
            del self.watchers[each["id"]]
        for each in params.get("registrations", []):
            assert each["method"] == "workspace/didChangeWatchedFiles"
            assert each["id"] not in self.watchers
            watchers = each["registerOptions"]["watchers"]
            self.watchers[each["id"]] = [watcher["globPattern"] for watcher in watchers]

    def response(self):
        while "method" in (message := self.receive()):
            pass
        return message

    def request(self, method, params=None):
        number = next(self.numbers)
        self.notify(method, params, id=number)
        response = self.response()
        assert response["id"] == number
        return response

    def settle(self):
        """Waits until the server has dealt with all that was sent."""
        self.request("$/noSuchMethod")

    def initialize(self, folder=None, workspace=None, **of_documents):
        capabilities = {"textDocument": of_documents, "workspace": workspace}
        params = {"rootUri": folder, "capabilities": capabilities}
        result = self.request("initialize", params)["result"]
        self.notify("initialized", {})
        return result

    def open(self, uri, text):
        self.texts[uri] = text
        item = {"uri": uri, "languageId": "parsuna", "version": 0, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": item})
        self.settle()

    def edit(self, uri, start, end, new_text):
        text = self.texts[uri]
        self.texts[uri] = text[:start] + new_text + text[end:]
        change = {"range": range_in(text, start, end), "text": new_text}
        document = {"uri": uri, "version": next(self.numbers)}
        self.notify(
            "textDocument/didChange", {"textDocument": document, "contentChanges": [change]}
        )
        self.settle()

    def ask(self, feature, uri, offset=0, **more):
        position = position_in(self.texts[uri], offset)
        params = {"textDocument": {"uri": uri}, "position": position, **more}
        return self.request(f"textDocument/{feature}", params)
