// @if standalone
import { Driver } from "../host/driver.js";
import { type Chunk, Input } from "../host/input.js";
import { RuleKind } from "../names.js";
import { type Event } from "./events.js";
import { type Options, type Status } from "./options.js";
import { Parser, type Source } from "./parser.js";

export { openParser };
// @end

/** A `ReadableStream`, which not every browser can iterate. */
export interface ChunkStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    releaseLock(): void;
  };
}

/** Chunks that must be awaited. */
export type AsyncSource = AsyncIterable<Chunk> | ChunkStream;

async function* readStream(stream: ChunkStream): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      yield next.value as Chunk;
    }
  } finally {
    reader.releaseLock();
  }
}

function isAsyncIterable(source: unknown): source is AsyncIterable<Chunk> {
  return Symbol.asyncIterator in Object(source);
}

/** The events of a source that must be awaited, for one `for await`. */
export class AsyncParser implements AsyncIterable<Event> {
  private readonly driver: Driver;
  private readonly source: AsyncIterable<Chunk>;

  constructor(rule: RuleKind, source: AsyncSource, options: Options = {}) {
    this.driver = new Driver(rule, new Input(), options);
    this.source = isAsyncIterable(source) ? source : readStream(source);
  }

  /** Why the parser stopped early, or "ok". */
  get status(): Status {
    return this.driver.status();
  }

  /** What the source threw, if the status is "readError". */
  get readError(): unknown {
    return this.driver.input.readError;
  }

  /** Keeps the rest of the stream in memory, for the text of a tree's nodes. */
  keepInput(): void {
    this.driver.input.keepsAll = true;
  }

  /** The events in arrays, which spares an `await` for each. */
  async *batches(): AsyncGenerator<Event[], void> {
    const chunks = this.source[Symbol.asyncIterator]();
    try {
      for (;;) {
        const batch = this.driver.pull();
        if (batch.length > 0) {
          yield batch;
        } else if (this.driver.needsInput()) {
          await this.driver.awaitInput(chunks);
        } else {
          return;
        }
      }
    } finally {
      await chunks.return?.();
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Event, void> {
    for await (const batch of this.batches()) {
      for (const event of batch) yield event;
    }
  }
}

function isAsync(source: Source | AsyncSource): source is AsyncSource {
  return isAsyncIterable(source) || "getReader" in Object(source);
}

function openParser(
  rule: RuleKind,
  source: Source | AsyncSource,
  options?: Options,
): Parser | AsyncParser {
  return isAsync(source)
    ? new AsyncParser(rule, source, options)
    : new Parser(rule, source, options);
}
