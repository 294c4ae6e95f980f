// Finds the moves that lead up to a token. Nothing here has an effect on the parser.
// @if standalone
import { CHOICE_BITS, CHOICE_LOOK, CHOICE_TRY, CHOICE_TYPE } from "./codes.js";
import { Lookahead } from "./lookahead.js";
import { type Cursor, followMove, isTake } from "./moves.js";
import { Trials } from "./trials.js";

export { Predictor, Route };
// @end

/** Some moves, and where they lead. */
class Route {
  cursor: Cursor;
  readonly moves: number[] = [];

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  add(move: number): void {
    this.moves.push(move);
    this.cursor = followMove(this.cursor, move);
  }
}

class Predictor {
  private readonly lookahead: Lookahead;
  // @if trials
  private readonly trials: Trials;
  // @end

  constructor(lookahead: Lookahead) {
    this.lookahead = lookahead;
    // @if trials
    this.trials = new Trials(lookahead);
    // @end
  }

  /** The move at a cursor whose next token is the one at `index`. Move 0 fails. */
  decide(cursor: Cursor, index: number): number {
    let choice = this.lookahead.choice(cursor.state, index);
    for (let lastSeen = index; (choice & CHOICE_TYPE) === CHOICE_LOOK;) {
      choice = this.lookahead.choice(choice >> CHOICE_BITS, ++lastSeen);
    }
    // @if trials
    if ((choice & CHOICE_TYPE) === CHOICE_TRY) return this.trials.settle(cursor, index);
    // @end
    return choice >> CHOICE_BITS;
  }

  /** Adds the moves that take the first token of the lookahead. Returns false at an error. */
  addToken(route: Route): boolean {
    for (;;) {
      const move = this.decide(route.cursor, 0);
      if (move === 0) return false;
      route.add(move);
      if (isTake(move)) return true;
    }
  }
}
