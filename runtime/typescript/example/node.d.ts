// The little of Node that the events program uses, so that it builds with no package.
declare module "node:fs" {
  export function openSync(path: string, flags: "r"): number;
  export function closeSync(file: number): void;
  export function readSync(file: number, buffer: Uint8Array): number;
  export function writeSync(file: number, bytes: Uint8Array): number;
}

declare module "node:util" {
  export class TextEncoder {
    encode(text: string): Uint8Array;
  }
}

declare const process: { argv: string[]; exitCode?: number };
