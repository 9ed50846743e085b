import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";
import anyAscii from "any-ascii";

export interface Typeface {
  /** What a Canvas painter takes as its font. */
  font: object;
  /** The text on one line, with Latin letters in place of any that the typeface lacks. */
  printable(text: string): string;
  /** The width of printable text at a size of one point. */
  widthOf(text: string): number;
}

export interface Typefaces {
  regular: Typeface;
  bold: Typeface;
}

interface Glyph {
  id: number;
  advanceWidth: number;
  codePoints: number[];
}

let loading: Promise<Typefaces> | undefined;

export function loadTypefaces(): Promise<Typefaces> {
  loading ??= Promise.all([loadInter("400Regular"), loadInter("600SemiBold")]).then(
    ([regular, bold]) => ({ regular, bold }),
  );
  return loading;
}

/**
 * Inter with tabular figures, set one glyph a character. Asking the painter for tabular figures
 * would shape every cell anew with the font's full rules, which is many times slower.
 */
async function loadInter(weight: string): Promise<Typeface> {
  const fontFamily = `Inter_${weight}`;
  const file = `@expo-google-fonts/inter/${weight}/${fontFamily}.ttf`;
  Font.register({ family: fontFamily, src: createRequire(import.meta.url).resolve(file) });
  await Font.load({ fontFamily });
  const inter = Font.getFont({ fontFamily }).data;
  if (!inter) throw new Error(`${file} did not load.`);

  const glyphs = new Map<string, Glyph>();
  const glyphOf = (character: string): Glyph => {
    let glyph = glyphs.get(character);
    if (!glyph) {
      const codePoint = character.codePointAt(0) ?? 0;
      const tabular = /\d/.test(character) ? inter.layout(character, ["tnum"]).glyphs[0] : null;
      const { id, advanceWidth } = tabular ?? inter.glyphForCodePoint(codePoint);
      glyph = { id, advanceWidth, codePoints: [codePoint] };
      glyphs.set(character, glyph);
    }
    return glyph;
  };
  const layout = (text: string) => {
    const run = Array.from(text, glyphOf);
    const positions = run.map((glyph) => ({
      xAdvance: glyph.advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
    return { glyphs: run, positions };
  };

  return {
    font: Object.assign(Object.create(inter), { layout }),
    printable: (text) =>
      text
        .normalize()
        .replace(/[^ -~]/gu, (character) => {
          if (/[\s\p{Cc}]/u.test(character)) return " ";
          return glyphOf(character).id === 0 ? anyAscii(character) : character;
        })
        .trim(),
    widthOf(text) {
      let width = 0;
      for (const character of text) width += glyphOf(character).advanceWidth;
      return width / inter.unitsPerEm;
    },
  };
}
