// What build.mjs puts in compiler.js. It is a script because a page that is opened from a disk can
// fetch nothing, and can start no worker from a file.

export interface Example {
  name: string;
  grammar: string;
  input: string;
}

interface BuiltIn {
  version: string;
  /** parsuna.wasm, in gzip and then in base64url. */
  module: string;
  worker: string;
  examples: Example[];
}

declare const parsunaBuiltIn: BuiltIn;

export const builtIn = parsunaBuiltIn;
