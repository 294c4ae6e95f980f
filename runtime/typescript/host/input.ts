// The bytes of the input. Chunks are pulled as the engine asks for them, unless they must be
// awaited: then the engine pauses, and the driver supplies one.
// @if standalone
import { InputWindow } from "../api/positions.js";
import { ENCODER } from "../api/text.js";
import { STATUS_NEEDS_INPUT, STATUS_NO_MEMORY, STATUS_OK, STATUS_READ_ERROR } from "../engine.js";

export { Input };
// @end

const MIN_WINDOW = 64 * 1024;
const FIRST_PLACE = { offset: 0, line: 1, column: 1, index: 0 };

/** Text, or bytes in UTF-8. A lone surrogate in a string is matched as U+FFFD. */
export type Chunk = string | Uint8Array;

function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || (ArrayBuffer.isView(value) && "subarray" in value);
}

class Input {
  window: InputWindow;
  /** For a tree: a new window begins where the old one did. */
  keepsAll = false;
  /** What the source threw. */
  readError: unknown;
  private readonly chunks: Iterator<Chunk, unknown> | undefined;
  private bytesEnd: number;
  private hasEnded: boolean;
  /** The bytes before this offset may go. */
  private keepFrom = 0;
  /** The first half of a surrogate pair that ended a chunk. */
  private halfPair = "";

  /** With no source, chunks must be supplied. */
  constructor(source?: Chunk | Iterable<Chunk>) {
    const whole = isChunk(source) ? source : new Uint8Array(0);
    this.window =
      typeof whole === "string"
        ? new InputWindow(ENCODER.encode(whole), FIRST_PLACE, whole)
        : new InputWindow(whole, FIRST_PLACE);
    this.chunks = isChunk(source) ? undefined : source?.[Symbol.iterator]();
    this.bytesEnd = this.window.bytes.length;
    this.hasEnded = isChunk(source);
  }

  end(): number {
    return this.bytesEnd;
  }

  isWhole(): boolean {
    return this.hasEnded;
  }

  byte(offset: number): number {
    return this.window.bytes[offset - this.window.start]!;
  }

  read(keepFrom: number): number {
    this.keepFrom = keepFrom;
    try {
      return this.chunks ? this.supply(this.chunks.next()) : STATUS_NEEDS_INPUT;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Returns a status. */
  supply(next: IteratorResult<Chunk, unknown>): number {
    const chunk = next.done ? "" : next.value;
    if (!isChunk(chunk)) throw new TypeError("a chunk must be a string or a Uint8Array");
    let text = this.halfPair + (typeof chunk === "string" ? chunk : "");
    const mayGoOn = !next.done && typeof chunk === "string";
    this.halfPair = mayGoOn && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    text = text.slice(0, text.length - this.halfPair.length);
    try {
      if (text) this.append(ENCODER.encode(text));
      if (typeof chunk !== "string") this.append(chunk);
    } catch {
      return STATUS_NO_MEMORY;
    }
    this.hasEnded = next.done === true;
    return STATUS_OK;
  }

  /** Returns a status. */
  fail(error: unknown): number {
    this.readError = error;
    return STATUS_READ_ERROR;
  }

  close(): void {
    this.chunks?.return?.();
  }

  /** The mark takes no column, and one code unit of a string. */
  skipByteOrderMark(size: number): void {
    const { bytes, original } = this.window;
    const first = { ...FIRST_PLACE, offset: size, index: 1 };
    this.window = new InputWindow(bytes.subarray(size), first, original);
  }

  private append(bytes: Uint8Array): void {
    if (this.bytesEnd + bytes.length > this.window.start + this.window.bytes.length) {
      this.moveWindow(bytes.length);
    }
    this.window.bytes.set(bytes, this.bytesEnd - this.window.start);
    this.bytesEnd += bytes.length;
  }

  /** Leaves as much room as there are bytes to move, so that moving them stays linear. */
  private moveWindow(needed: number): void {
    const old = this.window;
    const start = this.keepsAll ? old.start : this.keepFrom;
    const held = old.bytes.subarray(start - old.start, this.bytesEnd - old.start);
    const bytes = new Uint8Array(Math.max(MIN_WINDOW, 2 * held.length + needed));
    bytes.set(held);
    this.window = new InputWindow(bytes, old.locate(start));
  }
}
