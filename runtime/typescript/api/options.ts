// The options of a parse, and why it may stop.
// @if standalone
import { type Settings } from "../engine.js";
import { Mode } from "../names.js";
import { MODE_NAMES } from "../tables.js";

export { settingsOf };
// @end

/** How to parse. */
export interface Options {
  /** False leaves out skip tokens. */
  readonly emitSkips?: boolean;
  /** False leaves out all tokens with no label, but not lex failures. */
  readonly emitUnlabeledTokens?: boolean;
  /** A lexer mode to push first. */
  readonly startMode?: Mode;
  /** Open rules, and pushed modes. 0 means the default, 1,000,000. */
  readonly maxDepth?: number;
  /** Input that is held back. 0 means the default, 256 MiB, and 1 GiB is the most. */
  readonly maxBufferBytes?: number;
  /** How long a choice stays open after its alternative ends. 0 means the default, 256. */
  readonly maxBacktrackTokens?: number;
  /** True: a repair reads nothing past the end of the line on which the error stands. */
  readonly interactive?: boolean;
}

function checkedLimit(name: string, limit: number): number {
  if (!(limit >= 0)) throw new RangeError(`${name} must be 0 or more, not ${limit}`);
  return Math.floor(limit);
}

function settingsOf(options: Options): Settings & { readonly maxBacktrackTokens: number } {
  const startMode = options.startMode || 0;
  if (!(startMode in MODE_NAMES)) {
    throw new RangeError(`startMode ${startMode} is not a mode of this grammar`);
  }
  return {
    startMode,
    maxDepth: checkedLimit("maxDepth", options.maxDepth ?? 0),
    maxBufferBytes: checkedLimit("maxBufferBytes", options.maxBufferBytes ?? 0),
    maxBacktrackTokens: checkedLimit("maxBacktrackTokens", options.maxBacktrackTokens ?? 0),
    isInteractive: options.interactive ?? false,
  };
}

/** Why a parser stopped early. Faults in the input do not stop it. */
export type Status =
  | "ok"
  | "depthLimit"
  | "bufferLimit"
  // @if ordered
  | "workLimit"
  // @end
  | "readError"
  | "noMemory"
  | "badEncoding";
