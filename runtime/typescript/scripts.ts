// The Enters and Exits of some moves, sorted by where they stand.
// @if standalone
import { STEP_ENTER, STEP_ENTER_LEFT, STEP_TOKEN, STEP_WRAP } from "./codes.js";
import { type Event, LazyMark, type Step } from "./events.js";
import { Label, RuleKind } from "./names.js";
import { InputWindow } from "./positions.js";
import { TABLES } from "./tables.js";

export { addMarks, type Script, scriptOf };
// @end

interface Script {
  readonly beforeTrivia: readonly Step[];
  readonly beforeToken: readonly Step[];
  readonly label: Label | null;
  readonly afterToken: readonly Step[];
}

/** The label of an operator's step that has none. */
const WRAP_UNLABELED = 0 as Label;

function labelOf(step: number): Label | null {
  return (TABLES.step_label[step] as Label) || null;
}

function isEnter(tag: number): boolean {
  return tag === STEP_ENTER || tag === STEP_ENTER_LEFT;
}

/** An operator of a `@left` rule leaves a mark, which is an Exit whose label is not null. */
const STEPS = Array.from(TABLES.step_tag, (tag, step): Step => {
  const label = labelOf(step) ?? (tag === STEP_WRAP ? WRAP_UNLABELED : null);
  return { tag: isEnter(tag) ? "enter" : "exit", rule: TABLES.step_rule[step] as RuleKind, label };
});

/** Trivia go before the first Enter that is still open at the token, or else before the token. */
function scriptOf(moves: readonly number[]): Script {
  const steps: Step[] = [];
  let place = 0;
  let openRules = 0;
  for (const move of moves) {
    const end = TABLES.move_steps[move + 1]!;
    for (let step = TABLES.move_steps[move]!; step < end; step++) {
      const tag = TABLES.step_tag[step]!;
      if (openRules === 0) place = steps.length;
      if (tag === STEP_TOKEN) {
        const beforeToken = steps.splice(place);
        const afterToken = STEPS.slice(step + 1, end);
        return { beforeTrivia: steps, beforeToken, label: labelOf(step), afterToken };
      }
      if (tag !== STEP_WRAP) openRules = Math.max(openRules + (isEnter(tag) ? 1 : -1), 0);
      steps.push(STEPS[step]!);
    }
  }
  return { beforeTrivia: steps, beforeToken: [], label: null, afterToken: [] };
}

function addMarks(out: Event[], steps: readonly Step[], offset: number, window: InputWindow): void {
  for (let at = 0; at < steps.length; at++) out.push(new LazyMark(steps[at]!, offset, window));
}
