// Reads files as streams, and prints each event as soon as it is final.
// @if standalone
import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { TextEncoder } from "node:util";
import { Parser } from "../api/parser.js";
import { readArguments, type Request, USAGE } from "./arguments.js";
import { showEvent } from "./print.js";

export { main };
// @end

const [FINE, FAULTS, FAILURE] = [0, 1, 2];
const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR] = [0, 1, 2];
const BUFFER_SIZE = 64 * 1024;
const RETRY_MILLISECONDS = 1;

function hasCode(error: unknown, code: string): boolean {
  return (error as { code?: string }).code === code;
}

/** A pipe or terminal may have been left in a mode in which it does not block. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (!hasCode(error, "EAGAIN")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

function write(file: number, text: string): void {
  for (let bytes = new TextEncoder().encode(text); bytes.length > 0;) {
    bytes = bytes.subarray(blocking(() => writeSync(file, bytes)));
  }
}

function fail(subject: string, error: unknown): number {
  const reason = error instanceof Error ? error.message : String(error);
  if (!hasCode(error, "EPIPE")) write(STANDARD_ERROR, `events: ${subject}: ${reason}\n`);
  return FAILURE;
}

class Printer {
  private pending = "";

  print(line: string): void {
    this.pending += line;
    if (this.pending.length > BUFFER_SIZE) this.flush();
  }

  flush(): void {
    write(STANDARD_OUTPUT, this.pending);
    this.pending = "";
  }
}

/** What was printed is flushed before each wait for more. */
function* chunksOf(file: number, printer: Printer): Generator<Uint8Array> {
  const buffer = new Uint8Array(BUFFER_SIZE);
  for (;;) {
    printer.flush();
    const count = blocking(() => readSync(file, buffer));
    if (count === 0) return;
    yield buffer.subarray(0, count);
  }
}

function printEvents(name: string, file: number, request: Request): number {
  const printer = new Printer();
  const parser = new Parser(request.rule, chunksOf(file, printer), request.options);
  let result = FINE;
  for (const event of parser) {
    printer.print(showEvent(event));
    if (event.tag === "error") result = FAULTS;
  }
  printer.flush();
  return parser.status === "readError" ? fail(name, parser.readError) : result;
}

function printFile(path: string, request: Request): number {
  if (path === "-") return printEvents("standard input", STANDARD_INPUT, request);
  let file;
  try {
    file = openSync(path, "r");
  } catch (error) {
    return fail(path, error);
  }
  const result = printEvents(path, file, request);
  closeSync(file);
  return result;
}

function main(words: string[]): number {
  const request = readArguments(words);
  if (typeof request === "string") {
    write(STANDARD_ERROR, `events: wrong argument \`${request}\`\n${USAGE}\n`);
    return FAILURE;
  }
  try {
    return request.paths.reduce((worst, path) => Math.max(worst, printFile(path, request)), FINE);
  } catch (error) {
    return fail("standard output", error);
  }
}
