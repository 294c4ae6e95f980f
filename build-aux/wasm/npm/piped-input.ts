import { receiveMessageOnPort } from "node:worker_threads";

import type { Relay, Reply, Request } from "./relay";

/** Standard input, as the main thread passes it on. */
export class PipedInput {
  private askedCount = 0;
  private isAsking = false;
  private reply: Reply | undefined;

  constructor(private readonly relay: Relay) {}

  /** Gives what has come and is not yet read, or nothing if the time passes first. */
  wait(milliseconds: number): Reply | undefined {
    if (!this.reply) {
      this.ask();
      this.receive(milliseconds);
    }
    return this.reply;
  }

  read(room: Uint8Array): number {
    let reply;
    while (!reply) {
      reply = this.wait(Infinity);
    }
    if ("code" in reply) {
      throw Object.assign(new Error(reply.code), reply);
    }
    const piece = reply.bytes.subarray(0, room.length);
    room.set(piece);
    const rest = reply.bytes.subarray(piece.length);
    this.reply = rest.length > 0 ? { bytes: rest } : undefined;
    return piece.length;
  }

  private ask(): void {
    if (!this.isAsking) {
      this.relay.port.postMessage({ type: "read" } satisfies Request);
      this.askedCount++;
      this.isAsking = true;
    }
  }

  private receive(milliseconds: number): void {
    Atomics.wait(this.relay.replyCount, 0, this.askedCount - 1, milliseconds);
    if (Atomics.load(this.relay.replyCount, 0) === this.askedCount) {
      this.reply = receiveMessageOnPort(this.relay.port)?.message as Reply;
      this.isAsking = false;
    }
  }
}
