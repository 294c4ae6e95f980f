// The main program of a contestant in JavaScript: see race.py.
import { readFileSync } from "node:fs";

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function timeParser(accepts, [seconds, ...paths]) {
  const texts = paths.map((path) => readFileSync(path, "utf8"));
  paths.forEach((path, index) => accepts(texts[index]) || console.log(`rejected ${path}`));
  let best = Infinity;
  for (const deadline = cpuSeconds() + Number(seconds); cpuSeconds() < deadline;) {
    const start = cpuSeconds();
    for (const text of texts) accepts(text);
    best = Math.min(best, cpuSeconds() - start);
  }
  console.log(best);
}
