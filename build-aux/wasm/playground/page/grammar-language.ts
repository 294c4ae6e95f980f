// Colours for a grammar. They must follow each key at once, so they do not come from the compiler.
import { StreamLanguage, type StringStream } from "@codemirror/language";

interface State {
  /** Between `->` and `;`. */
  isInActions: boolean;
  /** ANTLR has comments of several lines. */
  isInComment: boolean;
}

const NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";

/** The first pattern that matches gives the tag. */
const TAGS: [RegExp, string][] = [
  [/^\/\/.*/, "comment"],
  [/^("(\\.|[^"\\])*"?|'(\\.|[^'\\])*'?)(i\b)?/, "string"],
  [/^\\[pP]\{[^}]*\}?/, "string"],
  [/^@\w*/, "keyword"],
  [new RegExp(`^(${NAME}:|[#$]${NAME})`, "u"), "labelName"],
  [/^_*\p{Lu}[\p{L}\p{N}_]*/u, "typeName"],
  [new RegExp(`^${NAME}`, "u"), "variableName"],
  [/^\d+/, "number"],
  [/^(->|=>|\.\.|[=|?*+!.;])/, "operator"],
];

function readToken(stream: StringStream, state: State): string | null {
  if (state.isInComment || stream.match("/*")) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) {
      stream.skipToEnd();
    }
    return "comment";
  }
  const tag = TAGS.find(([pattern]) => stream.match(pattern))?.[1];
  if (!tag) {
    stream.next();
    return null;
  }
  const text = stream.current();
  state.isInActions = text === "->" || (state.isInActions && text !== ";");
  return state.isInActions && tag === "variableName" ? "keyword" : tag;
}

export const grammarLanguage = StreamLanguage.define<State>({
  startState: () => ({ isInActions: false, isInComment: false }),
  token: readToken,
  languageData: { commentTokens: { line: "//" } },
});
