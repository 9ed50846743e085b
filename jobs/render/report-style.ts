import type { Span, TextStyle } from "./pen";
import type { Typefaces } from "./typeface";

/** Landscape letter, in points. */
export const MARGIN = 36;
export const PAGE: Span = { x: 0, width: 792 - 2 * MARGIN };
export const PAGE_HEIGHT: number = 612 - 2 * MARGIN;

export const COLORS = {
  ink: "#1c1917",
  muted: "#57534e",
  rule: "#a8a29e",
  stripe: "#f6f5f3",
  accent: "#1f5d45",
  accentTint: "#e6efea",
  caution: "#7c3f06",
  cautionTint: "#fdf1d6",
} as const;

export type ReportStyles = Record<
  "title" | "district" | "note" | "caution" | "header" | "heading" | "body" | "total",
  TextStyle
>;

export function reportStyles({ regular, bold }: Typefaces): ReportStyles {
  return {
    title: { typeface: bold, size: 15, color: COLORS.ink },
    district: { typeface: bold, size: 9, color: COLORS.accent },
    note: { typeface: regular, size: 8, color: COLORS.muted },
    caution: { typeface: bold, size: 8, color: COLORS.caution },
    header: { typeface: bold, size: 7.5, color: COLORS.accent },
    heading: { typeface: bold, size: 9, color: COLORS.accent },
    body: { typeface: regular, size: 8, color: COLORS.ink },
    total: { typeface: bold, size: 8, color: COLORS.ink },
  };
}

/** The room for text in a cell. */
export function padded({ x, width }: Span): Span {
  const padding = Math.min(4, width / 4);
  return { x: x + padding, width: width - 2 * padding };
}
