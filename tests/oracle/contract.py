"""The contract of doc/events.md, checked with no knowledge of how the engine works."""

from .events import Locator, decode
from .sentences import place_of_skips

STOPS = (
    b"too many ways",
    b"max_depth",
    b"max_buffer_bytes",
    b"UTF-16",
    b"could not be read",
    b"out of memory",
)
TEXT_TAGS = ("token", "garbage")
LAYOUT_TOKENS = ("NEWLINE", "INDENT", "DEDENT")  # These may have no width.


def expect(condition, breach, event=""):
    if not condition:
        raise AssertionError(f"{breach}: {event}")


def is_stop(event):
    return event.tag == "error" and any(cause in event.text for cause in STOPS)


def check_positions(text, events):
    """Tokens tile the input. An Enter or Exit stands at the latest token's end."""
    locator = Locator(text)
    here = latest_start = locator.first
    for event in events:
        expect(latest_start <= event.start <= event.end, "out of order", event)
        latest_start = event.start
        expect(event.end[0] <= len(text), "past the end", event)
        expect(event.start == locator.position(event.start[0]), "wrong start", event)
        expect(event.end == locator.position(event.end[0]), "wrong end", event)
        expect(event.tag == "error" or event.start == here, "not at the latest end", event)
        if event.tag in TEXT_TAGS:
            expect(event.text or event.name in LAYOUT_TOKENS, "an empty token", event)
            expect(event.text == text[here[0] : event.end[0]], "wrong text", event)
            here = event.end
    expect(here[0] == len(text) or any(map(is_stop, events)), "input is lost after", here)


def check_balance(events, rule):
    open_rules, roots = [], []
    for event in events:
        if event.tag == "enter":
            roots += [] if open_rules else [event.name]
            open_rules.append(event.name)
        elif event.tag == "exit":
            expect(open_rules and open_rules.pop() == event.name, "unbalanced", event)
    expect(not open_rules, "never left", open_rules)
    expect(roots == [rule] or (not roots and any(map(is_stop, events))), "wrong roots", roots)


def check_stop(events):
    stops = [index for index, event in enumerate(events) if is_stop(event)]
    for event in events[stops[0] + 1 :] if stops else []:
        expect(event.tag == "exit", "after a stop", event)


def check_recovery(events, skips):
    """Garbage and lex failures follow an Error, with no true token between."""
    error = None
    for event in events:
        if event.tag == "error":
            expect(event.text, "no message", event)
            error = event
        elif event.name == "?":
            expect(event.tag == "token" and len(decode(event.text)) == 1, "lex failure", event)
            expect(error and error.start != error.end, "no Error for", event)
        elif event.tag == "garbage":
            expect(event.name not in skips and not event.label, "wrong Garbage", event)
            expect(error and error.start != error.end, "no Error for", event)
        elif event.tag == "token" and event.name not in skips:
            error = None


def check_error_spans(events):
    """An Error is at the lookahead. One with a width is over what comes next, and is dropped."""
    following = None
    for event in reversed(events):
        if event.tag in TEXT_TAGS or is_stop(event):
            following = event
        elif event.tag == "error" and event.start != event.end:
            is_dropped = following and (following.tag == "garbage" or following.name == "?")
            expect(is_dropped and following.start == event.start, "nothing is dropped", event)
        elif event.tag == "error" and following:
            is_lookahead = following.start == event.start
            expect(is_lookahead or is_stop(following), "not at the lookahead", event)


def check_skips(events, skips):
    """On valid input, the skips between two tokens stand together in their one place."""
    marks, places = [], set()
    for event in [*events, None]:
        if event and event.tag != "token":
            marks.append(event)
        elif event and event.name in skips:
            places.add(len(marks))
        else:
            expect(places <= {place_of_skips(marks)}, "misplaced skips before", event)
            marks, places = [], set()


def check_contract(text, events, rule, skips):
    """`events` are those of `text` with nothing dropped. `skips` names the skip tokens."""
    check_positions(text, events)
    check_balance(events, rule)
    check_stop(events)
    check_recovery(events, skips)
    check_error_spans(events)
    if not any(event.tag == "error" for event in events):
        check_skips(events, skips)
