// The common scan: one that dies right after a token, within the bytes at hand.
// @if standalone
import { codepointIn, MAX_CODEPOINT_SIZE, sizeOf } from "../api/text.js";
import { FastTokens, FLAG_SKIP, KIND_EOF, Lookahead, nextScanState, TAG_TOKEN } from "../engine.js";
import { Input } from "../host/input.js";
import { MODE_START, SCAN_ACCEPT, SCAN_BACK, SCAN_IS_LAST, TOKEN_FLAGS } from "../tables.js";

export { isSkip, lexQuickly, FastScanner, scanQuickly };
// @end

const ASCII_BITS = 7;

/** In bytes. Recovery lexes a token many times over, and the engine caches the longer ones. */
const MAX_RESCANNED = 256;

function expandRows(): Uint16Array {
  const rows = new Uint16Array(SCAN_ACCEPT.length << ASCII_BITS);
  for (let cell = 0; cell < rows.length; cell++) {
    rows[cell] = nextScanState(cell >> ASCII_BITS, { value: cell & 0x7f, size: 1 });
  }
  return rows;
}

/** The next state, by state and ASCII byte. */
const ASCII_ROWS = expandRows();

/** By state: the kind of the token that ends just there, or KIND_EOF. */
// @if token_lookahead
const EXACT_KINDS = SCAN_ACCEPT.map((kind, state) => (SCAN_BACK[state] === 0 ? kind : KIND_EOF));
// @else
// @if !standalone
const EXACT_KINDS = SCAN_ACCEPT;
// @end
// @end

function isSkip(kind: number): boolean {
  return (TOKEN_FLAGS[kind]! & FLAG_SKIP) !== 0;
}

class FastScanner {
  /** Of the latest token, or KIND_EOF if the engine must scan it. */
  kind = KIND_EOF;
  private readonly bytes: Uint8Array;
  private readonly end: number;

  constructor(bytes: Uint8Array, end: number) {
    this.bytes = bytes;
    this.end = end;
  }

  /** Returns the index after the token at `at`. */
  scan(at: number, state: number): number {
    const { bytes, end } = this;
    while (at < end) {
      const byte = bytes[at]!;
      let next;
      if (byte < 0x80) {
        next = ASCII_ROWS[(state << ASCII_BITS) | byte]!;
        if (next !== 0) at++;
      } else {
        if (at + MAX_CODEPOINT_SIZE > end) break;
        const value = codepointIn(bytes, at, end);
        const size = sizeOf(value);
        next = nextScanState(state, { value, size });
        if (next !== 0) at += size;
      }
      if (next === state) {
        at = endOfRun(bytes, at, end, state);
      } else if (next === 0 || SCAN_IS_LAST[next] !== 0) {
        this.kind = EXACT_KINDS[next || state]!;
        return at;
      }
      state = next;
    }
    this.kind = KIND_EOF;
    return at;
  }

  scanPastSkips(at: number, state: number): number {
    do {
      at = this.scan(at, state);
    } while (isSkip(this.kind));
    return at;
  }
}

/** No load here waits for the one before it, as the state stays the same. */
function endOfRun(bytes: Uint8Array, at: number, end: number, state: number): number {
  const row = state << ASCII_BITS;
  for (; at < end; at++) {
    const byte = bytes[at]!;
    if (byte >= 0x80 || ASCII_ROWS[row | byte] !== state) break;
  }
  return at;
}

/** Lexes one token or one skip. The engine asks again until it has its token. */
function lexQuickly(lookahead: Lookahead): boolean {
  const { reader } = lookahead.lexer.scanner;
  const { bytes, start } = reader.input.window;
  const limit = Math.min(reader.readableEnd(), lookahead.offset + MAX_RESCANNED);
  const scanner = new FastScanner(bytes, limit - start);
  const end = start + scanner.scan(lookahead.offset - start, MODE_START[lookahead.mode]!);
  if (scanner.kind === KIND_EOF) return false;
  if (isSkip(scanner.kind)) {
    lookahead.addTrivia(TAG_TOKEN, scanner.kind, end);
  } else {
    lookahead.addToken(scanner.kind, 0, end);
  }
  return true;
}
// @if engine_fast_path

/** Adds the skips before the next token, and returns its kind. */
function scanQuickly(tokens: FastTokens, input: Input, mode: number): number {
  const { bytes, start } = input.window;
  const first = tokens.origin - start;
  const scanner = new FastScanner(bytes, first + tokens.limit);
  for (;;) {
    const end = scanner.scan(first + tokens.offset, MODE_START[mode]!) - first;
    const { kind } = scanner;
    if (kind !== KIND_EOF) tokens.offset = end;
    if (!isSkip(kind)) return kind;
    tokens.skips.push(kind, end);
  }
}
// @end
