import type { Typeface } from "./typeface";

/** The part of react-pdf's Canvas painter that Pecan uses. */
export interface Painter {
  font(font: object, size: number): Painter;
  fillColor(color: string): Painter;
  text(text: string, x: number, y: number, options: object): Painter;
  rect(x: number, y: number, width: number, height: number): Painter;
  fill(color: string): Painter;
}

export interface TextStyle {
  typeface: Typeface;
  size: number;
  color: string;
}

/** A stretch of a line, in points from the page's left margin. */
export interface Span {
  x: number;
  width: number;
}

const PLACEMENT = { lineBreak: false, baseline: "alphabetic" };

/** Draws text that stays inside its span. `y` is the baseline. */
export class Pen {
  /** Naming the color for every cell would make a long report much larger and slower. */
  private color = "";

  constructor(private readonly painter: Painter) {}

  /** Left-aligned words, which end in an ellipsis if they are too long. */
  words(text: string, style: TextStyle, span: Span, y: number): void {
    this.draw(ellipsize(style.typeface.printable(text), style, span.width), style, span.x, y);
  }

  /** Text that must be read whole, such as an amount, and so is set smaller if it is too long. */
  whole(text: string, style: TextStyle, span: Span, y: number, align: "left" | "right"): void {
    const printable = style.typeface.printable(text);
    const width = style.typeface.widthOf(printable);
    const size = Math.min(style.size, span.width / width);
    const x = align === "left" ? span.x : span.x + span.width - width * size;
    this.draw(printable, { ...style, size }, x, y);
  }

  /** A filled box, or a rule if it is thin. `y` is its top. */
  band(span: Span, y: number, height: number, color: string): void {
    this.painter.rect(span.x, y, span.width, height).fill(color);
    this.color = color;
  }

  private draw(text: string, style: TextStyle, x: number, y: number): void {
    if (text === "") return;
    if (style.color !== this.color) this.painter.fillColor(style.color);
    this.color = style.color;
    this.painter.font(style.typeface.font, style.size).text(text, x, y, PLACEMENT);
  }
}

function ellipsize(text: string, { typeface, size }: TextStyle, width: number): string {
  if (typeface.widthOf(text) * size <= width) return text;
  let room = width / size - typeface.widthOf("…");
  let kept = "";
  for (const character of text) {
    room -= typeface.widthOf(character);
    if (room < 0) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks text between words. The last line takes all that is left, and may be too long. */
export function wrap(text: string, style: TextStyle, width: number, mostLines: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of style.typeface.printable(text).split(" ")) {
    const longer = line === "" ? word : `${line} ${word}`;
    const mayBreak = line !== "" && lines.length < mostLines - 1;
    if (mayBreak && style.typeface.widthOf(longer) * style.size > width) {
      lines.push(line);
      line = word;
    } else {
      line = longer;
    }
  }
  return line === "" ? lines : [...lines, line];
}
