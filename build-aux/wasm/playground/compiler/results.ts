// What the worker tells the page. Every position counts the UTF-16 units of an editor's text.

export interface Range {
  from: number;
  to: number;
}

export interface Note {
  severity: "error" | "warning" | "note" | "help";
  text: string;
  /** Absent if it concerns no place in the editor's text. */
  range?: Range;
}

export interface Message extends Note {
  notes: Note[];
}

export interface Checked {
  messages: Message[];
  /** Present if the grammar is sound. */
  facts?: { summary: string; rules: string[]; startRule: string };
  /** Present if the text is for ANTLR. It has no `converted` if that failed. */
  antlr?: { name: string; converted?: string };
}

/** `missing` is an error where recovery inserted something, and `failure` is of the lexer. */
export type NodeType = "rule" | "token" | "skip" | "garbage" | "failure" | "error" | "missing";
export type Tint = "comment" | "keyword" | "string" | "number";

export interface TreeNode extends Range {
  type: NodeType;
  /** Of the rule or the token. An error has its message here. */
  name: string;
  label?: string;
  tint?: Tint;
  depth: number;
  /** These are indexes: of the parent, of the first node past this one's children, of its event. */
  parent?: number;
  end: number;
  event: number;
}

export interface ParseEvent {
  position: string;
  word: string;
  details: string;
  node: number;
}

export interface Parsed {
  /** Each comes before its children. */
  nodes: TreeNode[];
  events: ParseEvent[];
  messages: Message[];
  isCutShort: boolean;
}

export const MAX_EVENTS = 100_000;

export interface Setup {
  module: ArrayBuffer;
  /** The files that a grammar may import. */
  library: Record<string, string>;
}
