// The events. Those that are common are small objects that work out the rest on request.
// @if standalone
import { Label, RuleKind, TokenKind } from "../names.js";
import { InputWindow, type Pos, type Span } from "./positions.js";

export { LazyMark, LazyToken, type MarkTag };
// @end

/** What an Enter and an Exit share. */
export interface Mark {
  readonly rule: RuleKind;
  /** Always null in an Exit. */
  readonly label: Label | null;
  readonly offset: number;
  /** The end of the latest token. */
  readonly pos: Pos;
}

/** A piece of the input. */
export interface Token {
  /** Null for a codepoint at which no token starts. */
  readonly kind: TokenKind | null;
  readonly label: Label | null;
  /** Exactly as in the input. A byte 0xNN that is not UTF-8 is U+DCNN. */
  readonly text: string;
  /** Where `text` starts in the string that it came from, in UTF-16 code units. */
  readonly index: number;
  readonly offset: number;
  readonly endOffset: number;
  /** Where it starts. */
  readonly pos: Pos;
  readonly span: Span;
}

/** A fault in the input, or the cause of a stop. */
export interface ParseError {
  readonly message: string;
  readonly span: Span;
}

/** A rule begins. */
export interface EnterEvent extends Mark {
  readonly tag: "enter";
}

/** The latest open rule ends. */
export interface ExitEvent extends Mark {
  readonly tag: "exit";
}

/** A token of the input. The event is its own `token`. */
export interface TokenEvent extends Token {
  readonly tag: "token";
  readonly token: Token;
}

/** A token that recovery dropped. The event is its own `token`. */
export interface GarbageEvent extends Token {
  readonly tag: "garbage";
  readonly token: Token;
}

/** Something is wrong, and the events go on. */
export interface ErrorEvent {
  readonly tag: "error";
  readonly pos: Pos;
  readonly error: ParseError;
}

/** What a parser yields. */
export type Event = EnterEvent | ExitEvent | TokenEvent | GarbageEvent | ErrorEvent;

/** No final event is a wrap. */
type MarkTag = "enter" | "exit" | "wrap";

// With `declare` a field is written once, and not first set to undefined.
class LazyMark implements Mark {
  declare readonly tag: MarkTag;
  declare readonly rule: RuleKind;
  declare readonly label: Label | null;
  declare readonly offset: number;
  declare readonly window: InputWindow;

  constructor(tag: MarkTag, rule: number, label: number, offset: number, window: InputWindow) {
    this.tag = tag;
    this.rule = rule as RuleKind;
    this.label = label === 0 ? null : (label as Label);
    this.offset = offset;
    this.window = window;
  }

  get pos(): Pos {
    return this.window.pos(this.offset);
  }

  toJSON(): object {
    return { tag: this.tag, rule: this.rule, label: this.label, pos: this.pos };
  }
}

class LazyToken implements Token {
  declare readonly tag: "token" | "garbage";
  declare readonly kind: TokenKind | null;
  declare readonly label: Label | null;
  declare readonly offset: number;
  declare readonly endOffset: number;
  declare readonly window: InputWindow;

  constructor(
    tag: "token" | "garbage",
    kind: number | null,
    label: number,
    offset: number,
    endOffset: number,
    window: InputWindow,
  ) {
    this.tag = tag;
    this.kind = kind as TokenKind | null;
    this.label = label === 0 ? null : (label as Label);
    this.offset = offset;
    this.endOffset = endOffset;
    this.window = window;
  }

  get token(): Token {
    return this;
  }

  get text(): string {
    return this.window.text(this.offset, this.endOffset);
  }

  get index(): number {
    return this.window.index(this.offset);
  }

  get pos(): Pos {
    return this.window.pos(this.offset);
  }

  get span(): Span {
    return this.window.span(this.offset, this.endOffset);
  }

  toJSON(): object {
    const { tag, kind, label, text, index, span } = this;
    return { tag, token: { kind, label, text, index, span } };
  }
}
