// Builds the trees of JavaScript files. The first two arguments are a parser's name and its module.
import { timeParser } from "./timer.mjs";

const parser = await import(process.argv[3]);

function passes(parse) {
  try {
    parse();
    return true;
  } catch {
    return false;
  }
}

const lezer = parser.parser?.configure({ strict: true });
const scriptsAndModules = { ecmaVersion: 2022, allowImportExportEverywhere: true };
const contestants = {
  parsuna: (text) => parser.buildTree(parser.parseProgram(text)).errors.length === 0,
  Lezer: (text) => passes(() => lezer.parse(text)),
  acorn: (text) => passes(() => parser.parse(text, scriptsAndModules)),
};

timeParser(contestants[process.argv[2]], process.argv.slice(4));
