// Tells ANTLR's grammars from ours. A lexer and a parser may be pasted one after the other.

export interface AntlrFile {
  name: string;
  path: string;
  isLexer: boolean;
  /** Where the text begins in the editor. */
  start: number;
  text: string;
}

const COMMENT_OR_SPACE = /\s+|\/\/.*|\/\*[^]*?\*\//gy;
const HEADING = /(?:(lexer|parser)\s+)?grammar\s+([\p{L}\p{N}_]+)\s*;/u;

function headingsOf(text: string): RegExpExecArray[] {
  const first = new RegExp(HEADING, "uy");
  first.lastIndex = (text.match(COMMENT_OR_SPACE) ?? []).join("").length;
  const heading = first.exec(text);
  if (!heading) {
    return [];
  }
  const later = new RegExp(`(?<=^|;[ \\t]*)${HEADING.source}`, "gmu");
  later.lastIndex = first.lastIndex;
  return [heading, ...text.matchAll(later)];
}

/** The main file comes first. There is none if the text is not for ANTLR. */
export function antlrFilesOf(text: string): AntlrFile[] {
  const headings = headingsOf(text);
  const files = headings.map(({ 1: kind, 2: name, index }, number) => {
    const start = number === 0 ? 0 : index;
    const part = text.slice(start, headings[number + 1]?.index);
    return { name, path: `${name}.g4`, isLexer: kind === "lexer", start, text: part };
  });
  return files.sort((left, right) => Number(left.isLexer) - Number(right.isLexer));
}
