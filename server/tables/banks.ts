import type { Row } from "@/server/platform/database/rows";
import { withAllFrequencies } from "@/server/platform/database/scope";
import { code, routingNumber } from "@/server/platform/layouts/fields/codes";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { ADDRESS_COLUMNS } from "./address-columns";

const store = model("Bank");

export const banks: Table<Row<"Bank">> = defineTable({
  name: "banks",
  title: "Bank codes",
  noun: "bank",
  about: "The banks that employees' pay may be deposited in.",
  aliases: ["HRS2600", "routing numbers"],
  store: {
    ...store,
    async uses(scope, bank) {
      const where = { routingNumber: `${bank.routingNumber}` };
      const paid = await withAllFrequencies(scope, ({ db }) =>
        db.paycheckPayment.findFirst({ where, select: { position: true } }),
      );
      return [...(await store.uses(scope, bank)), ...(paid ? ["deposits already made"] : [])];
    },
  },
  key: ["routingNumber"],
  describedBy: ["name", "code"],
  columns: {
    routingNumber: required("Routing number", routingNumber(), { aliases: ["Route Number"] }),
    name: required("Name", text(60), { aliases: ["Bank Name"] }),
    code: optional("Bank code", code(3)),
    ...ADDRESS_COLUMNS,
    contact: optional("Contact", text(40)),
  },
  fixedInUse: {
    routingNumber:
      "Another number would send deposits elsewhere unproved, so add it as another bank.",
  },
  review({ rows, edited, fault }) {
    for (const bank of edited) {
      const other = rows.find((one) => one !== bank && bank.code && one.code === bank.code);
      if (other) fault(bank, "code", `${other.name} has this code. Choose another.`);
    }
  },
});
