// Picks a repair by running each candidate, silently, over the tokens that come after it.
// @if standalone
import { KIND_EOF } from "./codes.js";
import { patiently, type Pausing } from "./input.js";
import { type Lexeme } from "./lookahead.js";
import { Machine } from "./machine.js";
import { type Cursor, followMove, isTake } from "./moves.js";
import { type Effort, type Site, Sites } from "./sites.js";

export { hasCredit, Search };
// @end

/** Tokens that the parse must take after a repair. */
const MIN_TAKEN = 2;
/** Tokens, dropped or taken, after which a candidate has survived. */
const FIRST_HORIZON = 8;
/** While the survivors differ, they run this much further, up to the last horizon. */
const HORIZON_GROWTH = 8;
const LAST_HORIZON = 4096;
const MAX_DROPPED = 3;
const MAX_SURVIVORS = 8;
const MAX_SITES = 512;

// The costly searches stop when the effort outgrows the input, so broken input stays linear.
const FREE_EFFORT = 2_000_000;
const EFFORT_PER_BYTE = 1;
const EFFORT_PER_CANDIDATE = 8;
const BYTES_PER_EFFORT = 16;

function hasCredit(effort: Effort, machine: Machine): boolean {
  return effort.spent < FREE_EFFORT + machine.offset * EFFORT_PER_BYTE;
}

/** Drop some tokens, and insert the way to a site. The rest tells how the parse went on. */
interface Candidate {
  readonly site: Site;
  readonly dropped: number;
  cursor: Cursor;
  taken: number;
  reach: number;
  survived: boolean;
}

function isAtSamePlace(one: Candidate, other: Candidate): boolean {
  return (
    one.reach === other.reach &&
    one.cursor.state === other.cursor.state &&
    one.cursor.stack.depth === other.cursor.stack.depth
  );
}

/** The search for the repair of one error. */
class Search {
  /** Where lexing goes on after dropping so many tokens. */
  resume: number[] = [];
  /** Those that all candidates share. */
  keptTrivia = 0;
  /** Where the lookahead was lexed from, if in the parser's own modes. */
  private lexedFrom: number | undefined;
  private survivors: Candidate[] = [];
  private bestFailed: Candidate | undefined;
  private readonly machine: Machine;
  private readonly sites: Sites;

  constructor(machine: Machine, sites: Sites) {
    this.machine = machine;
    this.sites = sites;
  }

  /** From now on the repair happens at this offset, after so many trivia. */
  resumeAt(offset: number, triviaEnd: number): void {
    this.resume = [offset];
    this.keptTrivia = triviaEnd;
    this.lexedFrom = offset;
    this.machine.lookahead.restart(offset, this.machine.modes, triviaEnd);
  }

  /** Dropped tokens change no mode, as the parser does not move either. */
  nextToDrop(dropped: number): Pausing<Lexeme> {
    this.lexAfter(this.sites.root, this.resume[dropped]!);
    return patiently(() => this.machine.lookahead.peek(0));
  }

  /** Returns undefined if no repair lets the parse go on. */
  *findRepair(): Pausing<Candidate | undefined> {
    yield* this.findDroppableTokens();
    const insertions = this.sites.insertions(this.sites.root);
    yield* this.considerSimpleRepairs(insertions);
    if (this.survivors.length === 0 && this.hasCredit()) {
      yield* this.considerLongerInsertions(insertions);
    }
    yield* this.raceSurvivors();
    return this.survivors.length > 0 ? this.survivors[0]! : this.bestFailed;
  }

  /** The first site along the shortest ending at which the parse goes on. */
  *findFittingEnding(): Pausing<Site | undefined> {
    for (const site of this.sites.ending) {
      if ((yield* this.run(site, 0, MIN_TAKEN)).survived) return site;
    }
    return undefined;
  }

  private hasCredit(): boolean {
    return hasCredit(this.sites.effort, this.machine);
  }

  private *findDroppableTokens(): Pausing<void> {
    for (let dropped = 0; dropped < MAX_DROPPED; dropped++) {
      const token = yield* this.nextToDrop(dropped);
      if (token.kind === KIND_EOF) return;
      this.resume.push(token.end);
    }
  }

