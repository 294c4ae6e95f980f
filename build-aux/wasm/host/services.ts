// The imports that stage1/base/system/wasm.c declares.
import { errorNumber, fail } from "./errors";
import { type Memory, POINTER_SIZE } from "./memory";
import { ACCESSES, ENTRY_KINDS, type System } from "./system";

type Service = (...numbers: number[]) => unknown;

/** Turns a result into a number, and an error into a negative one. */
function answering(service: Service): (...numbers: number[]) => number {
  return (...numbers) => {
    try {
      return Number(service(...numbers) ?? 0);
    } catch (error) {
      return -errorNumber(error);
    }
  };
}

export function services(
  memory: Memory,
  system: () => System,
  words: () => string[],
): WebAssembly.ModuleImports {
  let offered = new Uint8Array();
  const offer = (text: string): number => {
    offered = new TextEncoder().encode(text);
    return offered.length;
  };
  const offerList = (texts: string[]): number => offer(texts.map((text) => `${text}\0`).join(""));
  const string = (address: number): string => memory.string(address);

  const all: Record<string, Service> = {
    takeText: (room) => memory.bytes(room).set(offered),
    hasWindowsPaths: () => system().hasWindowsPaths,
    entryKind: (path) => ENTRY_KINDS.indexOf(system().entryKind(string(path))),
    isLink: (path) => system().isLink(string(path)),
    checkWritable: (path) => system().checkWritable(string(path)),
    realPath: (path) => offer(system().realPath(string(path))),
    listFolder: (path) => offerList(system().listFolder(string(path))),
    makeFolder: (path) => system().makeFolder(string(path)),
    rename: (from, to) => system().rename(string(from), string(to)),
    remove: (path) => system().remove(string(path)),
    open: (path, access) => system().open(string(path), ACCESSES[access]),
    read: (descriptor, room, size) => system().read(descriptor, memory.bytes(room, size)),
    write: (descriptor, bytes, size) => system().write(descriptor, memory.bytes(bytes, size)),
    close: (descriptor) => system().close(descriptor),
    fileSize: (descriptor) => system().fileSize(descriptor) ?? -1,
    copyRights: (descriptor, path) => system().copyRights(descriptor, string(path)),
    words: () => offerList(words()),
    variable: (name) => offer(system().variable(string(name)) ?? fail("ENOENT")),
    isTerminal: (descriptor) => system().isTerminal(descriptor),
    awaitInput: (milliseconds) => system().awaitInput(milliseconds),
    holdInterrupts: (holds) => system().holdInterrupts(holds !== 0),
    isAlive: (id) => system().isAlive(id),
    isProgram: (path) => system().isProgram(string(path)),
    runProgram: (call, input, size, result) => {
      const ending = system().runProgram(memory.strings(call), memory.bytes(input, size));
      memory.setWord(result, ending.status);
      memory.setWord(result + POINTER_SIZE, ending.signal);
    },
  };
  return Object.fromEntries(Object.entries(all).map(([name, each]) => [name, answering(each)]));
}
