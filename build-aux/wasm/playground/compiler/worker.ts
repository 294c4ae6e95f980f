// The worker. Its first message is the Setup, and each later one is a question, answered in order.
import { Compiler } from "./compiler";
import type { Setup } from "./results";

export type Question = { method: keyof Compiler; values: unknown[] };
export type Answer = { result: unknown } | { failure: string };

function answer(compiler: Compiler, { method, values }: Question): Answer {
  try {
    return { result: Reflect.apply(compiler[method], compiler, values) };
  } catch (error) {
    const isTooDeep = error instanceof RangeError && /stack/.test(error.message);
    const cause = error instanceof Error ? error.message : String(error);
    return { failure: isTooDeep ? "the grammar nests too deeply for this browser" : cause };
  }
}

self.onmessage = (first: MessageEvent<Setup>) => {
  const compiler = new Compiler(first.data);
  self.onmessage = (event: MessageEvent<Question>) => {
    self.postMessage(answer(compiler, event.data));
  };
};
