// All that the parser does for one token, worked out the first time that it is needed. Where that
// depends on a frame of the stack or on a later token, a plan has a branch for each.
// @if standalone
import {
  CHOICE_BITS,
  CHOICE_LOOK,
  CHOICE_MOVE,
  CHOICE_TYPE,
  FLAG_MODAL,
  STATE_END,
} from "../codes.js";
import { type Step } from "../events.js";
import { choiceFor, EMPTY, hasFlag, isReturn, isTake, pop, push } from "../moves.js";
import { Label } from "../names.js";
import { Route } from "../predict.js";
import { type Script, scriptOf } from "../scripts.js";

export { NEEDS_FRAME, NEEDS_NOTHING, NEEDS_TOKEN, Plan, PLANNER };
// @end

/** Frames and tokens that a plan may depend on. */
const MAX_PLAN_FACTS = 32;
const MAX_PLANS = 50_000;

// What a plan needs before it can be followed.
const NEEDS_NOTHING = 0;
const NEEDS_FRAME = 1;
const NEEDS_TOKEN = 2;
const NEEDS_ENGINE = 3;

/** What is known when a plan is made. The frames are those on top of the stack, outermost first. */
interface Facts {
  readonly state: number;
  readonly kinds: readonly number[];
  readonly frames: readonly number[];
}

/** By kind, or by frame. */
type Plans = (Plan | undefined)[];

class Plan implements Script {
  needs = NEEDS_NOTHING;
  /** The branches, or else the plans of the state that it leads to. */
  next: Plans = [];
  state = STATE_END;
  pushes: number[] = [];
  isModal = false;
  beforeTrivia: readonly Step[] = [];
  beforeToken: readonly Step[] = [];
  label: Label | null = null;
  afterToken: readonly Step[] = [];
  readonly facts: Facts;

  constructor(facts: Facts) {
    this.facts = facts;
  }
}

/** Follows looks as far as the kinds go. */
function choiceForKinds(state: number, kinds: readonly number[]): number {
  let choice = (state << CHOICE_BITS) | CHOICE_LOOK;
  for (const kind of kinds) {
    if ((choice & CHOICE_TYPE) === CHOICE_LOOK) choice = choiceFor(choice >> CHOICE_BITS, kind);
  }
  return choice;
}

/** Adds the moves that take the first of the kinds, or returns what it needs for that. */
function traceRoute(route: Route, kinds: readonly number[]): number {
  for (;;) {
    const choice = choiceForKinds(route.cursor.state, kinds);
    const move = choice >> CHOICE_BITS;
    if ((choice & CHOICE_TYPE) === CHOICE_LOOK) return NEEDS_TOKEN;
    if ((choice & CHOICE_TYPE) !== CHOICE_MOVE || move === 0) return NEEDS_ENGINE;
    if (isReturn(move) && route.cursor.stack === EMPTY) return NEEDS_FRAME;
    route.add(move);
    if (isTake(move)) return NEEDS_NOTHING;
  }
}

class Planner {
  private rows: (Plans | undefined)[] = [];
  private count = 0;

  row(state: number): Plans {
    return (this.rows[state] ??= []);
  }

  firstPlan(state: number, kind: number): Plan {
    return (this.row(state)[kind] ??= this.build({ state, kinds: [kind], frames: [] }));
  }

  branch(plan: Plan, fact: number): Plan {
    const { state, kinds, frames } = plan.facts;
    return (plan.next[fact] ??= this.build(
      plan.needs === NEEDS_FRAME
        ? { state, kinds, frames: [fact, ...frames] }
        : { state, kinds: [...kinds, fact], frames },
    ));
  }

  private build(facts: Facts): Plan {
    if (++this.count > MAX_PLANS) {
      this.rows = [];
      this.count = 0;
    }
    const { state, kinds, frames } = facts;
    const plan = new Plan(facts);
    const route = new Route({ state, stack: frames.reduce(push, EMPTY) });
    const isTooLong = kinds.length + frames.length > MAX_PLAN_FACTS;
    plan.needs = isTooLong ? NEEDS_ENGINE : traceRoute(route, kinds);
    if (plan.needs === NEEDS_NOTHING) this.complete(plan, route);
    return plan;
  }

  /** The route has popped all the frames that were known, so its stack is what it pushed. */
  private complete(plan: Plan, { moves, cursor }: Route): void {
    Object.assign(plan, scriptOf(moves));
    for (let frame = cursor.stack; frame !== EMPTY; frame = pop(frame)) {
      plan.pushes.unshift(frame.top);
    }
    plan.isModal = hasFlag(plan.facts.kinds[0]!, FLAG_MODAL);
    plan.state = cursor.state;
    plan.next = this.row(cursor.state);
  }
}

/** All parsers share it. */
const PLANNER = new Planner();
