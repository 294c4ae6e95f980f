export const POINTER_SIZE = 4;

/** The module's memory. It moves when it grows, so no view of it may be kept. */
export class Memory {
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly buffer: () => ArrayBuffer) {}

  get view(): DataView {
    return new DataView(this.buffer());
  }

  // A number comes from WebAssembly with a sign, which an address past 2 GiB must lose.
  bytes(address: number, length?: number): Uint8Array {
    const size = length === undefined ? undefined : length >>> 0;
    return new Uint8Array(this.buffer(), address >>> 0, size);
  }

  word(address: number): number {
    return this.view.getUint32(address >>> 0, true);
  }

  setWord(address: number, value: number): void {
    this.view.setUint32(address >>> 0, value, true);
  }

  string(address: number): string {
    const rest = this.bytes(address);
    return this.decoder.decode(rest.subarray(0, rest.indexOf(0)));
  }

  /** Reads an array of strings that a null pointer ends. */
  strings(address: number): string[] {
    const strings = [];
    for (let at = address; this.word(at) !== 0; at += POINTER_SIZE) {
      strings.push(this.string(this.word(at)));
    }
    return strings;
  }
}
