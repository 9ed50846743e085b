import type { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { formatMoney, sumBy } from "@/engine/money";
import { DEDUCTION_KINDS, type DeductionKind } from "@/engine/payroll/deduction-kinds";
import { LINE_KINDS, type LineKind } from "@/engine/payroll/line-kinds";
import { Refusal } from "@/engine/refusal";
import {
  type AccountCode,
  balanceSheetAccount,
  fiscalYearOf,
  fundOf,
  objectOf,
  withMask,
} from "./account-code";

/** The fund that collects a payroll's cost from the others, and pays it out. */
export interface ClearingFund {
  fund: string;
  fiscalYear: string;
  cashObject: string;
  summarizesBenefits?: boolean;
}

/** Summarized benefits have no sub-object and no local code. */
export function summarized(account: AccountCode): AccountCode {
  return withMask(account, "XXXXXXXXX00XXXXXX000");
}

/** A payroll's ledger, summed. */
export interface PayrollSums {
  charges: { account: AccountCode; kind: LineKind; amount: Decimal }[];
  lines: {
    kind: LineKind;
    code: string | null;
    deductionKind: DeductionKind | null;
    amount: Decimal;
  }[];
  net: Decimal;
}

/** A debit is positive, and a credit negative. */
export interface JournalLine {
  account: AccountCode;
  description: string;
  amount: Decimal;
}

const LIABILITIES: Partial<Record<LineKind, [object: string, subObject: string, name: string]>> = {
  withholding: ["2151", "00", "Income tax withheld"],
  socialSecurity: ["2152", "01", "FICA and Medicare, employees"],
  medicare: ["2152", "01", "FICA and Medicare, employees"],
  additionalMedicare: ["2152", "01", "FICA and Medicare, employees"],
  employerSocialSecurity: ["2152", "02", "FICA and Medicare, employer"],
  employerMedicare: ["2152", "02", "FICA and Medicare, employer"],
  trsMember: ["2155", "00", "TRS, members"],
  trsCare: ["2155", "00", "TRS, members"],
  trsCareForMember: ["2155", "00", "TRS, members"],
  trsFederal: ["2155", "01", "TRS federal fund"],
  trsStatutoryMinimum: ["2155", "02", "TRS statutory minimum"],
  trsFederalCare: ["2155", "03", "TRS federal TRS-Care"],
  employerTrsCare: ["2155", "04", "Employer TRS-Care"],
  trsNewMember: ["2155", "05", "TRS new member"],
  trsPensionSurcharge: ["2155", "06", "TRS pension surcharge"],
  trsPublicEducation: ["2155", "08", "TRS public education"],
  unemployment: ["2158", "00", "Unemployment"],
  workersComp: ["1411", "00", "Workers' compensation"],
};

const ACCRUED: Partial<Record<LineKind, string>> = {
  accruedPay: "2161",
  accruedTrsFederal: "2211",
  accruedTrsFederalCare: "2212",
  accruedFica: "2214",
  accruedTrsCare: "2219",
};

const EXPENSES: Record<string, string> = {
  "6139": "Allowances",
  "6141": "Social Security and Medicare",
  "6142": "Group insurance",
  "6143": "Workers' compensation",
  "6145": "Unemployment",
  "6146": "TRS",
  "6148": "Dependent care",
  "6149": "Other benefits",
};

/**
 * Each fund bears its expense and owes it to the clearing fund, which owes the net pay and every
 * liability. A journal that does not balance in each fund is refused, never forced.
 */
export function payrollJournal(sums: PayrollSums, clearing: ClearingFund): JournalLine[] {
  const inClearing = (object: string) => balanceSheetAccount({ ...clearing, object });
  const dueToClearing = clearing.fund === "199" ? "2171" : "2177";

  const expenses = sums.charges.flatMap(({ account: charged, kind, amount }) => {
    const isPay = LINE_KINDS[kind].group === "earning" || kind === "accruedPay";
    const account = clearing.summarizesBenefits && !isPay ? summarized(charged) : charged;
    const description = EXPENSES[objectOf(account)] ?? (isPay ? "Salaries and wages" : "Benefits");
    const own = { fund: fundOf(account), fiscalYear: fiscalYearOf(account) };
    const accrued = ACCRUED[kind];
    if (accrued) {
      // No cash moves, so the liability stays in the fund that bears the expense.
      const liability = balanceSheetAccount({ ...own, object: accrued });
      return [
        { account, description, amount },
        { account: liability, description: LINE_KINDS[kind].label, amount: amount.neg() },
      ];
    }
    if (own.fund === clearing.fund) return [{ account, description, amount }];
    const owed = balanceSheetAccount({ ...own, object: dueToClearing });
    return [
      { account, description, amount },
      { account: owed, description: "Due to the clearing fund", amount: amount.neg() },
      { account: inClearing("1261"), description: "Due from other funds", amount },
    ];
  });
  const liabilities = sums.lines.flatMap((line) => {
    const owed = liabilityOf(line, clearing);
    return owed
      ? [{ account: owed.account, description: owed.description, amount: line.amount.neg() }]
      : [];
  });
  const cash = { account: inClearing(clearing.cashObject), description: "Net pay" };
  return balancedJournal([...expenses, ...liabilities, { ...cash, amount: sums.net.neg() }]);
}

export type Creditor = "irs" | "trs" | "unemployment" | "workersComp" | "support" | "deduction";

const CREDITORS: Record<string, Creditor> = {
  2151: "irs",
  2152: "irs",
  2155: "trs",
  2158: "unemployment",
  1411: "workersComp",
};

/** Where the clearing fund carries a line, and whom it is owed to. Null for one that nobody is owed. */
export function liabilityOf(
  { kind, code, deductionKind }: Omit<PayrollSums["lines"][number], "amount">,
  clearing: ClearingFund,
): { account: AccountCode; description: string; creditor: Creditor } | null {
  const deduction = deductionKind && DEDUCTION_KINDS[deductionKind];
  const [object, subObject, description] = deduction
    ? [deduction.liability.object, deduction.liability.subObject, deduction.label]
    : (LIABILITIES[kind] ?? []);
  if (!object || !description) return null;
  const creditor = CREDITORS[object] ?? (kind === "childSupport" ? "support" : "deduction");
  // Each deduction code has its own account, but for those owed to the IRS or TRS.
  const organization = (!CREDITORS[object] && code) || undefined;
  return {
    account: balanceSheetAccount({ ...clearing, object, subObject, organization }),
    description,
    creditor,
  };
}

/** One line an account, in order. Lines that do not balance in each fund are refused. */
export function balancedJournal(lines: JournalLine[]): JournalLine[] {
  return balanced(merged(lines));
}

function merged(lines: JournalLine[]): JournalLine[] {
  const byAccount = new Map<AccountCode, JournalLine>();
  for (const line of lines) {
    const first = byAccount.get(line.account);
    byAccount.set(
      line.account,
      first ? { ...first, amount: first.amount.plus(line.amount) } : line,
    );
  }
  return [...byAccount.values()]
    .filter((line) => !line.amount.isZero())
    .sort((a, b) => (a.account < b.account ? -1 : 1));
}

function balanced(journal: JournalLine[]): JournalLine[] {
  for (const [fund, lines] of groupBy(journal, (line) => fundOf(line.account))) {
    const difference = sumBy(lines, (line) => line.amount);
    if (difference.isZero()) continue;
    throw new Refusal(
      `The journal is out of balance by ${formatMoney(difference)} in fund ${fund}: the paychecks' ` +
        'lines and their account distribution disagree. Run "pecan verify" to find which.',
    );
  }
  return journal;
}
