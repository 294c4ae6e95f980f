import type { EditorView } from "@codemirror/view";

import type { Parsed, Range, TreeNode } from "../compiler/results";
import { DiagramView } from "./diagram-view";
import { byId } from "./dom";
import { EventView } from "./event-view";
import { markChoice, markNodes } from "./input-marks";
import { Tabs } from "./tabs";
import { TreeView } from "./tree-view";

export const NO_RESULT: Parsed = { nodes: [], events: [], messages: [], isCutShort: false };

/** The pane of results, which keeps its chosen node in step with the input's editor. */
export class Results {
  readonly diagrams = new DiagramView(byId("diagrams"));
  private readonly tree = new TreeView(byId("tree"), (node) => this.choose(node, true));
  private readonly events = new EventView(byId("events"), (node) => this.choose(node, true));
  private readonly skips = byId<HTMLInputElement>("skips");
  private readonly tabs: Tabs;
  private parsed = NO_RESULT;
  private text = "";
  private chosen: number | undefined;

  constructor(
    private readonly input: EditorView,
    onTabChange: () => void,
  ) {
    this.skips.onchange = () => this.show(this.parsed, this.text);
    this.tabs = new Tabs(byId("tabs"), () => {
      byId("skips-label").hidden = this.showsDiagrams;
      this.choose(this.chosen, false);
      onTabChange();
    });
  }

  get showsDiagrams(): boolean {
    return this.tabs.current === "diagrams-tab";
  }

  /** `text` must be what the editor holds. */
  show(parsed: Parsed, text: string): void {
    this.parsed = parsed;
    this.text = text;
    this.tree.show(parsed.nodes, text, this.skips.checked);
    this.events.show(parsed, this.skips.checked);
    markNodes(this.input, parsed.nodes);
    const selection = this.input.state.selection.main;
    this.choose(this.input.hasFocus ? this.nodeAround(selection) : undefined, false);
  }

  followSelection(selection: Range): void {
    this.choose(this.nodeAround(selection), false);
  }

  /** The innermost. A caret between two tokens takes the later, unless that one is not shown. */
  private nodeAround({ from, to }: Range): number | undefined {
    const isShown = ({ type }: TreeNode): boolean => type !== "skip" || this.skips.checked;
    const isAround = (node: TreeNode): boolean =>
      node.from <= from && to <= node.to && node.from < node.to && isShown(node);
    const index = this.parsed.nodes.findLastIndex(isAround);
    return index < 0 ? undefined : index;
  }

  private choose(node: number | undefined, scrollsInput: boolean): void {
    this.chosen = node;
    this.tree.reveal(node);
    this.events.reveal(node);
    markChoice(this.input, this.parsed.nodes[node ?? -1], scrollsInput);
  }
}