  /** By preference: insert one token, delete one, replace one, end rules, delete more. */
  private *considerSimpleRepairs(insertions: readonly Site[]): Pausing<void> {
    const root = this.sites.ending[0]!;
    const ending = this.sites.ending.slice(1);
    yield* this.consider(insertions, 0);
    yield* this.consider([root], 1);
    yield* this.consider(insertions, 1);
    yield* this.consider(ending, 0);
    for (let dropped = 2; dropped <= MAX_DROPPED; dropped++) yield* this.consider([root], dropped);
  }

  /** An opener that is missed some way back can only be made up for by several insertions. */
  private *considerLongerInsertions(queue: Site[]): Pausing<void> {
    for (const parent of queue) {
      if (this.sites.ending.length + queue.length >= MAX_SITES) return;
      const children = this.sites.insertions(parent);
      for (const child of children) queue.push(child);
      yield* this.consider(children, 0);
    }
  }

  /** A repair that leaves one rule too few open does well for a long time, and then fails. */
  private *raceSurvivors(): Pausing<void> {
    let horizon = FIRST_HORIZON;
    while (this.survivors.length > 1 && horizon < LAST_HORIZON && this.hasCredit()) {
      const runners = this.survivors;
      horizon *= HORIZON_GROWTH;
      this.survivors = [];
      this.bestFailed = undefined;
      for (const { site, dropped } of runners) this.judge(yield* this.run(site, dropped, horizon));
    }
  }

  private *consider(sites: readonly Site[], dropped: number): Pausing<void> {
    for (const site of sites) {
      if (dropped >= this.resume.length || (this.survivors.length > 0 && !this.hasCredit())) return;
      this.judge(yield* this.run(site, dropped, FIRST_HORIZON));
    }
  }

  /** Of candidates that have come to the same place, the first is as good as any. */
  private judge(candidate: Candidate): void {
    if (candidate.survived) {
      const isNew = !this.survivors.some((other) => isAtSamePlace(candidate, other));
      if (isNew && this.survivors.length < MAX_SURVIVORS) this.survivors.push(candidate);
    } else if (candidate.taken >= MIN_TAKEN && candidate.reach > (this.bestFailed?.reach ?? 0)) {
      this.bestFailed = candidate;
    }
  }

  /** Unless insertions change the modes, what follows them is lexed once for all sites. */
  private lexAfter(site: Site, offset: number): void {
    if (site.changesModes || this.lexedFrom !== offset) {
      this.machine.lookahead.restart(offset, site.modes, this.keptTrivia);
      this.lexedFrom = site.changesModes ? undefined : offset;
    }
  }

  private run(site: Site, dropped: number, horizon: number): Pausing<Candidate> {
    const start = this.resume[dropped]!;
    const { cursor } = site;
    const candidate: Candidate = { site, dropped, cursor, taken: 0, reach: start, survived: false };
    this.lexAfter(site, start);
    return patiently(() => {
      while (!candidate.survived && this.takeSilently(candidate)) {
        const token = this.machine.lookahead.peek(candidate.taken++);
        candidate.reach = token.end;
        candidate.survived = token.kind === KIND_EOF || this.isAtHorizon(candidate, horizon);
      }
      const forBytes = Math.floor((candidate.reach - start) / BYTES_PER_EFFORT);
      this.sites.effort.spent += EFFORT_PER_CANDIDATE + forBytes;
      return candidate;
    });
  }

  /** It has an effect only once it is done, as it starts anew after a pause for input. */
  private takeSilently(candidate: Candidate): boolean {
    let { cursor } = candidate;
    let moves = 0;
    let move;
    do {
      move = this.machine.predictor.decide(cursor, candidate.taken);
      cursor = followMove(cursor, move);
    } while (++moves < this.sites.moveLimit && move !== 0 && !isTake(move));
    this.sites.effort.spent += moves;
    candidate.cursor = cursor;
    return isTake(move);
  }

  /** Looking ahead for a repair must not be what passes the limit on held input. */
  private isAtHorizon({ taken, dropped, reach }: Candidate, horizon: number): boolean {
    const { hold, maxBufferBytes } = this.machine.input;
    return taken >= MIN_TAKEN && (taken + dropped >= horizon || reach - hold > maxBufferBytes / 2);
  }
}
