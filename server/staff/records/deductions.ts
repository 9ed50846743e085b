import { indexBy } from "@/engine/collections";
import {
  cafeteriaProblem,
  DEDUCTION_KINDS,
  type DeductionKind,
} from "@/engine/payroll/deduction-kinds";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import type { Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { fixedBy, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { deductionCodes } from "@/server/tables/deduction-codes";
import { PAY } from "./kinds";

type Deduction = Row<"Deduction">;

async function kindsOf(scope: Scope): Promise<(deduction: Deduction) => DeductionKind | undefined> {
  const codes = indexBy(await deductionCodes.store.rows(scope, {}), ({ id }) => id);
  return ({ deductionCodeId }) => codes.get(deductionCodeId)?.kind;
}

export const PERCENT_OF_PAY = "This kind is a percent of pay, from the table Annuity rates.";

export function isPercentOfPay(kind: DeductionKind, { refund }: Deduction): boolean {
  return (kind === "D1" || kind === "A3") && !refund;
}

export const deductions: Table<Deduction> = defineTable({
  ...PAY,
  name: "deductions",
  title: "Deductions",
  noun: "deduction",
  about: "What is taken from each paycheck, and what the district adds.",
  store: model("Deduction", {
    fresh: {
      amount: "0.00",
      employerContribution: "0.00",
      employerFactor: 1,
      cafeteria: false,
      refund: false,
      remainingPayments: ONGOING,
    },
  }),
  key: ["deductionCodeId"],
  columns: {
    deductionCodeId: required("Deduction", reference(deductionCodes)),
    amount: optional("Amount", amount()),
    employerContribution: optional("District pays", amount()),
    remainingPayments: optional("Payments left", wholeNumber(0, ONGOING), {
      help: `${ONGOING} goes on until it is stopped.`,
    }),
    cafeteria: optional("Cafe 125", flag(), {
      help: "Taken before tax, under the cafeteria plan.",
    }),
    refund: optional("Refund", flag()),
    employerFactor: optional("District factor", wholeNumber(0, 99), {
      help: "How many times the district's part is paid, such as 4 in May to cover the summer. It stays until you change it.",
    }),
    teaFactor: optional("TEA factor", wholeNumber(0, 99), {
      help: "The same for the state's health contribution, such as 2 to cover a spouse.",
    }),
    kind: shown("Kind", "text"),
  },
  async fill({ scope, edited, typed, entered }) {
    const kindOf = await kindsOf(scope);
    for (const row of edited.filter(
      (one) => typed(one).deductionCodeId && !entered(one, "cafeteria"),
    )) {
      const kind = kindOf(row);
      if (kind && cafeteriaProblem(kind, row.cafeteria)) row.cafeteria = !row.cafeteria;
    }
  },
  *check({ refund, remainingPayments }) {
    if (refund && remainingPayments === ONGOING) {
      yield [
        "remainingPayments",
        "This would refund on every paycheck. Enter on how many, such as 1.",
      ];
    }
  },
  async review({ scope, edited, fault }) {
    const kindOf = await kindsOf(scope);
    for (const row of edited) {
      const kind = kindOf(row);
      const problem = kind && cafeteriaProblem(kind, row.cafeteria);
      if (problem) fault(row, "cafeteria", `A deduction of ${problem}`);
    }
  },
  async annotate({ scope }) {
    const kindOf = await kindsOf(scope);
    return (row) => {
      const kind = kindOf(row);
      if (!kind) return {};
      const cells = { kind: `${kind} ${DEDUCTION_KINDS[kind].label}` };
      if (!isPercentOfPay(kind, row)) return { cells };
      return {
        cells: { ...cells, amount: "% of pay", employerContribution: "% of pay" },
        fixed: fixedBy(PERCENT_OF_PAY, "amount", "employerContribution"),
      };
    };
  },
});
