import { Decimal } from "decimal.js";
import { indexBy } from "@/engine/collections";
import { frequencyOf, periodsPerYear } from "@/engine/frequency";
import { formatAmount, formatMoney } from "@/engine/money";
import { formatCoded } from "@/engine/staff/codes";
import { EXTRA_DUTY_TYPES } from "@/engine/staff/employment-codes";
import { paymentOf } from "@/engine/staff/salary";
import type { Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { fixedBy, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { type Draft, defineTable, type Table } from "@/server/platform/tables/table";
import { extraDutyCodes } from "@/server/tables/salary-tables";
import { PAY } from "./kinds";

export async function dutyCodesById(
  scope: Scope,
  { frequency }: Place,
): Promise<Map<string | null, Row<"ExtraDutyCode">>> {
  return indexBy(
    await extraDutyCodes.store.rows(scope, { frequency }),
    ({ id }): string | null => id,
  );
}

/** What is left follows the amount, and a new duty is paid along with the primary job's contract. */
export function fillDuty(
  { before, entered }: Draft<Row<"ExtraDuty">>,
  duty: Row<"ExtraDuty">,
  code: Row<"ExtraDutyCode">,
  contractPayments: number | undefined,
): void {
  const was = before(duty);
  duty.amount ??= code.amount;
  if (code.type === "G") return;
  if (!entered(duty, "remainingAmount")) {
    const paid = was ? Decimal.sub(was.amount, was.remainingAmount) : 0;
    duty.remainingAmount = Decimal.sub(duty.amount, paid).toFixed(2);
  }
  if (!was && !entered(duty, "remainingPayments")) {
    duty.remainingPayments = contractPayments || periodsPerYear(frequencyOf(duty.frequency));
  }
}

export const extraDuties: Table<Row<"ExtraDuty">> = defineTable({
  ...PAY,
  name: "extra-duties",
  title: "Extra duties and allowances",
  noun: "extra duty",
  about: "Stipends and business allowances, paid in parts over the year.",
  store: model("ExtraDuty"),
  key: ["extraDutyCodeId"],
  columns: {
    extraDutyCodeId: required("Extra duty", reference(extraDutyCodes)),
    amount: optional("Amount", amount(), { help: "For the year. Clear it to take the table's." }),
    remainingAmount: optional("Left to pay", amount()),
    remainingPayments: optional("Payments left", wholeNumber(0, 99)),
    type: shown(
      "Type",
      "text",
      "Type G is paid only as part of a contract, so put it in that job's total.",
    ),
    payment: shown("Next payment", "number"),
  },
  async fill(draft) {
    const { scope, place, edited } = draft;
    if (edited.length === 0) return;
    const codes = await dutyCodesById(scope, place);
    const contract = await scope.db.contract.findFirst({
      where: { ...place, ended: false, job: { primary: true } },
    });
    for (const duty of edited) {
      const code = codes.get(duty.extraDutyCodeId);
      if (code) fillDuty(draft, duty, code, contract?.remainingPayments);
    }
  },
  *check({ amount, remainingAmount, remainingPayments }) {
    if (Number(remainingAmount) < 0) {
      const paid = formatMoney(Decimal.sub(amount, remainingAmount));
      yield ["amount", `${paid} has already been paid for this duty. Enter at least that.`];
    }
    if (new Decimal(remainingAmount).gt(amount))
      yield ["remainingAmount", "This is more than the duty's amount. Correct one of them."];
    if (Number(remainingAmount) > 0 && remainingPayments === 0) {
      yield [
        "remainingPayments",
        "There is an amount left to pay. Enter how many payments it takes.",
      ];
    }
  },
  async annotate({ scope, place, before }) {
    const codes = await dutyCodesById(scope, place);
    return (duty) => {
      const { remainingAmount: left, remainingPayments: payments } = duty;
      const type = codes.get(duty.extraDutyCodeId)?.type;
      return {
        cells: {
          type: type ? formatCoded(EXTRA_DUTY_TYPES[type]) : "",
          payment: payments > 0 ? formatAmount(paymentOf(new Decimal(left), payments)) : "",
        },
        fixed: {
          ...(before(duty) && fixedBy("Delete this duty, and add the other.", "extraDutyCodeId")),
          ...(type === "G" &&
            fixedBy("The contract pays this duty.", "remainingAmount", "remainingPayments")),
        },
      };
    };
  },
});
