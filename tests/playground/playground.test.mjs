import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { launch, PAGE, Visitor } from "./visitor.mjs";

const JSON_GRAMMAR = fileURLToPath(new URL("../../grammar/examples/json.parsuna", import.meta.url));
const PAIR = "pair = key:WORD WORD;\nWORD = !' '+;\nSPACE = ' ' -> skip;";

const browser = await launch();
after(() => browser.close());

function scenario(name, steps, options) {
  test(name, async () => {
    const visitor = await Visitor.arrive(browser, options);
    await steps(visitor, visitor.page);
    assert.deepEqual(visitor.troubles, []);
    await visitor.page.context().close();
  });
}

scenario("each example parses its sample, and Back returns to earlier work", async (user, page) => {
  for (const name of await user.texts("#examples option:enabled")) {
    await user.pickExample(name);
    assert.equal(await page.getAttribute("#grammar-status", "data-state"), "ok", name);
    if (await page.isHidden("#input-editor .cm-placeholder")) {
      assert.match(await user.text("#input-status"), /^Valid/, name);
    }
  }
  await page.fill("#name", "mine");
  await user.paste("grammar", PAIR);
  assert.equal(await page.inputValue("#examples"), "your own");
  await user.pickExample("calc");
  await page.goBack();
  await user.awaitName("mine");
  assert.equal(await user.contents("grammar"), PAIR);
});

scenario(
  "the events are the program's, and repairs are shown",
  async (user) => {
    const input = '{"é😀" 1, "a": [: true], "b": [2}';
    await user.paste("input", input);
    assert.deepEqual(await user.texts("#input-editor .inserted"), [":", "]"]);
    assert.deepEqual(await user.texts("#input-editor .dropped"), [":"]);
    assert.deepEqual(await user.texts("#input-messages li > :not(.message) > .place"), [
      "1:7",
      "1:16",
      "1:32",
    ]);
    assert.deepEqual(await user.rows("tree", ".garbage"), ["dropped COLON :"]);

    await user.openTab("Events");
    await user.page.check("#skips");
    const call = [JSON_GRAMMAR, "parse", "--events"];
    const wanted = spawnSync(process.env.PARSUNA, call, { input, encoding: "utf8" }).stdout;
    assert.deepEqual(await user.rows("events"), wanted.trimEnd().split("\n"));
  },
  { viewport: { width: 1280, height: 1600 } },
);

