import { Decimal } from "decimal.js";
import type { FilingStatus } from "@/engine/staff/codes";

/** From `atLeast` up to the next bracket, the tax is `base` plus `rate` of the wages above it. */
export interface Bracket {
  atLeast: Decimal;
  base: Decimal;
  rate: Decimal;
}

type ByStatus<Value> = Record<FilingStatus, Value>;

/** The annual percentage method tables of IRS Publication 15-T. */
export interface WithholdingTables<Amount = Decimal, Row = Bracket> {
  /** The worth of one allowance on a Form W-4 from before 2020. */
  allowance: Amount;
  /** Worksheet 1A, line 1g. */
  adjustment: ByStatus<Amount>;
  standard: ByStatus<Row[]>;
  /** For a Form W-4 with the box in step 2 ticked. */
  multipleJobs: ByStatus<Row[]>;
}

type PrintedRow = [atLeast: string, base: string, rate: string];

/** Bases are kept as printed: the IRS rounds some bounds, so they cannot be derived. */
export function withholdingTables(
  printed: WithholdingTables<string, PrintedRow>,
): WithholdingTables {
  const brackets = (rows: PrintedRow[]): Bracket[] =>
    rows.map(([atLeast, base, rate]) => ({
      atLeast: new Decimal(atLeast),
      base: new Decimal(base),
      rate: new Decimal(rate),
    }));
  return {
    allowance: new Decimal(printed.allowance),
    adjustment: eachStatus(printed.adjustment, (amount) => new Decimal(amount)),
    standard: eachStatus(printed.standard, brackets),
    multipleJobs: eachStatus(printed.multipleJobs, brackets),
  };
}

function eachStatus<From, To>(values: ByStatus<From>, convert: (from: From) => To): ByStatus<To> {
  return {
    married: convert(values.married),
    single: convert(values.single),
    headOfHousehold: convert(values.headOfHousehold),
  };
}
