import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { vendors } from "@/server/finance/tables";
import type { Row } from "@/server/platform/database/rows";
import { choice, flag, option } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";

const EXTRA_WITHHOLDING = "001";

export const deductionCodes: Table<Row<"DeductionCode">> = defineTable({
  name: "deduction-codes",
  title: "Deduction codes",
  noun: "deduction code",
  about: "What can be taken from pay or added by the district. The kind decides how it is taxed.",
  aliases: ["HRS2400"],
  store: model("DeductionCode"),
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", code(3), { aliases: ["Deduction Code"] }),
    description: required("Description", text(60), { aliases: ["Long Description"] }),
    kind: required("Kind", choice(DEDUCTION_KINDS), { aliases: ["Abbrev Cd"] }),
    shortDescription: optional("Short description", text(15)),
    remittance: optional("Paid by", option({ check: "Check", wire: "Wire" })),
    vendorId: optional("Vendor", reference(vendors, { activeOnly: true }), {
      aliases: ["Vendor Nbr"],
    }),
    extractCode: optional("Extract code", text(6), { aliases: ["Extract Ded Cd"] }),
    w2HealthCare: optional("W-2 health care", flag()),
  },
  *check({ code, kind, remittance, vendorId }, before) {
    if (
      code === EXTRA_WITHHOLDING &&
      kind !== "WH" &&
      (code !== before?.code || kind !== before.kind)
    ) {
      yield ["code", "Code 001 is kept for extra withholding, of kind WH. Choose another."];
    }
    if (remittance && !vendorId) yield ["vendorId", `A ${remittance} needs a vendor. Choose one.`];
  },
  fixedInUse: { kind: "Its kind decides their taxes, so add another code instead." },
});
