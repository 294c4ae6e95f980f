// The little of WASI that the C library needs for its standard streams, `clock` and `exit`.
import { errorNumber, fail } from "./errors";
import { type Memory, POINTER_SIZE } from "./memory";
import type { System } from "./system";

const FDSTAT_SIZE = 24;
const CHARACTER_DEVICE = 2;
const NANOSECONDS_IN_A_MILLISECOND = 1e6;

/** Thrown through the program's frames when it calls `exit`. */
export class Exit extends Error {
  constructor(readonly status: number) {
    super(`exit with status ${status}`);
  }
}

function pieces(memory: Memory, vectors: number, count: number): Uint8Array[] {
  const all = Array.from({ length: count }, (_, index) => {
    const vector = vectors + index * 2 * POINTER_SIZE;
    return memory.bytes(memory.word(vector), memory.word(vector + POINTER_SIZE));
  });
  return all.filter((piece) => piece.length > 0);
}

function errorOf(action: () => void): number {
  try {
    action();
    return 0;
  } catch (error) {
    return errorNumber(error);
  }
}

export function wasi(memory: Memory, system: () => System): WebAssembly.ModuleImports {
  return {
    fd_write: (descriptor: number, vectors: number, count: number, result: number) =>
      errorOf(() => {
        let total = 0;
        for (const piece of pieces(memory, vectors, count)) {
          system().write(descriptor, piece);
          total += piece.length;
        }
        memory.setWord(result, total);
      }),
    fd_read: (descriptor: number, vectors: number, count: number, result: number) =>
      errorOf(() => {
        const [room] = pieces(memory, vectors, count);
        memory.setWord(result, room ? system().read(descriptor, room) : 0);
      }),
    // The library asks only to learn whether a stream is a terminal, which it flushes by lines.
    fd_fdstat_get: (descriptor: number, result: number) =>
      errorOf(() => {
        const type = system().isTerminal(descriptor) ? CHARACTER_DEVICE : 0;
        memory.bytes(result, FDSTAT_SIZE).fill(0).set([type]);
      }),
    fd_seek: () => errorOf(() => fail("ESPIPE")),
    fd_close: (descriptor: number) => errorOf(() => system().close(descriptor)),
    clock_time_get: (_clock: number, _precision: bigint, result: number) => {
      const now = Math.round(performance.now() * NANOSECONDS_IN_A_MILLISECOND);
      memory.view.setBigUint64(result >>> 0, BigInt(now), true);
      return 0;
    },
    proc_exit: (status: number) => {
      throw new Exit(status);
    },
  };
}
