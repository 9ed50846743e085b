import { toUtcMidnight } from "@/engine/calendar-date";
import { currentBankFile } from "@/server/payroll/outputs/bank-file";
import {
  awaitOutputs,
  calculateAndWait,
  postAndWait,
} from "@/server/payroll/run/run-to-completion";
import { type Caller, OPERATOR } from "@/server/platform/access/actor";
import { inDistrict, type Scope } from "@/server/platform/database/scope";
import { demoDistricts, establishDistrict } from "@/server/platform/districts/districts";
import { downloadFile } from "@/server/platform/files/stored-files";
import { allFinished } from "@/server/platform/tasks/watch-tasks";
import { DEMO_PRINCIPAL_AT, DEMO_TEACHER_AT } from "./careers";
import { closeBooks } from "./close-books";
import { furnishDemo } from "./furnish-demo";
import { importPeople } from "./import-people";
import { FIRST_OPEN_DAY } from "./pay-calendar";
import { decemberChanges, employeeNumberAt, personAt } from "./people";
import { addAbsences } from "./records/absences";
import { fillRecords } from "./records/fill-records";
import { copyToNextYear } from "./records/next-year";
import { addPositions } from "./records/positions";
import { addSupervisors } from "./records/supervisors";
import { addTransmittals } from "./records/transmittals";

/** The districts that a first start makes. */
export const FIRST_DEMOS: readonly { slug: string; name: string; size: number }[] = [
  { slug: "demo", name: "Pecan Grove Demo ISD", size: 300 },
  { slug: "flats", name: "Mesquite Flats Demo ISD", size: 40 },
];

/** Creates a demo district with its tables. `finishDemo` gives it its people and their pay. */
export function establishDemo(slug: string, name: string, size: number): Promise<Caller> {
  return establishDistrict({ slug, name, demoSize: size }, async (scope) => {
    await furnishDemo(scope, size);
    return { districtId: scope.districtId, actor: OPERATOR };
  });
}

/** The demo of this name and size whose making was cut short, if there is one. */
export async function unfinishedDemo(slug: string, size: number): Promise<Caller | undefined> {
  const demo = (await demoDistricts()).find((district) => district.slug === slug);
  return demo?.unfinishedDemoSize === size ? { districtId: demo.id, actor: OPERATOR } : undefined;
}

/** Needs a running worker. Each step is safe to repeat, so an interrupted demo can be finished. */
export async function finishDemo(caller: Caller, say: (doing: string) => void): Promise<void> {
  const { unfinishedDemoSize: size, name } = await inDistrict(
    caller,
    async (scope) => scope.district,
  );
  if (size === null) return;
  // An import or a posting that was cut short is taken up again by the worker, and must go first.
  await allFinished(caller);
  if (size > 0) {
    say(`${name}: importing ${size} made-up employees and their opening balances`);
    const people = Array.from({ length: size }, (_, index) => personAt(index));
    await importPeople(caller, people, "staff");
    await importPeople(caller, people, "deductions");
    await importPeople(caller, people, "opening-balances");
    await inDistrict(caller, fillRecords);
    await inDistrict(caller, (scope) => addAbsences(scope, "paid"));
    say(`${name}: paying September to November 2026`);
    await payPastPayrolls(caller);
    await inDistrict(caller, closeBooks);
    await importPeople(caller, decemberChanges(people), "staff");
    await inDistrict(caller, addTransmittals);
    await inDistrict(caller, (scope) => addAbsences(scope, "open"));
  }
  await inDistrict(caller, async (scope) => {
    if (size > 0) await copyToNextYear(scope);
    await linkUsers(scope);
    await addSupervisors(scope);
    if (size > 0) await addPositions(scope);
    await scope.db.district.updateMany({ data: { unfinishedDemoSize: null } });
  });
}

async function payPastPayrolls(caller: Caller): Promise<void> {
  const due = await inDistrict(caller, async ({ db }) => {
    const staffed = await db.payRecord.groupBy({ by: ["frequency"] });
    return db.payDate.findMany({
      where: {
        frequency: { in: staffed.map(({ frequency }) => frequency) },
        payDate: { lt: toUtcMidnight(FIRST_OPEN_DAY) },
        runs: { none: { status: "posted" } },
      },
      orderBy: [{ payDate: "asc" }, { frequency: "asc" }],
    });
  });
  for (const { id } of due) {
    const runId = await calculateAndWait(caller, id);
    await postAndWait(caller, runId, false);
    await awaitOutputs(caller, runId);
    // As the office would have, or Home would say that these people are still unpaid.
    await inDistrict(caller, async (scope) => {
      const bankFile = await currentBankFile(scope, runId);
      if (bankFile) await downloadFile(scope, bankFile.fileId);
    });
  }
}

/** The demo employee is a teacher, and the demo supervisor a principal. */
async function linkUsers({ db }: Scope): Promise<void> {
  const places = { employee: DEMO_TEACHER_AT, supervisor: DEMO_PRINCIPAL_AT };
  for (const demoRole of ["employee", "supervisor"] as const) {
    const employee = await db.employee.findFirst({
      where: { number: employeeNumberAt(places[demoRole]) },
    });
    if (!employee) continue;
    const name = `${employee.firstName} ${employee.lastName}`;
    await db.user.updateMany({ where: { demoRole }, data: { employeeId: employee.id, name } });
  }
}
