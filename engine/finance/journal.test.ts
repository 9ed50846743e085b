import { expect, test } from "vitest";
import { Refusal } from "@/engine/refusal";
import { decimal } from "@/test/engine/amounts";
import { formatAccountCode } from "./account-code";
import { payrollJournal } from "./journal";

const charge = (account, kind, amount) => ({
  account: account.replaceAll("-", ""),
  kind,
  amount: decimal(amount),
});
const line = (kind, amount, deductionKind = null, code = null) => ({
  kind,
  amount: decimal(amount),
  deductionKind,
  code,
});

function journal(sums, fund = "863") {
  return payrollJournal(sums, { fund, fiscalYear: "7", cashObject: "1110" }).map(
    ({ account, amount, description }) =>
      `${formatAccountCode(account)} ${amount.toFixed(2)} ${description}`,
  );
}

const PAYROLL = {
  charges: [
    charge("199-11-6119-00-001-711000", "standardPay", 3000),
    charge("211-11-6119-00-001-624000", "standardPay", 1000),
    charge("199-11-6142-00-001-711000", "benefit", 225),
    charge("211-11-6146-00-001-624000", "trsFederal", "82.50"),
  ],
  lines: [
    line("standardPay", 4000, null, "0900"),
    line("withholding", 300),
    line("trsMember", 330),
    line("trsCare", 26),
    line("cafeteriaDeduction", 100, "HI", "901"),
    line("benefit", 225, "HI", "901"),
    line("trsFederal", "82.50"),
    line("trsWages", 4000),
  ],
  net: decimal(3244),
};

test("each fund bears its cost and owes it to the clearing fund, in its own fiscal year", () => {
  expect(journal(PAYROLL)).toEqual([
    "199-00-2177-00-000-700000 -3225.00 Due to the clearing fund",
    "199-11-6119-00-001-711000 3000.00 Salaries and wages",
    "199-11-6142-00-001-711000 225.00 Group insurance",
    "211-00-2177-00-000-600000 -1082.50 Due to the clearing fund",
    "211-11-6119-00-001-624000 1000.00 Salaries and wages",
    "211-11-6146-00-001-624000 82.50 TRS",
    "863-00-1110-00-000-700000 -3244.00 Net pay",
    "863-00-1261-00-000-700000 4307.50 Due from other funds",
    "863-00-2151-00-000-700000 -300.00 Income tax withheld",
    "863-00-2153-00-901-700000 -325.00 Health insurance",
    "863-00-2155-00-000-700000 -356.00 TRS, members",
    "863-00-2155-01-000-700000 -82.50 TRS federal fund",
  ]);
});

test("a general fund that does the clearing owes nothing to itself", () => {
  expect(journal(PAYROLL, "199").filter((entry) => entry.includes("Due"))).toEqual([
    "199-00-1261-00-000-700000 1082.50 Due from other funds",
    "211-00-2171-00-000-600000 -1082.50 Due to the clearing fund",
  ]);
});

test.each([
  ["socialSecurity", null, "2152-01-000"],
  ["medicare", null, "2152-01-000"],
  ["additionalMedicare", null, "2152-01-000"],
  ["employerSocialSecurity", null, "2152-02-000"],
  ["employerMedicare", null, "2152-02-000"],
  ["trsCareForMember", null, "2155-00-000"],
  ["trsStatutoryMinimum", null, "2155-02-000"],
  ["trsFederalCare", null, "2155-03-000"],
  ["employerTrsCare", null, "2155-04-000"],
  ["trsNewMember", null, "2155-05-000"],
  ["trsPublicEducation", null, "2155-08-000"],
  ["deduction", "WH", "2151-00-000"],
  ["deduction", "LI", "2153-00-905"],
  ["deduction", "CU", "2154-00-905"],
  ["deduction", "RI", "2155-07-000"],
  ["deduction", "AN", "2159-00-905"],
])("%s (%s) is owed in %s", (kind, deductionKind, liability) => {
  const charges = [charge("863-11-6119-00-001-711000", "standardPay", 10)];
  const lines = [line(kind, 10, deductionKind, deductionKind && "905")];
  expect(journal({ charges, lines, net: decimal(0) })[0]).toContain(
    `863-00-${liability}-700000 -10.00`,
  );
});

test("a refund is a debit, and an account that nets to zero is left out", () => {
  const lines = [
    line("deduction", -40, "UD", "905"),
    line("medicare", 5),
    line("socialSecurity", -5),
  ];
  expect(journal({ charges: [], lines, net: decimal(40) })).toEqual([
    "863-00-1110-00-000-700000 -40.00 Net pay",
    "863-00-2159-00-905-700000 40.00 Union or association dues",
  ]);
});

test("a journal that is a cent out is refused, never forced", () => {
  const post = () => journal({ ...PAYROLL, net: decimal("3243.99") });
  expect(post).toThrow(Refusal);
  expect(post).toThrow("out of balance by $0.01 in fund 863");
});
