// Reads what `--diagnostics json` prints.
import type { Indexer } from "./offsets";
import type { Message, Note } from "./results";

interface Diagnostic {
  severity: Note["severity"];
  message: string;
  span: { file: string; start: { line: number; offset: number }; end: { offset: number } } | null;
  notes?: Diagnostic[];
}

/** For each file that is in the editor. */
export type Indexers = Map<string, Indexer>;

function noteOf({ severity, message, span }: Diagnostic, indexers: Indexers): Note {
  if (!span) {
    return { severity, text: message };
  }
  const indexer = indexers.get(span.file);
  if (!indexer) {
    return { severity, text: `${span.file}:${span.start.line}: ${message}` };
  }
  const range = { from: indexer(span.start.offset), to: indexer(span.end.offset) };
  return { severity, text: message, range };
}

// The lack of memory is told in plain text.
function messageOf(line: string, indexers: Indexers): Message {
  if (!line.startsWith("{")) {
    return { severity: "error", text: line, notes: [] };
  }
  const diagnostic = JSON.parse(line) as Diagnostic;
  const notes = (diagnostic.notes ?? []).map((note) => noteOf(note, indexers));
  return { ...noteOf(diagnostic, indexers), notes };
}

export function readMessages(printed: string, indexers: Indexers): Message[] {
  const lines = printed.split("\n").filter((line) => line !== "");
  return lines.map((line) => messageOf(line, indexers));
}
