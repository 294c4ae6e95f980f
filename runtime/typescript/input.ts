// The bytes of the input. The engine never reads: for a byte that is not at hand it pauses, and
// its caller supplies a chunk. So the same engine serves sources that must be awaited.
// @if standalone
import { Stop } from "./options.js";
import { InputWindow } from "./positions.js";
import { announcedSize, codepointIn, continuesSequence, ENCODER, STRAY_BASE } from "./text.js";

export { END_OF_INPUT, Input, isChunk, patiently, type Pausing };
// @end

const MIN_WINDOW = 64 * 1024;
const END_OF_INPUT = -1;
const FIRST_PLACE = { offset: 0, line: 1, column: 1, index: 0 };
const UTF8_MARK = [0xef, 0xbb, 0xbf];
const OTHER_MARKS = [
  [0xff, 0xfe],
  [0xfe, 0xff],
  [0, 0, 0xfe, 0xff],
];

/** Text, or bytes in UTF-8. A lone surrogate in a string is matched as U+FFFD. */
export type Chunk = string | Uint8Array;

/** Thrown for a byte that is not at hand. Whatever it passes through must be safe to call again. */
const STARVED = new Error("more input is needed");

/** Work that yields to hand out events or, if none is ready, to ask for another chunk. */
type Pausing<Result> = Generator<undefined, Result, void>;

function* patiently<Result>(attempt: () => Result): Pausing<Result> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (error !== STARVED) throw error;
    }
    yield;
  }
}

function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || (ArrayBuffer.isView(value) && "subarray" in value);
}

class Input {
  window: InputWindow;
  /** The end of the latest final event: the input from here on is held back. */
  hold = 0;
  /** For a tree: a new window begins where the old one did. */
  keepsAll = false;
  readonly maxBufferBytes: number;
  private end: number;
  private isWhole: boolean;
  /** Comes in the place of the next byte. */
  private failure: Stop | undefined;
  /** The first half of a surrogate pair that ended a chunk. */
  private halfPair = "";

  /** With no whole input, chunks must be supplied. */
  constructor(whole: Chunk | undefined, maxBufferBytes: number) {
    this.window =
      typeof whole === "string"
        ? new InputWindow(ENCODER.encode(whole), FIRST_PLACE, whole)
        : new InputWindow(whole ?? new Uint8Array(0), FIRST_PLACE);
    this.end = this.window.bytes.length;
    this.isWhole = whole !== undefined;
    this.maxBufferBytes = maxBufferBytes;
  }

  supply(next: IteratorResult<Chunk, unknown>): void {
    const chunk = next.done ? "" : next.value;
    if (!isChunk(chunk)) throw new TypeError("a chunk must be a string or a Uint8Array");
    let text = this.halfPair + (typeof chunk === "string" ? chunk : "");
    const mayGoOn = !next.done && typeof chunk === "string";
    this.halfPair = mayGoOn && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    text = text.slice(0, text.length - this.halfPair.length);
    if (text) this.append(ENCODER.encode(text));
    if (typeof chunk !== "string") this.append(chunk);
    this.isWhole = next.done === true;
  }

  failToRead(): void {
    this.failure = new Stop("readError");
  }

  /** The bytes before this offset are at hand, and within the limit. */
  readableEnd(): number {
    return Math.min(this.end, this.hold + this.maxBufferBytes);
  }

  /** Asks for no byte past the one that settles the codepoint. */
  codepointAt(offset: number): number {
    const lead = this.byteAt(offset);
    if (lead < 0x80) return lead;
    const size = announcedSize(lead);
    for (let index = 1; index < size; index++) {
      if (!continuesSequence(lead, index, this.byteAt(offset + index))) return STRAY_BASE + lead;
    }
    const at = offset - this.window.start;
    return codepointIn(this.window.bytes, at, at + size);
  }

  /** Moves `hold` past the mark of UTF-8. Another mark stops the parser. */
  skipByteOrderMark(): void {
    const beginsWith = (mark: number[]) => mark.every((byte, at) => this.byteAt(at) === byte);
    if (OTHER_MARKS.some(beginsWith)) throw new Stop("badEncoding");
    if (beginsWith(UTF8_MARK)) {
      const { bytes, original } = this.window;
      this.hold = UTF8_MARK.length;
      const first = { ...FIRST_PLACE, offset: this.hold, index: 1 };
      this.window = new InputWindow(bytes.subarray(this.hold), first, original);
    }
  }

  private byteAt(offset: number): number {
    if (offset >= this.end) {
      if (this.isWhole) return END_OF_INPUT;
      throw this.failure ?? STARVED;
    }
    if (offset >= this.hold + this.maxBufferBytes) throw new Stop("bufferLimit");
    return this.window.bytes[offset - this.window.start]!;
  }

  private append(bytes: Uint8Array): void {
    if (this.end + bytes.length > this.window.start + this.window.bytes.length) {
      try {
        this.moveWindow(bytes.length);
      } catch {
        this.failure = new Stop("noMemory");
        return;
      }
    }
    this.window.bytes.set(bytes, this.end - this.window.start);
    this.end += bytes.length;
  }

  /** Leaves as much room as there are bytes to move, so that moving them stays linear. */
  private moveWindow(needed: number): void {
    const old = this.window;
    const start = this.keepsAll ? old.start : this.hold;
    const held = old.bytes.subarray(start - old.start, this.end - old.start);
    const bytes = new Uint8Array(Math.max(MIN_WINDOW, 2 * held.length + needed));
    bytes.set(held);
    this.window = new InputWindow(bytes, old.locate(start));
  }
}
