// Tells what acorn makes of each file, as references.py describes. The first argument is acorn.
import { readFileSync } from "node:fs";

const { parse } = await import(process.argv[2]);

function parseAs(text, sourceType) {
  const tokens = [];
  const options = { ecmaVersion: 2022, allowHashBang: true, sourceType, onToken: tokens };
  try {
    return { tree: parse(text, { ...options, allowReturnOutsideFunction: true }), tokens };
  } catch {
    return null;
  }
}

function nodesOf(tree) {
  const nodes = [];
  for (const pending = [tree]; pending.length > 0;) {
    const node = pending.pop();
    nodes.push(node);
    for (const child of Object.values(node).flat()) {
      if (typeof child?.type === "string") pending.push(child);
    }
  }
  return nodes;
}

/** By index in the text: the offset in its UTF-8. */
function offsetsOf(text) {
  const offsets = [0];
  for (const character of text) {
    const end = offsets.at(-1) + Buffer.byteLength(character);
    offsets.push(...Array(character.length).fill(end));
  }
  return offsets;
}

function read(text) {
  const parsed = parseAs(text, "script") ?? parseAs(text, "module");
  if (!parsed) return { is_valid: false, tokens: [], calls: [], binaries: [] };
  const offsets = offsetsOf(text);
  const nodes = nodesOf(parsed.tree);
  const spans = (list) => list.map(({ start, end }) => [offsets[start], offsets[end]]);
  const ofType = (...types) => spans(nodes.filter(({ type }) => types.includes(type)));
  return {
    is_valid: true,
    tokens: spans(parsed.tokens.filter(({ start, end }) => end > start)),
    calls: ofType("CallExpression"),
    binaries: ofType("BinaryExpression", "LogicalExpression"),
  };
}

for (const path of process.argv.slice(3)) {
  console.log(JSON.stringify(read(readFileSync(path, "utf8"))));
}
