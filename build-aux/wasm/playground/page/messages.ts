// Messages, as an editor's tooltips and as the list below it.
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";

import type { Message, Note, Range } from "../compiler/results";
import { counted, element, prose, span } from "./dom";

const MAX_LISTED = 100;

/** Shows messages about one version of a text. `go` takes the user to a place in it. */
export class MessageWriter {
  constructor(
    private readonly text: Text,
    private readonly go: (range: Range) => void,
  ) {}

  diagnostics(messages: Message[]): Diagnostic[] {
    return messages.flatMap((message) => {
      const severity = message.severity === "error" ? "error" : "warning";
      const diagnostic = { severity, message: message.text } as const;
      const renderMessage = (): HTMLElement => this.body(message);
      return message.range ? [{ ...diagnostic, ...message.range, renderMessage }] : [];
    });
  }

  listItems(messages: Message[]): HTMLElement[] {
    const items = messages.slice(0, MAX_LISTED).map((message) => {
      const severity = span(`severity ${message.severity}`, message.severity);
      return element("li", "", severity, span("", ...this.place(message)), this.body(message));
    });
    const rest = span("message", `and ${messages.length - items.length} more`);
    return messages.length > items.length ? [...items, element("li", "", rest)] : items;
  }

  private body(message: Message): HTMLElement {
    const notes = message.notes.map((note) => {
      const severity = span("severity", `${note.severity}: `);
      return span("note", severity, ...prose(note.text), " ", ...this.place(note));
    });
    return span("message", ...prose(message.text), ...notes);
  }

  /** Columns count as they do on the command line. */
  private place({ range }: Note): HTMLElement[] {
    if (!range) {
      return [];
    }
    const line = this.text.lineAt(range.from);
    const column = [...line.text.slice(0, range.from - line.from)].length + 1;
    const button = element("button", "place", `${line.number}:${column}`);
    button.ariaLabel = `Go to line ${line.number}, column ${column}`;
    button.onclick = () => this.go(range);
    return [button];
  }
}

/** The message for when `original` has been replaced, so that its places can only be named. */
export function aboutOriginal(message: Message, original: Text): Message {
  const withoutRange = ({ severity, text, range }: Note): Note => {
    const place = range ? ` (line ${original.lineAt(range.from).number} of the original)` : "";
    return { severity, text: text + place };
  };
  return { ...withoutRange(message), notes: message.notes.map(withoutRange) };
}

/** Empty if there are none. */
export function tally(messages: Message[]): string {
  const counts = ["error", "warning"].map((severity) => {
    const count = messages.filter((each) => each.severity === severity).length;
    return count > 0 ? counted(count, severity) : "";
  });
  return counts.filter((each) => each !== "").join(", ");
}
