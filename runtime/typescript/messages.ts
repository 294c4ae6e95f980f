// What Errors say.
// @if standalone
import { PHRASE_EOF } from "./codes.js";
import { type Link } from "./sites.js";
import { TABLES } from "./tables.js";

export { sayExpected, sayWhatCouldCome };
// @end

const MAX_LISTED = 4;

function sayExpected(phrase: number): string {
  return `expected ${TABLES.phrases[phrase]!}`;
}

function expectedAt(link: Link | undefined): number[] {
  if (!link) return [];
  const [start, end] = TABLES.state_expects.subarray(link.cursor.state);
  return [...TABLES.expected_phrases.subarray(start, end)];
}

/** What the first rule that cannot end wants, and, if the list stays short, the rule inside it. */
function expectedPhrases(links: readonly Link[]): number[] {
  const outer = expectedAt(links[0]!);
  const both = new Set([...expectedAt(links[1]!), ...outer]);
  return [...(both.size <= MAX_LISTED || outer.length === 0 ? both : new Set(outer))];
}

function sayWhatCouldCome(links: readonly Link[]): string {
  const phrases = expectedPhrases(links);
  if (phrases.length <= 1) return sayExpected(phrases[0] ?? PHRASE_EOF);
  const listed = phrases.slice(0, MAX_LISTED).map((phrase) => TABLES.phrases[phrase]!);
  const last = phrases.length > MAX_LISTED ? ", ..." : ` or ${listed.pop()}`;
  return `expected ${listed.join(", ")}${last}`;
}
