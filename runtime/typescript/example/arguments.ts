// The command line of the events program.
// @if standalone
import { Mode, modeName, RuleKind, ruleKindName } from "../names.js";
import { type Options } from "../api/options.js";
import { START_RULE } from "./main.js";

export { readArguments, type Request, USAGE };
// @end

const USAGE = `usage: events [--rule R] [--mode M] [--drop-skips] [--drop-unlabeled-tokens]
              [--max-depth N] [--max-buffer-bytes N] [--interactive]
              [--max-backtrack-tokens N] [FILE]...`;

interface Request {
  rule: RuleKind;
  options: Options;
  paths: string[];
}

/** Returns undefined if the option or its value is wrong. */
function readOption(name: string, value: string): (Options & { rule?: RuleKind }) | undefined {
  const rule = Object.values(RuleKind).find((each) => ruleKindName(each) === value);
  const startMode = Object.values(Mode).find((each) => modeName(each) === value);
  const isSize = /^\d+$/.test(value);
  if (name === "--rule" && rule !== undefined) return { rule };
  if (name === "--mode" && startMode !== undefined) return { startMode };
  if (name === "--max-depth" && isSize) return { maxDepth: Number(value) };
  if (name === "--max-buffer-bytes" && isSize) return { maxBufferBytes: Number(value) };
  if (name === "--max-backtrack-tokens" && isSize) return { maxBacktrackTokens: Number(value) };
  return undefined;
}

/** Returns the word that is wrong, if there is one. */
function readArguments(words: string[]): Request | string {
  let settings: Options & { rule: RuleKind } = { rule: START_RULE };
  const paths = [];
  for (let word; (word = words.shift()) !== undefined;) {
    if (word === "-" || !word.startsWith("-")) {
      paths.push(word);
    } else if (word === "--drop-skips") {
      settings = { ...settings, emitSkips: false };
    } else if (word === "--drop-unlabeled-tokens") {
      settings = { ...settings, emitUnlabeledTokens: false };
    } else if (word === "--interactive") {
      settings = { ...settings, interactive: true };
    } else {
      const [name = "", ...value] = word.split("=");
      const option = readOption(name, value.length > 0 ? value.join("=") : (words.shift() ?? ""));
      if (!option) return word;
      settings = { ...settings, ...option };
    }
  }
  const { rule, ...options } = settings;
  return { rule, options, paths: paths.length > 0 ? paths : ["-"] };
}
