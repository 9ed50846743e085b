import { formatRate, formatMoney as money } from "@/engine/money";

export const taxWording = {
  "withholding.exempt": (): string => "The W-4 claims exemption from withholding",
  "withholding.nonresident": (addOn: string): string =>
    `${money(addOn)} is added to a nonresident alien's wages, for this calculation only`,
  "withholding.annual": (wages: string, periods: string, annual: string): string =>
    `${money(wages)} × ${periods} pay periods = ${money(annual)} a year`,
  "withholding.other-income": (amount: string): string =>
    `Plus other income from W-4 step 4(a): ${money(amount)}`,
  "withholding.deductions": (amount: string): string =>
    `Less deductions from W-4 step 4(b): ${money(amount)}`,
  "withholding.adjustment": (amount: string): string =>
    `Less the IRS's adjustment for the filing status: ${money(amount)}`,
  "withholding.allowances": (count: string, worth: string): string =>
    `Less allowances on a W-4 from before 2020: ${count} × ${money(worth)}`,
  "withholding.bracket": (
    table: string,
    wages: string,
    base: string,
    rate: string,
    atLeast: string,
    tax: string,
  ): string =>
    `Tax on ${money(wages)} by the table for ${table}: ${money(base)} + ${formatRate(rate)} of what is over ${money(atLeast)} = ${money(tax)}`,
  "withholding.credits": (amount: string): string =>
    `Less credits from W-4 step 3: ${money(amount)}`,
  "withholding.period": (tax: string, periods: string, amount: string): string =>
    `${money(tax)} ÷ ${periods} pay periods = ${money(amount)}`,
  "withholding.extra": (extra: string, amount: string): string =>
    `Plus ${money(extra)} extra asked for on the W-4 = ${money(amount)}`,

  "fica.wage-base": (base: string, before: string, left: string): string =>
    `The wage base of ${money(base)}, less ${money(before)} paid so far this year, leaves ${money(left)}`,
  "fica.threshold": (threshold: string, excess: string): string =>
    `${money(excess)} of this paycheck is past ${money(threshold)} for the year`,
};
