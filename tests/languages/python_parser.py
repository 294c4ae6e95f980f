"""Reads files with Python's own parser, and prints what tests/languages/references.py describes."""

import ast
import io
import json
import sys
import tokenize
import warnings
from itertools import accumulate
from pathlib import Path


def nodes_outside_strings(node):
    yield node
    if not isinstance(node, ast.JoinedStr):
        for child in ast.iter_child_nodes(node):
            yield from nodes_outside_strings(child)


def token_spans(text, line_starts):
    lines = io.StringIO(text, newline="").readlines()

    def offset(row, column):
        return line_starts[row - 1] + len(lines[row - 1][:column].encode())

    wanted = tokenize.NAME, tokenize.NUMBER, tokenize.STRING, tokenize.OP
    tokens = tokenize.generate_tokens(iter(lines).__next__)
    return [[offset(*each.start), offset(*each.end)] for each in tokens if each.type in wanted]


def read(data):
    try:
        text = data.decode("utf-8-sig")
        nodes = list(nodes_outside_strings(ast.parse(text)))
    except (SyntaxError, ValueError):
        return {"is_valid": False, "tokens": [], "calls": [], "binaries": []}
    lengths = map(len, text.encode().splitlines(keepends=True))
    line_starts = list(accumulate(lengths, initial=len(data) - len(text.encode())))

    def spans(node_type):
        return [
            [
                line_starts[node.lineno - 1] + node.col_offset,
                line_starts[node.end_lineno - 1] + node.end_col_offset,
            ]
            for node in nodes
            if isinstance(node, node_type)
        ]

    tokens = token_spans(text, line_starts)
    calls, binaries = spans(ast.Call), spans(ast.BinOp)
    return {"is_valid": True, "tokens": tokens, "calls": calls, "binaries": binaries}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    sys.setrecursionlimit(100_000)
    for name in sys.argv[1:]:
        print(json.dumps(read(Path(name).read_bytes())))
