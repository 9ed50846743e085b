import { formatDate } from "@/engine/calendar-date";
import { EMPLOYEE_STATUSES, isTerminated } from "@/engine/staff/employment-codes";
import { can } from "@/server/platform/access/actor";
import { Plan } from "@/server/platform/change-sets/plan";
import type { Row } from "@/server/platform/database/rows";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { choice, flag, option } from "@/server/platform/layouts/fields/choices";
import { date } from "@/server/platform/layouts/fields/dates";
import { optional, required } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { passing, section, shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { type Screen, savePlan } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table, type TableColumn } from "@/server/platform/tables/table";
import { terminationReasons } from "@/server/tables/personnel-codes";
import { auxiliaryRoles } from "./employment";
import { FINAL_PAY, planFinalPay } from "./final-pay";
import { PERSONAL } from "./kinds";

type Employee = Row<"Employee">;

const { resigned, retired, other } = EMPLOYEE_STATUSES;
const ENDINGS = { resigned, retired, other };

const termination: Table<Employee> = defineTable({
  ...PERSONAL,
  name: "termination",
  title: "Termination",
  noun: "termination",
  about: "When and why someone leaves.",
  store: model("Employee"),
  key: [],
  columns: {
    terminationDate: required("Last day", date()),
    status: required("Employee status", choice(ENDINGS)),
    terminationReasonId: optional("Reason", reference(terminationReasons)),
    eligibleForRehire: optional("Eligible for rehire", flag()),
    extractForTsds: optional("Report to TSDS regardless", flag(), {
      help: "As for an abandoned job.",
    }),
  },
  *check({ terminationDate, hireDate, rehireDate }) {
    const began = rehireDate ?? hireDate;
    if (began && terminationDate && terminationDate < began) {
      yield ["terminationDate", `They began on ${formatDate(began)}. Enter a date from then on.`];
    }
  },
});

const SETTLING = {
  finalPay: passing(required("What is left to pay", option(FINAL_PAY))),
  earnedInFull: passing(
    optional("All that is left to pay was earned", flag(), {
      help: "Needed for a stipend, or for a contract that they leave before it ends.",
    }),
  ),
};

/** Tells of the pay that this user cannot settle, without saying what or where it is. */
async function unsettled(scope: Scope, employeeId: string): Promise<TableColumn | null> {
  const meanwhile = "Until then, a paycheck that could overpay them is held.";
  if (!can(scope, "pay.edit")) {
    return shown("Their pay", "text", `The payroll office settles it with Final pay. ${meanwhile}`);
  }
  const where = { employeeId, active: true, frequency: { notIn: [...scope.visible] } };
  const other = await withAllFrequencies(scope, ({ db }) => db.payRecord.findFirst({ where }));
  const help = `They are also paid in a frequency that you lack. Ask someone who has it to choose Final pay too. ${meanwhile}`;
  return other && shown("Their other pay", "text", help);
}

/** Someone who may not edit pay records the termination, and payroll opens it again for the pay. */
export async function openTermination(scope: Scope, place: Place): Promise<Screen> {
  const employeeId = found(place.employeeId, "employee");
  const settlesPay = can(scope, "pay.edit");
  const otherPay = await unsettled(scope, employeeId);
  const pay = section("Final pay", { ...(settlesPay && SETTLING), ...(otherPay && { otherPay }) });
  const columns = { ...termination.columns, ...pay };
  const sheet = await Sheet.open(scope, { ...termination, columns }, place);
  if (otherPay) sheet.annotate = async () => () => ({ cells: { otherPay: "Not settled here" } });

  const person = found(sheet.rows[0], "employee");
  if (!isTerminated(person)) {
    Object.assign(person, { terminationDate: null, terminationReasonId: null });
  }
  if (!isTerminated(person) || !(`${person.status}` in ENDINGS)) person.status = null;
  sheet.touch(person);

  const plan = new Plan();
  return {
    sheets: [sheet],
    async review() {
      const lastDay = found(person.terminationDate, "date");
      for (const role of await auxiliaryRoles.store.rows(scope, { employeeId })) {
        if (role.endDate !== null || role.beginDate > lastDay) continue;
        plan.put("AuxiliaryRole", auxiliaryRoles.title, role, { ...role, endDate: lastDay });
      }
      if (!settlesPay) return;
      const { finalPay, earnedInFull } = sheet.typed(person);
      const refuse = (message: string) => sheet.fault(person, "finalPay", message);
      if (!finalPay) return refuse("This is required. Choose what becomes of their pay.");
      const choices = { choice: `${finalPay}`, earnedInFull: !!earnedInFull };
      await planFinalPay({ scope, plan, employeeId, lastDay, ...choices, refuse });
    },
    saved: () =>
      savePlan(scope, plan, [
        auxiliaryRoles.store,
        model("PayRecord"),
        model("Job"),
        model("ExtraDuty"),
      ]),
  };
}
