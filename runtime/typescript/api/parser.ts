// @if standalone
import { Driver } from "../host/driver.js";
import { type Chunk, Input } from "../host/input.js";
import { RuleKind } from "../names.js";
import { type Event } from "./events.js";
import { type Options, type Status } from "./options.js";
// @end

/** The whole input, or its chunks. Whole bytes are not copied, and must stay as they are. */
export type Source = Chunk | Iterable<Chunk>;

/** An iterator of events. It throws nothing for a fault in the input, or for a failed read. */
export class Parser implements IterableIterator<Event> {
  private readonly driver: Driver;
  private batch: Event[] = [];
  private index = 0;

  constructor(rule: RuleKind, source: Source, options: Options = {}) {
    if (typeof source?.[Symbol.iterator] !== "function") {
      throw new TypeError("the source must be a string, a Uint8Array, or chunks of either");
    }
    this.driver = new Driver(rule, new Input(source), options);
  }

  /** Why the parser stopped early, or "ok". */
  get status(): Status {
    return this.driver.status();
  }

  /** What the source threw, if the status is "readError". */
  get readError(): unknown {
    return this.driver.input.readError;
  }

  /** Keeps the rest of a stream in memory, for the text of a tree's nodes. */
  keepInput(): void {
    this.driver.input.keepsAll = true;
  }

  /** The next event. A generator would take twice as long. */
  next(): IteratorResult<Event, undefined> {
    // With one place that makes the result, a loop that inlines this need not allocate it.
    const done = this.index === this.batch.length && !this.refill();
    const value = done ? undefined : this.batch[this.index++]!;
    return { done, value } as IteratorResult<Event, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  private refill(): boolean {
    this.batch = this.driver.pull();
    this.index = 0;
    if (this.batch.length === 0) this.driver.input.close();
    return this.batch.length > 0;
  }
}
