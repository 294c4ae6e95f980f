// The engine's list of events, which holds the very objects that are handed out.
// @if standalone
import { type Event, LazyMark, LazyToken, type MarkTag } from "../api/events.js";
import { type Options } from "../api/options.js";
import { FLAG_SKIP, NO_KIND, TAG_ENTER, TAG_EXIT, TAG_GARBAGE } from "../engine.js";
import { TAG_TOKEN, TAG_WRAP } from "../engine.js";
import { TOKEN_FLAGS } from "../tables.js";
import { Input } from "./input.js";
import { lastOf } from "./support.js";

export { Events, markTag };
// @end

function markTag(tag: number): MarkTag {
  return tag === TAG_ENTER ? "enter" : tag === TAG_EXIT ? "exit" : "wrap";
}

class Events {
  list: (Event | LazyMark | LazyToken)[] = [];
  readonly emitsSkips: boolean;
  readonly emitsUnlabeledTokens: boolean;
  private readonly input: Input;

  constructor(input: Input, { emitSkips = true, emitUnlabeledTokens = true }: Options) {
    this.emitsSkips = emitSkips && emitUnlabeledTokens;
    this.emitsUnlabeledTokens = emitUnlabeledTokens;
    this.input = input;
  }

  count(): number {
    return this.list.length;
  }

  add(tag: number, kind: number, label: number, start: number, end: number): void {
    const { window } = this.input;
    if (tag === TAG_GARBAGE) {
      this.list.push(new LazyToken("garbage", kind, 0, start, end, window));
    } else if (tag !== TAG_TOKEN) {
      this.list.push(new LazyMark(markTag(tag), kind, label, start, window));
    } else if (kind === NO_KIND) {
      this.list.push(new LazyToken("token", null, 0, start, end, window));
    } else if (label !== 0 || this.emitsUnlabeled(kind)) {
      this.list.push(new LazyToken("token", kind, label, start, end, window));
    }
  }

  addError(words: readonly string[], start: number, end: number): void {
    const span = this.input.window.span(start, end);
    this.list.push({ tag: "error", pos: span.start, error: { message: words.join(""), span } });
  }

  stop(message: string, offset: number): void {
    this.list = [];
    if (message) this.addError([message], offset, offset);
  }

  /** Takes final events off the front. */
  take(count: number): Event[] {
    const taken = this.list;
    this.list = taken.splice(count);
    return taken as Event[];
  }
  // @if left

  /** All that are not marks count as tokens. */
  tag(index: number): number {
    const { tag } = this.list[index]!;
    if (tag === "enter") return TAG_ENTER;
    return tag === "exit" ? TAG_EXIT : tag === "wrap" ? TAG_WRAP : TAG_TOKEN;
  }

  rule(index: number): number {
    return this.markAt(index).rule;
  }

  label(index: number): number {
    return this.markAt(index).label ?? 0;
  }

  start(index: number): number {
    return this.markAt(index).offset;
  }

  extend(count: number): void {
    for (let added = 0; added < count; added++) this.list.push(lastOf(this.list));
  }

  move(origin: number, target: number): void {
    this.list[target] = this.list[origin]!;
  }

  shift(first: number, end: number, distance: number): void {
    for (let index = end - 1; index >= first; index--) this.move(index, index + distance);
  }

  copyAs(origin: number, target: number, tag: number, label: number): void {
    const { rule, offset, window } = this.markAt(origin);
    this.list[target] = new LazyMark(markTag(tag), rule, label, offset, window);
  }

  // @if named_left
  setRule(index: number, rule: number): void {
    (this.list[index] as { rule: number }).rule = rule;
  }

  // @end
  private markAt(index: number): LazyMark {
    return this.list[index] as LazyMark;
  }
  // @end

  private emitsUnlabeled(kind: number): boolean {
    return (TOKEN_FLAGS[kind]! & FLAG_SKIP) === 0 ? this.emitsUnlabeledTokens : this.emitsSkips;
  }
}
