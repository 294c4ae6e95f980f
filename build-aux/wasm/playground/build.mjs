// Usage: node build.mjs MODULE VERSION FOLDER
// Writes the playground's static files into FOLDER.
import * as fs from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "../../..");
const BUNDLING = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  target: ["chrome117", "firefox121", "safari17"],
};

/** @param {string[]} path */
function textAt(...path) {
  return fs.readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");
}

/** Every example grammar, with its sample of input if it has one. */
function readExamples() {
  const folder = join(root, "grammar/examples");
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".parsuna"));
  return files.sort().map((file) => {
    const name = basename(file, ".parsuna");
    const sample = join(here, "samples", `${name}.txt`);
    return {
      name,
      grammar: textAt(folder, file),
      input: fs.existsSync(sample) ? textAt(sample) : "",
    };
  });
}

/**
 * The script that page/built-in.ts describes.
 * @param {string} module
 * @param {string} version
 */
function builtInScript(module, version) {
  const worker = buildSync({ ...BUNDLING, entryPoints: ["compiler/worker.ts"], write: false });
  const builtIn = {
    version,
    module: gzipSync(fs.readFileSync(module), { level: 9 }).toString("base64url"),
    worker: worker.outputFiles[0].text,
    examples: readExamples(),
  };
  return `const parsunaBuiltIn = ${JSON.stringify(builtIn)};\n`;
}

/**
 * Our licence, and that of each package in the bundle.
 * @param {string[]} bundled
 */
function licences(bundled) {
  const folders = bundled.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const theirs = [...new Set(folders)].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, "");
    return `${name}\n\n${textAt(here, folder, "LICENSE")}`;
  });
  return [`parsuna\n\n${textAt(root, "COPYING")}`, ...theirs].join(`\n${"-".repeat(80)}\n`);
}

const [module, version, folder] = process.argv.slice(2);
const { metafile } = buildSync({
  ...BUNDLING,
  entryPoints: [
    { in: "page/main.ts", out: "playground" },
    { in: "styles/main.css", out: "playground" },
  ],
  outdir: resolve(folder),
  metafile: true,
});
fs.writeFileSync(join(folder, "compiler.js"), builtInScript(module, version));
fs.writeFileSync(join(folder, "licenses.txt"), licences(Object.keys(metafile.inputs)));
fs.writeFileSync(join(folder, "index.html"), textAt(here, "index.html"));