scenario("a node marks its text, and the caret chooses its node", async (user, page) => {
  await user.paste("input", '["😀", {"é": 1}]');
  await page.locator("#tree .row", { hasText: "member" }).click();
  assert.equal(await user.text(".chosen"), '"é": 1');
  await user.press("ArrowLeft");
  assert.deepEqual((await user.rows("tree")).slice(-3), ["member", "RBRACE }", "RBRACK ]"]);

  await page.focus("#input-editor .cm-content");
  await user.press("End", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  assert.equal(await user.chosenRow("tree"), "NUMBER 1");
  await user.openTab("Events");
  assert.match(await user.chosenRow("events"), /token NUMBER "1"$/);

  await user.paste("input", `[${"\n".repeat(200)}${" ".repeat(300)}1]`);
  await page.locator("#events .row", { hasText: "LBRACK" }).click();
  await user.press("ArrowDown");
  const mark = await page.locator(".chosen").boundingBox();
  const frame = await page.locator("#input-editor").boundingBox();
  assert.ok(frame.x < mark.x && mark.x < frame.x + frame.width);
  assert.ok(frame.y < mark.y && mark.y < frame.y + frame.height);

  await page.selectOption("#rule", "array");
  await user.settle();
  await page.focus("#events");
  await user.press("Home");
  assert.equal(await user.chosenRow("events"), "1:1@0 enter array");
});

scenario("only entry points are offered as the start rule", async (user) => {
  await user.paste(
    "grammar",
    '@extended;\ntop = list<"x"> #some | "y" #one;\nlist<x> = x+;\nb = "b";',
  );
  assert.deepEqual(await user.texts("#rule option"), ["top", "b"]);
});

scenario("a fault is shown in place, and the last sound grammar goes on", async (user, page) => {
  await user.paste("grammar", `// 😀\n${PAIR}`);
  await user.press("Control+End");
  await page.keyboard.type(" other = pari;");
  await user.settle();
  assert.equal(await user.text("#grammar-editor .cm-lintRange-error"), "pari");
  assert.match(await user.text("#grammar-messages"), /undefined rule pari.*did you mean pair/);

  await user.paste("input", "a b");
  assert.deepEqual(await user.rows("tree"), ["pair", "key: WORD a", "WORD b"]);
  assert.match(await user.text("#stale"), /last version without errors/);
  await page.click("#download");
  assert.match(await user.toast(), /Cannot generate a parser: undefined rule pari/);

  await page.click("#grammar-messages .place");
  await page.keyboard.type("pair");
  await user.settle();
  assert.equal(await user.text("#grammar-status"), "2 tokens, 2 rules, LL(1)");
  assert.ok(await page.isHidden("#stale"));
});

scenario("diagrams follow the grammar, and text is never markup", async (user, page) => {
  const markup = "</svg></script><img/src=x/onerror=alert(1)>";
  await user.paste("input", `${markup} ${markup}`);
  await user.openTab("Diagrams");
  await user.paste("grammar", `// ${markup}\ntop = TAG _rest;\n_rest = TAG;\nTAG = "${markup}";`);
  assert.deepEqual(await user.texts(".card h3"), ["topstart", "_restfragment", "TAG"]);
  assert.ok((await user.text("#grammar-TAG svg")).includes(markup));
  await page.click("#grammar-top svg a:visible >> nth=1");
  assert.equal(await page.evaluate(() => document.activeElement.id), "grammar-_rest");
  assert.match(page.url(), /index.html(#work=[\w-]+)?$/);

  await user.openTab("Tree");
  assert.equal((await user.rows("tree"))[1], `TAG ${markup}`);
  await user.paste("grammar", `@import("${markup}");`);
  assert.ok((await user.text("#grammar-messages")).includes(markup));
  assert.equal(await page.locator("img[src^=x]").count(), 0);
});

scenario("a pasted grammar of ANTLR is converted, and Undo brings it back", async (user, page) => {
  const lexer = "/** Words. */\nlexer grammar L;\nWORD: [a-z]+ {act();};\nWS: ' ' -> skip;\n";
  const parser = "parser grammar ListParser;\noptions { tokenVocab = L; }\nlist: WORD+ EOF;\n";
  await user.paste("input", "a b");
  await user.paste("grammar", parser);
  assert.match(await user.text("#antlr"), /paste one below the other/);

  await user.paste("grammar", lexer + parser.replace("WORD+", "wrod"));
  assert.equal(await user.text("#grammar-editor .cm-lintRange-error"), "wrod");

  await user.paste("grammar", lexer + parser);
  assert.equal(await page.inputValue("#name"), "List");
  assert.deepEqual(await user.rows("tree"), ["list", "WORD a", "WORD b"]);
  assert.match(await user.text("#grammar-status"), /1 warning$/);
  assert.match(await user.text("#grammar-messages"), /\(line 3 of the original\)/);

  await user.press("Control+z");
  await user.settle();
  assert.equal(await user.contents("grammar"), lexer + parser);
  await page.click("#convert");
  await user.settle();
  assert.match(await user.contents("grammar"), /^list = WORD\+/m);
});

scenario("a link holds the work, and a damaged one says so", async (user, page) => {
  await user.paste("grammar", PAIR);
  await user.paste("input", "é 😀");
  await page.click("#share");
  await user.toast();
  const url = await page.evaluate(() => navigator.clipboard.readText());

  const friend = await Visitor.arrive(browser, { url });
  assert.deepEqual(await friend.rows("tree"), ["pair", "key: WORD é", "WORD 😀"]);
  const unlucky = await Visitor.arrive(browser, { url: url.slice(0, -9) });
  assert.match(await unlucky.toast(), /damaged/);
  assert.ok(url.startsWith(`${PAGE}#work=`));
});

// test_playground.py compares the archives with the program's files.
scenario("the parser for each target downloads, and a grammar is formatted", async (user, page) => {
  await page.waitForSelector("#target option", { state: "attached" });
  await page.check("#typed");
  for (const label of await user.texts("#target option")) {
    await page.selectOption("#target", { label });
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    await download.saveAs(join(process.env.DOWNLOADS, download.suggestedFilename()));
  }
  await user.paste("grammar", 'a=A;\n\nA="a";');
  await page.click("#format");
  await page.waitForSelector("#format[aria-busy=false]");
  assert.equal(await user.contents("grammar"), 'a = A;\n\nA = "a";\n');
});

scenario("a slow grammar is given up for the next one", async (user, page) => {
  const tokens = Array.from(
    { length: 200 },
    (_, at) => `T${at} = ('a'|'b')* 'a' ('a'|'b'){${99 + at}};`,
  );
  await user.startPaste("grammar", `a = T0;\n${tokens.join("\n")}`);
  await page.waitForSelector("#grammar-status[data-state=busy]");
  await user.paste("grammar", PAIR);
  assert.equal(await user.text("#grammar-status"), "2 tokens, 1 rule, LL(1)");
});

scenario(
  "a deep node is brought into sight, and a long tree has only the rows seen",
  async (user, page) => {
    await user.paste("input", "[".repeat(50));
    const [frame, name] = ["#tree", "#tree [aria-selected=true] .name"].map((it) =>
      page.locator(it),
    );
    const [outer, inner] = [await frame.boundingBox(), await name.boundingBox()];
    assert.ok(outer.x < inner.x && inner.x + inner.width < outer.x + outer.width);

    await user.paste("input", `[${"1,\n".repeat(30_000)}2]`);
    assert.match(await user.text("#input-status"), /only the first 100,000 events/);
    await page.focus("#tree");
    await user.press("End");
    assert.ok((await user.rows("tree")).length < 100);
    assert.match(await user.chosenRow("tree"), /NUMBER 1|COMMA ,|value/);
  },
);

scenario("Tab reaches every control, and arrows work the rest", async (user, page) => {
  const stops = [];
  while (stops.at(-1) !== "tree" && stops.length < 20) {
    await user.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.id || document.activeElement.role));
  }
  assert.equal(
    stops.join(" "),
    "examples share typed target download name format textbox separator rule textbox separator " +
      "tree-tab skips tree",
  );
  await user.press("Home", "ArrowRight", "ArrowDown", "ArrowDown");
  assert.equal(await user.chosenRow("tree"), "LBRACE {");
  await user.press("Shift+Tab", "Shift+Tab", "ArrowRight");
  assert.ok(await page.isVisible("#events"));
  const before = await page.locator("#input-editor").boundingBox();
  await user.press("Shift+Tab", "ArrowDown");
  assert.ok((await page.locator("#input-editor").boundingBox()).height > before.height);
});

scenario(
  "it fits a narrow, dark screen",
  async (user, page) => {
    await user.pickExample("lua_precedence");
    assert.equal(await page.evaluate(() => scrollY), 0);
    await user.openTab("Diagrams");
    const overflow = await page.$$eval("html, header, .bar", (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.outerHTML),
    );
    assert.deepEqual(overflow, []);
    const paper = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(paper, "rgb(17, 21, 28)");
  },
  { viewport: { width: 360, height: 700 }, colorScheme: "dark" },
);
