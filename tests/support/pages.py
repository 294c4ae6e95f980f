"""Runs the examples of a Markdown page.

Each page has a scratch folder, which starts with a copy of grammar/. A fenced block with
`file=NAME` in its info string is written to that file. In a `console` block, a line that begins
with `$ ` is a command, and the lines after it are what it prints, standard error included.
There a line `...` stands for any lines. The commands of a page run in one shell, so `cd` and
`$?` work. A command may fail only if the page shows what it prints, or its status.
"""

import os
import re
import shutil
from dataclasses import dataclass
from shlex import quote

from support import PARSUNA, ROOT, missing, run, scratch_folder

FENCE = re.compile(r"^( *)(`{3,})([^`\n]*)\n(.*?)^\1\2`* *$", re.M | re.S)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
END_OF_COMMAND = "\x1e"
NOT_FOUND = 127


@dataclass
class Step:
    script: str
    shown: str = ""


def steps_of(page):
    for indent, _, info, indented in FENCE.findall(page):
        body = re.sub(f"(?m)^{indent}", "", indented)
        if name := re.search(r"\bfile=(\S+)", info):
            path = f'"$page_folder"/{quote(name[1])}'
            yield Step(f'mkdir -p "$(dirname {path})" && printf %s {quote(body)} >{path}')
        elif info.split()[:1] == ["console"]:
            yield from (Step(*found) for found in COMMAND.findall(body))


def run_steps(steps, folder):
    """Returns what each step printed, and its exit status."""
    ending = f'status=$?; printf "{END_OF_COMMAND}%d{END_OF_COMMAND}" $status; (exit $status)'
    lines = ["exec 2>&1", "page_folder=$PWD", *(f"{step.script}\n{ending}" for step in steps)]
    (folder / "page.sh").write_text("\n".join(lines), "utf-8")
    (folder / "parsuna").symlink_to(PARSUNA)
    shutil.copytree(ROOT / "grammar", folder / "page" / "grammar", copy_function=shutil.copyfile)
    for path in [folder / "page" / "grammar", *folder.glob("page/grammar/**/")]:
        path.chmod(0o755)
    path = f"{folder}{os.pathsep}{os.environ['PATH']}"
    result = run("bash", folder / "page.sh", cwd=folder / "page", env={"PATH": path})
    pieces = result.stdout.split(END_OF_COMMAND)
    return list(zip(pieces[::2], map(int, pieces[1::2])))


def matches(shown, printed):
    lines = shown.rstrip("\n").split("\n")
    parts = ("(?:.*\n)*" if line.strip() == "..." else re.escape(line) + "\n" for line in lines)
    return re.fullmatch("".join(parts), printed.rstrip("\n") + "\n") is not None


def check_page(test, page):
    steps = list(steps_of(page))
    results = run_steps(steps, scratch_folder(test.addCleanup))
    test.assertEqual(len(results), len(steps), "the shell ended early")
    for step, after, (printed, status) in zip(steps, [*steps[1:], Step("")], results):
        if absent := re.search(r"(\S+): (?:command )?not found$", printed, re.M):
            if status == NOT_FOUND and not matches(step.shown, printed):
                missing(absent[1])
        if not matches(step.shown, printed):
            test.assertEqual(step.shown, printed, f"from `{step.script}`")
        if not step.shown.strip() and "$?" not in after.script:
            test.assertEqual(status, 0, f"from `{step.script}`")
