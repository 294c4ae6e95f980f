// The tokens ahead of the parser, lexed as they are asked for. Only tokens change the lexer's
// modes, so the lookahead is the same whatever the parser will make of it.
// @if standalone
import { FLAG_SKIP, KIND_EOF } from "./codes.js";
import { type Event, LazyToken } from "./events.js";
import { choiceFor, EMPTY, hasFlag, modesAfter, type Stack } from "./moves.js";
import { type Match, Scanner } from "./scanner.js";
import { TABLES } from "./tables.js";

export { type Lexeme, Lookahead };
// @end

const MAX_KEPT_MATCHES = 4096;
/** Tokens that are taken before their room is reused. */
const MIN_COMPACTED = 256;

/** A token that is no skip, or a run of lex failures. */
interface Lexeme extends Match {
  readonly start: number;
  /** The trivia before this index come before the token. */
  triviaEnd: number;
  // @if trials
  /** By the state that a trial starts in. */
  verdicts?: Map<number, number>;
  // @end
}

class Lookahead {
  readonly tokens: Lexeme[] = [];
  /** Skips, and what recovery dropped. */
  readonly trivia: Event[] = [];
  firstTrivia = 0;
  private firstToken = 0;
  /** Where lexing goes on, and in which modes. */
  private offset = 0;
  private modes = EMPTY;
  private kept: Map<number, Match> | undefined;
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  peek(index: number): Lexeme {
    while (this.firstToken + index >= this.tokens.length) this.lex();
    return this.tokens[this.firstToken + index]!;
  }

  /** The choice in a state whose next token is the one at `index`. */
  choice(state: number, index: number): number {
    return choiceFor(state, TABLES.state_row[state] === 0 ? KIND_EOF : this.peek(index).kind);
  }

  /** Recovery lexes the same input many times over. */
  startKeepingMatches(): void {
    this.kept ??= new Map();
  }

  /** Forgets the tokens, and the trivia from an index on. */
  restart(offset: number, modes: Stack, triviaEnd: number): void {
    while (this.tokens.length > 0) this.tokens.pop();
    while (this.trivia.length > triviaEnd) this.trivia.pop();
    this.firstToken = 0;
    this.offset = offset;
    this.modes = modes;
  }

  clear(offset: number, modes: Stack): void {
    this.restart(offset, modes, 0);
    this.firstTrivia = 0;
  }

  /** The parser has taken the first token. */
  shift(): void {
    const taken = ++this.firstToken;
    if (taken === this.tokens.length) {
      this.clear(this.offset, this.modes);
    } else if (taken >= MIN_COMPACTED && taken * 2 >= this.tokens.length) {
      this.compact();
    }
  }

  private compact(): void {
    this.tokens.splice(0, this.firstToken);
    this.trivia.splice(0, this.firstTrivia);
    for (const token of this.tokens) token.triviaEnd -= this.firstTrivia;
    this.firstToken = this.firstTrivia = 0;
  }

  private findMatch(mode: number, start: number): Match {
    if (!this.kept) return this.scanner.match(mode, start);
    const key = start * TABLES.mode_start.length + mode;
    let match = this.kept.get(key);
    if (!match) {
      match = this.scanner.match(mode, start);
      if (this.kept.size >= MAX_KEPT_MATCHES) this.kept.clear();
      this.kept.set(key, match);
    }
    return match;
  }

  private lex(): void {
    const start = this.offset;
    const { kind, end, cause } = this.findMatch(this.modes.top, start);
    if (hasFlag(kind, FLAG_SKIP)) {
      this.trivia.push(new LazyToken("token", kind, null, start, end, this.scanner.input.window));
    } else {
      this.tokens.push({ kind, start, end, cause, triviaEnd: this.trivia.length });
      this.modes = modesAfter(this.modes, kind);
    }
    this.offset = end;
  }
}
