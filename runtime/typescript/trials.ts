// Silent trials, for cuts. A trial does not depend on the rules that are open around it, so it
// runs at most once from each token, and nested trials take polynomial time.
// @if standalone
import { CHOICE_BITS, CHOICE_MOVE, CHOICE_TRY, CHOICE_TYPE } from "./codes.js";
import { type Lexeme, Lookahead } from "./lookahead.js";
import { type Cursor, EMPTY, followMove, isReturn, isTake } from "./moves.js";
import { TABLES } from "./tables.js";

export { Trials };
// @end

/** Any other verdict is the number of tokens before the fault. */
const TRIAL_MATCHED = -1;

interface Decision {
  move: number;
  /** If not 0, there is no move until the trial from this state has run. */
  pendingState: number;
  /** The move of the failed trial that got furthest, and how many tokens that took. */
  rival: number;
  rivalTaken: number;
}

/** One that is under way. Its indexes are in the lookahead. */
interface Trial {
  readonly startState: number;
  readonly startIndex: number;
  cursor: Cursor;
  index: number;
  furthest: number;
}

/** Returns the choice that follows from a trial's verdict. */
function consultTrial(token: Lexeme, trial: number, decision: Decision): number {
  const verdict = token.verdicts?.get(TABLES.trial_state[trial]!);
  if (verdict === undefined) {
    decision.pendingState = TABLES.trial_state[trial]!;
    return 0;
  }
  if (verdict === TRIAL_MATCHED) {
    decision.rivalTaken = 0;
    return TABLES.trial_move[trial]! << CHOICE_BITS;
  }
  if (verdict > decision.rivalTaken) {
    decision.rival = TABLES.trial_move[trial]!;
    decision.rivalTaken = verdict;
  }
  return TABLES.trial_else[trial]!;
}

class Trials {
  private readonly lookahead: Lookahead;
  /** They outlast a pause for input. */
  private readonly open: Trial[] = [];

  constructor(lookahead: Lookahead) {
    this.lookahead = lookahead;
  }

  /** Where nothing fits, the attempt that got furthest is taken, so the error is the deepest. */
  settle(cursor: Cursor, index: number): number {
    const decision = this.choose(cursor.state, index);
    const stands = decision.rivalTaken === 0 || this.outlastsRival(cursor, index, decision);
    return stands ? decision.move : decision.rival;
  }

  /** Whether the chosen move gets further than the failed trial did. */
  private outlastsRival(cursor: Cursor, index: number, decision: Decision): boolean {
    const rivalEnd = index + decision.rivalTaken;
    while (decision.move !== 0) {
      cursor = followMove(cursor, decision.move);
      if (isTake(decision.move) && ++index > rivalEnd) return true;
      decision = this.choose(cursor.state, index);
      if (index + decision.rivalTaken > rivalEnd) return true;
    }
    return false;
  }

  private choose(state: number, index: number): Decision {
    for (;;) {
      while (this.open.length > 0) this.step(this.open[this.open.length - 1]!);
      const decision = this.chooseByVerdicts(state, index);
      if (decision.pendingState === 0) return decision;
      this.begin(decision.pendingState, index);
    }
  }

  private chooseByVerdicts(state: number, index: number): Decision {
    const decision = { move: 0, pendingState: 0, rival: 0, rivalTaken: 0 };
    let choice = this.lookahead.choice(state, index);
    for (let lastSeen = index; (choice & CHOICE_TYPE) !== CHOICE_MOVE;) {
      choice =
        (choice & CHOICE_TYPE) === CHOICE_TRY
          ? consultTrial(this.lookahead.peek(index), choice >> CHOICE_BITS, decision)
          : this.lookahead.choice(choice >> CHOICE_BITS, ++lastSeen);
    }
    decision.move = choice >> CHOICE_BITS;
    return decision;
  }

  private begin(state: number, index: number): void {
    const cursor = { state, stack: EMPTY };
    this.open.push({ startState: state, startIndex: index, cursor, index, furthest: index });
  }

  private close(trial: Trial, verdict: number): void {
    const token = this.lookahead.peek(trial.startIndex);
    (token.verdicts ??= new Map()).set(trial.startState, verdict);
    this.open.pop();
  }

  private step(trial: Trial): void {
    const { move, pendingState, rivalTaken } = this.chooseByVerdicts(
      trial.cursor.state,
      trial.index,
    );
    if (pendingState !== 0) {
      this.begin(pendingState, trial.index);
      return;
    }
    trial.furthest = Math.max(trial.furthest, trial.index + rivalTaken);
    if (move === 0) {
      this.close(trial, trial.furthest - trial.startIndex);
    } else if (isReturn(move) && trial.cursor.stack === EMPTY) {
      this.close(trial, TRIAL_MATCHED);
    } else {
      trial.cursor = followMove(trial.cursor, move);
      trial.index += isTake(move) ? 1 : 0;
    }
  }
}
