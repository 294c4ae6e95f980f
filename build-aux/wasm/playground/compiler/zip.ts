// Writes a ZIP archive with no compression.

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_RECORD = 0x06054b50;
const VERSION = 20;
const NAMES_ARE_UTF8 = 0x0800;
const FIRST_OF_JANUARY_1980 = 0x0021;
const CRC_POLYNOMIAL = 0xedb88320;

function crcOf(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
    }
  }
  return ~crc >>> 0;
}

function shorts(...values: number[]): number[] {
  return values.flatMap((value) => [value & 0xff, (value >>> 8) & 0xff]);
}

function longs(...values: number[]): number[] {
  return values.flatMap((value) => shorts(value, value >>> 16));
}

/** What both headers of a file say: its method, time, checksum, sizes and length of name. */
function description(name: Uint8Array, bytes: Uint8Array): number[] {
  return [
    ...shorts(VERSION, NAMES_ARE_UTF8, 0, 0, FIRST_OF_JANUARY_1980),
    ...longs(crcOf(bytes), bytes.length, bytes.length),
    ...shorts(name.length, 0),
  ];
}

export function zip(files: Map<string, Uint8Array<ArrayBuffer>>): Blob {
  const parts: BlobPart[] = [];
  const directory: number[] = [];
  let offset = 0;
  for (const [path, bytes] of files) {
    const name = new TextEncoder().encode(path);
    const facts = description(name, bytes);
    const header = Uint8Array.of(...longs(LOCAL_HEADER), ...facts, ...name);
    parts.push(header, bytes);
    directory.push(...longs(CENTRAL_HEADER), ...shorts(VERSION), ...facts);
    directory.push(...shorts(0, 0, 0), ...longs(0, offset), ...name);
    offset += header.length + bytes.length;
  }
  const counts = shorts(0, 0, files.size, files.size);
  const end = [...longs(END_RECORD), ...counts, ...longs(directory.length, offset), ...shorts(0)];
  return new Blob([...parts, Uint8Array.from([...directory, ...end])], { type: "application/zip" });
}
