// The `parsuna` command. It runs the program in a thread, and serves it.
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";

import { codeOf } from "../host/errors";
import { STANDARD_OUTPUT } from "../host/system";
import { acquire, type Relay, type Reply, type Request, sharedNumber } from "./relay";

const STATUS_FAILURE = 2;
// Calls in WebAssembly take this stack, and the limits on nesting need more than Node's default.
const STACK_MEGABYTES = 64;

// Opening standard input changes its mode for others too, so that waits until it is read.
let input: AsyncIterator<Uint8Array> | undefined;

async function readInput(): Promise<Reply> {
  try {
    input ??= process.stdin[Symbol.asyncIterator]();
    const next = await input.next();
    return { bytes: next.done ? new Uint8Array() : next.value };
  } catch (error) {
    return { code: codeOf(error) ?? "EIO" };
  }
}

async function serve(request: Request, port: MessagePort, replyCount: Int32Array): Promise<void> {
  if (request.type === "write") {
    (request.descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).write(request.bytes);
    return;
  }
  port.postMessage(await readInput());
  Atomics.add(replyCount, 0, 1);
  Atomics.notify(replyCount, 0);
}

function deferInterrupts(lock: Int32Array): void {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      acquire(lock);
      process.kill(process.pid, signal);
    });
  }
}

function start(relay: Relay): Worker {
  return new Worker(new URL("thread.js", import.meta.url), {
    workerData: relay,
    transferList: [relay.port],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Else Node would open both streams, and so make pipes refuse to block.
    stdout: true,
    stderr: true,
  });
}

function main(words: string[]): void {
  const { port1: port, port2: farPort } = new MessageChannel();
  const relay = { words, port: farPort, replyCount: sharedNumber(), lock: sharedNumber() };
  port.on("message", (request: Request) => void serve(request, port, relay.replyCount));
  deferInterrupts(relay.lock);
  const thread = start(relay);
  thread.on("error", (error) => {
    process.stderr.write(`parsuna: error: ${error.message}\n`);
    process.exitCode = STATUS_FAILURE;
  });
  thread.on("exit", (status) => {
    process.exitCode ??= status;
    if (input) {
      process.stdin.destroy();
    }
  });
}

main(process.argv.slice(2));
