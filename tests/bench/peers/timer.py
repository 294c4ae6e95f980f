"""The main program of a contestant in Python: see race.py."""

import sys
import time
from pathlib import Path
from typing import Callable


def time_parser(accepts: Callable[[str], bool], arguments: list[str]) -> None:
    seconds, *paths = arguments
    texts = [Path(path).read_text(encoding="utf-8") for path in paths]
    if float(seconds) == 0:
        for path, text in zip(paths, texts):
            if not accepts(text):
                print("rejected", path)
        return
    accepts("[0]")  # Either parser builds parts of itself when it is first used.
    passes: list[float] = []
    while sum(passes) < float(seconds):
        start = time.process_time()
        for text in texts:
            accepts(text)
        passes.append(time.process_time() - start)
    sys.stdout.write(f"{min(passes)}\n")
