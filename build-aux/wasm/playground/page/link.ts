// The user's work, in the part of a URL that is never sent to a server.
import { pack, unpack } from "./packing";

export interface Work {
  name: string;
  grammar: string;
  input: string;
  /** The rule to begin with. Empty for the grammar's own. */
  rule: string;
}

const PREFIX = "#work=";

export async function hashOf(work: Work): Promise<string> {
  return PREFIX + (await pack(JSON.stringify(work), "deflate"));
}

/** Gives nothing for a hash of another kind, and throws for a damaged one. */
export async function workIn(hash: string): Promise<Work | undefined> {
  if (!hash.startsWith(PREFIX)) {
    return undefined;
  }
  const { name, grammar, input, rule } = await unpack(hash.slice(PREFIX.length), "deflate").json();
  if (![name, grammar, input, rule].every((each) => typeof each === "string")) {
    throw new TypeError("a part of the work is missing");
  }
  return { name, grammar, input, rule };
}
