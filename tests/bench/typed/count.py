"""The first argument is `typed` or `untyped`."""

import sys

import subject_parser as parser
import subject_syntax as syntax
from timer import time_parser


def count_untyped(node):
    count = node.rule
    for child in node.children:
        count += count_untyped(child) if isinstance(child, parser.Node) else child.label or 0
    return count


def count_typed(node):
    count = 0
    if isinstance(node, syntax.Table):
        for member in node.member:
            count += member.key.kind + count_typed(member.value)
    elif isinstance(node, syntax.Sequence):
        for item in node.value:
            count += count_typed(item)
    else:
        count = node.word.kind
    return count


def parse_untyped(text):
    tree = parser.build_tree(parser.parse_document(text))
    return not tree.errors and count_untyped(tree.root) >= 0


def parse_typed(text):
    try:
        return count_typed(syntax.parse_document(text).value) >= 0
    except syntax.ParseError:
        return False


time_parser(parse_typed if sys.argv[1] == "typed" else parse_untyped, sys.argv[2:])
