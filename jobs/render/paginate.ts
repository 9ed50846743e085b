import type { Pen } from "./pen";

/** A strip across the page. */
export interface Line {
  height: number;
  draw(pen: Pen, top: number): void;
}

/** Lines that no page break may part. */
export interface Block {
  lines: Line[];
  /** Repeated above the lines if they start a new page, as column headers are. */
  repeated: Line[];
}

export function heightOf(lines: readonly Line[]): number {
  return lines.reduce((height, line) => height + line.height, 0);
}

/** Fills pages that have `room` points each. There is always at least one. */
export function paginate(blocks: readonly Block[], room: number): Line[][] {
  let page: Line[] = [];
  const pages = [page];
  for (const block of blocks) {
    if (page.length > 0 && heightOf(page) + heightOf(block.lines) > room) {
      page = [...block.repeated];
      pages.push(page);
    }
    page.push(...block.lines);
  }
  return pages;
}
