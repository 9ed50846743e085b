import { Decimal } from "decimal.js";
import type { Coded } from "@/engine/staff/codes";

export const POSITION_TYPES = {
  regular: { code: "P", label: "Regular" },
  supplement: { code: "S", label: "Supplement" },
} satisfies Record<string, Coded>;
export type PositionType = keyof typeof POSITION_TYPES;

/** The point of its pay range that a position is budgeted at. */
export const RANGE_POINTS = {
  midpoint: { code: "D", label: "Midpoint" },
  minimum: { code: "N", label: "Minimum" },
  maximum: { code: "X", label: "Maximum" },
} satisfies Record<string, Coded>;

export const STANDINGS = { filled: "Filled", vacant: "Vacant", inactive: "Inactive" } as const;
export type Standing = keyof typeof STANDINGS;

export const INACTIVE_STATUS = "I";

export interface PositionKey {
  number: string;
  billet: string;
  type: PositionType;
}

/** `001-TCH/00002`, and `/S` after that of a supplement. No two in a frequency are the same. */
export function positionCode({ number, billet, type }: PositionKey): string {
  return `${number}/${billet}${type === "supplement" ? "/S" : ""}`;
}

export function positionLabel(position: PositionKey & { description: string | null }): string {
  return [positionCode(position), position.description].filter(Boolean).join(" ");
}

export function standingOf(
  position: Record<"status" | "inactiveOn" | "employeeId", string | null>,
): Standing {
  if (position.status === INACTIVE_STATUS || position.inactiveOn) return "inactive";
  return position.employeeId ? "filled" : "vacant";
}

/** Older systems write zero for a figure that they lack. */
export function unlessZero<Figure extends string | number>(figure: Figure | null): Figure | null {
  return Number(figure) > 0 ? figure : null;
}

export type Priced = Record<"employeeId" | "salary" | "budgetAmount", string | null>;

/** What a position costs in a year: its occupant's pay, or else its budget. */
export function costOf({ employeeId, salary, budgetAmount }: Priced): Decimal {
  return new Decimal((employeeId && unlessZero(salary)) || budgetAmount || 0);
}
