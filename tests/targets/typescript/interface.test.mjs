// The interface of generated TypeScript. GENERATED names a folder with json.js, xml.js and cuts.js.
import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";
import vm from "node:vm";

const load = (name) => import(`${process.env.GENERATED}/${name}.js`);
const [json, xml, cuts] = await Promise.all(["json", "xml", "cuts"].map(load));

const encode = (text) => new TextEncoder().encode(text);
const describe = (events) => [...events].map((event) => JSON.stringify(event));
const tokensOf = (source) => [...json.parseDocument(source)].filter(({ tag }) => tag === "token");

function* split(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size);
}

async function collect(parser) {
  const events = [];
  for await (const event of parser) events.push(event);
  return events;
}

test("every kind of source gives the same events", async () => {
  const text = `\ufeff{"é😀": [1, 2.5e3 true],\n "b": "open}${" ".repeat(70_000)}\n]`;
  const bytes = encode(text);
  const wanted = describe(json.parseDocument(text));
  assert.match(wanted.join(), /STRING is never closed/);
  const foreign = vm.runInNewContext("Uint8Array").from(bytes);
  for (const source of [bytes, Buffer.from(text), foreign, split(bytes, 1), split(text, 1)]) {
    assert.deepEqual(describe(json.parseDocument(source)), wanted);
  }
  const stream = new Blob([bytes]).stream();
  const readerOnly = { getReader: () => stream.getReader() };
  for (const source of [Readable.from(split(bytes, 7)), new Blob([bytes]).stream(), readerOnly]) {
    assert.deepEqual(describe(await collect(json.parseDocument(source))), wanted);
  }
});

test("cuts, recovery and limits read from chunks", () => {
  const samples = [
    [cuts.parseProgram, "(a, (b, c)) = (a + b + (c, d)); (a, b = c; ((a) + ; a é b; (a, b);"],
    [xml.parseDocument, '<a x="1" <b/><c y=2>é<!-- --></c>b></a> <!-- open'],
  ];
  for (const [parse, text] of samples) {
    for (let maxBufferBytes = 0; maxBufferBytes < 40; maxBufferBytes++) {
      const wanted = describe(parse(text, { maxBufferBytes }));
      assert.deepEqual(describe(parse(split(encode(text), 1), { maxBufferBytes })), wanted);
    }
  }
});

test("a source is read only when no event is ready", () => {
  const chunks = ["[1,", "2]"].values();
  const parser = json.parseDocument(chunks);
  const tags = Array.from({ length: 8 }, () => parser.next().value.tag);
  assert.equal(tags.join(" "), "enter enter enter token enter token exit token");
  assert.deepEqual([...chunks], ["2]"]);
});

test("a failed read stops the parser", async () => {
  function* chunks() {
    yield "[1, ";
    throw new Error("broken");
  }
  async function* later() {
    yield* chunks();
  }
  for (const parser of [json.parseDocument(chunks()), json.parseDocument(later())]) {
    const [{ error }, ...exits] = (await collect(parser)).slice(-4);
    assert.equal(error.message, "the input could not be read");
    assert.equal(exits.map(({ tag }) => tag).join(" "), "exit exit exit");
    assert.deepEqual([parser.status, parser.readError.message], ["readError", "broken"]);
  }
});

test("leaving an asynchronous loop closes the source", async () => {
  const stream = Readable.from(["[1,", "2]"]);
  for await (const event of json.parseDocument(stream)) if (event.tag === "token") break;
  assert.ok(stream.destroyed);
});

test("indexes after an emoji and a lone surrogate", () => {
  const text = '\ufeff["😀", "\udc80\ud800",\n"\ufffd", 7]';
  const tokens = tokensOf(text);
  assert.equal(tokens.map((token) => token.text).join(""), text.slice(1));
  for (const token of tokens) assert.ok(text.startsWith(token.text, token.index));
  assert.equal(tokens.at(-2).index, 19);
  assert.deepEqual(tokens.at(-2).span.start, { offset: 29, line: 2, column: 6 });
});

test("positions in any order", () => {
  const bytes = encode(`[${'"é😀", "€",\n'.repeat(200)}1]`);
  const wanted = tokensOf(bytes).map((token) => token.span);
  const tokens = tokensOf(bytes).reverse();
  assert.deepEqual(tokens.map((token) => token.span).reverse(), wanted);
});

test("a long token from a stream", () => {
  const [token] = tokensOf(split(`"${"x".repeat(5_000_000)}"`, 100));
  assert.equal(token.text.length, 5_000_002);
});

test("tree", async () => {
  const text = ' {"a": [1 2]} ';
  const later = await json.buildTreeAsync(json.parseDocument(Readable.from([text])));
  for (const { root, children, errors } of [json.buildTree(json.parseDocument(text)), later]) {
    const member = [...root.walk()].find((each) => each.rule === json.RuleKind.Member);
    assert.equal(member.child(json.Label.Key).text, '"a"');
    assert.deepEqual([member.span.start.column, member.span.end.column], [3, 13]);
    assert.equal(children.map((each) => each.text).join("|"), ' |{"a": [1 2]}| ');
    assert.equal(errors.map((error) => error.message).join(), "expected `,`");
  }
});

test("a node has the text of dropped tokens", async () => {
  const nodesOf = ({ root }) => [...root.walk()].filter(({ tag }) => tag === "node");
  const value = `{"é😀" : [1, : 2],${" ".repeat(200_000)}"\ufffd" : [ ] }`;
  for (const text of [`\ufeff ${value} `, " "]) {
    const bytes = Buffer.from(text);
    const wanted = nodesOf(json.buildTree(json.parseDocument(text))).map(({ span }) => ({
      span,
      text: bytes.toString("utf8", span.start.offset, span.end.offset),
    }));
    assert.equal(wanted[0].text.trim(), text.trim());
    for (const options of [{ emitSkips: false }, { emitUnlabeledTokens: false }]) {
      const parse = (source) => json.parseDocument(source, options);
      for (const tree of [
        ...[text, bytes, split(bytes, 999)].map((source) => json.buildTree(parse(source))),
        json.buildTree([...parse(text)]),
        await json.buildTreeAsync(parse(Readable.from(split(bytes, 999)))),
      ]) {
        const found = nodesOf(tree).map(({ span, text }) => ({ span, text }));
        assert.deepEqual(found, wanted);
      }
    }
  }
});

test("an awaited source is read only when no event is ready", async () => {
  const seen = [];
  async function* lines() {
    for (const line of ["[1,\n", "2]\n"]) {
      seen.push("read");
      yield line;
    }
  }
  for await (const event of json.parseDocument(lines(), { emitSkips: false })) {
    if (event.tag === "token") seen.push(event.text);
  }
  assert.equal(seen.join(" "), "read [ 1 , read 2 ]");
});

test("a deep tree", () => {
  const text = "[".repeat(100_000) + "]".repeat(100_000);
  assert.equal(json.buildTree(json.parseDocument(text)).root.text, text);
});

test("two parsers side by side", () => {
  const [one, other] = [json.parseDocument("[1]"), xml.parseDocument("<a/>")];
  const next = () => [
    json.ruleKindName(one.next().value.rule),
    xml.ruleKindName(other.next().value.rule),
  ];
  assert.deepEqual([...next(), ...next()], ["document", "document", "value", "element"]);
});

test("wrong calls", () => {
  assert.throws(() => json.parseDocument(7), /the source must be/);
  assert.throws(() => json.parseDocument("", { startMode: 9 }), /not a mode/);
  assert.throws(() => json.parseDocument("", { maxDepth: -1 }), /maxDepth must be/);
});
