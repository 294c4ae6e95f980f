// The first argument is `typed` or `untyped`.
import * as parser from "./subject.js";
import * as syntax from "./subject-syntax.js";
import { timeParser } from "./timer.mjs";

function countUntyped(node) {
  let count = node.rule;
  for (const child of node.children) {
    count += child.tag === "node" ? countUntyped(child) : (child.label ?? 0);
  }
  return count;
}

function countTyped(node) {
  let count = 0;
  if (node.type === "table") {
    for (const member of node.member) count += member.key.kind + countTyped(member.value);
  } else if (node.type === "sequence") {
    for (const item of node.value) count += countTyped(item);
  } else {
    count = node.word.kind;
  }
  return count;
}

function parseUntyped(text) {
  const tree = parser.buildTree(parser.parseDocument(text));
  return tree.errors.length === 0 && countUntyped(tree.root) >= 0;
}

function parseTyped(text) {
  try {
    return countTyped(syntax.parseDocument(text).value) >= 0;
  } catch (error) {
    if (error instanceof syntax.ParseError) return false;
    throw error;
  }
}

timeParser(process.argv[2] === "typed" ? parseTyped : parseUntyped, process.argv.slice(3));
