// Finds the longest token at an offset.
// @if standalone
import { FLAG_DELIMITED, KIND_EOF } from "./codes.js";
import { scanStep } from "./dfa.js";
import { END_OF_INPUT, Input } from "./input.js";
import { NEWLINE } from "./positions.js";
import { KIND_FAILURE, TABLES } from "./tables.js";
import { codepointStart, isStray, sizeOf, STRAY_BASE } from "./text.js";

export { type Match, Scanner };
// @end

/** A dead end is noted, and looked for, at the first codepoint boundary in each such stretch. */
const DEAD_END_STRIDE = 32;
/** In codepoints. A longer run counts as several tokens. */
const MAX_FAILURE_RUN = 4096;

interface Match {
  readonly kind: number;
  readonly end: number;
  /** Of a lex failure, as a message, if it is known. */
  readonly cause: string;
}

/** A scan that is under way, and the latest point at which it accepted. */
interface Scan {
  readonly mode: number;
  readonly start: number;
  state: number;
  offset: number;
  acceptedState: number;
  acceptedOffset: number;
}

function causeOfFailure(scan: Scan, codepoint: number): string {
  if (isStray(codepoint)) {
    return `byte 0x${(codepoint - STRAY_BASE).toString(16).toUpperCase()} is not UTF-8`;
  }
  const kind = TABLES.scan_unfinished[scan.state]!;
  if (kind === 0 || scan.offset === scan.start) return "";
  const name = TABLES.token_names[kind];
  const ranOut = codepoint === END_OF_INPUT || codepoint === NEWLINE || codepoint === 0x0d;
  const needsCloser = (TABLES.token_flags[kind]! & FLAG_DELIMITED) !== 0;
  return ranOut && needsCloser ? `${name} is never closed` : `malformed ${name}`;
}

function deadEndKey(state: number, offset: number): number {
  return Math.floor(offset / DEAD_END_STRIDE) * TABLES.scan_accept.length + state;
}

class Scanner {
  readonly input: Input;
  /** No dead end lies past this offset. */
  horizon = 0;
  /**
   * Where long scans came to nothing, and why. Without this memory, a file full of comments that
   * are never closed would be scanned to its end once for each of them.
   */
  private readonly deadEnds = new Map<number, string>();
  private expiry = 0;
  /** A scan that ran out of bytes goes on where it was, so that a long token stays linear. */
  private unfinished: Scan | undefined;

  constructor(input: Input) {
    this.input = input;
  }

  /** A run of lex failures is one match. */
  match(mode: number, start: number): Match {
    let run = this.matchOne(mode, start);
    for (let length = 1; run.kind === KIND_FAILURE && length < MAX_FAILURE_RUN; length++) {
      const next = this.matchOne(mode, run.end);
      if (next.kind !== KIND_FAILURE) break;
      run = { kind: run.kind, end: next.end, cause: run.cause || next.cause };
    }
    return run;
  }

  private matchOne(mode: number, start: number): Match {
    const scan = this.openScan(mode, start);
    const cause = this.runOrPause(scan);
    if (scan.offset > scan.acceptedOffset + 2 * DEAD_END_STRIDE) this.noteDeadEnds(scan, cause);
    if (scan.acceptedOffset > start) {
      return { kind: TABLES.scan_accept[scan.acceptedState]!, end: this.tokenEnd(scan), cause: "" };
    }
    const codepoint = this.input.codepointAt(start);
    if (codepoint === END_OF_INPUT) return { kind: KIND_EOF, end: start, cause: "" };
    return { kind: KIND_FAILURE, end: start + sizeOf(codepoint), cause };
  }

  private openScan(mode: number, start: number): Scan {
    if (this.unfinished?.start === start && this.unfinished.mode === mode) return this.unfinished;
    const state = TABLES.mode_start[mode]!;
    return { mode, start, state, offset: start, acceptedState: state, acceptedOffset: start };
  }

  private runOrPause(scan: Scan): string {
    const other = this.unfinished === scan ? undefined : this.unfinished;
    this.unfinished = scan;
    const cause = this.run(scan);
    this.unfinished = other;
    return cause;
  }

  /** Returns why the scan ended, if nothing was accepted or dead ends will be noted. */
  private run(scan: Scan): string {
    for (;;) {
      const isLast = TABLES.scan_is_last[scan.state] !== 0;
      const codepoint = isLast ? END_OF_INPUT : this.input.codepointAt(scan.offset);
      const size = codepoint === END_OF_INPUT ? 0 : sizeOf(codepoint);
      const state = scanStep(scan.state, codepoint);
      if (TABLES.scan_accept[state] !== 0) {
        scan.acceptedState = state;
        scan.acceptedOffset = scan.offset + size;
      }
      if (state === 0 || size === 0) {
        return scan.offset > scan.start && scan.acceptedOffset === scan.offset
          ? ""
          : causeOfFailure(scan, codepoint);
      }
      scan.state = state;
      scan.offset += size;
      if (scan.offset <= this.horizon && scan.offset % DEAD_END_STRIDE < size) {
        const cause = this.deadEnds.get(deadEndKey(state, scan.offset));
        if (cause !== undefined) return cause;
      }
    }
  }

  /** Walks once more over the part of a scan that matched nothing. */
  private noteDeadEnds(scan: Scan, cause: string): void {
    if (this.input.hold > this.expiry) this.deadEnds.clear();
    if (this.deadEnds.size === 0) this.expiry = scan.offset;
    let { acceptedState: state, acceptedOffset: offset } = scan;
    while (offset < scan.offset) {
      const codepoint = this.input.codepointAt(offset);
      state = scanStep(state, codepoint);
      offset += sizeOf(codepoint);
      if (offset % DEAD_END_STRIDE < sizeOf(codepoint)) {
        this.deadEnds.set(deadEndKey(state, offset), cause);
        this.horizon = Math.max(this.horizon, offset);
      }
    }
  }

  /** Gives back the codepoints that an accepting state has read past its token. */
  private tokenEnd(scan: Scan): number {
    const { bytes, start } = this.input.window;
    let end = scan.acceptedOffset - start;
    for (let back = TABLES.scan_back[scan.acceptedState]!; back > 0; back--) {
      end = codepointStart(bytes, end - 1, scan.start - start, end);
    }
    return start + end;
  }
}
