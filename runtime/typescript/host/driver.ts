// Runs the engine and the fast path, a batch of events at a time.
// @if standalone
import { type Event } from "../api/events.js";
import { type Options, settingsOf, type Status } from "../api/options.js";
import { Engine, PHASE_START, PHASE_STOPPING, STATUS_NEEDS_INPUT } from "../engine.js";
import { STATUS_BAD_ENCODING, STATUS_BUFFER_LIMIT, STATUS_DEPTH_LIMIT } from "../engine.js";
import { STATUS_NO_MEMORY, STATUS_READ_ERROR, STATUS_WORK_LIMIT } from "../engine.js";
import { FastPath } from "../fast/moves.js";
import { RuleKind } from "../names.js";
import { RULE_NAMES } from "../tables.js";
import { Events } from "./events.js";
import { type Chunk, Input } from "./input.js";

export { Driver };
// @end

const STOP_NAMES: Record<number, Status> = {
  [STATUS_DEPTH_LIMIT]: "depthLimit",
  [STATUS_BUFFER_LIMIT]: "bufferLimit",
  [STATUS_READ_ERROR]: "readError",
  [STATUS_NO_MEMORY]: "noMemory",
  [STATUS_BAD_ENCODING]: "badEncoding",
  // @if ordered
  [STATUS_WORK_LIMIT]: "workLimit",
  // @end
};

class Driver {
  readonly input: Input;
  private readonly engine: Engine;
  private readonly fastPath: FastPath;

  constructor(rule: RuleKind, input: Input, options: Options) {
    if (!(rule in RULE_NAMES)) throw new RangeError(`${rule} is no rule of this grammar`);
    this.input = input;
    this.engine = new Engine(input, new Events(input, options));
    const settings = settingsOf(options);
    this.engine.open(rule, settings);
    // @if trials
    this.engine.setWindow(settings.maxBacktrackTokens);
    // @end
    // @if engine_fast_path
    this.fastPath = new FastPath();
    // @else
    this.fastPath = new FastPath(this.engine);
    // @end
  }

  /** A stop shows only once all the events before it are out. */
  status(): Status {
    return this.engine.phase === PHASE_STOPPING ? STOP_NAMES[this.engine.status()]! : "ok";
  }

  /** The next events. There are none at the end, and while input is needed. */
  pull(): Event[] {
    const { engine } = this;
    if (engine.phase === PHASE_START && engine.wantsWork()) this.start();
    while (engine.wantsWork()) {
      // @if engine_fast_path
      this.fastPath.advance(engine);
      // @else
      this.fastPath.advance();
      // @end
    }
    const count = engine.endBatch();
    if (count === 0) return [];
    const batch = engine.machine.output.events.take(count);
    engine.retireBatch();
    return batch;
  }

  needsInput(): boolean {
    return this.engine.status() === STATUS_NEEDS_INPUT;
  }

  async awaitInput(chunks: AsyncIterator<Chunk, unknown>): Promise<void> {
    try {
      this.engine.setStatus(this.input.supply(await chunks.next()));
    } catch (error) {
      this.engine.setStatus(this.input.fail(error));
    }
  }

  private start(): void {
    this.engine.advance();
    const { start } = this.engine.machine.output;
    if (start > 0) this.input.skipByteOrderMark(start);
  }
}
