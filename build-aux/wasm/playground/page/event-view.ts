import type { Parsed } from "../compiler/results";
import { element, span } from "./dom";
import { RowList } from "./row-list";

const LONGEST_DETAILS = 200;

/** The events, as `parsuna parse --events` prints them. */
export class EventView {
  private readonly list: RowList;
  private parsed: Pick<Parsed, "nodes" | "events"> = { nodes: [], events: [] };
  private shown: number[] = [];

  constructor(frame: HTMLElement, choose: (node: number) => void) {
    this.list = new RowList(frame, {
      draw: (row) => this.drawEvent(this.shown[row]),
      choose: (row) => {
        this.list.moveTo(row);
        choose(this.nodeAt(row));
      },
    });
  }

  show(parsed: Parsed, showsSkips: boolean): void {
    const { nodes, events } = (this.parsed = parsed);
    const isShown = (event: number): boolean => nodes[events[event].node].type !== "skip";
    this.shown = [...events.keys()].filter((event) => showsSkips || isShown(event));
    this.list.resize(this.shown.length);
  }

  // A rule has two events, and the one that is current stays so.
  reveal(node: number | undefined): void {
    const { current } = this.list;
    const isThere = current !== undefined && this.nodeAt(current) === node;
    const row = isThere ? current : this.shown.indexOf(this.parsed.nodes[node ?? -1]?.event);
    this.list.moveTo(row < 0 ? undefined : row);
  }

  private nodeAt(row: number): number {
    return this.parsed.events[this.shown[row]].node;
  }

  private drawEvent(index: number): HTMLElement {
    const { position, word, details, node } = this.parsed.events[index];
    const isLong = details.length > LONGEST_DETAILS;
    const rest = span("name", isLong ? `${details.slice(0, LONGEST_DETAILS)}…` : details);
    const parts = [span("position", position), span("word", word), rest];
    const row = element("div", `row ${this.parsed.nodes[node].type}`, ...parts);
    row.role = "option";
    return row;
  }
}
