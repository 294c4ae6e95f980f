// The common scan: one that dies right after a token, within the bytes at hand.
// @if standalone
import { KIND_EOF } from "../codes.js";
import { scanStep } from "../dfa.js";
import { TABLES } from "../tables.js";
import { codepointIn, MAX_CODEPOINT_SIZE, sizeOf } from "../text.js";

export { QuickScanner };
// @end

const BYTE_BITS = 7;

/** By state and ASCII byte. */
function expandAsciiSteps(): Uint16Array {
  const steps = new Uint16Array(TABLES.scan_accept.length << BYTE_BITS);
  for (let cell = 0; cell < steps.length; cell++) {
    steps[cell] = scanStep(cell >> BYTE_BITS, cell & 0x7f);
  }
  return steps;
}

const ASCII_STEPS = expandAsciiSteps();
const IS_LAST = TABLES.scan_is_last;

/** By state: the kind of the token that ends just there, or KIND_EOF. */
const EXACT_KINDS = TABLES.scan_accept.map((kind, state) => (TABLES.scan_back[state]! ? 0 : kind));

class QuickScanner {
  /** Of the latest token, or KIND_EOF if the engine must scan it. */
  kind = KIND_EOF;

  /** Returns the index after the token at `at`. */
  scan(bytes: Uint8Array, at: number, state: number): number {
    const end = bytes.length;
    while (at < end) {
      const byte = bytes[at]!;
      let next;
      if (byte < 0x80) {
        next = ASCII_STEPS[(state << BYTE_BITS) | byte]!;
        if (next !== 0) at++;
      } else {
        if (at + MAX_CODEPOINT_SIZE > end) break;
        const codepoint = codepointIn(bytes, at, end);
        next = scanStep(state, codepoint);
        if (next !== 0) at += sizeOf(codepoint);
      }
      if (next === state) {
        at = endOfLoop(bytes, at, state);
      } else if (next === 0 || IS_LAST[next] !== 0) {
        this.kind = EXACT_KINDS[next || state]!;
        return at;
      }
      state = next;
    }
    this.kind = KIND_EOF;
    return at;
  }
}

/** No step here waits for the one before it, as the state stays the same. */
function endOfLoop(bytes: Uint8Array, at: number, state: number): number {
  const row = state << BYTE_BITS;
  for (; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte >= 0x80 || ASCII_STEPS[row | byte] !== state) break;
  }
  return at;
}
