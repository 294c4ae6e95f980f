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
  declare readonly tag: "node";
  declare readonly rule: RuleKind;
  declare readonly label: Label | null;
  declare readonly children: Child[];
  declare private readonly enter: Mark;
  declare private readonly exit: Mark;

  constructor(enter: Mark, children: Child[], exit: Mark) {
    this.tag = "node";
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

/** An array literal is much quicker to make than a slice, and most nodes have few children. */
function copyOf(children: Child[], first: number, end: number): Child[] {
  if (end - first === 1) return [children[first]!];
  if (end - first === 2) return [children[first]!, children[first + 1]!];
  if (end - first === 3) return [children[first]!, children[first + 1]!, children[first + 2]!];
  return children.slice(first, end);
}

class TreeBuilder {
  /** Up to `count`, those of all the open nodes. */
  private readonly children: Child[] = [];
  private count = 0;
  /** By open node. */
  private readonly enters: Mark[] = [];
  private readonly firstChildren: number[] = [];
  private readonly errors: ParseError[] = [];

  add(events: Iterable<Event>): void {
    for (const event of events) {
      if (event.tag === "enter") {
        this.enters.push(event);
        this.firstChildren.push(this.count);
      } else if (event.tag === "exit") {
        this.close(event);
      } else if (event.tag === "error") {
        this.errors.push(event.error);
      } else {
        this.children[this.count++] = event;
      }
    }
  }

  finish(): Tree {
    const children = this.children.slice(0, this.count);
    const root = children.find((each): each is Node => each.tag === "node");
    return { root, children, errors: this.errors };
  }

  private close(exit: Mark): void {
    const enter = this.enters.pop();
    if (!enter) return;
    const first = this.firstChildren.pop()!;
    this.children[first] = new Node(enter, copyOf(this.children, first, this.count), exit);
    this.count = first + 1;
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
