// Events as the lines of `parsuna parse --events`.
// @if standalone
import { type Event } from "../api/events.js";
import { Label, labelName, ruleKindName, tokenKindName } from "../names.js";
import { type Pos, type Span } from "../api/positions.js";

export { showEvent };
// @end

/** As a JSON string, but with `\xNN` for a byte that is not UTF-8. */
function quoted(text: string): string {
  const unstray = (escape: string, byte?: string) => (byte ? `\\x${byte}` : escape);
  return JSON.stringify(text).replace(/\\(?:udc(..)|.)/g, unstray);
}

function showPos({ line, column, offset }: Pos): string {
  return `${line}:${column}@${offset}`;
}

function showSpan({ start, end }: Span): string {
  return `${showPos(start)}-${showPos(end)}`;
}

function showLabel(label: Label | null): string {
  return label === null ? "" : `${labelName(label)}:`;
}

function showEvent(event: Event): string {
  switch (event.tag) {
    case "enter":
    case "exit": {
      const name = showLabel(event.label) + ruleKindName(event.rule);
      return `${showPos(event.pos)} ${event.tag} ${name}\n`;
    }
    case "token":
    case "garbage": {
      const name = showLabel(event.label) + tokenKindName(event.kind);
      return `${showSpan(event.span)} ${event.tag} ${name} ${quoted(event.text)}\n`;
    }
    case "error":
      return `${showSpan(event.error.span)} error ${quoted(event.error.message)}\n`;
  }
}
