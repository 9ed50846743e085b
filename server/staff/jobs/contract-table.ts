import { Decimal } from "decimal.js";
import { formatMoney } from "@/engine/money";
import { paymentOf } from "@/engine/staff/salary";
import type { Row } from "@/server/platform/database/rows";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { shown } from "@/server/platform/tables/columns";
import { model } from "@/server/platform/tables/store";
import { type Draft, defineTable, type Table } from "@/server/platform/tables/table";
import { JOB } from "@/server/staff/records/kinds";

export type Contract = Row<"Contract">;

/** What Pecan's own payrolls have paid on a contract, which no edit can change. */
function paidByPecan(stored: Contract | undefined): Decimal {
  return stored
    ? Decimal.sub(stored.total, stored.paidBefore).minus(stored.balance)
    : new Decimal(0);
}

export function payRateOf(
  { total, annualPayments, payRate, levelRate }: Contract,
  isComputed: boolean,
): Decimal {
  if (levelRate) return new Decimal(levelRate);
  return payRate && !isComputed
    ? new Decimal(payRate)
    : paymentOf(new Decimal(total), annualPayments);
}

export const contracts: Table<Contract> = defineTable({
  ...JOB,
  name: "contract",
  title: "Contract",
  noun: "contract",
  about: "A year's salary, and how much of it is still to be paid.",
  store: model("Contract", { only: { ended: false }, fresh: { whollySeparateAmount: "0.00" } }),
  key: [],
  columns: {
    total: required("Contract total", amount()),
    annualPayments: required("Annual payments", wholeNumber(1, 99)),
    payRate: optional("Pay rate", amount()),
    whollySeparateAmount: optional("Wholly separate amount", amount(), {
      help: "The part of the total for a duty with no state minimum.",
    }),
    balance: optional("Balance", amount()),
    remainingPayments: optional("Payments left", wholeNumber(0, 99)),
    paidElsewhere: shown(
      "Paid before Pecan",
      "number",
      "By another system, as the balance implies.",
    ),
    lastPayment: shown("Last payment", "number"),
    payDatesLeft: shown("Pay dates left in the year", "number"),
  },
  *check(contract, before) {
    const { total, balance, paidBefore, annualPayments, remainingPayments } = contract;
    if (Number(balance) < 0) {
      yield [
        "total",
        `${formatMoney(Decimal.sub(total, balance))} has already been paid on this contract. Enter at least that.`,
      ];
    } else if (Number(paidBefore) < 0) {
      const left = Decimal.sub(total, paidByPecan(before));
      yield [
        "balance",
        `At most ${formatMoney(left)} of the total is unpaid. Lower this, or raise the total.`,
      ];
    }
    if (remainingPayments > annualPayments)
      yield ["remainingPayments", "This is more than the annual payments. Correct one of them."];
    if (remainingPayments === 0 && Number(balance) > 0) {
      yield ["remainingPayments", "There is a balance to pay. Enter how many payments it takes."];
    }
    if (new Decimal(contract.whollySeparateAmount).gt(total)) {
      yield [
        "whollySeparateAmount",
        "This is more than the total that it is part of. Correct one of them.",
      ];
    }
    if (
      contract.payRate &&
      (!Number(contract.payRate) || new Decimal(contract.payRate).gt(total))
    ) {
      yield ["payRate", "Enter more than zero and at most the total, or leave it blank."];
    }
  },
  // The last payment pays the whole balance, so taking nothing as paid yet could pay twice.
  review({ edited, typed, entered, fault }) {
    for (const contract of edited) {
      const { total, balance, annualPayments, remainingPayments: left } = contract;
      const isCutShort = typed(contract).remainingPayments && left < annualPayments;
      if (!isCutShort || entered(contract, "balance") || !new Decimal(balance).eq(total)) continue;
      fault(
        contract,
        "balance",
        `Only ${left} of ${annualPayments} payments remain. Enter what is left to pay, or make the annual payments ${left}.`,
      );
    }
  },
});

/** The balance follows the total unless it is entered. What neither explains was paid before Pecan. */
export function fillContract(
  { before, entered }: Pick<Draft<Contract>, "before" | "entered">,
  contract: Contract,
): void {
  const was = before(contract);
  const paid = was ? Decimal.sub(was.total, was.balance) : new Decimal(0);
  const terms = ["total", "annualPayments", "payRate"] as const;
  if (was && terms.some((term) => was[term] !== contract[term])) contract.levelRate = null;
  if (was && was.total !== contract.total) contract.overpaid = null;
  if (!entered(contract, "remainingPayments")) {
    const isUnderWay = was && (paid.gt(0) || was.annualPayments === contract.annualPayments);
    const made = isUnderWay ? was.annualPayments - was.remainingPayments : 0;
    contract.remainingPayments = Math.max(contract.annualPayments - made, 0);
  }
  if (!contract.total) return;
  if (!entered(contract, "balance"))
    contract.balance = Decimal.sub(contract.total, paid).toFixed(2);
  contract.paidBefore = Decimal.sub(contract.total, contract.balance)
    .minus(paidByPecan(was))
    .toFixed(2);
}
