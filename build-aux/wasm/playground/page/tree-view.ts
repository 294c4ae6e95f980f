import type { TreeNode } from "../compiler/results";
import { element, prose, span } from "./dom";
import { RowList } from "./row-list";

const LONGEST_TEXT = 80;
const DEEPEST_INDENT = 200;
const INDENT_WIDTH = 16; // As in results.css.
const USUAL_NODE_WIDTH = 260;
const REPAIRS: Partial<Record<TreeNode["type"], string>> = {
  garbage: "dropped",
  failure: "no token",
};

function indentOf(node: TreeNode): number {
  return Math.min(node.depth, DEEPEST_INDENT) * INDENT_WIDTH;
}

function quoted(text: string): string {
  const shown = JSON.stringify(text.slice(0, LONGEST_TEXT)).slice(1, -1).replaceAll('\\"', '"');
  return text.length > LONGEST_TEXT ? `${shown}…` : shown;
}

function partsOf(node: TreeNode, input: string): Node[] {
  if (node.type === "error" || node.type === "missing") {
    return [span("tag", node.type), span("complaint", ...prose(node.name))];
  }
  const repair = REPAIRS[node.type];
  const text = node.type === "rule" ? "" : quoted(input.slice(node.from, node.to));
  return [
    ...(repair ? [span("tag", repair)] : []),
    ...(node.label ? [span("tok-labelName", `${node.label}:`)] : []),
    ...(node.type === "failure" ? [] : [span("name", node.name)]),
    ...(text ? [span(repair ? "text dropped" : "text", text)] : []),
  ];
}

/** The tree, a node to a row. Nodes are named by their indexes. */
export class TreeView {
  private readonly list: RowList;
  private nodes: TreeNode[] = [];
  private input = "";
  private shown: number[] = [];
  private readonly folded = new Set<number>();
  private showsSkips = false;

  constructor(
    frame: HTMLElement,
    private readonly choose: (node: number) => void,
  ) {
    this.list = new RowList(frame, {
      draw: (row) => this.drawNode(this.shown[row]),
      choose: (row) => choose(this.shown[row]),
    });
    frame.addEventListener("keydown", (event) => this.takeKey(event));
  }

  show(nodes: TreeNode[], input: string, showsSkips: boolean): void {
    this.nodes = nodes;
    this.input = input;
    this.showsSkips = showsSkips;
    this.folded.clear();
    this.layOut();
  }

  /** Unfolds what hides the node. */
  reveal(node: number | undefined): void {
    const foldedCount = this.folded.size;
    for (let at = node; at !== undefined; at = this.nodes[at].parent) {
      this.folded.delete(this.nodes[at].parent ?? -1);
    }
    if (this.folded.size < foldedCount) {
      this.layOut();
    }
    const row = this.shown.indexOf(node ?? -1);
    this.list.moveTo(row < 0 ? undefined : row);
    if (node !== undefined) {
      this.list.showStretch(indentOf(this.nodes[node]), USUAL_NODE_WIDTH);
    }
  }

  private layOut(): void {
    this.shown = [];
    for (let at = 0; at < this.nodes.length;) {
      if (this.showsSkips || this.nodes[at].type !== "skip") {
        this.shown.push(at);
      }
      at = this.folded.has(at) ? this.nodes[at].end : at + 1;
    }
    this.list.resize(this.shown.length);
  }

  private hasChildren(index: number): boolean {
    return this.nodes[index].end > index + 1;
  }

  private toggle(index: number): void {
    if (!this.folded.delete(index)) {
      this.folded.add(index);
    }
    this.layOut();
    this.choose(index);
  }

  private drawNode(index: number): HTMLElement {
    const node = this.nodes[index];
    const [indent, twisty] = [span("indent"), span("twisty")];
    indent.style.width = `${indentOf(node)}px`;
    const row = element("div", `row ${node.type}`, indent, twisty, ...partsOf(node, this.input));
    row.role = "treeitem";
    row.ariaLevel = String(node.depth + 1);
    if (this.hasChildren(index)) {
      row.ariaExpanded = String(!this.folded.has(index));
      twisty.onclick = () => this.toggle(index);
    }
    return row;
  }

  private takeKey(event: KeyboardEvent): void {
    const row = this.list.current;
    if (row === undefined || !["ArrowLeft", "ArrowRight"].includes(event.key)) {
      return;
    }
    event.preventDefault();
    const index = this.shown[row];
    const goesOut = event.key === "ArrowLeft";
    if (this.hasChildren(index) && this.folded.has(index) !== goesOut) {
      this.toggle(index);
    } else if (goesOut) {
      this.choose(this.nodes[index].parent ?? index);
    } else if (this.hasChildren(index)) {
      this.choose(this.shown[row + 1] ?? index);
    }
  }
}
