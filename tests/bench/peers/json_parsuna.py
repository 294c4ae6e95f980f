"""Pulls every event of generated Python. The first argument is the folder of the parser."""

import importlib
import sys

from timer import time_parser

sys.path.append(sys.argv[1])
subject = importlib.import_module("json_parser")


def accepts(text):
    for event in subject.parse_document(text):
        if event.tag == "error":
            return False
    return True


time_parser(accepts, sys.argv[2:])
