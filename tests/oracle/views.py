"""What a typed view must show of a tree, worked out from the events.

The model says which fields a node has. Which children are in each is decided here, by their names.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field

LONGEST_SHOWN_TEXT = 19


@dataclass
class Part:
    """A node or a token. `comments` are the offsets of those before it."""

    event: object
    parent: object
    comments: list
    end: int
    children: list = field(default_factory=list)

    @property
    def start(self):
        return self.event.start[0]

    @property
    def nodes(self):
        return [child for child in self.children if child.event.tag == "enter"]


def snake(name):
    return re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower()


def pascal(name):
    return re.sub(r"(?:^_?|_)([a-z])", lambda match: match[1].upper(), name)


def type_id(name):
    """For names in snake case that no target reserves. None stands for tokens."""
    return "_".join(map(pascal, name.split("."))) if name else "Token"


class Types:
    """The types of a model. A skip counts as a comment if its name says so."""

    def __init__(self, model):
        self.by_name = {each["name"]: each for each in model["types"]}
        self.rule_names = model["tables"]["rule_names"]
        nodes = [each for each in model["types"] if "fields" in each]
        self.by_kind = {self.rule_names[each["kind"]]: each for each in nodes}
        self.makers = defaultdict(set)  # By a node's kind: the rules that give such a node.
        for rule in model["grammar"]["rules"]:
            if rule["kind"] is not None and not {"is_implied", "copy_of"} & rule.keys():
                for leaf in self.leaves(rule["name"]):
                    self.makers[self.rule_of(leaf)].add(rule["name"])
        tokens = model["grammar"]["tokens"]
        self.skips = {each["name"] for each in tokens if {"type": "skip"} in each["actions"]}

    def leaves(self, name):
        members = self.by_name[name].get("members") if name else None
        return [leaf for each in members for leaf in self.leaves(each)] if members else [name]

    def rule_of(self, name):
        return self.rule_names[self.by_name[name]["kind"]] if name else "#token"

    def is_in_field(self, part, name):
        event = part.event
        if event.label or event.tag == "token":
            return snake(event.label or event.name) == name
        return name in map(snake, self.makers[event.name])

    def nest(self, events):
        """Returns the nodes, each before its children."""
        nodes, parent, comments = [], None, []
        for event in events:
            if event.tag == "exit":
                parent.end, parent = event.start[0], parent.parent
            elif event.name in self.skips and event.tag == "token":
                comments += [event.start[0]] * bool(re.search("BLOCK|LINE|COMMENT", event.name))
            else:
                part = Part(event, parent, comments[:], event.end[0])
                if parent:
                    parent.children.append(part)
                if event.tag == "enter":
                    nodes.append(parent := part)
                elif event.text:
                    comments = []
        return nodes

    def fields_of(self, node):
        """Pairs of a field and its children."""
        return [
            (each, [c for c in node.children if self.is_in_field(c, each["name"])])
            for each in self.by_kind[node.event.name]["fields"]
        ]

    def type_of(self, part):
        return self.by_kind[part.event.name]["name"] if part.event.tag == "enter" else None

    def show(self, part, text):
        place = f"{part.start}-{part.end} in {part.parent.start if part.parent else -1}"
        comments = "".join(f" {offset}" for offset in part.comments)
        shown = text[part.start : part.end] if part.end - part.start <= LONGEST_SHOWN_TEXT else b""
        return f"{type_id(self.type_of(part))} {place}{comments} {shown.decode()}\n"

    def dump(self, events, text):
        """What the programs of tests/typed/dump/ print."""
        errors = [event for event in events if event.tag == "error"]
        if errors:
            lines = (f"{each.start[1]}:{each.start[2]}: {each.text.decode()}\n" for each in errors)
            return f"{len(errors)} errors {''.join(lines)}"
        lines = []
        for node in self.nest(events):
            lines += [f"{len(node.nodes)} children\n", self.show(node, text)]
            for each, children in self.fields_of(node):
                lines += [f"{each['name']}\n", *(self.show(child, text) for child in children)]
        return "".join(lines)
