/** Gives the index in the text for an offset in its UTF-8. */
export type Indexer = (offset: number) => number;

function utf8Length(codepoint: number): number {
  return [0, 0x80, 0x800, 0x10000].filter((least) => codepoint >= least).length;
}

export function indexerOf(text: string): Indexer {
  const indexes: number[] = [];
  let index = 0;
  for (const character of text) {
    for (let rest = utf8Length(character.codePointAt(0) ?? 0); rest > 0; rest--) {
      indexes.push(index);
    }
    index += character.length;
  }
  return (offset) => indexes[offset] ?? text.length;
}

/** The offsets in the messages about a grammar do not count a byte-order mark. */
export function grammarIndexerOf(text: string, start = 0): Indexer {
  const markLength = text.startsWith("\uFEFF") ? 1 : 0;
  const indexer = indexerOf(text.slice(markLength));
  return (offset) => start + markLength + indexer(offset);
}
