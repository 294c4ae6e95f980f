// What the parse adds to the input's editor: colours, repairs, and the text of the chosen node.
import { type Extension, type Range as Ranged, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";

import type { Range, TreeNode } from "../compiler/results";
import { scrolledTo, span } from "./dom";

const LONGEST_MISSING = 24;

/** Stands where recovery inserted something. */
class Missing extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  override eq(other: Missing): boolean {
    return other.message === this.message;
  }

  toDOM(): HTMLElement {
    const wanted = this.message.replace(/^expected /, "").replace(/`([^`]+)`/g, "$1");
    const chip = span("inserted", wanted.length > LONGEST_MISSING ? "…" : wanted);
    chip.title = this.message;
    return chip;
  }
}

/** Decorations that move with the text until the next parse replaces them. */
class Layer {
  readonly replace = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}

const parseLayer = new Layer();
const choiceLayer = new Layer();

export const inputMarks: Extension = [parseLayer.field, choiceLayer.field];

function marksOf({ type, name, tint, from, to }: TreeNode): Ranged<Decoration>[] {
  if (type === "missing") {
    return [Decoration.widget({ widget: new Missing(name), side: 1 }).range(from)];
  }
  const isDropped = type === "garbage" || type === "failure";
  const className = isDropped ? "dropped" : tint && `tok-${tint}`;
  return className && from < to ? [Decoration.mark({ class: className }).range(from, to)] : [];
}

export function markNodes(view: EditorView, nodes: TreeNode[]): void {
  view.dispatch({ effects: parseLayer.replace.of(Decoration.set(nodes.flatMap(marksOf), true)) });
}

// CodeMirror's own scrolling would move the page too, and on a narrow screen hide the tree.
function scrollTo(view: EditorView, index: number): void {
  const frame = view.scrollDOM;
  const line = view.lineBlockAt(index);
  const left = (index - line.from) * view.defaultCharacterWidth;
  frame.scrollTop = scrolledTo(frame.scrollTop, frame.clientHeight, line.top, 2 * line.height);
  frame.scrollLeft = scrolledTo(frame.scrollLeft, frame.clientWidth, left, frame.clientWidth / 3);
}

export function markChoice(view: EditorView, range: Range | undefined, scrolls: boolean): void {
  const isInText = range !== undefined && range.to <= view.state.doc.length;
  const hasWidth = isInText && range.from < range.to;
  const marks = hasWidth ? [Decoration.mark({ class: "chosen" }).range(range.from, range.to)] : [];
  view.dispatch({ effects: choiceLayer.replace.of(Decoration.set(marks)) });
  if (isInText && scrolls) {
    scrollTo(view, range.from);
  }
}
