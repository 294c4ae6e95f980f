// A tree of the events. Nothing here recurses, so a tree may be of any depth.
// @if standalone
import { Label, RuleKind } from "../names.js";
import { AsyncParser } from "./async-parser.js";
import {
  type Event,
  type GarbageEvent,
  LazyMark,
  type Mark,
  type ParseError,
  type TokenEvent,
} from "./events.js";
import { Parser } from "./parser.js";
import { type Span } from "./positions.js";
// @end

/** What a node holds. Its `tag` tells which it is. */
export type Child = Node | TokenEvent | GarbageEvent;

/** A rule, with its nodes, tokens and garbage in the order of the input. */
export class Node {
  readonly tag = "node";
  readonly rule: RuleKind;
  readonly label: Label | null;
  readonly children: Child[];
  private readonly enter: Mark;
  private readonly exit: Mark;

  constructor(enter: Mark, children: Child[], exit: Mark) {
    this.rule = enter.rule;
    this.label = enter.label;
    this.children = children;
    this.enter = enter;
    this.exit = exit;
  }

  get span(): Span {
    return { start: this.enter.pos, end: this.exit.pos };
  }

  /** All the input that it covers, with the tokens that the options leave out. */
  get text(): string {
    const { enter, exit } = this;
    if (exit instanceof LazyMark && exit.window.start <= enter.offset) {
      return exit.window.text(enter.offset, exit.offset);
    }
    // The events are copies, or came from a stream whose input was not kept.
    let text = "";
    for (const each of this.walk()) {
      if (each.tag !== "node") text += each.text;
    }
    return text;
  }

  /** The first child with this label. */
  child(label: Label): Child | undefined {
    return this.children.find((each) => each.label === label);
  }

  /** All the children with this label. */
  childrenLabeled(label: Label): Child[] {
    return this.children.filter((each) => each.label === label);
  }

  /** The node and all that is in it, each parent before its children. */
  *walk(): Generator<Child, void> {
    const pending: Child[] = [this];
    for (let each; (each = pending.pop());) {
      yield each;
      if (each.tag !== "node") continue;
      for (let at = each.children.length - 1; at >= 0; at--) pending.push(each.children[at]!);
    }
  }
}

/** The result of a whole parse. */
export interface Tree {
  /** The start rule. It is missing only if the parser stopped before that began. */
  readonly root: Node | undefined;
  /** The root, and the tokens around it. */
  readonly children: Child[];
  readonly errors: ParseError[];
}

class TreeBuilder {
  /** Those of all the open nodes. */
  private readonly children: Child[] = [];
  private readonly open: { enter: Mark; firstChild: number }[] = [];
  private readonly errors: ParseError[] = [];

  add(events: Iterable<Event>): void {
    for (const event of events) {
      if (event.tag === "enter") {
        this.open.push({ enter: event, firstChild: this.children.length });
      } else if (event.tag === "exit") {
        this.close(event);
      } else if (event.tag === "error") {
        this.errors.push(event.error);
      } else {
        this.children.push(event);
      }
    }
  }

  finish(): Tree {
    const { children, errors } = this;
    return { root: children.find((each): each is Node => each.tag === "node"), children, errors };
  }

  private close(exit: Mark): void {
    const node = this.open.pop();
    if (node) this.children.push(new Node(node.enter, this.children.splice(node.firstChild), exit));
  }
}

/** Pulls all the events of a parser, and keeps its input. */
export function buildTree(events: Iterable<Event>): Tree {
  if (events instanceof Parser) events.keepInput();
  const builder = new TreeBuilder();
  builder.add(events);
  return builder.finish();
}

/** Awaits all the events of a parser, and keeps its input. */
export async function buildTreeAsync(parser: AsyncParser): Promise<Tree> {
  parser.keepInput();
  const builder = new TreeBuilder();
  for await (const batch of parser.batches()) builder.add(batch);
  return builder.finish();
}
