// A parser that awaits its input pauses in the middle of its work. GENERATED names a folder of
// compiled parsers, each of which also exports the classes whose work is counted here.
import assert from "node:assert/strict";
import { test } from "node:test";

const load = (name) => import(`${process.env.GENERATED}/${name}.js`);
const NAMES = ["json", "xml", "cuts", "ordered", "lua"];
const [json, xml, cuts, ordered, lua] = await Promise.all(NAMES.map(load));

const encode = (text) => new TextEncoder().encode(text);
const describe = (event) => JSON.stringify(event);

const SAMPLES = [
  [json.parseDocument, '\ufeff{"é😀": [1, 2.5e3, true],\n "b": {"c": [[], null]}\n}\n'],
  [xml.parseDocument, '<a x="1">\n<b/><c y="2">é&amp;\n<!-- x --></c>\n</a>\n'],
  [cuts.parseProgram, "(a, (b, c)) = (a + b + (c, d)); ((a) + b, c); a = b + c + d; (a, b);"],
  [ordered.parseProgram, "(a, (b, c)) = (a b, c); ((a), b c); x: a b c d e f g; y: a b c d: z;"],
  [lua.parseChunk, 'local a = f(1, "x")\nif a then\n b.c = [[\n]] --[[ é\n]] end\nreturn {a, 2}\n'],
];
const SLIPS = [...'()[]{}<>,;="\n é', "<!--", "@@"].map(encode).concat([[0xff], [0xe2, 0x82]]);

function seededRandom(seed) {
  return (bound) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % bound;
  };
}

function withSlips(bytes, count, random) {
  const broken = [...bytes];
  for (let slip = 0; slip < count; slip++) {
    const inserted = random(2) === 0 ? SLIPS[random(SLIPS.length)] : [];
    broken.splice(random(broken.length), random(4), ...inserted);
  }
  return Uint8Array.from(broken);
}

function* split(bytes, nextSize, log = []) {
  for (let at = 0; at < bytes.length;) {
    const end = at + nextSize();
    log.push(`read ${at}`);
    yield bytes.subarray(at, end);
    at = end;
  }
  log.push("read the end");
}

async function* awaited(chunks) {
  yield* chunks;
}

async function drain(parser, log = []) {
  for await (const batch of parser.batches()) for (const event of batch) log.push(describe(event));
  return log;
}

async function checkSplits(parse, bytes, options, random) {
  const context = JSON.stringify({ options, bytes: Buffer.from(bytes).toString("latin1") });
  const whole = parse(bytes, options);
  const wanted = Array.from(whole, describe);
  for (const nextSize of [() => 1, () => random(12)]) {
    const parser = parse(awaited(split(bytes, nextSize)), options);
    assert.deepEqual(await drain(parser), wanted, context);
    assert.equal(parser.status, whole.status, context);
  }
  const [pulled, paused] = [[], []];
  const byteByByte = (log) => split(bytes, () => 1, log);
  for (const event of parse(byteByByte(pulled), options)) pulled.push(describe(event));
  await drain(parse(awaited(byteByByte(paused)), options), paused);
  assert.deepEqual(paused, pulled, context);
}

test("pauses change neither the events nor when they come", async () => {
  const random = seededRandom(1);
  for (const [parse, text] of SAMPLES) {
    for (let round = 0; round < Number(process.env.ROUNDS); round++) {
      const bytes = withSlips(encode(text), round % 5, random);
      const limits = [{}, {}, { maxDepth: 1 + random(8) }, { maxBufferBytes: 1 + random(40) }];
      const options = { ...limits[random(4)], interactive: round % 2 === 1 };
      await checkSplits(parse, bytes, { ...options, emitSkips: random(4) > 0 }, random);
    }
  }
});

test("the window and the work budget of ordered rules", () => {
  const errors = (parser) => [...parser].filter(({ tag }) => tag === "error").length;
  const late = "y: a b c d e f:";
  assert.equal(errors(ordered.parseProgram(late)), 0);
  assert.ok(errors(ordered.parseProgram(late, { maxBacktrackTokens: 3 })) > 0);
  assert.throws(() => ordered.parseProgram(late, { maxBacktrackTokens: -1 }), RangeError);
  const costly = ordered.parseProgram(`@${",".repeat(2000)}=`);
  assert.deepEqual([errors(costly), costly.status], [1, "workLimit"]);
});

test("pauses in long tokens and long deletions", async () => {
  const long = "x".repeat(300);
  const samples = [
    [json.parseDocument, `[1 "${long}" 2, @"${long}", "${long}\n, ${"@".repeat(100)} 3]`],
    [json.parseDocument, `[1, ${": ".repeat(2500)} 2] 3 4`],
    [xml.parseDocument, `<a>${`<!-- ${long}\n`.repeat(3)}</a>`],
  ];
  for (const [parse, text] of samples) {
    for (const interactive of [false, true]) {
      await checkSplits(parse, encode(text), { interactive }, seededRandom(2));
    }
  }
});

/** Counts the bytes that are scanned and the choices that are made. */
function countWork({ Input, Lookahead, FastScanner }) {
  const counter = { work: 0 };
  const count = (prototype, name, cost) => {
    const method = prototype[name];
    prototype[name] = function (first, second, third) {
      const result = method.call(this, first, second, third);
      counter.work += cost(first, result);
      return result;
    };
  };
  count(Input.prototype, "byte", () => 1);
  count(Lookahead.prototype, "choice", () => 1);
  count(FastScanner.prototype, "scan", (start, end) => end - start);
  return counter;
}

test("small chunks take linear work", async () => {
  const counters = [json, cuts].map(countWork);
  const samples = [
    [json.parseDocument, (size) => `["${"x".repeat(size)}"]`],
    [json.parseDocument, (size) => `[${" ".repeat(size)}]`],
    [json.parseDocument, (size) => `["${"é".repeat(size)}`],
    [json.parseDocument, (size) => `[1 2, "${"x".repeat(size)}"]`],
    [json.parseDocument, (size) => `[@"${"x".repeat(size)}"]`],
    [json.parseDocument, (size) => `${"[".repeat(size)}${"]".repeat(size)}`],
    [cuts.parseProgram, (size) => `(a, ${"x".repeat(size)}) = b;`],
    [cuts.parseProgram, (size) => `(${"a, ".repeat(size)}a) = b;`],
  ];
  for (const [parse, textOf] of samples) {
    for (const interactive of [false, true]) {
      const workFor = async (size) => {
        for (const counter of counters) counter.work = 0;
        await drain(parse(awaited(split(encode(textOf(size)), () => 4)), { interactive }));
        return counters.reduce((sum, { work }) => sum + work, 0);
      };
      const [small, large] = [await workFor(1000), await workFor(4000)];
      assert.ok(small >= 1000 && large < 4.5 * small, `${textOf(2)}: ${small}, then ${large}`);
    }
  }
});
