// What the program's thread and the main thread share. The program blocks, as C does, while Node
// can wait for a pipe, print on any terminal and take signals only in its main thread.
import type { MessagePort } from "node:worker_threads";

export interface Relay {
  words: string[];
  port: MessagePort;
  /** Counts the replies that the main thread has sent. */
  replyCount: Int32Array;
  /** Is held while files are half written, and from an interrupt on. */
  lock: Int32Array;
}

/** Only a read has a reply. */
export type Request = { type: "read" } | { type: "write"; descriptor: number; bytes: Uint8Array };

/** No bytes mean the end of the input. */
export type Reply = { bytes: Uint8Array } | { code: string };

export function sharedNumber(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

export function acquire(lock: Int32Array): void {
  while (Atomics.exchange(lock, 0, 1) === 1) {
    Atomics.wait(lock, 0, 1);
  }
}

export function release(lock: Int32Array): void {
  Atomics.store(lock, 0, 0);
  Atomics.notify(lock, 0);
}
