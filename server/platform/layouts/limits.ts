import { Refusal } from "@/engine/refusal";

export const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES: number = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES: number = 500 * MEGABYTE;

/** Rows of data. Titles, the header and empty rows do not count. */
export const MAX_ROWS = 250_000;
export const MAX_COLUMNS = 256;

/** How many filled rows are searched for the header. */
export const HEADER_SEARCH_ROWS = 50;

/** A large file that is wrong in every cell would otherwise fill the memory with messages. */
export const MAX_PROBLEMS = 100_000;

export const TOO_MANY_ROWS: string = `The file has more than ${MAX_ROWS.toLocaleString("en-US")} rows. Split it into smaller files.`;

export function refuseIfTooLarge(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new Refusal(
    `The file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB. Split it into smaller files.`,
  );
}
