import { Decimal } from "decimal.js";
import { formatDate } from "@/engine/calendar-date";
import { isExpenditure, objectOf } from "@/engine/finance/account-code";
import { formatMoney } from "@/engine/money";
import { isSalaried } from "@/engine/staff/codes";
import {
  defineLayout,
  type Fault,
  type Layout,
  type ValuesOf,
} from "@/server/platform/layouts/layout";
import { fundingColumns, jobColumns, trsColumns } from "./job-columns";
import { bankColumns, personColumns, taxColumns } from "./person-columns";

const columns = {
  ...personColumns,
  ...jobColumns,
  ...trsColumns,
  ...taxColumns,
  ...fundingColumns,
  ...bankColumns,
};

export type StaffValues = ValuesOf<{ columns: typeof columns }>;

type Row = Partial<StaffValues>;
type Faults = Iterable<Fault<StaffValues>>;

/** One row a job, or one for each account of a job with split funding. */
export const staffLayout: Layout<StaffValues> = defineLayout<StaffValues>({
  name: "staff",
  title: "Staff",
  columns,
  check: (row) =>
    [checkPay, checkDates, checkW4, checkFunding, checkBanks].flatMap((check) => [...check(row)]),
});

function isPositive(amount: string | null | undefined): boolean {
  return Boolean(amount && new Decimal(amount).gt(0));
}

function* checkPay(row: Row): Faults {
  const { payType, contractTotal, contractBalance, annualPayments, remainingPayments } = row;
  if (payType && isSalaried(payType)) {
    if (contractTotal === null) {
      yield ["contractTotal", "Pay types 1 and 2 are paid from a contract. Enter its total."];
    }
    if (annualPayments === null || annualPayments === 0) {
      yield ["annualPayments", "Pay types 1 and 2 are paid in equal payments. Enter how many."];
    }
  }
  if (payType === "hourly" && (row.hourlyRate === null || row.hourlyRate === "0.00")) {
    yield ["hourlyRate", "Pay type 3 is paid by the hour. Enter the rate."];
  }
  if (contractTotal && contractBalance && new Decimal(contractBalance).gt(contractTotal)) {
    yield [
      "contractBalance",
      `${formatMoney(contractBalance)} is more than the contract total, ${formatMoney(contractTotal)}. Correct one of them.`,
    ];
  }
  if (annualPayments && remainingPayments && remainingPayments > annualPayments) {
    yield [
      "remainingPayments",
      `${remainingPayments} is more than the ${annualPayments} annual payments. Correct one of them.`,
    ];
  }
}

const DATES_IN_ORDER = [
  ["birthDate", "hireDate", "birth date"],
  ["birthDate", "trsBeginDate", "birth date"],
  ["beginDate", "endDate", "begin date"],
  ["beginDate", "payoffDate", "begin date"],
] as const;

function* checkDates(row: Row): Faults {
  for (const [earlierKey, laterKey, earlierName] of DATES_IN_ORDER) {
    const [earlier, later] = [row[earlierKey], row[laterKey]];
    if (earlier && later && later < earlier) {
      yield [
        laterKey,
        `${formatDate(later)} is before the ${earlierName}, ${formatDate(earlier)}. Correct one of them.`,
      ];
    }
  }
}

function* checkW4(row: Row): Faults {
  if (typeof row.w4Allowances !== "number") return;
  const usesNewForm =
    row.multipleJobs ||
    row.filingStatus === "headOfHousehold" ||
    [row.w4Credits, row.w4OtherIncome, row.w4Deductions].some(isPositive);
  if (usesNewForm) {
    yield [
      "w4Allowances",
      "Allowances mean a W-4 from before 2020, which has no head of household, multiple jobs, credits, other income or deductions. Clear the allowances, or those.",
    ];
  }
}

function* checkFunding({ accountCode, accountPercent }: Row): Faults {
  if (accountCode && !isExpenditure(accountCode)) {
    yield [
      "accountCode",
      `Object ${objectOf(accountCode)} is not an expenditure. Charge pay to an object in the 6000s.`,
    ];
  }
  if (accountCode === null && isPositive(accountPercent)) {
    yield ["accountCode", "The row has an account percent but no account. Enter the account code."];
  }
  if (accountCode && accountPercent === "0.00") {
    yield ["accountPercent", "An account cannot bear 0% of the pay. Enter its share."];
  }
}

const FIRST_ACCOUNT = ["routingNumber", "bankAccountNumber", "bankAccountType"] as const;
const SECOND_ACCOUNT = [
  "secondRoutingNumber",
  "secondBankAccountNumber",
  "secondBankAccountType",
] as const;

function* checkBanks(row: Row): Faults {
  const [hasFirst, hasSecond] = [
    FIRST_ACCOUNT.some((key) => row[key] !== null),
    SECOND_ACCOUNT.some((key) => row[key] !== null) || isPositive(row.secondBankAmount),
  ];
  const needed = [...(hasFirst ? FIRST_ACCOUNT : []), ...(hasSecond ? SECOND_ACCOUNT : [])];
  for (const key of needed.filter((key) => row[key] === null)) {
    yield [
      key,
      "A bank account needs a routing number, an account number and a type. Fill in all three, or clear them all.",
    ];
  }
  if (!hasSecond) return;

  if (row.secondBankAmount === null || row.secondBankAmount === "0.00") {
    yield ["secondBankAmount", "The second account takes a fixed amount. Enter it."];
  }
  if (!hasFirst) {
    yield [
      "routingNumber",
      "A second account needs a first, to take the rest of the pay. Enter the first.",
    ];
  } else if (
    FIRST_ACCOUNT.every((key) => row[key]) &&
    accountOf(row, FIRST_ACCOUNT) === accountOf(row, SECOND_ACCOUNT)
  ) {
    yield [
      "secondBankAccountNumber",
      "The second account is the same as the first. Correct it, or clear it.",
    ];
  }
}

function accountOf(row: Row, keys: readonly (keyof Row)[]): string {
  return keys.map((key) => row[key]).join();
}
