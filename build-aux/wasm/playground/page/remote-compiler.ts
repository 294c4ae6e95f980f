import type { Compiler } from "../compiler/compiler";
import type { Setup } from "../compiler/results";
import type { Answer, Question } from "../compiler/worker";
import { builtIn } from "./built-in";
import { unpack } from "./packing";

export class Cancelled extends Error {}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

const script = URL.createObjectURL(new Blob([builtIn.worker], { type: "text/javascript" }));

export async function loadSetup(): Promise<Setup> {
  const files = builtIn.examples.map((each) => [`${each.name}.parsuna`, each.grammar]);
  const module = await unpack(builtIn.module, "gzip").arrayBuffer();
  return { module, library: Object.fromEntries(files) };
}

/** A Compiler in a worker, which starts when it is first needed. */
export class RemoteCompiler {
  private worker: Worker | undefined;
  private readonly waiters: Waiter[] = [];

  constructor(private readonly setup: Setup) {}

  ask<Method extends keyof Compiler>(
    method: Method,
    ...values: Parameters<Compiler[Method]>
  ): Promise<ReturnType<Compiler[Method]>> {
    this.worker ??= this.start();
    this.worker.postMessage({ method, values } satisfies Question);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  /** Ends the work in hand, which nothing else can interrupt. */
  stop(cause: Error = new Cancelled()): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.waiters.splice(0).forEach((waiter) => waiter.reject(cause));
  }

  private start(): Worker {
    const worker = new Worker(script);
    worker.onmessage = ({ data: answer }: MessageEvent<Answer>) => {
      const waiter = worker === this.worker ? this.waiters.shift() : undefined;
      if ("failure" in answer) {
        waiter?.reject(new Error(answer.failure));
      } else {
        waiter?.resolve(answer.result);
      }
    };
    worker.onerror = (event) => this.stop(new Error(event.message || "the worker did not start"));
    worker.postMessage(this.setup);
    return worker;
  }
}
