import { Decimal } from "decimal.js";
import type { Step } from "@/engine/explanation/step";
import type { Line } from "@/engine/payroll/line";

export const decimal = (value: Decimal.Value): Decimal => new Decimal(value);

/** The same object with each value as a Decimal. */
export function decimals(values: Record<string, Decimal.Value>): Record<string, Decimal> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, decimal(value)]));
}

/** The same object with each amount as text, such as `"12.50"`. */
export function shown(amounts: Record<string, Decimal>): Record<string, string> {
  return Object.fromEntries(Object.entries(amounts).map(([name, one]) => [name, one.toFixed(2)]));
}

export function sumsByKind(lines: readonly Line[]): Record<string, Decimal> {
  const sums: Record<string, Decimal> = {};
  for (const { kind, amount } of lines) sums[kind] = amount.plus(sums[kind] ?? 0);
  return sums;
}

export function rulesOf(steps: readonly Step[]): string[] {
  return steps.map(([rule]) => rule);
}
