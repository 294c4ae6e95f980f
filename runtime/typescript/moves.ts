// Stacks, and what moves and tokens do to them.
// @if standalone
import { CHOICE_BITS, FLAG_MODAL, MOVE_RETURN, MOVE_TAKE } from "./codes.js";
import { TABLES } from "./tables.js";

export {
  choiceFor,
  type Cursor,
  EMPTY,
  followMove,
  forcedReturn,
  hasFlag,
  isReturn,
  isTake,
  modesAfter,
  pop,
  push,
  type Stack,
};
// @end

/** Stacks never change, so a parser can try moves out and has nothing to take back. */
interface Stack {
  readonly top: number;
  readonly below: Stack | null;
  readonly depth: number;
}

/** Its top is STATE_END, and also the default mode. */
const EMPTY: Stack = { top: 0, below: null, depth: 0 };

/** Where a parser would be after some moves. */
interface Cursor {
  readonly state: number;
  readonly stack: Stack;
}

function push(stack: Stack, top: number): Stack {
  return { top, below: stack, depth: stack.depth + 1 };
}

function pop(stack: Stack): Stack {
  return stack.below ?? EMPTY;
}

/** Pushes the items of one owner in a table. */
function pushPart(stack: Stack, table: Int32Array, starts: Int32Array, owner: number): Stack {
  for (let at = starts[owner]!; at < starts[owner + 1]!; at++) stack = push(stack, table[at]!);
  return stack;
}

function isTake(move: number): boolean {
  return TABLES.move_type[move] === MOVE_TAKE;
}

function isReturn(move: number): boolean {
  return TABLES.move_type[move] === MOVE_RETURN;
}

function hasFlag(kind: number, flag: number): boolean {
  return (TABLES.token_flags[kind]! & flag) !== 0;
}

function followMove({ stack }: Cursor, move: number): Cursor {
  if (isReturn(move)) return { state: stack.top, stack: pop(stack) };
  const state = TABLES.move_next[move]!;
  return { state, stack: pushPart(stack, TABLES.frames, TABLES.move_frames, move) };
}

function modesAfter(modes: Stack, kind: number): Stack {
  for (let pops = TABLES.token_pops[kind]!; pops > 0; pops--) modes = pop(modes);
  return hasFlag(kind, FLAG_MODAL)
    ? pushPart(modes, TABLES.pushed_modes, TABLES.token_pushes, kind)
    : modes;
}

/** The choice in a state, or in the row of a look. */
function choiceFor(state: number, kind: number): number {
  const row = TABLES.state_row[state]!;
  const isListed = row !== 0 && TABLES.row_token[row + kind] === kind + 1;
  return TABLES.choices[
    TABLES.state_choices[state]! + (isListed ? TABLES.row_slot[row + kind]! : 0)
  ]!;
}

/** The move of a state that can only return, or 0. Its Exits are final with no more input. */
function forcedReturn(state: number): number {
  if (TABLES.state_row[state] !== 0) return 0;
  const move = TABLES.choices[TABLES.state_choices[state]!]! >> CHOICE_BITS;
  return isReturn(move) ? move : 0;
}
