import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

const UTF8_MARK = Buffer.of(0xef, 0xbb, 0xbf);
const SAMPLE_BYTES = 1000;
const END_OF_FILE = "\x1A";

/** The text of a file, with a line feed for every kind of line ending. */
export function decodeText(bytes: Buffer): string {
  const text = decodeCharacters(bytes);
  let end = text.length;
  while (end > 0 && `${END_OF_FILE}\0\r\n`.includes(text.charAt(end - 1))) end--;
  // A Windows program that writes CR LF through a text stream doubles the CR.
  return text.slice(0, end).replace(/\r{1,2}\n|\r/g, "\n");
}

function decodeCharacters(bytes: Buffer): string {
  const marked = bytes.subarray(0, UTF8_MARK.length).equals(UTF8_MARK);
  const encoding = utf16Order(bytes) ?? (marked || isUtf8(bytes) ? "utf8" : "windows-1252");
  return iconv.decode(bytes, encoding);
}

/** Without a mark, UTF-16 shows in the zero byte beside each plain letter. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (side: number) =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length > sample.length / 4;
  if (mostlyZero(0) === mostlyZero(1)) return null;
  return mostlyZero(1) ? "utf-16le" : "utf-16be";
}
