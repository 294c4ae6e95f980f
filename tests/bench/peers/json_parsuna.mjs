// Pulls every event of generated TypeScript. The first argument is the compiled parser.
import { timeParser } from "./timer.mjs";

const { parseDocument } = await import(process.argv[2]);

function accepts(text) {
  for (const event of parseDocument(text)) {
    if (event.tag === "error") return false;
  }
  return true;
}

timeParser(accepts, process.argv.slice(3));
