// Builds the tree from what `parse --events` prints.
import type { Indexer } from "./offsets";
import { MAX_EVENTS, type ParseEvent, type Parsed, type Range, type TreeNode } from "./results";
import type { Vocabulary } from "./vocabulary";

// The position, with its one or two offsets; the word; and the rest.
const EVENT = /^(\d+:\d+@(\d+)(?:-\d+:\d+@(\d+))?) (\w+) (.*)$/s;
const LABEL_AND_NAME = /^(?:([^ :]+):)?([^ ]+)/;

type Content = Pick<TreeNode, "type" | "name" | "label" | "tint">;

function contentOf({ word, details }: ParseEvent, text: string, vocabulary: Vocabulary): Content {
  if (word === "error") {
    const message = JSON.parse(details) as string;
    const isInsertion = text === "" && message.startsWith("expected ");
    return { type: isInsertion ? "missing" : "error", name: message };
  }
  const [, label, name] = LABEL_AND_NAME.exec(details) ?? [];
  if (word === "enter") {
    return { type: "rule", name, label };
  }
  if (name === "?" || word === "garbage") {
    return { type: name === "?" ? "failure" : "garbage", name };
  }
  const type = vocabulary.skips.has(name) ? "skip" : "token";
  return { type, name, label, tint: vocabulary.tintOf(name, text) };
}

class TreeBuilder {
  readonly nodes: TreeNode[] = [];
  readonly events: ParseEvent[] = [];
  readonly open: number[] = [];
  private reached = 0;

  constructor(
    private readonly input: string,
    private readonly vocabulary: Vocabulary,
  ) {}

  add(event: ParseEvent, range: Range): void {
    this.reached = range.to;
    if (event.word === "exit") {
      event.node = this.close();
    } else {
      this.addNode(event, range);
    }
    this.events.push(event);
  }

  close(): number {
    const index = this.open.pop() ?? 0;
    Object.assign(this.nodes[index], { to: this.reached, end: this.nodes.length });
    return index;
  }

  private addNode(event: ParseEvent, range: Range): void {
    this.nodes.push({
      ...contentOf(event, this.input.slice(range.from, range.to), this.vocabulary),
      ...range,
      depth: this.open.length,
      parent: this.open.at(-1),
      end: event.node + 1,
      event: this.events.length,
    });
    if (event.word === "enter") {
      this.open.push(event.node);
    }
  }
}

export function readTree(
  printed: string,
  input: string,
  indexer: Indexer,
  vocabulary: Vocabulary,
): Omit<Parsed, "messages"> {
  const builder = new TreeBuilder(input, vocabulary);
  const lines = printed.split("\n", MAX_EVENTS + 1).filter((line) => line !== "");
  for (const line of lines.slice(0, MAX_EVENTS)) {
    const [, position, start, end = start, word, details] = EVENT.exec(line) ?? [];
    const range = { from: indexer(Number(start)), to: indexer(Number(end)) };
    builder.add({ position, word, details, node: builder.nodes.length }, range);
  }
  while (builder.open.length > 0) {
    builder.close();
  }
  return { nodes: builder.nodes, events: builder.events, isCutShort: lines.length > MAX_EVENTS };
}
