// The parser's tables, in a layout that is quicker to follow.
// @if standalone
import { type MarkTag } from "../api/events.js";
import { MOVE_JUMP, MOVE_TAKE, tagOfStep } from "../engine.js";
import { markTag } from "../host/events.js";
import { CHOICES, ROW_SLOT, ROW_TOKEN, STATE_CHOICES, STATE_ROW, TOKEN_COUNT } from "../tables.js";
import { FRAMES, MOVE_FRAMES, MOVE_NEXT, MOVE_SKIPS, MOVE_STEPS, MOVE_TOKEN } from "../tables.js";
import { MOVE_TYPE, STEP_LABEL, STEP_RULE, STEP_TAG } from "../tables.js";

export { choiceFor, type Move, MOVES, type Step };
// @end

const MAX_DENSE_CHOICES = 1 << 16;

/** A step that is no token. */
interface Step {
  readonly tag: MarkTag;
  readonly rule: number;
  readonly label: number;
}

interface Move {
  readonly type: number;
  readonly next: number;
  readonly frames: readonly number[];
  readonly beforeSkips: readonly Step[];
  /** Whether the skips come here, unless an earlier move has had them. */
  readonly placesSkips: boolean;
  readonly afterSkips: readonly Step[];
  /** Of the token. */
  readonly label: number;
  readonly afterToken: readonly Step[];
}

function unpackSteps(first: number, end: number): Step[] {
  const steps = [];
  for (let step = first; step < end; step++) {
    const tag = markTag(tagOfStep(STEP_TAG[step]!));
    steps.push({ tag, rule: STEP_RULE[step]!, label: STEP_LABEL[step]! });
  }
  return steps;
}

function unpackMove(type: number, move: number): Move {
  const isTake = type === MOVE_TAKE;
  const end = MOVE_STEPS[move + 1]!;
  const skips = isTake || type === MOVE_JUMP ? MOVE_SKIPS[move]! : end;
  const token = isTake ? MOVE_TOKEN[move]! : end;
  return {
    type,
    next: MOVE_NEXT[move]!,
    frames: [...FRAMES.subarray(MOVE_FRAMES[move], MOVE_FRAMES[move + 1])],
    beforeSkips: unpackSteps(MOVE_STEPS[move]!, skips),
    placesSkips: skips < end,
    afterSkips: unpackSteps(skips, token),
    label: isTake ? STEP_LABEL[token]! : 0,
    afterToken: unpackSteps(token + 1, end),
  };
}

const MOVES = Array.from(MOVE_TYPE, unpackMove);

function sparseChoice(state: number, kind: number): number {
  const row = STATE_ROW[state]!;
  const isListed = row !== 0 && ROW_TOKEN[row + kind] === kind + 1;
  return CHOICES[STATE_CHOICES[state]! + (isListed ? ROW_SLOT[row + kind]! : 0)]!;
}

function unpackChoices(): Int32Array {
  return new Int32Array(STATE_ROW.length * TOKEN_COUNT).map((_, cell) =>
    sparseChoice(Math.floor(cell / TOKEN_COUNT), cell % TOKEN_COUNT),
  );
}

/** By state and kind, for a small grammar. */
const DENSE_CHOICES = STATE_ROW.length * TOKEN_COUNT <= MAX_DENSE_CHOICES ? unpackChoices() : null;

/** The choice of a state, or of a lookahead state. */
function choiceFor(state: number, kind: number): number {
  return DENSE_CHOICES ? DENSE_CHOICES[state * TOKEN_COUNT + kind]! : sparseChoice(state, kind);
}
