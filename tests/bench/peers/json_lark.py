"""Lark's LALR parser on JSON, in the quickest way that its manual gives: it builds no tree."""

import sys

from lark import Lark, LarkError, Transformer
from timer import time_parser

GRAMMAR = r"""
?start: value
?value: object | array | STRING | NUMBER | TRUE | FALSE | NULL
object: "{" [member ("," member)*] "}"
member: STRING ":" value
array: "[" [value ("," value)*] "]"

TRUE: "true"
FALSE: "false"
NULL: "null"
STRING: /"[^"\\\x00-\x1f]*(?:\\(?:["\\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*"/
NUMBER: /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/
%ignore /[ \t\r\n]+/
"""


class Discard(Transformer):
    def member(self, children):
        return None

    object = array = member


PARSER = Lark(
    GRAMMAR, parser="lalr", lexer="basic", maybe_placeholders=False, transformer=Discard()
)


def accepts(text):
    try:
        PARSER.parse(text)
    except LarkError:
        return False
    return True


time_parser(accepts, sys.argv[1:])
