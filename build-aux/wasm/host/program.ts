import { Memory } from "./memory";
import { services } from "./services";
import type { System } from "./system";
import { Exit, wasi } from "./wasi";

/** Those of stage1/cli/wasm_main.c, and of the C library. */
interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  newProgram(): number;
  run(program: number): number;
}

/** An instance of parsuna.wasm. Once it has compiled a sound grammar, every later run uses that. */
export class Program {
  private readonly exports: Exports;
  private readonly address: number;
  private words: string[] = [];

  constructor(
    module: WebAssembly.Module,
    public system: System,
  ) {
    const memory = new Memory(() => this.exports.memory.buffer);
    const current = (): System => this.system;
    const instance = new WebAssembly.Instance(module, {
      parsuna: services(memory, current, () => this.words),
      wasi_snapshot_preview1: wasi(memory, current),
    });
    this.exports = instance.exports as unknown as Exports;
    this.exports._initialize();
    this.address = this.exports.newProgram();
  }

  /** Takes the words after `parsuna`, and gives the exit status. */
  run(words: string[]): number {
    this.words = words;
    try {
      return this.exports.run(this.address);
    } catch (error) {
      if (error instanceof Exit) {
        return error.status;
      }
      throw error;
    }
  }
}
