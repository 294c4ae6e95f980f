// The menus and buttons that act on the whole of the user's work.
import type { Address } from "./address";
import { builtIn } from "./built-in";
import { byId, element } from "./dom";
import { announce } from "./notice";
import type { Playground } from "./playground";
import type { RemoteCompiler } from "./remote-compiler";

const DOWNLOAD_MILLISECONDS = 60_000;
const SPELLINGS: Partial<Record<string, string>> = { csharp: "C#", typescript: "TypeScript" };

/** A second press while the action runs does nothing. The button is not disabled, so keeps focus. */
function onPress(id: string, failure: string, action: () => Promise<void>): void {
  const button = byId(id);
  button.onclick = async () => {
    if (button.ariaBusy !== "true") {
      button.ariaBusy = "true";
      await action().catch((error: Error) => announce(`${failure}: ${error.message}`));
      button.ariaBusy = "false";
    }
  };
}

function save(archive: Blob, name: string): void {
  const link = element("a", "");
  link.href = URL.createObjectURL(archive);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}

export function setUpExamples(playground: Playground, address: Address): void {
  const menu = byId<HTMLSelectElement>("examples");
  menu.append(...builtIn.examples.map((example) => new Option(example.name)));
  menu.onchange = async () => {
    const example = builtIn.examples[menu.selectedIndex - 1];
    await address.turnPage();
    playground.load({ ...example, rule: "" });
  };
}

/** The menu names an example only while its grammar is unchanged. */
export function showExampleOf(grammar: string): void {
  const index = builtIn.examples.findIndex((example) => example.grammar === grammar);
  byId<HTMLSelectElement>("examples").selectedIndex = index + 1;
}

export function setUpSharing(address: Address): void {
  onPress("share", "Copy the link from the address bar", async () => {
    await address.save();
    await navigator.clipboard.writeText(location.href);
    announce("The link is copied. It holds the grammar and the input.");
  });
}

export function setUpFormatting({ grammar }: Playground, compiler: RemoteCompiler): void {
  onPress("format", "Cannot format", async () => {
    const before = grammar.text;
    const formatted = await compiler.ask("format", before);
    if (formatted === before) {
      announce("The grammar is already formatted.");
    } else if (before === grammar.text) {
      grammar.replace(formatted);
    }
  });
}

export async function setUpDownload(
  playground: Playground,
  compiler: RemoteCompiler,
): Promise<void> {
  const menu = byId<HTMLSelectElement>("target");
  onPress("download", "Cannot generate a parser", async () => {
    const [{ grammar, name }, target] = [playground.work, menu.value];
    const isTyped = byId<HTMLInputElement>("typed").checked;
    save(await compiler.ask("generate", grammar, name, target, isTyped), `${name}-${target}.zip`);
  });
  for (const target of await compiler.ask("targets")) {
    menu.append(new Option(SPELLINGS[target] ?? target[0].toUpperCase() + target.slice(1), target));
  }
}
