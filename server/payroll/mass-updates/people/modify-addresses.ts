import { anyOf, paired } from "@/server/payroll/mass-updates/input-rules";
import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { digits } from "@/server/platform/layouts/fields/codes";
import { optional } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import { payPerson } from "@/server/staff/records/pay-info";
import type { AnyPlanner } from "@/server/tools/planner";

export const modifyAddresses: AnyPlanner = defineMassUpdate({
  name: "modify-addresses",
  title: "Replace a ZIP or area code",
  about: "An address or a phone is the person's, so it changes in every frequency and both years.",
  inputs: {
    ...section("ZIP code", {
      zipFrom: optional("ZIP code now", digits(5)),
      zipTo: optional("New ZIP code", digits(5), { help: "The four digits after it are dropped." }),
    }),
    ...section("Area code", {
      areaCodeFrom: optional("Area code now", digits(3)),
      areaCodeTo: optional("New area code", digits(3)),
    }),
  },
  *check(values) {
    yield* paired(values, "zipFrom", "zipTo");
    yield* paired(values, "areaCodeFrom", "areaCodeTo");
    yield* anyOf(values, "zipFrom", "areaCodeFrom");
    if (values.areaCodeTo && values.areaCodeTo < "200") {
      yield ["areaCodeTo", "No area code begins with 0 or 1. Correct it."];
    }
  },
  async plan(update, { zipFrom, zipTo, areaCodeFrom, areaCodeTo }) {
    for await (const was of update.each(update.people)) {
      const person = { ...was };
      for (const key of ["zip", "alternateZip"] as const) {
        if (zipFrom && was[key]?.startsWith(zipFrom)) person[key] = zipTo;
      }
      for (const key of ["homePhone", "workPhone", "cellPhone"] as const) {
        if (areaCodeFrom && was[key]?.startsWith(areaCodeFrom)) {
          person[key] = `${areaCodeTo}${was[key].slice(areaCodeFrom.length)}`;
        }
      }
      update.put(payPerson, update.label(was.id), was, person);
    }
  },
});
