// The parser just after its latest step, and how a route moves it on. Either all of that happens,
// or the parser stops and none of it is seen.
// @if standalone
import { KIND_EOF } from "./codes.js";
import { errorEvent, type Event, LazyToken, type ParseError, type Step } from "./events.js";
import { type Chunk, Input } from "./input.js";
import { type Lexeme, Lookahead } from "./lookahead.js";
import { type Cursor, EMPTY, modesAfter, pop, push, type Stack } from "./moves.js";
import { RuleKind } from "./names.js";
import { type Options, Stop } from "./options.js";
import { Predictor, Route } from "./predict.js";
import { Scanner } from "./scanner.js";
import { addMarks, scriptOf } from "./scripts.js";
import { TABLES } from "./tables.js";
import { Wraps } from "./wraps.js";

export { Machine };
// @end

/** What a route takes: a token of the input, an inserted one, or nothing. */
type Taken = Pick<Lexeme, "kind" | "start" | "end" | "triviaEnd">;

class Machine {
  cursor: Cursor;
  modes: Stack;
  /** The end of the latest token. */
  offset = 0;
  /** Final, and not yet handed out. */
  ready: Event[] = [];
  readonly options: Required<Options>;
  readonly input: Input;
  readonly scanner: Scanner;
  readonly lookahead: Lookahead;
  readonly predictor: Predictor;
  // @if left
  private readonly wraps = new Wraps();
  // @end

  constructor(rule: RuleKind, whole: Chunk | undefined, options: Required<Options>) {
    this.cursor = { state: TABLES.rule_state[rule]!, stack: EMPTY };
    this.modes = options.startMode ? push(EMPTY, options.startMode) : EMPTY;
    this.options = options;
    this.input = new Input(whole, options.maxBufferBytes);
    this.scanner = new Scanner(this.input);
    this.lookahead = new Lookahead(this.scanner);
    this.predictor = new Predictor(this.lookahead);
  }

  begin(): void {
    this.input.skipByteOrderMark();
    this.offset = this.input.hold;
    this.lookahead.clear(this.offset, this.modes);
  }

  /** The events reach up to `end`. All but those of an open `@left` rule are final. */
  publish(events: Event[], end: number): void {
    this.offset = end;
    // @if left
    events = this.wraps.sift(events);
    end = this.wraps.hold(end);
    // @end
    this.ready = this.ready.length === 0 ? events : this.ready.concat(events);
    this.input.hold = end;
  }

  takeTrivia(out: Event[], end: number): void {
    const { lookahead, options } = this;
    while (lookahead.firstTrivia < end) {
      const event = lookahead.trivia[lookahead.firstTrivia++]!;
      if (options.emitSkips || event.tag !== "token" || event.kind === null) out.push(event);
    }
  }

  /** An inserted token has no width, and shows only as its error, if it has one. */
  commit(route: Route, taken: Taken, error?: ParseError): void {
    const { kind, start, end } = taken;
    const modes = modesAfter(this.modes, kind);
    if (Math.max(route.cursor.stack.depth, modes.depth) > this.options.maxDepth) {
      throw new Stop("depthLimit");
    }
    const { window } = this.input;
    const script = scriptOf(route.moves);
    const events: Event[] = [];
    addMarks(events, script.beforeTrivia, this.offset, window);
    this.takeTrivia(events, taken.triviaEnd);
    addMarks(events, script.beforeToken, start, window);
    if (error) {
      events.push(errorEvent(error));
    } else if (end > start && (script.label !== null || this.options.emitUnlabeledTokens)) {
      events.push(new LazyToken("token", kind, script.label, start, end, window));
    }
    addMarks(events, script.afterToken, end, window);
    this.publish(events, end);
    this.cursor = route.cursor;
    this.modes = modes;
  }

  /** Follows a route that takes no token. */
  commitReturns(route: Route): void {
    const triviaEnd = this.lookahead.firstTrivia;
    this.commit(route, { kind: KIND_EOF, start: this.offset, end: this.offset, triviaEnd });
  }

  /** Follows a route that takes the first token of the lookahead, and returns its kind. */
  commitToken(route: Route): number {
    const taken = this.lookahead.peek(0);
    this.commit(route, taken);
    this.lookahead.shift();
    return taken.kind;
  }

  /** The events of an open `@left` rule were never final, so no Exit is owed from there on. */
  commitStop(message: string): void {
    const { window, hold } = this.input;
    const owed: Step[] = [];
    const frames = push(this.cursor.stack, this.cursor.state);
    for (let frame = frames; frame !== EMPTY; frame = pop(frame)) {
      const rule = TABLES.state_rule[frame.top]! - 1;
      if (rule < 0) continue;
      owed.push({ tag: "exit", rule: rule as RuleKind, label: null });
      // @if left
      if (TABLES.rule_is_left[rule] !== 0) owed.length = 0;
      // @end
    }
    this.ready.push(errorEvent({ message, span: window.span(hold, hold) }));
    addMarks(this.ready, owed, hold, window);
  }
}
