// The quick way to take the common step. It leaves anything unusual to the engine: an error, a
// trial, a limit, the end of the bytes at hand.
// @if standalone
import { FLAG_SKIP, KIND_EOF } from "../codes.js";
import { type Event, LazyToken } from "../events.js";
import { Machine } from "../machine.js";
import { type Cursor, EMPTY, hasFlag, modesAfter, pop, push } from "../moves.js";
import { addMarks } from "../scripts.js";
import { TABLES } from "../tables.js";
import { NEEDS_FRAME, NEEDS_NOTHING, NEEDS_TOKEN, Plan, PLANNER } from "./plans.js";
import { QuickScanner } from "./scan.js";

export { Lane };
// @end

/** Tokens that one run takes at most. */
const RUN_LENGTH = 256;
const TOKEN_FLAGS = TABLES.token_flags;

class Lane {
  private readonly machine: Machine;
  private readonly scanner = new QuickScanner();
  /** The kind and end of each skip before the next token. */
  private readonly skips: number[] = [];
  /** What the latest plan leaves of the stack. */
  private below = EMPTY;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** Takes as many tokens as it can, and returns whether there were any. */
  run(): boolean {
    const { machine } = this;
    const { lookahead, offset } = machine;
    const isBusy = lookahead.tokens.length > 0 || lookahead.trivia.length > 0;
    if (isBusy || offset < machine.scanner.horizon) return false;
    const events = this.takeTokens();
    if (machine.offset === offset) return false;
    machine.publish(events, machine.offset);
    lookahead.clear(machine.offset, machine.modes);
    return true;
  }

  /** The parser's state is in locals here, so this is one loop. */
  private takeTokens(): Event[] {
    const { machine, scanner, skips } = this;
    const { emitSkips, emitUnlabeledTokens, maxDepth } = machine.options;
    const { window } = machine.input;
    const base = machine.offset;
    const bytes = window.bytes.subarray(
      base - window.start,
      machine.input.readableEnd() - window.start,
    );
    const events: Event[] = [];
    let { state, stack } = machine.cursor;
    let row = PLANNER.row(state);
    let firstScanState = TABLES.mode_start[machine.modes.top]!;
    let taken = 0;
    for (let count = 0; count < RUN_LENGTH; count++) {
      let start = taken;
      let skipsEnd = 0;
      let after, kind;
      for (; ; start = after) {
        after = scanner.scan(bytes, start, firstScanState);
        kind = scanner.kind;
        if ((TOKEN_FLAGS[kind]! & FLAG_SKIP) === 0) break;
        if (emitSkips) {
          skips[skipsEnd++] = kind;
          skips[skipsEnd++] = after;
        }
      }
      if (kind === KIND_EOF) break;
      let plan = row[kind];
      let frames = stack;
      for (; plan?.needs === NEEDS_FRAME; frames = pop(frames)) plan = plan.next[frames.top];
      if (plan?.needs !== NEEDS_NOTHING) {
        plan = this.resolve({ state, stack }, kind, bytes, after);
        if (plan.needs !== NEEDS_NOTHING) break;
        frames = this.below;
      }
      const { pushes } = plan;
      for (let at = 0; at < pushes.length; at++) frames = push(frames, pushes[at]!);
      if (frames.depth > maxDepth) break;
      if (plan.isModal) {
        const modes = modesAfter(machine.modes, kind);
        if (modes.depth > maxDepth) break;
        machine.modes = modes;
        firstScanState = TABLES.mode_start[modes.top]!;
      }
      addMarks(events, plan.beforeTrivia, base + taken, window);
      for (let at = 0; at < skipsEnd; taken = skips[at + 1]!, at += 2) {
        events.push(
          new LazyToken("token", skips[at]!, null, base + taken, base + skips[at + 1]!, window),
        );
      }
      addMarks(events, plan.beforeToken, base + start, window);
      if (emitUnlabeledTokens || plan.label !== null) {
        events.push(new LazyToken("token", kind, plan.label, base + start, base + after, window));
      }
      addMarks(events, plan.afterToken, base + after, window);
      state = plan.state;
      stack = frames;
      row = plan.next;
      taken = after;
    }
    machine.cursor = { state, stack };
    machine.offset = base + taken;
    return events;
  }

  /** The plan for a token that ends at the index `at`, where that is new or needs more tokens. */
  private resolve({ state, stack }: Cursor, kind: number, bytes: Uint8Array, at: number): Plan {
    let { modes } = this.machine;
    let plan = PLANNER.firstPlan(state, kind);
    while (plan.needs === NEEDS_FRAME || plan.needs === NEEDS_TOKEN) {
      if (plan.needs === NEEDS_FRAME) {
        plan = PLANNER.branch(plan, stack.top);
        stack = pop(stack);
        continue;
      }
      modes = modesAfter(modes, kind);
      do {
        at = this.scanner.scan(bytes, at, TABLES.mode_start[modes.top]!);
        kind = this.scanner.kind;
      } while (hasFlag(kind, FLAG_SKIP));
      if (kind === KIND_EOF) break;
      plan = PLANNER.branch(plan, kind);
    }
    this.below = stack;
    return plan;
  }
}
