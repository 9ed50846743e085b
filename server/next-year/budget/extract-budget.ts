import { fiscalYearOf, formatAccountCode, fundOf } from "@/engine/finance/account-code";
import { inOtherYear, isNextYear } from "@/engine/frequency";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { onBehalfMask } from "@/engine/trs/on-behalf";
import { NEXT_YEAR, nextSchoolYear, nextYearsOf } from "@/server/next-year/years";
import { demandFrequency } from "@/server/platform/access/actor";
import { flag } from "@/server/platform/layouts/fields/choices";
import { accountMask } from "@/server/platform/layouts/fields/codes";
import { wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { defaulted, optional } from "@/server/platform/layouts/layout";
import { loadReportingOptions } from "@/server/reporting/options";
import { loadOptions } from "@/server/tables/options";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { extractFrequency } from "./extract-frequency";
import type { ExtractRow } from "./stored-extract";
import { costsOf, labelsOf } from "./stored-extract";
import { budgetedCodes } from "./tables";

export const extractBudget: AnyPlanner = definePlanner({
  name: "extract-budget",
  title: "Extract the budget",
  about:
    "Figures a year of each active record's pay and the district's costs, by payroll's own rules. It replaces what was extracted for those chosen, and changes no record.",
  aliases: ["HRS4400", "Extract Payroll Account Codes"],
  home: NEXT_YEAR,
  year: "next",
  spansFrequencies: true,
  selector: {
    fixed: { payStatuses: ["active"] },
    start: (scope) => ({ frequencies: nextYearsOf(scope) }),
  },
  inputs: {
    firstMonth: defaulted("First month of the fiscal year", wholeNumber(1, 12), {
      default: 9,
      help: "9 for September, or 7 for July. New members' costs are counted from it.",
    }),
    hourlyDeductions: optional("Hourly staff's ongoing deductions", wholeNumber(0, 26), {
      help: "How many times in the year. Blank for every paycheck.",
    }),
    onBehalfAccount: optional("TRS on-behalf account", accountMask(), {
      help: "X keeps the digit of the salary's account. The object is always 6144.",
    }),
    includesOvertime: defaulted(
      "Add overtime, at the hours paid in the last twelve months",
      flag(),
      { default: true },
    ),
    includesVacancies: defaulted("Include vacant positions", flag(), {
      default: false,
      help: "Those of the chosen campuses. Without this, they leave the extract.",
    }),
  },
  async suggest(scope) {
    const { onBehalfInGeneralFund } = await loadReportingOptions(scope);
    return { onBehalfAccount: formatAccountCode(onBehalfMask(onBehalfInGeneralFund)) };
  },
  async plan(scope, { selection, values, progress }, plan) {
    const chosen = selection.frequencies?.map((one) => (isNextYear(one) ? one : inOtherYear(one)));
    const schoolYear = await nextSchoolYear(scope);
    const { summarizesBenefits } = await loadOptions(scope);
    const terms = {
      ...values,
      summarizesBenefits,
      hourlyDeductions: values.hourlyDeductions ?? ONGOING,
      onBehalfMask: values.onBehalfAccount ?? onBehalfMask(false),
    };
    const charged = new Map<string, ExtractRow>();
    for (const frequency of new Set(chosen ?? nextYearsOf(scope))) {
      demandFrequency(scope, frequency);
      plan.concerns(frequency);
      const rows = await extractFrequency(scope, plan, {
        frequency,
        schoolYear,
        selection,
        terms,
        progress,
      });
      for (const row of rows)
        for (const { account } of costsOf(row)) charged.set(fundYearOf(account), row);
    }
    const budgeted = new Set([...(await budgetedCodes(scope))].map(fundYearOf));
    const nameOf = await labelsOf(scope, [...charged.values()]);
    for (const [fundYear, row] of charged) {
      if (budgeted.size === 0 || budgeted.has(fundYear)) continue;
      plan.refuse(
        fundYear,
        `Next year's budget has no account of it. Add one there, or correct the accounts that name it, such as those of ${nameOf(row)}.`,
      );
    }
  },
});

function fundYearOf(account: string): string {
  return `Fund ${fundOf(account)}, fiscal year ${fiscalYearOf(account)}`;
}
