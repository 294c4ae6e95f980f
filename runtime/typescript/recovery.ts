// Recovery from a token that the parser cannot take. The parser stands just after the last token
// that it took, so no rule has been closed on account of the bad one.
// @if standalone
import { hasCredit, Search } from "./candidates.js";
import { KIND_EOF, PHRASE_EOF, STATE_END } from "./codes.js";
import { errorEvent, type Event, LazyToken } from "./events.js";
import { patiently, type Pausing } from "./input.js";
import { type Lexeme } from "./lookahead.js";
import { Machine } from "./machine.js";
import { sayExpected, sayWhatCouldCome } from "./messages.js";
import { type Cursor } from "./moves.js";
import { type Span } from "./positions.js";
import { Route } from "./predict.js";
import { type Effort, endingMove, MAX_ENDING, needsToken, type Site, Sites } from "./sites.js";
import { KIND_FAILURE, TABLES } from "./tables.js";
import { sizeOf } from "./text.js";

export { recover };
// @end

/** For one token, beyond what the failed route took. */
const MOVE_LIMIT = 256;
/** In events. A longer deletion is handed out as it goes. */
const MAX_HELD_GARBAGE = 4096;

/** The moves of the shortest ending that take no token, or the first few of them. */
function endingRoute(cursor: Cursor, limit = Infinity): Route {
  const route = new Route(cursor);
  while (route.moves.length < limit && !needsToken(route.cursor.state)) {
    route.add(endingMove(route.cursor.state));
  }
  return route;
}

/**
 * If many moves led nowhere, and errors are many too, walking them for each error would be
 * quadratic: then those rules are closed for good.
 */
function* recover(machine: Machine, effort: Effort, failedMoves: number): Pausing<void> {
  if (failedMoves > MOVE_LIMIT && !hasCredit(effort, machine)) {
    machine.commitReturns(endingRoute(machine.cursor));
    failedMoves = 0;
  }
  machine.lookahead.startKeepingMatches();
  const first = yield* patiently(() => machine.lookahead.peek(0));
  yield* new Recovery(machine, new Sites(machine, effort, MOVE_LIMIT + failedMoves)).repair(first);
}

/** The repair of one error. */
class Recovery {
  private readonly machine: Machine;
  private readonly sites: Sites;
  private readonly search: Search;
  /** The error of the deletion, once a token is dropped. */
  private deletion: { message: string; span: Span } | undefined;
  /** Whether a long deletion has Garbage to hand out before it goes on. */
  private isOverdue = false;

  constructor(machine: Machine, sites: Sites) {
    this.machine = machine;
    this.sites = sites;
    this.search = new Search(machine, sites);
  }

  *repair(first: Lexeme): Pausing<void> {
    const { machine, search } = this;
    search.resumeAt(first.start, first.triviaEnd);
    const repair = machine.cursor.state === STATE_END ? undefined : yield* search.findRepair();
    let site = repair ? repair.site : yield* this.dropUntilFit();
    for (let count = repair?.dropped ?? 0; count > 0; count--) yield* this.dropToken();
    if (this.deletion) this.deletion.message = yield* this.describeDeletion(first, site);
    while (this.isOverdue) {
      this.handOutGarbage();
      if (machine.ready.length > 0) yield;
      site = (yield* search.findFittingEnding()) ?? (yield* this.dropUntilFit());
    }
    this.insertWayTo(site);
    machine.lookahead.restart(search.resume[0]!, machine.modes, search.keptTrivia);
  }

  /** The first token that is dropped gets the Error. Returns false at the end of input. */
  private *dropToken(): Pausing<boolean> {
    const token = yield* this.search.nextToDrop(0);
    if (token.kind === KIND_EOF) return false;
    const { trivia } = this.machine.lookahead;
    trivia.length = token.triviaEnd;
    if (!this.deletion) {
      this.deletion = { message: "", span: this.machine.input.window.span(token.start, token.end) };
      trivia.push(errorEvent(this.deletion));
    }
    this.addGarbage(trivia, token);
    this.search.resumeAt(token.end, trivia.length);
    return true;
  }

  private addGarbage(out: Event[], { kind, start, end }: Lexeme): void {
    const { input } = this.machine;
    if (kind !== KIND_FAILURE) {
      out.push(new LazyToken("garbage", kind, null, start, end, input.window));
      return;
    }
    for (let offset = start; offset < end;) {
      const next = offset + sizeOf(input.codepointAt(offset));
      out.push(new LazyToken("token", null, null, offset, next, input.window));
      offset = next;
    }
  }

  /**
   * Drops tokens up to one that fits somewhere along the shortest ending, and tells where. Once
   * the start rule has ended nothing can fit, so each Garbage is final at once.
   */
  private *dropUntilFit(): Pausing<Site | undefined> {
    while (yield* this.dropToken()) {
      const hasEnded = this.machine.cursor.state === STATE_END;
      this.isOverdue = hasEnded || this.search.keptTrivia > MAX_HELD_GARBAGE;
      if (this.isOverdue) break;
      const site = yield* this.search.findFittingEnding();
      if (site) return site;
    }
    return undefined;
  }

  private *describeDeletion(first: Lexeme, site: Site | undefined): Pausing<string> {
    const canEnd = this.sites.links(this.sites.root)[0]!.cursor.state === STATE_END;
    if (first.kind === KIND_FAILURE && first.cause) return first.cause;
    if (canEnd && (!site || (yield* this.search.nextToDrop(0)).kind === KIND_EOF)) {
      return sayExpected(PHRASE_EOF);
    }
    return sayWhatCouldCome(this.sites.links(this.sites.root));
  }

  private handOutGarbage(): void {
    const { machine, search } = this;
    const events: Event[] = [];
    machine.takeTrivia(events, search.keptTrivia);
    machine.publish(events, search.resume[0]!);
    machine.lookahead.clear(machine.offset, machine.modes);
    search.resumeAt(machine.offset, 0);
    this.isOverdue = false;
  }

  /** There is no site at the end of input. */
  private insertWayTo(site: Site | undefined): void {
    if (!site) this.insertEnding();
    for (const { endingMoves, repair } of site?.way ?? []) {
      this.insertToken(endingRoute(this.machine.cursor, endingMoves), repair);
    }
  }

  /** The open rules are ended, some at a time, however many there are. */
  private insertEnding(): void {
    for (let count = 0; count < MAX_ENDING; count++) {
      const route = endingRoute(this.machine.cursor);
      if (route.cursor.state === STATE_END) {
        this.machine.commitReturns(route);
        return;
      }
      this.insertToken(route, TABLES.state_ending[route.cursor.state]!);
    }
  }

  /** An insertion has an Error of its own, unless it stands in the place of dropped tokens. */
  private insertToken(route: Route, repair: number): void {
    const start = this.search.resume[0]!;
    const kind = TABLES.repair_token[repair]!;
    const taken = { kind, start, end: start, triviaEnd: this.search.keptTrivia };
    const message = sayExpected(TABLES.repair_phrase[repair]!);
    const span = this.machine.input.window.span(start, start);
    route.add(TABLES.repair_move[repair]!);
    this.machine.commit(route, taken, this.deletion ? undefined : { message, span });
  }
}
