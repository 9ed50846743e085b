import { yearOf } from "@/engine/calendar-date";
import { isExpenditure } from "@/engine/finance/account-code";
import { namesOf } from "@/engine/staff/codes";
import { accounts } from "@/server/finance/tables";
import type { Row } from "@/server/platform/database/rows";
import { localTime } from "@/server/platform/districts/clock";
import { districtOrigin } from "@/server/platform/districts/hosts";
import { either, flag, option } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { quantity, rate, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { section, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model, type TableStore } from "@/server/platform/tables/store";
import { defineTable, type Table, type TableColumn } from "@/server/platform/tables/table";
import type { Feature, PortalOptions } from "@/server/portal/options";
import { FEATURES, WEEKDAYS } from "@/server/portal/options";
import { loadOptions } from "@/server/tables/options";
import { campuses } from "@/server/tables/personnel-codes";
import { employerOf } from "@/server/tax/load-w2s";

const plain = model("PortalOptions");

const store: TableStore<PortalOptions> = {
  ...plain,
  async write(scope, batch) {
    await plain.write(scope, batch);
    if (batch.changes.some(({ after }) => after?.allowsTemporaryApprovers === false)) {
      await scope.db.temporaryApprover.deleteMany();
    }
  },
};

function eachFeature(
  column: (feature: Feature, title: string) => [key: string, TableColumn],
): Record<string, TableColumn> {
  return Object.fromEntries(namesOf(FEATURES).map((one) => column(one, FEATURES[one])));
}

const FIRST_W2_YEAR = 2009;
/** Above this, a rate is in cents. */
const MOST_A_MILE = 5;

export const portalOptions: Table<PortalOptions> = defineTable({
  name: "portal-options",
  title: "Portal options",
  noun: "set of options",
  about: "What employees can see and do in their portal.",
  aliases: ["HRS2050", "EmployeePortal Options", "District EP Options"],
  store,
  key: [],
  columns: {
    ...section("Access", {
      enabled: optional("Portal is open", flag(), { aliases: ["EmployeePortal System"] }),
      identifiesBySsn: optional("Register with", either("SSN", "Employee number")),
      admitsFormer: optional("Former employees keep access", flag(), {
        help: "To their W-2s and past earnings.",
      }),
      portalAddress: shown("Portal address", "text"),
    }),
    ...section(
      "Pages",
      eachFeature((key, title) => [key, optional(title, flag())]),
    ),
    ...section("Pay", {
      daysBeforePayday: optional("Days before payday that earnings show", wholeNumber(0, 999), {
        help: "0 shows them as soon as they are posted.",
      }),
      sendsPaydayNotices: optional("Mail payday notices", flag()),
      latestW2Year: optional("Latest W-2 year", wholeNumber(FIRST_W2_YEAR, 2099), {
        help: "Set it once that year's forms are final. Blank shows none.",
      }),
      mostAccounts: optional("Direct deposit accounts allowed", wholeNumber(0, 99), {
        help: "With 0, employees may change or remove their accounts, and add none.",
      }),
      setsPrenote: optional("Prenote new accounts", flag()),
    }),
    ...section("Leave", {
      showsProcessedLeave: optional("Show processed leave", flag()),
      showsPendingLeave: optional("Show unprocessed leave", flag()),
      forcesLeaveHours: optional("Force entry of leave hours", flag()),
      mealBreak: optional("Meal break", quantity(9.99), {
        help: "Hours taken off a request of more than five.",
      }),
      supervisorsFromPositions: optional("Supervisors come from positions", flag(), {
        aliases: ["Use PMIS for Supervisor Levels"],
        help: "By each employee's primary position, in place of the Supervisors table.",
      }),
      allowsTemporaryApprovers: optional("Allow temporary approvers", flag(), {
        help: "Turning this off deletes them all.",
      }),
    }),
    ...section("Travel and time", {
      mileageRate: optional("Rate a mile", rate(), {
        help: "It is paid untaxed, so keep to the IRS's standard rate. Blank pays no mileage.",
      }),
      travelAccountId: optional("Travel account", reference(accounts, { activeOnly: true }), {
        help: "Blank charges the primary job's accounts.",
      }),
      workweekBegins: optional("Workweek begins", option(WEEKDAYS)),
    }),
    ...section(
      "Messages at the top of each page",
      eachFeature((key, title) => [`${key}Message`, optional(`${title} message`, text(500))]),
    ),
  },
  *check({ mileageRate }) {
    if (mileageRate === null || (Number(mileageRate) > 0 && Number(mileageRate) < MOST_A_MILE))
      return;
    yield ["mileageRate", "Enter dollars a mile, such as 0.50, or leave it blank."];
  },
  async review({ scope, edited: [options], before, fault }) {
    if (!options) return;
    const { latestW2Year: year, travelAccountId: id } = options;
    const account = id && (await scope.db.account.findFirst({ where: { id } }));
    if (account && !isExpenditure(account.code)) {
      fault(
        options,
        "travelAccountId",
        "Travel is charged to objects in the 6000s. Choose such an account.",
      );
    }
    if (year === null || year === before(options)?.latestW2Year) return;
    if (year > yearOf(localTime(scope.district).date)) {
      fault(options, "latestW2Year", "This year has not begun. Enter one whose forms are final.");
    } else if (!employerOf(scope, await loadOptions(scope))) {
      fault(
        options,
        "latestW2Year",
        "A W-2 needs the district's EIN and address. Enter them in the District HR options first.",
      );
    }
  },
  annotate:
    ({ scope }) =>
    () => ({ cells: { portalAddress: `${districtOrigin(scope.district.slug)}/portal` } }),
});

export const leaveCampuses: Table<Row<"LeaveCampus">> = defineTable({
  name: "leave-campuses",
  title: "Leave campuses",
  noun: "campus",
  about: "The pay campuses and departments whose staff may ask for leave in the portal.",
  aliases: ["HRS2050"],
  store: model("LeaveCampus"),
  key: ["campusId", "department"],
  columns: {
    campusId: required("Campus", reference(campuses), { aliases: ["Campus ID"] }),
    department: optional("Department", code(3), { help: "Blank for all of them." }),
  },
});
