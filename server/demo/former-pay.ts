import { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { sumBy } from "@/engine/money";
import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { FICA_COVERAGES, FILING_STATUSES, TRS_STATUSES } from "@/engine/staff/codes";
import { calculatePaychecks } from "@/server/payroll/calculator/calculate-paychecks";
import type { OpeningBalancesValues } from "@/server/payroll/opening-balances/layout";
import type { StaffRow } from "./careers";
import type { DeductionRow, Person } from "./people";

export type OpeningRow = Partial<OpeningBalancesValues>;

/** The former system's pay dates, each with the months of pay that it sums up. */
const YEARS: { shareOfToday: string; dates: [payDate: string, months: number][] }[] = [
  {
    shareOfToday: "0.93",
    dates: [
      ["2025-03-25", 3],
      ["2025-06-25", 3],
      ["2025-08-25", 2],
      ["2025-09-25", 1],
      ["2025-11-21", 2],
      ["2025-12-19", 1],
    ],
  },
  {
    shareOfToday: "0.97",
    dates: ["01-23", "02-25", "03-25", "04-24", "05-22", "06-25", "07-24", "08-25"].map((day) => [
      `2026-${day}`,
      1,
    ]),
  },
];

/** What a made-up former system paid someone, figured by Pecan's own calculator. */
export function formerPay({ rows, deductions, years }: Person): OpeningRow[] {
  if (years === 0) return [];
  return [...groupBy(rows, (row) => row.frequency)].flatMap(([frequency, jobs]) => {
    const own = deductions.filter((one) => one.frequency === frequency && one.kind !== "A3");
    return YEARS.flatMap(({ shareOfToday, dates }) => {
      const [month] = calculatePaychecks([monthOfPay(jobs, own, dates[0]?.[0], shareOfToday)]);
      return dates.flatMap(([payDate, months]) =>
        (month?.explanation ?? []).map(({ line, label, amount }) => ({
          employeeNumber: jobs[0]?.employeeNumber,
          frequency,
          payDate,
          line,
          deductionCode: own.find(({ kind }) => DEDUCTION_KINDS[kind].label === label)?.code,
          amount: new Decimal(amount).times(months).toFixed(2),
        })),
      );
    });
  });
}

function monthOfPay(
  jobs: StaffRow[],
  deductions: DeductionRow[],
  payDate: string | undefined,
  shareOfToday: string,
): unknown {
  const { frequency, fica = "none", trsStatus = "other", ...w4 } = jobs[0] ?? {};
  const monthly = (amount: string) =>
    new Decimal(amount).times(frequency === "6" ? 1 : 2).toFixed(2);
  const yearly = sumBy(jobs, ({ contractTotal, hourlyRate, regularHours, accountPercent }) =>
    new Decimal(contractTotal ?? new Decimal(hourlyRate ?? 0).times(regularHours ?? 0).times(26))
      .times(accountPercent ?? 100)
      .div(100),
  );
  return {
    payDate,
    frequency: "6",
    earnings: [{ type: "G", amount: yearly.times(shareOfToday).div(12).toFixed(2) }],
    w4: {
      form: typeof w4.w4Allowances === "number" ? "legacy" : "2020",
      filingStatus: FILING_STATUSES[w4.filingStatus ?? "single"].code,
      allowances: w4.w4Allowances ?? 0,
      multipleJobs: w4.multipleJobs ?? false,
      credits: w4.w4Credits ?? "0.00",
      extra: w4.extraWithholding ?? "0.00",
    },
    fica: FICA_COVERAGES[fica].code,
    trs: { status: TRS_STATUSES[trsStatus].code },
    deductions: deductions.map(({ kind, amount, employerContribution, cafeteria }) => ({
      kind,
      amount: monthly(amount),
      employer: monthly(employerContribution),
      cafe125: cafeteria,
    })),
  };
}
