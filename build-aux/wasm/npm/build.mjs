// Usage: node build.mjs MODULE VERSION FOLDER
// Packs the WebAssembly module, its launcher and the manual as FOLDER/parsuna-VERSION.tgz.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { buildSync } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "../../..");

/** @param {string} folder */
function addLauncher(folder) {
  buildSync({
    absWorkingDir: here,
    entryPoints: ["main.ts", "thread.ts"],
    outdir: folder,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    banner: { js: "#!/usr/bin/env node" },
  });
}

/** @param {string} folder */
function addManual(folder) {
  for (const name of ["README.md", "COPYING", "doc", "grammar/examples"]) {
    fs.cpSync(join(root, name), join(folder, name), {
      recursive: true,
      filter: (path) => !path.endsWith("local.mk"),
    });
  }
}

const [module, version, destination] = process.argv.slice(2);
const folder = fs.mkdtempSync(join(tmpdir(), "parsuna-npm-"));
try {
  const description = fs.readFileSync(join(here, "package.json.in"), "utf8");
  fs.writeFileSync(join(folder, "package.json"), description.replace("@VERSION@", version));
  addLauncher(join(folder, "lib"));
  fs.copyFileSync(module, join(folder, "lib/parsuna.wasm"));
  addManual(folder);
  const call = ["pack", "--loglevel=error", "--pack-destination", resolve(destination)];
  execFileSync("npm", call, { cwd: folder, stdio: "inherit" });
} finally {
  fs.rmSync(folder, { recursive: true });
}
