// The options of a parse, and why it may stop.
// @if standalone
import { Mode, RuleKind } from "./names.js";
import { TABLES } from "./tables.js";

export { completeOptions, Stop };
// @end

const DEFAULT_MAX_DEPTH = 1_000_000;
const DEFAULT_MAX_BUFFER = 1 << 28;
const LARGEST_MAX_BUFFER = 1 << 30;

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
}

function checkedLimit(name: string, limit: number, usual: number): number {
  if (!(limit >= 0)) throw new RangeError(`${name} must be 0 or more, not ${limit}`);
  return Math.floor(limit) || usual;
}

function completeOptions(rule: RuleKind, options: Options): Required<Options> {
  const { emitSkips = true, emitUnlabeledTokens = true } = options;
  const startMode = options.startMode || (TABLES.rule_mode[rule] as Mode);
  if (!(startMode in TABLES.mode_names)) {
    throw new RangeError(`startMode ${startMode} is not a mode of this grammar`);
  }
  const buffer = checkedLimit("maxBufferBytes", options.maxBufferBytes ?? 0, DEFAULT_MAX_BUFFER);
  return {
    emitSkips: emitSkips && emitUnlabeledTokens,
    emitUnlabeledTokens,
    startMode,
    maxDepth: checkedLimit("maxDepth", options.maxDepth ?? 0, DEFAULT_MAX_DEPTH),
    maxBufferBytes: Math.min(buffer, LARGEST_MAX_BUFFER),
  };
}

/** Why a parser stopped early. Faults in the input do not stop it. */
export type Status = "ok" | "depthLimit" | "bufferLimit" | "readError" | "noMemory" | "badEncoding";

const STOP_MESSAGES = {
  depthLimit: "the input is nested deeper than max_depth",
  bufferLimit: "more input is held back than max_buffer_bytes",
  readError: "the input could not be read",
  noMemory: "out of memory",
  badEncoding: "the input is UTF-16 or UTF-32, not UTF-8",
};

/** Ends the parse. The step under way has no effect. */
class Stop extends Error {
  readonly status: Status;

  constructor(status: keyof typeof STOP_MESSAGES) {
    super(STOP_MESSAGES[status]);
    this.status = status;
  }
}
