// The fast path takes tokens from the bytes at hand, straight into the events. It leaves anything
// unusual to the engine: an error, a cut, a limit, the end of those bytes.
// @if standalone
import { LazyMark, LazyToken } from "../api/events.js";
import { InputWindow } from "../api/positions.js";
import { BATCH_SIZE, CHOICE_LOOKAHEAD, CHOICE_MOVE, CHOICE_TYPES, Engine } from "../engine.js";
import { FLAG_MODAL, forcedReturn, KIND_EOF, Machine, MOVE_JUMP, MOVE_RETURN } from "../engine.js";
import { MOVE_TAKE, NO_MOVE, Overlay } from "../engine.js";
import { Events } from "../host/events.js";
import { lastOf, truncate } from "../host/support.js";
import { MODE_START, TOKEN_FLAGS, TOKEN_PUSHES } from "../tables.js";
import { isSkip, FastScanner } from "./scanner.js";
import { choiceFor, type Move, MOVES, type Step } from "./tables.js";

export { FastPath };
// @end

class FastPath {
  private readonly engine: Engine;
  private readonly machine: Machine;
  private readonly events: Events;
  private window: InputWindow;
  private scanner: FastScanner;

  // The parser just after its latest token, which ends at the index `taken` of the window. The
  // machine's stack may hold stale frames past `depth`.
  private taken = 0;
  private depth = 0;
  private firstScanState = 0;

  // The next token, and the kind and the end of each skip before it.
  private kind = KIND_EOF;
  private start = 0;
  private end = 0;
  private readonly skips: number[] = [];
  private skipsEnd = 0;

  /** The frames of jumps wait here until the take is sure. */
  private readonly frames: number[] = [];
  // @if modes
  private readonly modesAhead = new Overlay();
  // @end

  constructor(engine: Engine) {
    this.engine = engine;
    this.machine = engine.machine;
    this.events = engine.machine.output.events;
    this.window = engine.machine.lookahead.lexer.scanner.reader.input.window;
    this.scanner = new FastScanner(this.window.bytes, 0);
  }

  advance(): void {
    if (this.engine.isAtRest()) this.run();
    if (this.engine.wantsWork()) this.engine.advance();
  }

  private run(): void {
    const { machine } = this;
    // The engine does these one at a time, and to walk the rest after each would be quadratic.
    if (forcedReturn(machine.state) !== NO_MOVE) return;
    const { reader } = machine.lookahead.lexer.scanner;
    const { window } = reader.input;
    this.window = window;
    this.scanner = new FastScanner(window.bytes, reader.readableEnd() - window.start);
    this.taken = machine.output.end - window.start;
    this.depth = machine.stack.length;
    this.firstScanState = MODE_START[machine.lookahead.mode]!;
    this.takeTokens();
    truncate(machine.stack, this.depth);
    const end = window.start + this.taken;
    if (end > machine.output.end) this.engine.endFastPath(end);
  }

  private takeTokens(): void {
    const { list } = this.events;
    const wanted = list.length + BATCH_SIZE;
    let count = list.length;
    while (count < wanted && this.lex() && this.followMoves()) count = list.length;
    truncate(list, count);
  }

  private lex(): boolean {
    const { scanner, skips, firstScanState } = this;
    let end = this.taken;
    for (let skipsEnd = 0; ; skipsEnd += 2) {
      const start = end;
      end = scanner.scan(start, firstScanState);
      const { kind } = scanner;
      if (!isSkip(kind)) {
        this.kind = kind;
        this.start = start;
        this.end = end;
        this.skipsEnd = skipsEnd;
        return kind !== KIND_EOF;
      }
      skips[skipsEnd] = kind;
      skips[skipsEnd + 1] = end;
    }
  }

