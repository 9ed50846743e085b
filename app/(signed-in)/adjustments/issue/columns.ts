import type { RowColumn } from "@/app/_ui/forms/rows-field";
import { PAY_ROW_TYPES } from "@/engine/payroll/adjustments/issue";
import { namesOf } from "@/engine/staff/codes";
import type { IssueStart } from "@/server/payroll/adjustments/start-issue";

const AS_JOB = [
  { code: "", label: "As usual" },
  { code: "Y", label: "Yes" },
  { code: "N", label: "No" },
];

const MONEY = { size: 9, isNumeric: true };
const COUNT = { size: 4, isNumeric: true };

export function payColumns(jobs: IssueStart["jobs"]): RowColumn[] {
  const types = namesOf(PAY_ROW_TYPES).map((code) => ({
    code,
    label: `${code} ${PAY_ROW_TYPES[code]}`,
  }));
  return [
    { key: "type", header: "Type", choices: types, size: 17 },
    { key: "job", header: "Job", choices: [{ code: "", label: "Primary" }, ...jobs], size: 14 },
    { key: "account", header: "Account", table: "accounts", size: 28 },
    { key: "amount", header: "Amount", ...MONEY },
    { key: "units", header: "Hours or days", size: 5, isNumeric: true },
    { key: "payoff", header: "Pay off" },
    { key: "flatTax", header: "Flat tax" },
    { key: "ficaAlternative", header: "FICA alt." },
    { key: "duty", header: "Duty", table: "extra-duty-codes", size: 3 },
    { key: "workersComp", header: "W/C code", table: "workers-comp", size: 3 },
    { key: "expense373", header: "Expense 373", choices: AS_JOB },
    { key: "employerContribution", header: "Bears benefits", choices: AS_JOB },
    { key: "performancePay", header: "Performance pay", choices: AS_JOB },
    { key: "activity", header: "Activity", size: 3 },
  ];
}

export const DEDUCTION_COLUMNS: RowColumn[] = [
  { key: "code", header: "Code", table: "deduction-codes", size: 28 },
  { key: "amount", header: "Employee", ...MONEY },
  { key: "employer", header: "District", ...MONEY },
  { key: "cafeteria", header: "Cafe 125" },
  { key: "refund", header: "Refund" },
  { key: "employerFactor", header: "District factor", ...COUNT, placeholder: "1" },
  { key: "teaFactor", header: "TEA factor", ...COUNT },
  { key: "remainingPayments", header: "Payments left", ...COUNT },
];
