// Messages, as an editor's tooltips and as the list below it.
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";

import type { Message, Note, Range } from "../compiler/results";
import { counted, element, prose, span } from "./dom";

const MAX_LISTED = 100;

function noteElement(note: Note): HTMLElement {
  return span("note", span("severity", `${note.severity}: `), ...prose(note.text));
}

function bodyOf(message: Message): HTMLElement {
  return span("message", ...prose(message.text), ...message.notes.map(noteElement));
}

export function diagnosticsOf(messages: Message[]): Diagnostic[] {
  return messages.flatMap((message) => {
    const severity = message.severity === "error" ? "error" : "warning";
    const diagnostic = { severity, message: message.text } as const;
    const renderMessage = (): HTMLElement => bodyOf(message);
    return message.range ? [{ ...diagnostic, ...message.range, renderMessage }] : [];
  });
}

/** As the command line counts them. */
function placeOf(text: Text, index: number): string {
  const line = text.lineAt(index);
  return `${line.number}:${[...line.text.slice(0, index - line.from)].length + 1}`;
}

export function listItems(messages: Message[], text: Text, go: (range: Range) => void): Node[] {
  const items = messages.slice(0, MAX_LISTED).map((message) => {
    const { range, severity } = message;
    const place = range ? `${placeOf(text, range.from)} ` : "";
    const parts = [span(`place ${severity}`, place + severity), bodyOf(message)];
    const entry = element(range ? "button" : "div", "entry", ...parts);
    entry.onclick = () => range && go(range);
    return element("li", "", entry);
  });
  const rest = messages.length - items.length;
  return rest > 0 ? [...items, element("li", "entry", `and ${rest} more`)] : items;
}

/** Empty if there are none. */
export function tally(messages: Message[]): string {
  const counts = ["error", "warning"].map((severity) => {
    const count = messages.filter((each) => each.severity === severity).length;
    return count > 0 ? counted(count, severity) : "";
  });
  return counts.filter((each) => each !== "").join(", ");
}
