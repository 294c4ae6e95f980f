// Usage: node evaluate.js GRAMMAR.js < TEXTS.json
// Evaluates a grammar with a stand-in for tree-sitter's notation, and prints it as JSON. For each
// text, it adds the length of the longest prefix that each token matches, in codepoints.
"use strict";

const fs = require("node:fs");
const vm = require("node:vm");

function call(type) {
  return (...parts) => ({ type, parts });
}

const symbols = new Proxy({}, { get: (_, name) => ({ type: "symbol", name }) });

const notation = {
  module: {},
  grammar: (options) => options,
  blank: call("seq"),
  seq: call("seq"),
  choice: call("choice"),
  optional: call("optional"),
  repeat: call("repeat"),
  repeat1: call("repeat1"),
  field: call("field"),
  alias: (original) => original,
  prec: { left: call("left"), right: call("right"), dynamic: call("dynamic") },
  token: { immediate: (pattern) => pattern },
};

function matcher(pattern) {
  if (typeof pattern === "string") {
    return (text) => text === pattern;
  }
  const whole = new RegExp(`^(?:${pattern.source})$`, pattern.flags);
  return (text) => whole.test(text);
}

function longestPrefix(matches, text) {
  const codepoints = [...text];
  let length = codepoints.length;
  while (length >= 0 && !matches(codepoints.slice(0, length).join(""))) {
    length--;
  }
  return length < 0 ? null : length;
}

const source = fs.readFileSync(process.argv[2], "utf8");
const grammar = vm.runInNewContext(source, notation);
const texts = JSON.parse(fs.readFileSync(0, "utf8"));
const result = { name: grammar.name, rules: {}, tokens: {} };

for (const key of ["extras", "word", "precedences", "conflicts"]) {
  result[key] = grammar[key]?.(symbols);
}
for (const [name, define] of Object.entries(grammar.rules)) {
  const body = define(symbols);
  if (body.type) {
    result.rules[name] = body;
  } else {
    const matches = matcher(body);
    const lengths = texts.map((text) => longestPrefix(matches, text));
    result.tokens[name] = { source: body.source, lengths };
  }
}
process.stdout.write(JSON.stringify(result));
