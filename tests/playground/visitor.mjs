// A user of the playground, who opens it from the disk with the network off.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const tools = createRequire(new URL("../../build-aux/", import.meta.url));
const ONLY_A_HANG = 300_000;

export const PAGE = pathToFileURL(join(process.env.PLAYGROUND, "index.html")).href;

export function launch() {
  return tools("playwright-core").chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: process.env.CHROMIUM_FLAGS?.split(" "),
    timeout: ONLY_A_HANG,
  });
}

export class Visitor {
  /** Errors of scripts, refusals by the page's policy, and requests for anything but its files. */
  troubles = [];

  static async arrive(browser, { url = PAGE, ...options } = {}) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ offline: true, permissions, ...options });
    context.setDefaultTimeout(ONLY_A_HANG);
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(url);
    await visitor.settle();
    return visitor;
  }

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.troubles.push(error.stack));
    page.on("console", (entry) => entry.type() === "error" && this.troubles.push(entry.text()));
    page.on("request", (request) => {
      if (!/^(file|blob|data):/.test(request.url())) {
        this.troubles.push(request.url());
      }
    });
  }

  settle() {
    return this.page.waitForSelector("body[aria-busy=false]");
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  /** Pastes over all that an editor holds, and does not wait for the results. */
  async startPaste(editor, text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.focus(`#${editor}-editor .cm-content`);
    await this.press("Control+a", "Control+v");
  }

  async paste(editor, text) {
    await this.startPaste(editor, text);
    await this.settle();
  }

  async pickExample(name) {
    await this.page.selectOption("#examples", name);
    await this.awaitName(name);
  }

  async awaitName(name) {
    await this.page.waitForFunction((it) => document.getElementById("name").value === it, name);
    await this.settle();
  }

  async openTab(name) {
    await this.page.getByRole("tab", { name }).click();
    await this.settle();
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  async text(selector) {
    return (await this.texts(selector)).join("");
  }

  async contents(editor) {
    return (await this.texts(`#${editor}-editor .cm-line`)).join("\n");
  }

  /** Each row of a list, with a space between its parts. */
  rows(list, which = "") {
    return this.page.$$eval(`#${list} .row${which}`, (rows) =>
      rows.map((row) =>
        [...row.children]
          .map((part) => part.textContent)
          .join(" ")
          .trim(),
      ),
    );
  }

  async chosenRow(list) {
    return (await this.rows(list, "[aria-selected=true]")).join();
  }

  async toast() {
    return this.page.locator("#toast:not(:empty)").textContent();
  }
}
