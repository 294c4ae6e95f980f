// The events of `@left` rules. An operator wraps what came before it in a new node, whose Enter
// belongs far back. So events are held back until the outermost such rule ends.
// @if standalone
import { type Event, LazyMark } from "./events.js";
import { Label } from "./names.js";
import { TABLES } from "./tables.js";

export { Wraps };
// @end

interface LeftNode {
  readonly enter: LazyMark;
  /** Of its Enter, among the held events. */
  readonly index: number;
  /** Of the nodes that it has wrapped, innermost first. */
  readonly labels: (Label | null)[];
}

class Wraps {
  private held: Event[] = [];
  private readonly open: LeftNode[] = [];
  /** Those among the held nodes that have wrapped any. */
  private wrappers: LeftNode[] = [];

  /** The end of the latest final event, if the latest of all ends at `offset`. */
  hold(offset: number): number {
    return this.open.length > 0 ? this.open[0]!.enter.offset : offset;
  }

  /** Takes new events, and returns those that have become final. */
  sift(events: readonly Event[]): Event[] {
    const final: Event[] = [];
    for (const event of events) {
      if (event instanceof LazyMark && TABLES.rule_is_left[event.rule] !== 0) {
        this.track(event);
        if (this.open.length === 0) this.unfold(final);
      } else {
        (this.open.length > 0 ? this.held : final).push(event);
      }
    }
    return final;
  }

  private track(mark: LazyMark): void {
    if (mark.tag === "enter") {
      this.open.push({ enter: mark, index: this.held.length, labels: [] });
    } else if (mark.label === null) {
      this.open.pop();
    } else {
      const node = this.open[this.open.length - 1]!;
      if (node.labels.push(mark.label || null) === 1) this.wrappers.push(node);
      mark = new LazyMark({ tag: "exit", rule: mark.rule, label: null }, mark.offset, mark.window);
    }
    this.held.push(mark);
  }

  private unfold(out: Event[]): void {
    let next = 0;
    for (const node of this.wrappers.sort((one, other) => one.index - other.index)) {
      const { rule, offset, window } = node.enter;
      while (next <= node.index) out.push(this.held[next++]!);
      for (const label of node.labels.reverse()) {
        out.push(new LazyMark({ tag: "enter", rule, label }, offset, window));
      }
    }
    while (next < this.held.length) out.push(this.held[next++]!);
    this.held = [];
    this.wrappers = [];
  }
}
