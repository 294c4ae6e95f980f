// Lines, columns and string indexes, which are worked out only on request.
// @if standalone
import { LINE_FEED } from "../engine.js";
import { codepointIn, codepointStart, decode, sizeOf } from "./text.js";

export { InputWindow };
// @end

const CHECKPOINT_STRIDE = 128;

/** `offset` counts UTF-8 bytes from 0. `line` and `column`, in codepoints, count from 1. */
export interface Pos {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: Pos;
  readonly end: Pos;
}

interface Place extends Pos {
  /** In UTF-16 code units. */
  readonly index: number;
}

/** The input from `start` on. No byte of it is ever replaced, so events can refer to it for good. */
class InputWindow {
  readonly bytes: Uint8Array;
  readonly start: number;
  /** The whole input, if that was a string. */
  readonly original: string | undefined;
  /** The place at or just before each stride, as far as is known. */
  private readonly checkpoints: Place[];
  private latest: Place;

  constructor(bytes: Uint8Array, first: Place, original?: string) {
    this.bytes = bytes;
    this.start = first.offset;
    this.original = original;
    this.checkpoints = [first];
    this.latest = first;
  }

  text(start: number, end: number): string {
    if (this.original === undefined)
      return decode(this.bytes, start - this.start, end - this.start);
    return this.original.slice(this.index(start), this.index(end));
  }

  index(offset: number): number {
    const isAscii = this.original?.length === this.start + this.bytes.length;
    return isAscii ? offset : this.locate(offset).index;
  }

  pos(offset: number): Pos {
    const { line, column } = this.locate(offset);
    return { offset, line, column };
  }

  span(start: number, end: number): Span {
    return { start: this.pos(start), end: this.pos(end) };
  }

  locate(offset: number): Place {
    const distance = offset - this.latest.offset;
    if (distance !== 0) {
      const isNear = distance > 0 && distance < CHECKPOINT_STRIDE;
      this.latest = this.advance(isNear ? this.latest : this.checkpointBefore(offset), offset);
    }
    return this.latest;
  }

  private checkpointBefore(offset: number): Place {
    const end = offset - this.start;
    const wanted = Math.floor(end / CHECKPOINT_STRIDE);
    for (let count = this.checkpoints.length; count <= wanted; count++) {
      const boundary = codepointStart(this.bytes, count * CHECKPOINT_STRIDE, 0, end);
      this.checkpoints.push(this.advance(this.checkpoints[count - 1]!, this.start + boundary));
    }
    return this.checkpoints[wanted]!;
  }

  private advance(place: Place, offset: number): Place {
    let { line, column, index } = place;
    const end = offset - this.start;
    for (let at = place.offset - this.start; at < end;) {
      const codepoint = codepointIn(this.bytes, at, end);
      at += sizeOf(codepoint);
      index += codepoint > 0xffff ? 2 : 1;
      column++;
      if (codepoint === LINE_FEED) {
        line++;
        column = 1;
      }
    }
    return { offset, line, column, index };
  }
}
