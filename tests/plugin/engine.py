"""Runs the tables of a model over valid UTF-8 input, as doc/engine.md tells, with no recovery."""

import json
import sys
from bisect import bisect_right
from types import SimpleNamespace

SKIP = 1
CHOICE_TYPES = 4
MOVE, LOOK = 0, 1
TAKE, RETURN = 1, 2
ENTER, EXIT, TOKEN = range(3)


def part(starts, owner):
    return range(starts[owner], starts[owner + 1])


def class_at(tables, text, index):
    if index == len(text):
        return tables.class_count - 1
    if ord(text[index]) < 128:
        return tables.ascii_class[ord(text[index])]
    return tables.range_class[bisect_right(tables.range_start, ord(text[index])) - 1]


def scan(tables, state, text, start):
    match = None
    for index in range(start, len(text) + 1):
        state = tables.scan_next[state * tables.class_count + class_at(tables, text, index)]
        if state == 0:
            break
        if tables.scan_accept[state]:
            match = tables.scan_accept[state], min(index + 1, len(text)) - tables.scan_back[state]
    return match or sys.exit("no token matches")


def lex(tables, text):
    """Yields each token, and then the end of input, as (kind, text, the skips before it)."""
    modes, skips, start = [0, tables.rule_mode[tables.start_rule]], [], 0
    while start < len(text):
        kind, end = scan(tables, tables.mode_start[modes[-1]], text, start)
        del modes[max(1, len(modes) - tables.token_pops[kind]) :]
        modes += (tables.pushed_modes[i] for i in part(tables.token_pushes, kind))
        if tables.token_flags[kind] & SKIP:
            skips.append((TOKEN, tables.token_names[kind], text[start:end]))
        else:
            yield kind, text[start:end], skips
            skips = []
        start = end
    yield 0, "", skips


def look_up(tables, state, tokens, index):
    kind, row = tokens[min(index, len(tokens) - 1)][0], tables.state_row[state]
    slot = tables.row_slot[row + kind] if row and tables.row_token[row + kind] == kind + 1 else 0
    return tables.choices[tables.state_choices[state] + slot]


def choose(tables, state, tokens, index):
    """A move, which is 0 if none fits."""
    choice, seen = look_up(tables, state, tokens, index), index
    while True:
        number, sort = divmod(choice, CHOICE_TYPES)
        if sort == MOVE:
            return number
        if sort == LOOK:
            seen += 1
            choice = look_up(tables, number, tokens, seen)
        elif returns_from(tables, tables.trial_state[number], tokens, index):
            return tables.trial_move[number]
        else:
            choice = tables.trial_else[number]


def returns_from(tables, state, tokens, index):
    stack = []
    while move := choose(tables, state, tokens, index):
        if tables.move_type[move] == RETURN and not stack:
            return True
        stack += (tables.frames[i] for i in part(tables.move_frames, move))
        state = stack.pop() if tables.move_type[move] == RETURN else tables.move_next[move]
        index += tables.move_type[move] == TAKE
    return False


def steps_of(tables, move, kind, text):
    for step in part(tables.move_steps, move):
        tag, label = tables.step_tag[step], tables.label_names[tables.step_label[step]]
        name = (
            tables.token_names[kind] if tag == TOKEN else tables.rule_names[tables.step_rule[step]]
        )
        yield tag, f"{label}:{name}" if label and tag != EXIT else name, text


def place_of_skips(steps):
    """They go before the first Enter that is still open at the token, or else before the token."""
    open_rules = []
    for index, (tag, _, _) in enumerate(steps):
        if tag == TOKEN:
            return (open_rules or [index])[0]
        open_rules = [*open_rules, index] if tag == ENTER else open_rules[:-1]
    return len(steps)


def parse(tables, tokens):
    state, stack = tables.rule_state[tables.start_rule], []
    for index, (kind, text, skips) in enumerate(tokens):
        steps, move = [], 0
        while tables.move_type[move] != TAKE:
            move = choose(tables, state, tokens, index) or sys.exit("syntax error")
            steps += steps_of(tables, move, kind, text)
            stack += (tables.frames[i] for i in part(tables.move_frames, move))
            returns = tables.move_type[move] == RETURN
            state = (stack or [0]).pop() if returns else tables.move_next[move]
        place = place_of_skips(steps)
        steps[place:place] = skips
        yield from (step for step in steps if step[:2] != (TOKEN, "EOF"))


def main(members):
    tables = SimpleNamespace(**members)
    line, column, offset = 1, 1, 0
    for tag, name, text in parse(tables, list(lex(tables, sys.stdin.buffer.read().decode()))):
        start = f"{line}:{column}@{offset}"
        if tag != TOKEN:
            print(start, "enter" if tag == ENTER else "exit", name)
            continue
        line, offset = line + text.count("\n"), offset + len(text.encode())
        column = len(text) - text.rindex("\n") if "\n" in text else column + len(text)
        print(
            f"{start}-{line}:{column}@{offset} token {name}", json.dumps(text, ensure_ascii=False)
        )