  /** Returns, then jumps, then a take. If it fails, it has changed only the events. */
  private followMoves(): boolean {
    let { state } = this.machine;
    let { depth, taken: at } = this;
    let frameCount = 0;
    for (;;) {
      const move = MOVES[this.decide(state)]!;
      if (move.beforeSkips.length > 0) this.addMarks(move.beforeSkips, at);
      if (move.type === MOVE_RETURN && frameCount === 0 && depth > 0) {
        state = this.machine.stack[--depth]!;
        continue;
      }
      if (move.placesSkips && at < this.start) {
        if (this.events.emitsSkips) this.addSkips();
        at = this.start;
      }
      if (move.afterSkips.length > 0) this.addMarks(move.afterSkips, at);
      if (move.type === MOVE_TAKE) return this.take(move, depth, frameCount);
      if (move.type !== MOVE_JUMP) return false;
      for (const frame of move.frames) this.frames[frameCount++] = frame;
      state = move.next;
    }
  }

  private decide(state: number): number {
    let choice = choiceFor(state, this.kind);
    if (choice % CHOICE_TYPES === CHOICE_LOOKAHEAD) choice = this.lookFurther(choice);
    return choice % CHOICE_TYPES === CHOICE_MOVE ? choice / CHOICE_TYPES : NO_MOVE;
  }

  /** Follows lookahead states over the tokens after the next, as far as they are at hand. */
  private lookFurther(choice: number): number {
    const { scanner } = this;
    let { end } = this;
    scanner.kind = this.kind;
    // @if modes
    const { modes } = this.machine.lookahead;
    this.modesAhead.reset(modes.length);
    // @end
    while (choice % CHOICE_TYPES === CHOICE_LOOKAHEAD) {
      // @if modes
      this.modesAhead.applyModeActions(scanner.kind);
      const mode = this.modesAhead.top(modes);
      end = scanner.scanPastSkips(end, MODE_START[mode]!);
      // @else
      end = scanner.scanPastSkips(end, this.firstScanState);
      // @end
      if (scanner.kind === KIND_EOF) break;
      choice = choiceFor((choice - CHOICE_LOOKAHEAD) / CHOICE_TYPES, scanner.kind);
    }
    return choice;
  }

  private take(move: Move, depth: number, frameCount: number): boolean {
    const { machine, events, window, kind, end } = this;
    const { stack } = machine;
    const { frames, label } = move;
    if (depth + frameCount + frames.length > machine.maxDepth) return false;
    // @if modes
    if ((TOKEN_FLAGS[kind]! & FLAG_MODAL) !== 0 && !this.changeModes()) return false;
    // @end
    for (let at = 0; at < frameCount; at++) stack[depth++] = this.frames[at]!;
    for (let at = 0; at < frames.length; at++) stack[depth++] = frames[at]!;
    if (label !== 0 || events.emitsUnlabeledTokens) {
      const base = window.start;
      events.list.push(new LazyToken("token", kind, label, base + this.start, base + end, window));
    }
    if (move.afterToken.length > 0) this.addMarks(move.afterToken, end);
    machine.state = move.next;
    this.depth = depth;
    this.taken = end;
    return true;
  }
  // @if modes

  private changeModes(): boolean {
    const { machine, kind } = this;
    const { modes } = machine.lookahead;
    const pushes = TOKEN_PUSHES[kind + 1]! - TOKEN_PUSHES[kind]!;
    if (modes.length + pushes > machine.maxDepth) return false;
    machine.applyModeActions(kind);
    this.firstScanState = MODE_START[modes.length > 0 ? lastOf(modes) : 0]!;
    return true;
  }
  // @end

  /** Not every call of this is inlined, so callers first test whether there are any steps. */
  private addMarks(steps: readonly Step[], at: number): void {
    const { window } = this;
    for (let index = 0; index < steps.length; index++) {
      const { tag, rule, label } = steps[index]!;
      this.events.list.push(new LazyMark(tag, rule, label, window.start + at, window));
    }
  }

  private addSkips(): void {
    const { skips, window } = this;
    let start = window.start + this.taken;
    for (let at = 0; at < this.skipsEnd; at += 2) {
      const end = window.start + skips[at + 1]!;
      this.events.list.push(new LazyToken("token", skips[at]!, 0, start, end, window));
      start = end;
    }
  }
}
