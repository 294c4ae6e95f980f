import { fail } from "../../host/errors";
import {
  type Access,
  type Ending,
  type EntryKind,
  STANDARD_ERROR,
  STANDARD_INPUT,
  STANDARD_OUTPUT,
  type System,
} from "../../host/system";

class MemoryFile {
  private room = new Uint8Array();
  private size = 0;

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.room.subarray(0, this.size);
  }

  append(bytes: Uint8Array): this {
    if (this.size + bytes.length > this.room.length) {
      const larger = new Uint8Array(2 * (this.size + bytes.length));
      larger.set(this.bytes);
      this.room = larger;
    }
    this.room.set(bytes, this.size);
    this.size += bytes.length;
    return this;
  }
}

function fileOf(text: string): MemoryFile {
  return new MemoryFile().append(new TextEncoder().encode(text));
}

/** Folders are implied by the paths of files, which have one spelling each. */
function plain(path: string): string {
  return new URL(path.split("/").map(encodeURIComponent).join("/"), "file:///").pathname
    .split("/")
    .filter((part) => part !== "")
    .map(decodeURIComponent)
    .join("/");
}

/** Files in memory, and no other process. */
export class MemorySystem implements System {
  readonly hasWindowsPaths = false;
  private readonly files = new Map<string, MemoryFile>();
  private readonly openFiles: { file: MemoryFile; position: number }[] = [];

  constructor(texts: Record<string, string>, input = "") {
    for (const [path, text] of Object.entries(texts)) {
      this.files.set(plain(path), fileOf(text));
    }
    this.openFiles[STANDARD_INPUT] = { file: fileOf(input), position: 0 };
    this.openFiles[STANDARD_OUTPUT] = { file: new MemoryFile(), position: 0 };
    this.openFiles[STANDARD_ERROR] = { file: new MemoryFile(), position: 0 };
  }

  printed(descriptor: number): string {
    return new TextDecoder().decode(this.openFiles[descriptor].file.bytes);
  }

  /** By their paths within the folder. */
  filesIn(folder: string): Map<string, Uint8Array<ArrayBuffer>> {
    const start = plain(folder) && `${plain(folder)}/`;
    const within = [...this.files].filter(([path]) => path.startsWith(start));
    return new Map(within.map(([path, file]) => [path.slice(start.length), file.bytes]));
  }

  entryKind(path: string): EntryKind {
    if (this.files.has(plain(path))) {
      return "file";
    }
    return this.filesIn(path).size > 0 ? "folder" : fail("ENOENT");
  }

  isLink(): boolean {
    return false;
  }

  checkWritable(path: string): void {
    this.entryKind(path);
  }

  realPath(path: string): string {
    this.entryKind(path);
    return `/${plain(path)}`;
  }

  listFolder(path: string): string[] {
    return [...new Set([...this.filesIn(path).keys()].map((each) => each.split("/")[0]))];
  }

  makeFolder(): void {}

  rename(from: string, to: string): void {
    this.files.set(plain(to), this.files.get(plain(from)) ?? fail("ENOENT"));
    this.remove(from);
  }

  remove(path: string): void {
    this.files.delete(plain(path));
  }

  open(path: string, access: Access): number {
    if (access === "create") {
      this.files.set(plain(path), this.files.has(plain(path)) ? fail("EEXIST") : new MemoryFile());
    }
    const file = this.files.get(plain(path)) ?? fail("ENOENT");
    return this.openFiles.push({ file, position: 0 }) - 1;
  }

  read(descriptor: number, room: Uint8Array): number {
    const open = this.openFiles[descriptor];
    const piece = open.file.bytes.subarray(open.position, open.position + room.length);
    room.set(piece);
    open.position += piece.length;
    return piece.length;
  }

  write(descriptor: number, bytes: Uint8Array): void {
    this.openFiles[descriptor].file.append(bytes);
  }

  close(): void {}

  fileSize(descriptor: number): number {
    return this.openFiles[descriptor].file.bytes.length;
  }

  copyRights(): void {}

  variable(): undefined {
    return undefined;
  }

  isTerminal(): boolean {
    return false;
  }

  awaitInput(): boolean {
    return true;
  }

  holdInterrupts(): void {}

  isAlive(): boolean {
    return false;
  }

  isProgram(): boolean {
    return false;
  }

  runProgram(): Ending {
    return fail("ENOTSUP");
  }
}
