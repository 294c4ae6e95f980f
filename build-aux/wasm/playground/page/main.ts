import { Address } from "./address";
import { builtIn } from "./built-in";
import { byId } from "./dom";
import type { Work } from "./link";
import { Playground } from "./playground";
import { loadSetup, RemoteCompiler } from "./remote-compiler";
import { makeMovable } from "./splitter";
import * as toolbar from "./toolbar";

const FIRST_EXAMPLE = "json";

function firstWork(): Work {
  const example = builtIn.examples.find((each) => each.name === FIRST_EXAMPLE);
  return { ...(example ?? builtIn.examples[0]), rule: "" };
}

async function main(): Promise<void> {
  byId("version").textContent = builtIn.version;
  document.querySelectorAll<HTMLElement>("[role=separator]").forEach(makeMovable);

  const setup = await loadSetup();
  const address: Address = new Address(() => playground.work);
  const playground: Playground = new Playground(new RemoteCompiler(setup), () => {
    address.saveSoon();
    toolbar.showExampleOf(playground.grammar.text);
  });
  toolbar.setUpExamples(playground, address);
  toolbar.setUpSharing(address);
  playground.load((await address.read()) ?? firstWork());
  window.addEventListener("popstate", async () => {
    playground.load((await address.read()) ?? playground.work);
  });

  // Buttons have a compiler of their own, which typing does not stop.
  const compiler = new RemoteCompiler(setup);
  toolbar.setUpFormatting(playground, compiler);
  await toolbar.setUpDownload(playground, compiler);
}

main().catch((error: Error) => {
  byId("grammar-status").dataset.state = "error";
  byId("grammar-status").textContent = `This browser cannot run the playground: ${error.message}`;
});
