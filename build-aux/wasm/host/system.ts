// What the program asks of the place where it runs: stage1/base/system/system.h, in TypeScript.
// A method fails by throwing an error with a POSIX `code`, as Node's do.

// The order of both is that of the enums in system.h.
export const ENTRY_KINDS = ["none", "file", "folder", "special"] as const;
export const ACCESSES = ["read", "write", "create"] as const;

export type EntryKind = (typeof ENTRY_KINDS)[number];
export type Access = (typeof ACCESSES)[number];

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

export interface Ending {
  status: number;
  signal: number;
}

export interface System {
  readonly hasWindowsPaths: boolean;
  entryKind(path: string): EntryKind;
  isLink(path: string): boolean;
  checkWritable(path: string): void;
  realPath(path: string): string;
  listFolder(path: string): string[];
  makeFolder(path: string): void;
  rename(from: string, to: string): void;
  remove(path: string): void;

  open(path: string, access: Access): number;
  read(descriptor: number, room: Uint8Array): number;
  /** Writes all of the bytes, and keeps no reference to them. */
  write(descriptor: number, bytes: Uint8Array): void;
  close(descriptor: number): void;
  fileSize(descriptor: number): number | undefined;
  copyRights(descriptor: number, path: string): void;

  variable(name: string): string | undefined;
  isTerminal(descriptor: number): boolean;
  awaitInput(milliseconds: number): boolean;
  holdInterrupts(holds: boolean): void;

  isAlive(id: number): boolean;
  isProgram(path: string): boolean;
  runProgram(words: string[], input: Uint8Array): Ending;
}
