import { crc32 } from "node:zlib";
import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import { Refusal } from "@/engine/refusal";
import { MAX_UNPACKED_BYTES, MEGABYTE } from "@/server/platform/layouts/limits";

/** Element names come without their namespace prefix, which writers choose freely. */
export interface XmlListener {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The zip file that a workbook is. */
export interface Archive {
  has(path: string): boolean;
  /** Unpacks an XML part piece by piece, never holding the whole of it. */
  scan(path: string, maxElements: number, listener: XmlListener): Promise<void>;
}

const MAX_PARTS = 10_000;
const MAX_DEPTH = 100;
const PIECE_BYTES = 64 * 1024;

/** No cell holds more than 32,767 characters, so a longer stretch with no element is no sheet. */
const MAX_STRETCH = 2 * MEGABYTE;

export function damagedWorkbook(): Refusal {
  return new Refusal("The workbook is damaged or incomplete. Open it, and save it again.");
}

export function oversizedWorkbook(): Refusal {
  return new Refusal(
    `The workbook is too large when unpacked: the limit is ${MAX_UNPACKED_BYTES / MEGABYTE} MB. Save the one sheet as CSV, or split it.`,
  );
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const parts = new Map<string, yauzl.Entry>();
  // A part that unpacks past its declared size fails there, so the declared total is a real bound.
  const zip = await orDamaged(() => yauzl.fromBufferPromise(bytes, { validateEntrySizes: true }));
  if (zip.entryCount > MAX_PARTS) throw damagedWorkbook();

  let unpacked = 0;
  await orDamaged(async () => {
    for await (const entry of zip.eachEntry()) {
      parts.set(entry.fileName.toLowerCase(), entry);
      unpacked += entry.uncompressedSize;
    }
  });
  if (unpacked > MAX_UNPACKED_BYTES) throw oversizedWorkbook();

  const scanned = new Set<yauzl.Entry>();
  return {
    has: (path) => parts.has(path.toLowerCase()),
    async scan(path, maxElements, listener) {
      const entry = parts.get(path.toLowerCase());
      // Sheets that share one part would multiply the bound on unpacking.
      if (!entry || scanned.has(entry)) throw damagedWorkbook();
      scanned.add(entry);
      await orDamaged(() => scanXml(unpack(zip, entry), maxElements, listener));
    },
  };
}

/** The zip and XML libraries report a bad file with plain errors, which may quote its content. */
async function orDamaged<Result>(read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof Refusal ? error : damagedWorkbook();
  }
}

/** The zip library checks no checksum, and hands over an uncompressed part in one piece. */
async function* unpack(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncIterable<Buffer> {
  let checksum = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    checksum = crc32(chunk, checksum);
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      yield chunk.subarray(start, start + PIECE_BYTES);
    }
  }
  if (checksum !== entry.crc32) throw damagedWorkbook();
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

async function scanXml(
  pieces: AsyncIterable<Buffer>,
  maxElements: number,
  listener: XmlListener,
): Promise<void> {
  const parser = new SaxesParser();
  let elements = 0;
  let depth = 0;
  let stretch = 0;
  parser.on("opentag", ({ name, attributes }) => {
    stretch = 0;
    if (++elements > maxElements) throw oversizedWorkbook();
    if (++depth > MAX_DEPTH) throw damagedWorkbook();
    listener.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(localName(name));
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));

  const decoder = new TextDecoder();
  for await (const piece of pieces) {
    stretch += piece.length;
    if (stretch > MAX_STRETCH) throw damagedWorkbook();
    parser.write(decoder.decode(piece, { stream: true }));
  }
  parser.close();
}
