// The codes in the tables, and how the tables are packed.
// @if standalone
export {
  CHOICE_BITS,
  CHOICE_LOOK,
  CHOICE_MOVE,
  CHOICE_TRY,
  CHOICE_TYPE,
  FLAG_DELIMITED,
  FLAG_MODAL,
  FLAG_SKIP,
  KIND_EOF,
  MOVE_RETURN,
  MOVE_TAKE,
  PHRASE_EOF,
  STATE_END,
  STEP_ENTER,
  STEP_ENTER_LEFT,
  STEP_TOKEN,
  STEP_WRAP,
  unpack,
};
// @end

const FLAG_SKIP = 1;
const FLAG_DELIMITED = 4;
const FLAG_MODAL = 8;

// A choice is `index << CHOICE_BITS | type`.
const CHOICE_MOVE = 0;
const CHOICE_LOOK = 1;
// @if trials
const CHOICE_TRY = 2;
// @end
const CHOICE_BITS = 2;
const CHOICE_TYPE = 3;

const MOVE_TAKE = 1;
const MOVE_RETURN = 2;

const STEP_ENTER = 0;
const STEP_TOKEN = 2;
const STEP_WRAP = 3;
const STEP_ENTER_LEFT = 4;

const STATE_END = 0;
const KIND_EOF = 0;
const PHRASE_EOF = 0;

const PACKED_BASE = 32;
const PACKED_LAST_ZERO = 40;
const PACKED_EARLIER_ZERO = 93;

/** Reads numbers in base 32, whose last digits are spelled differently from their others. */
function unpack(count: number, lines: readonly string[]): Int32Array {
  const numbers = new Int32Array(count);
  const packed = lines.join("");
  for (let at = 0, index = 0; at < packed.length; at++) {
    const digit = packed.charCodeAt(at);
    if (digit >= PACKED_EARLIER_ZERO) {
      numbers[index] = (numbers[index]! + digit - PACKED_EARLIER_ZERO) * PACKED_BASE;
    } else {
      numbers[index++]! += digit - PACKED_LAST_ZERO;
    }
  }
  return numbers;
}
