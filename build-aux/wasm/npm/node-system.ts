import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { constants } from "node:os";
import { isatty } from "node:tty";

import { codeOf, fail } from "../host/errors";
import {
  type Access,
  type Ending,
  type EntryKind,
  STANDARD_ERROR,
  STANDARD_INPUT,
  STANDARD_OUTPUT,
  type System,
} from "../host/system";
import { PipedInput } from "./piped-input";
import { acquire, type Relay, release, type Request, sharedNumber } from "./relay";

const FLAGS = { read: "r", write: fs.constants.O_WRONLY, create: "wx" };
const MODE_BITS = 0o7777;
// Windows has other names than EPIPE for a reader that has left.
const CLOSED_PIPE_CODES = ["EPIPE", "EOF", "ECONNRESET"];

/** Gives the count of bytes, which is 0 if a pipe that will not block is full. */
function writeSome(descriptor: number, bytes: Uint8Array): number {
  try {
    return fs.writeSync(descriptor, bytes);
  } catch (error) {
    if (codeOf(error) === "EAGAIN") {
      Atomics.wait(sharedNumber(), 0, 0, 1);
      return 0;
    }
    if (CLOSED_PIPE_CODES.includes(codeOf(error) ?? "")) {
      fail("EPIPE");
    }
    throw error;
  }
}

/** The real files and processes. */
export class NodeSystem implements System {
  readonly hasWindowsPaths = process.platform === "win32";
  private readonly pipedInput: PipedInput | undefined;
  private readonly terminals = [STANDARD_OUTPUT, STANDARD_ERROR].filter(isatty);

  constructor(private readonly relay: Relay) {
    const input = fs.fstatSync(STANDARD_INPUT);
    this.pipedInput = input.isFile() || input.isDirectory() ? undefined : new PipedInput(relay);
  }

  entryKind(path: string): EntryKind {
    const status = fs.statSync(path);
    if (status.isDirectory()) {
      return "folder";
    }
    return status.isFile() ? "file" : "special";
  }

  isLink(path: string): boolean {
    return fs.lstatSync(path).isSymbolicLink();
  }

  checkWritable(path: string): void {
    fs.accessSync(path, fs.constants.W_OK);
  }

  realPath(path: string): string {
    const real = fs.realpathSync.native(path);
    return this.hasWindowsPaths ? real.replaceAll("\\", "/") : real;
  }

  listFolder(path: string): string[] {
    return fs.readdirSync(path);
  }

  makeFolder(path: string): void {
    fs.mkdirSync(path);
  }

  rename(from: string, to: string): void {
    fs.renameSync(from, to);
  }

  remove(path: string): void {
    fs.unlinkSync(path);
  }

  open(path: string, access: Access): number {
    return fs.openSync(path, FLAGS[access]);
  }

  read(descriptor: number, room: Uint8Array): number {
    const piped = descriptor === STANDARD_INPUT ? this.pipedInput : undefined;
    return piped ? piped.read(room) : fs.readSync(descriptor, room);
  }

  // A console of Windows would take bytes in its own code page.
  write(descriptor: number, bytes: Uint8Array): void {
    if (this.isTerminal(descriptor)) {
      const request: Request = { type: "write", descriptor, bytes: bytes.slice() };
      this.relay.port.postMessage(request);
      return;
    }
    for (let done = 0; done < bytes.length;) {
      done += writeSome(descriptor, bytes.subarray(done));
    }
  }

  close(descriptor: number): void {
    fs.closeSync(descriptor);
  }

  fileSize(descriptor: number): number | undefined {
    const status = fs.fstatSync(descriptor);
    return status.isFile() ? status.size : undefined;
  }

  // Only root may give a file away, and a change of owner may clear bits of the mode.
  copyRights(descriptor: number, path: string): void {
    const old = fs.statSync(path);
    try {
      fs.fchownSync(descriptor, old.uid, old.gid);
    } finally {
      fs.fchmodSync(descriptor, old.mode & MODE_BITS);
    }
  }

  // A thread has a plain copy of the environment, though Windows ignores the case of names.
  variable(name: string): string | undefined {
    const isIt = (each: string): boolean =>
      (this.hasWindowsPaths ? each.toUpperCase() : each) === name;
    return Object.entries(process.env).find(([each]) => isIt(each))?.[1];
  }

  isTerminal(descriptor: number): boolean {
    return this.terminals.includes(descriptor);
  }

  awaitInput(milliseconds: number): boolean {
    return !this.pipedInput || this.pipedInput.wait(milliseconds) !== undefined;
  }

  holdInterrupts(holds: boolean): void {
    (holds ? acquire : release)(this.relay.lock);
  }

  // Signal 0 sends nothing.
  isAlive(id: number): boolean {
    try {
      return process.kill(id, 0);
    } catch (error) {
      return codeOf(error) === "EPERM";
    }
  }

  isProgram(path: string): boolean {
    fs.accessSync(path, fs.constants.X_OK);
    return this.entryKind(path) === "file";
  }

  runProgram([path, ...words]: string[], input: Uint8Array): Ending {
    const child = spawnSync(path, words, { input, stdio: ["pipe", "inherit", "inherit"] });
    if (child.status === null && child.signal === null) {
      throw child.error;
    }
    return {
      status: child.status ?? 0,
      signal: child.signal ? constants.signals[child.signal] : 0,
    };
  }
}
