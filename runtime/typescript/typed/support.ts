// No name from a grammar has a `$`.
// @if standalone
import * as parser from "../parser.js";
import { type AnyNode, labelFields, nodeTypes, roles, ruleFields } from "./syntax.js";
import { tokenFields, tokenRoles } from "./syntax.js";

export { $NodeView, rootOf, type $NodeType };
// @end

/** The input is not valid. */
export class ParseError extends Error {
  /** Each fault, in order. */
  readonly errors: readonly parser.ParseError[];
  /** What recovery made of the input. */
  readonly tree: parser.Tree;

  constructor(tree: parser.Tree) {
    super(tree.errors.map(describeError).join("\n"));
    this.name = "ParseError";
    this.errors = tree.errors;
    this.tree = tree;
  }
}

function describeError({ span, message }: parser.ParseError): string {
  return `${span.start.line}:${span.start.column}: ${message}`;
}

/** What all the values of one parse share. */
interface $Document {
  readonly tree: parser.Tree;
  comments?: Map<number, parser.Token[]>;
}

/** Each run of comments, by the offset of the token that follows it. */
function indexComments(tree: parser.Tree): Map<number, parser.Token[]> {
  const index = new Map<number, parser.Token[]>();
  let run: parser.Token[] = [];
  for (const top of tree.children) {
    for (const each of top.tag === "node" ? top.walk() : [top]) {
      if (each.tag === "node") continue;
      const role = tokenRoles[each.kind!];
      if (role === roles.comment) {
        run.push(each);
      } else if (role === roles.code && run.length > 0) {
        index.set(each.offset, run);
        run = each.endOffset > each.offset ? [] : [...run];
      }
    }
  }
  return index;
}

function fieldOf(child: parser.Child): number {
  if (child.label !== null) return labelFields[child.label]!;
  return child.tag === "node" ? ruleFields[child.rule]! : tokenFields[child.kind!]!;
}

abstract class $View<Untyped extends parser.Child, Parent> {
  /** What it wraps. */
  declare readonly node: Untyped;
  /** The node that holds it. The root has none. */
  declare readonly parent: Parent;
  declare protected readonly $document: $Document;

  constructor(node: Untyped, parent: Parent, document: $Document) {
    this.node = node;
    this.parent = parent;
    this.$document = document;
  }

  /** All the input that it covers. */
  get text(): string {
    return this.node.text;
  }

  get span(): parser.Span {
    return this.node.span;
  }

  /** The comments between it and the token before it. */
  get comments(): readonly parser.Token[] {
    this.$document.comments ??= indexComments(this.tree);
    return this.$document.comments.get(this.span.start.offset) ?? [];
  }

  /** The whole untyped tree. */
  get tree(): parser.Tree {
    return this.$document.tree;
  }
}

/** A token. */
export class Token extends $View<parser.TokenEvent, AnyNode> {
  get type(): "#token" {
    return "#token";
  }

  get kind(): parser.TokenKind {
    return this.node.kind!;
  }
}

type $NodeType = new (node: parser.Node, up: AnyNode | undefined, document: $Document) => AnyNode;

abstract class $NodeView extends $View<parser.Node, AnyNode | undefined> {
  /** By the index of the untyped child. They are kept, so that each node has one value. */
  declare private $views: (AnyNode | undefined)[] | undefined;

  /** The nodes directly in it, in order. */
  get children(): AnyNode[] {
    const { children } = this.node;
    const found: AnyNode[] = [];
    for (let at = 0; at < children.length; at++) {
      if (children[at]!.tag === "node") found.push(this.$child(at) as AnyNode);
    }
    return found;
  }

  /** It and all the nodes in it, each before its children. */
  *walk(): Generator<AnyNode, void> {
    const pending: $NodeView[] = [this];
    for (let each; (each = pending.pop());) {
      yield each as AnyNode;
      const { children } = each.node;
      for (let at = children.length - 1; at >= 0; at--) {
        if (children[at]!.tag === "node") pending.push(each.$child(at) as AnyNode);
      }
    }
  }

  protected $first(field: number): unknown {
    const { children } = this.node;
    for (let at = 0; at < children.length; at++) {
      if (fieldOf(children[at]!) === field) return this.$child(at);
    }
    return undefined;
  }

  protected $all(field: number): unknown[] {
    const { children } = this.node;
    const found = [];
    for (let at = 0; at < children.length; at++) {
      if (fieldOf(children[at]!) === field) found.push(this.$child(at));
    }
    return found;
  }

  private $child(at: number): AnyNode | Token {
    const { children } = this.node;
    const child = children[at] as parser.Node | parser.TokenEvent;
    const parent = this as unknown as AnyNode;
    if (child.tag !== "node") return new Token(child, parent, this.$document);
    this.$views ??= new Array<undefined>(children.length);
    return (this.$views[at] ??= new nodeTypes[child.rule]!(child, parent, this.$document));
  }
}

function rootOf(rule: parser.RuleKind, source: parser.Source, options?: parser.Options): unknown {
  const events = new parser.Parser(rule, source, { ...options, emitUnlabeledTokens: true });
  const tree = parser.buildTree(events);
  if (tree.errors.length > 0 || !tree.root) throw new ParseError(tree);
  return new nodeTypes[tree.root.rule]!(tree.root, undefined, { tree });
}
