import { ficaTax, incomeTaxAmounts, trsRates, yearlyLimits } from "./forms";
import type { LawTable } from "./law-table";
import { imputedIncome, incomeTaxBrackets, stateMinimum } from "./lists";

export const LAW_TABLES: readonly LawTable[] = [
  incomeTaxBrackets,
  incomeTaxAmounts,
  ficaTax,
  yearlyLimits,
  imputedIncome,
  trsRates,
  stateMinimum,
];
