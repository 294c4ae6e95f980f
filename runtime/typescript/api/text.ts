// UTF-8. A byte 0xNN that is no part of valid UTF-8 counts as U+DCNN.
// @if standalone
import { announcedSize, continuesSequence, STRAY_BASE } from "../engine.js";

export { codepointIn, codepointStart, decode, ENCODER, MAX_CODEPOINT_SIZE, sizeOf };
// @end

const MAX_CODEPOINT_SIZE = 4;

// Node and all browsers have these, but only some settings of the compiler declare them.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new (
  encoding: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

const ENCODER = new TextEncoder();
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

/** The codepoint that starts at an index before `end`. */
function codepointIn(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return lead;
  const size = announcedSize(lead);
  if (size === 1 || at + size > end) return STRAY_BASE + lead;
  let value = lead & (0x7f >> size);
  for (let index = 1; index < size; index++) {
    if (!continuesSequence(lead, index, bytes[at + index]!)) return STRAY_BASE + lead;
    value = (value << 6) | (bytes[at + index]! & 0x3f);
  }
  return value;
}

function isStray(codepoint: number): boolean {
  return codepoint >= STRAY_BASE && codepoint <= STRAY_BASE + 0xff;
}

function sizeOf(codepoint: number): number {
  if (codepoint < 0x80 || isStray(codepoint)) return 1;
  return codepoint < 0x800 ? 2 : codepoint < 0x10000 ? 3 : 4;
}

/** The index itself, or else the start of the codepoint that it lies in. */
function codepointStart(bytes: Uint8Array, index: number, first: number, end: number): number {
  for (let lead = index - 1; lead >= first && lead > index - MAX_CODEPOINT_SIZE; lead--) {
    if (lead + sizeOf(codepointIn(bytes, lead, end)) > index) return lead;
  }
  return index;
}

/** A call of the decoder costs more than a loop over so many bytes. */
const SHORT_TEXT = 12;

function decode(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > SHORT_TEXT) {
    const decoded = DECODER.decode(bytes.subarray(start, end));
    if (!decoded.includes("\ufffd")) return decoded;
  }
  let text = "";
  for (let at = start; at < end;) {
    const codepoint = codepointIn(bytes, at, end);
    text += String.fromCodePoint(codepoint);
    at += sizeOf(codepoint);
  }
  return text;
}
