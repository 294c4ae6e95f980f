import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

import type { Message, Range } from "../compiler/results";
import { byId } from "./dom";
import { MessageWriter, tally } from "./messages";

// Tab is not bound, so that it leaves an editor as it does any other field.
const COMMON: Extension = [
  lintGutter(),
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  drawSelection(),
  bracketMatching(),
  syntaxHighlighting(classHighlighter),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
  keymap.of([{ key: "F8", run: nextDiagnostic }]),
];

/** An editor, with its line of status and its list of messages. `id` begins their ids. */
export class Editor {
  readonly view: EditorView;

  constructor(
    private readonly id: string,
    extensions: Extension,
  ) {
    const name = EditorView.contentAttributes.of({ "aria-labelledby": `${id}-title` });
    const parent = byId(`${id}-editor`);
    this.view = new EditorView({ parent, extensions: [COMMON, name, extensions] });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** One step of undo takes this back. */
  replace(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of("full"),
    });
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** The messages must be about the text as it is now. `success` is shown unless one is an error. */
  report(messages: Message[], success: string): void {
    const { state } = this.view;
    const writer = new MessageWriter(state.doc, (range) => this.go(range));
    this.view.dispatch(setDiagnostics(state, writer.diagnostics(messages)));
    byId(`${this.id}-messages`).replaceChildren(...writer.listItems(messages));

    const hasErrors = messages.some((each) => each.severity === "error");
    const words = [hasErrors ? "" : success, tally(messages)].filter((each) => each !== "");
    const mildState = messages.length > 0 ? "warning" : "ok";
    this.setStatus(hasErrors ? "error" : mildState, words.join("; "));
  }

  setStatus(state: "ok" | "warning" | "error" | "busy" | "idle", text: string): void {
    const status = byId(`${this.id}-status`);
    status.dataset.state = state;
    status.textContent = status.title = text;
  }

  // The text may have become shorter since the message was made.
  private go(range: Range): void {
    const within = (index: number): number => Math.min(index, this.view.state.doc.length);
    const selection = { anchor: within(range.from), head: within(range.to) };
    this.view.dispatch({ selection, scrollIntoView: true, userEvent: "select" });
    this.view.focus();
  }
}
