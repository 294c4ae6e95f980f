// The main loop: steps, and the batches of events that they make.
// @if standalone
import { KIND_EOF } from "./codes.js";
import { type Event } from "./events.js";
import { Lane } from "./fast/lane.js";
import { type Chunk, patiently, type Pausing } from "./input.js";
import { Machine } from "./machine.js";
import { forcedReturn } from "./moves.js";
import { RuleKind } from "./names.js";
import { completeOptions, type Options, type Status, Stop } from "./options.js";
import { Route } from "./predict.js";
import { recover } from "./recovery.js";
import { TABLES } from "./tables.js";

export { Engine };
// @end

class Engine {
  status: Status = "ok";
  /** What the source threw, if the status is "readError". */
  readError: unknown;
  private readonly machine: Machine;
  private readonly steps: Pausing<void>;

  constructor(rule: RuleKind, whole: Chunk | undefined, options: Options) {
    if (!(rule in TABLES.rule_names)) throw new RangeError(`${rule} is no rule of this grammar`);
    this.machine = new Machine(rule, whole, completeOptions(rule, options));
    this.steps = this.runToEnd();
  }

  /** The next events. There are none if a chunk must be supplied, and undefined at the end. */
  pull(): Event[] | undefined {
    const { done } = this.steps.next();
    const { ready } = this.machine;
    this.machine.ready = [];
    return done && ready.length === 0 ? undefined : ready;
  }

  supply(next: IteratorResult<Chunk, unknown>): void {
    this.machine.input.supply(next);
  }

  keepInput(): void {
    this.machine.input.keepsAll = true;
  }

  failToRead(error: unknown): void {
    this.readError = error;
    this.machine.input.failToRead();
  }

  private *runToEnd(): Pausing<void> {
    try {
      yield* this.runSteps();
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      this.status = error.status;
      this.machine.commitStop(error.message);
    }
  }

  /** A step takes tokens, leaves a rule, or repairs an error. Final events go out after each. */
  private *runSteps(): Pausing<void> {
    const { machine } = this;
    const lane = new Lane(machine);
    const effort = { spent: 0 };
    yield* patiently(() => machine.begin());
    for (;;) {
      if (machine.ready.length > 0) yield;
      if (lane.run()) continue;
      const route = new Route(machine.cursor);
      const move = forcedReturn(machine.cursor.state);
      if (move !== 0) {
        route.add(move);
        machine.commitReturns(route);
      } else if (!(yield* patiently(() => machine.predictor.addToken(route)))) {
        yield* recover(machine, effort, route.moves.length);
      } else if (machine.commitToken(route) === KIND_EOF) {
        return;
      }
    }
  }
}
