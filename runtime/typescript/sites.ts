// The places that a repair can get to by inserting tokens. A repair is a list of moves, and is
// never predicted again: a `@greedy` loop could swallow its insertions for ever.
// @if standalone
import { FLAG_MODAL, STATE_END } from "./codes.js";
import { Machine } from "./machine.js";
import { type Cursor, followMove, hasFlag, isTake, modesAfter, type Stack } from "./moves.js";
import { TABLES } from "./tables.js";

export { type Effort, endingMove, type Link, MAX_ENDING, needsToken, type Site, Sites };
// @end

/** Tokens of the shortest ending that one repair inserts. */
const MAX_ENDING = 32;
const MAX_LINKS = 16;

/** A place that the parser can get to with no token. */
interface Link {
  readonly cursor: Cursor;
  readonly endingMoves: number;
}

interface Site {
  readonly cursor: Cursor;
  readonly modes: Stack;
  /** Whether the way here has a mode action. */
  readonly changesModes: boolean;
  /** The insertions that lead here. Each follows some moves of the shortest ending. */
  readonly way: readonly { readonly endingMoves: number; readonly repair: number }[];
}

/** The work spent on recovery in one parse. It decides which repairs are considered. */
interface Effort {
  spent: number;
}

/** The first move of the shortest way from a state to the end of its rule. */
function endingMove(state: number): number {
  return TABLES.repair_move[TABLES.state_ending[state]!]!;
}

function needsToken(state: number): boolean {
  return isTake(endingMove(state));
}

function siteAfter(parent: Site, { cursor, endingMoves }: Link, repair: number): Site {
  const kind = TABLES.repair_token[repair]!;
  return {
    cursor: followMove(cursor, TABLES.repair_move[repair]!),
    modes: modesAfter(parent.modes, kind),
    changesModes: parent.changesModes || hasFlag(kind, FLAG_MODAL),
    way: [...parent.way, { endingMoves, repair }],
  };
}

/** The sites of one error. */
class Sites {
  readonly root: Site;
  /** The root, and then a site after each token of the shortest ending. */
  readonly ending: Site[];
  readonly effort: Effort;
  /** For one token. */
  readonly moveLimit: number;

  constructor({ cursor, modes }: Machine, effort: Effort, moveLimit: number) {
    this.root = { cursor, modes, changesModes: false, way: [] };
    this.effort = effort;
    this.moveLimit = moveLimit;
    this.ending = this.findEnding();
  }

  /**
   * The states that can take a token at a site, outermost first. That one needs a token, unless
   * the limit on moves comes before it. Of another state that comes twice, the inner one counts.
   */
  links({ cursor }: Site): Link[] {
    const links: Link[] = [];
    let endingMoves = 0;
    for (; !needsToken(cursor.state) && endingMoves < this.moveLimit; endingMoves++) {
      const { state } = cursor;
      const expects = TABLES.state_expects[state] !== TABLES.state_expects[state + 1];
      const isNew = expects && links.every((link) => link.cursor.state !== state);
      if (isNew && links.length + 1 < MAX_LINKS) links.push({ cursor, endingMoves });
      cursor = followMove(cursor, endingMove(state));
    }
    this.effort.spent += endingMoves;
    links.push({ cursor, endingMoves });
    return links.reverse();
  }

  /** What an outer rule wants comes first: a missing `,` is likelier than a missing operator. */
  insertions(site: Site): Site[] {
    const sites = [];
    for (const link of this.links(site)) {
      const end = TABLES.state_repairs[link.cursor.state + 1]!;
      for (let repair = TABLES.state_repairs[link.cursor.state]!; repair < end; repair++) {
        sites.push(siteAfter(site, link, repair));
      }
    }
    return sites;
  }

  private findEnding(): Site[] {
    const sites = [this.root];
    while (sites.length <= MAX_ENDING) {
      const latest = sites[sites.length - 1]!;
      const link = this.links(latest)[0]!;
      const { state } = link.cursor;
      if (state === STATE_END || !needsToken(state)) break;
      sites.push(siteAfter(latest, link, TABLES.state_ending[state]!));
    }
    return sites;
  }
}
