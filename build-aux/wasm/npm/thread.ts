// The thread in which the program runs. Its exit code is the program's status.
import { readFileSync } from "node:fs";
import { workerData } from "node:worker_threads";

import { Program } from "../host/program";
import { NodeSystem } from "./node-system";
import type { Relay } from "./relay";

const relay = workerData as Relay;
const module = new WebAssembly.Module(readFileSync(new URL("parsuna.wasm", import.meta.url)));
process.exitCode = new Program(module, new NodeSystem(relay)).run(relay.words);
