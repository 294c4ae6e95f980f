// Helpers for the engine's arrays and tables.
// @if standalone
export { lastOf, truncate, unpack };
// @end

function lastOf<Item>(items: readonly Item[]): Item {
  return items[items.length - 1]!;
}

/** To set `length` is much slower, and gives up the array's room. */
function truncate(items: unknown[], kept: number): void {
  while (items.length > kept) items.pop();
}

const PACKED_BASE = 32;
const PACKED_LAST_ZERO = 40;
const PACKED_EARLIER_ZERO = 93;

/** Reads numbers in base 32, whose last digits are spelled differently from their others. */
function unpack<Table extends Record<number, number>>(table: Table, lines: string[]): Table {
  const packed = lines.join("");
  for (let at = 0, index = 0, value = 0; at < packed.length; at++) {
    const digit = packed.charCodeAt(at);
    if (digit >= PACKED_EARLIER_ZERO) {
      value = (value + digit - PACKED_EARLIER_ZERO) * PACKED_BASE;
    } else {
      table[index++] = value + digit - PACKED_LAST_ZERO;
      value = 0;
    }
  }
  return table;
}
