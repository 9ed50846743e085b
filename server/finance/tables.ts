import { fundOf, isExpenditure } from "@/engine/finance/account-code";
import type { Row } from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { accountCode, code, digits } from "@/server/platform/layouts/fields/codes";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { ADDRESS_COLUMNS } from "@/server/tables/address-columns";
import { isFederalFund } from "@/server/tables/funds";

const edit = "finance-tables.edit";

async function accountsIn({ db }: Scope, fund: string): Promise<string[]> {
  const count = await db.account.count({ where: { code: { startsWith: fund } } });
  return count > 0
    ? [`${count.toLocaleString("en-US")} ${count === 1 ? "account" : "accounts"}`]
    : [];
}

export const funds: Table<Row<"Fund">> = defineTable({
  name: "funds",
  title: "Funds and grants",
  noun: "fund",
  about: "Pay from a federal fund or a private grant owes TRS the grant contributions.",
  aliases: ["Fund to Grant"],
  store: {
    ...model("Fund", { fresh: { trsGrant: false } }),
    uses: (scope, { code }) => accountsIn(scope, `${code}`),
  },
  edit,
  key: ["code"],
  describedBy: ["name"],
  columns: {
    code: required("Fund", digits(3)),
    name: required("Name", text(60), { aliases: ["Description"] }),
    trsGrant: optional("Federal fund or grant", flag(), {
      help: "A new fund from 200 to 379 starts as one.",
    }),
    grantCode: optional("TRS grant code", code(2)),
  },
  fill({ edited, before, entered }) {
    for (const fund of edited.filter((one) => !before(one) && !entered(one, "trsGrant"))) {
      fund.trsGrant = isFederalFund(fund.code);
    }
  },
  *check({ trsGrant, grantCode }) {
    if (grantCode && !trsGrant)
      yield ["grantCode", "Only a federal fund or grant has this code. Tick that, or clear this."];
  },
  fixedInUse: { code: "They carry its number, so add another fund instead." },
});

export const accounts: Table<Row<"Account">> = defineTable({
  name: "accounts",
  title: "Chart of accounts",
  noun: "account",
  about: "The accounts that pay may be charged to.",
  store: model("Account"),
  edit,
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Account", accountCode(), { aliases: ["Account Code", "Account Number"] }),
    description: optional("Description", text(60)),
    active: optional("Active", flag(), { help: "An inactive account cannot be newly chosen." }),
  },
  async review({ scope, edited, before, fault }) {
    const known = new Set((await funds.store.rows(scope, {})).map(({ code }) => code));
    for (const account of edited) {
      const fund = fundOf(account.code);
      if (!known.has(fund))
        fault(
          account,
          "code",
          `Fund ${fund} is not in the table ${funds.title}. Add it there first.`,
        );
      if (!before(account) || isExpenditure(account.code)) continue;
      const where = { accountId: account.id };
      if (await withAllFrequencies(scope, ({ db }) => db.distribution.findFirst({ where }))) {
        fault(
          account,
          "code",
          "Pay is charged to this account, so its object must be in the 6000s.",
        );
      }
    }
  },
});

export const vendors: Table<Row<"Vendor">> = defineTable({
  name: "vendors",
  title: "Vendors",
  noun: "vendor",
  about: "Whom deductions are paid to.",
  store: model("Vendor"),
  edit,
  key: ["number"],
  describedBy: ["name"],
  columns: {
    number: required("Vendor number", digits(5)),
    name: required("Name", text(60), { aliases: ["Vendor Name"] }),
    ...ADDRESS_COLUMNS,
    active: optional("Active", flag()),
  },
});
