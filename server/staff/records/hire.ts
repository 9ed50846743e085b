import { z } from "zod";
import { daysBetween } from "@/engine/calendar-date";
import { FREQUENCIES, type Frequency } from "@/engine/frequency";
import type { PayType } from "@/engine/staff/codes";
import type { EmployeeStatus } from "@/engine/staff/employment-codes";
import { can } from "@/server/platform/access/actor";
import type { Row } from "@/server/platform/database/rows";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { date } from "@/server/platform/layouts/fields/dates";
import { required } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { type Edits, editsInput } from "@/server/platform/tables/edits";
import { reference } from "@/server/platform/tables/references";
import { type Screen, saveScreen } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import type { Table } from "@/server/platform/tables/table";
import { positionsGovern } from "@/server/positions/governing";
import { jobScreen } from "@/server/staff/jobs/job-screen";
import { loadOptions } from "@/server/tables/options";
import { campuses } from "@/server/tables/personnel-codes";
import { bankAccounts } from "./bank-accounts";
import { demographics } from "./demographics";
import { nextEmployeeNumber, numberAfter } from "./employee-numbers";
import { employment } from "./employment";
import { PAY, PERSONAL } from "./kinds";
import { NEEDS_TRS_DATE, payInfo, payPerson } from "./pay-info";

type Employee = Row<"Employee">;

export const hireInput = z.object({ frequency: z.enum(FREQUENCIES) });
export const hireEditsInput = hireInput.extend({ edits: editsInput });

/** A new person is one row, held to the rules of each tab that shows it. */
function newPerson(tabs: readonly Table<Employee>[]): Table<Employee> {
  return {
    ...demographics,
    name: "person",
    columns: {
      ...Object.fromEntries(tabs.flatMap(({ columns }) => Object.entries(columns))),
      birthDate: required("Birth date", date()),
      hireDate: required("Hire date", date()),
      registryCheckedOn: required("Do-not-hire registry checked", date(), {
        help: "The day you found that TEA's registry does not list them.",
      }),
    },
    async fill(draft) {
      for (const tab of tabs) await tab.fill?.(draft);
    },
    *check(person) {
      for (const tab of tabs) yield* tab.check?.(person, undefined) ?? [];
      if (daysBetween(person.registryCheckedOn ?? "", person.hireDate ?? "") > 366) {
        yield [
          "registryCheckedOn",
          "This is over a year before the hire date. Check the registry again.",
        ];
      }
    },
    async review(draft) {
      for (const tab of tabs) await tab.review?.(draft);
    },
  };
}

/** Whoever may not see pay still says where someone works. Payroll completes and activates it. */
const placement: Table<Row<"PayRecord">> = {
  ...payInfo,
  ...PERSONAL,
  within: PAY.within,
  columns: { campusId: required("Pay campus", reference(campuses)) },
};

const STATUSES: Record<PayType, EmployeeStatus> = {
  exempt: "professional",
  nonexempt: "auxiliary",
  hourly: "auxiliary",
  substitute: "substitute",
};

export async function openHire(
  scope: Scope,
  frequency: Frequency,
): Promise<Screen & { employeeId: string }> {
  const employeeId = newId();
  const place = { employeeId, frequency };
  const setsPay = can(scope, "pay.edit");
  const people = await Sheet.open(
    scope,
    newPerson([demographics, employment, ...(setsPay ? [payPerson] : [])]),
    place,
  );
  const records = await Sheet.open(scope, setsPay ? payInfo : placement, place);
  const person = people.add();
  const record = records.add(
    setsPay ? {} : { active: false, fica: "medicare", trsStatus: "eligible" },
  );
  const pay = setsPay ? await openPay(scope, place, person, record) : undefined;
  const options = await loadOptions(scope);
  const { assignsNumbers } = options;
  const assigned = assignsNumbers ? await nextEmployeeNumber(scope) : null;
  people.annotate = async () => () => ({ hints: { number: assigned ?? "" } });

  return {
    employeeId,
    sheets: [people, records, ...(pay?.sheets ?? [])],
    async fill() {
      await pay?.fill?.();
      // A job that waits for its position does not make its holder a substitute.
      const payType = positionsGovern(options) ? undefined : pay?.job.payType;
      if (assigned) person.number ??= assigned;
      else if (assignsNumbers && !person.number)
        people.fault(person, "number", "Every employee number is in use.");
      person.percentOfDayDate ??= person.hireDate;
      person.status ??= payType ? STATUSES[payType] : "pending";
      const share = person.percentOfDay >= 50 ? "halfTimeOrMore" : "lessThanHalfTime";
      person.employmentType ??= payType === "substitute" ? "substitute" : share;
      if (setsPay && record.trsStatus === "eligible" && !person.trsBeginDate) {
        people.fault(person, "trsBeginDate", NEEDS_TRS_DATE);
      }
    },
    review: pay?.review,
    async saved() {
      if (person.number !== assigned) return;
      await scope.db.payrollOptions.updateMany({
        data: { nextEmployeeNumber: numberAfter(assigned) },
      });
    },
  };
}

/** A first job with one account to charge, and one bank account. Either account may be left out. */
async function openPay(
  scope: Scope,
  place: Place,
  person: Employee,
  record: Row<"PayRecord">,
): Promise<Screen & { job: Row<"Job"> }> {
  const screen = await jobScreen(scope, place, { person, record });
  const deposits = await Sheet.open(scope, bankAccounts, place);
  // As on an import, a first account is paid at once. Only a later one waits for a prenote.
  const deposit = deposits.add({ prenote: false });
  const charge = screen.distributions.add();
  return {
    ...screen,
    sheets: [...screen.sheets, deposits],
    async fill() {
      if (!deposit.bankId && !deposit.numberHash) deposits.remove(deposit);
      await screen.fill?.();
      if (!charge.accountId && !screen.needsAccount()) screen.distributions.remove(charge);
    },
  };
}

export async function hire(
  scope: Scope,
  { frequency, edits }: { frequency: Frequency; edits: Edits },
): Promise<{ id: string }> {
  return { id: (await saveScreen(scope, () => openHire(scope, frequency), edits)).employeeId };
}
