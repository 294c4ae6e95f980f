// The lexer's automaton. State 0 is dead.
// @if standalone
import { END_OF_INPUT } from "./input.js";
import { CLASS_COUNT, TABLES } from "./tables.js";

export { scanStep };
// @end

function classOf(codepoint: number): number {
  if (codepoint === END_OF_INPUT) return CLASS_COUNT - 1;
  if (codepoint < 0x80) return TABLES.ascii_class[codepoint]!;
  let low = 0;
  let high = TABLES.range_start.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (TABLES.range_start[middle]! <= codepoint) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return TABLES.range_class[low]!;
}

function scanStep(state: number, codepoint: number): number {
  return TABLES.scan_next[state * CLASS_COUNT + classOf(codepoint)]!;
}
