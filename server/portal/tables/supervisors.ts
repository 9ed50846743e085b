import { Prisma } from "@/server/platform/database/generated/client";
import type { Row } from "@/server/platform/database/rows";
import { selectRows } from "@/server/platform/database/rows";
import { required } from "@/server/platform/layouts/layout";
import { shown } from "@/server/platform/tables/columns";
import { model, type TableStore } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { loadPortalOptions } from "@/server/portal/options";
import { announcingHandovers } from "@/server/portal/requests/notices";
import { ableUsers } from "@/server/portal/requests/routes";
import { EMPLOYEE_WORDS } from "@/server/transmittals/columns";
import { GRANTED_STAFF, grantedEmployee } from "./people";

type Supervision = Row<"Supervision">;

const plain = model("Supervision");

const store: TableStore<Supervision> = {
  ...announcingHandovers(plain, (rows) => ({
    employeeId: { in: rows.map(({ employeeId }) => `${employeeId}`) },
  })),
  rows: (scope, place, narrowed = Prisma.sql`true`) =>
    plain.rows(scope, place, Prisma.sql`"employeeId" IN ${GRANTED_STAFF} AND ${narrowed}`),
  // Undoing an import can bring back a supervisor who has since been put under that employee.
  isWhole: async ({ db }) => inLoops(await selectRows(db, "Supervision")).size === 0,
};

/** The employees who, through their supervisor and theirs in turn, report to themselves. */
function inLoops(rows: readonly Supervision[]): Set<string> {
  const above = new Map(rows.map(({ employeeId, supervisorId }) => [employeeId, supervisorId]));
  const looped = new Set<string>();
  for (const first of above.keys()) {
    const chain: string[] = [];
    let at: string | undefined = first;
    while (at !== undefined && above.has(at)) {
      chain.push(at);
      const next: string | undefined = above.get(at);
      above.delete(at);
      at = next;
    }
    const start = at === undefined ? -1 : chain.indexOf(at);
    if (start >= 0) for (const id of chain.slice(start)) looped.add(id);
  }
  return looped;
}

export const supervisors: Table<Supervision> = defineTable({
  name: "supervisors",
  title: "Supervisors",
  noun: "employee",
  about: "Who approves each employee's leave, travel and time. With nobody, the office does.",
  aliases: ["HRS2060", "Employee/Supervisor", "EmployeePortal Supervisors"],
  store,
  view: "staff.view",
  edit: "personnel-tables.edit",
  key: ["employeeId"],
  fixedOrder: true,
  columns: {
    employeeId: required("Employee", grantedEmployee, EMPLOYEE_WORDS),
    supervisorId: required("Supervisor", grantedEmployee, {
      aliases: ["Supervisor Number", "Supervisor ID", "Supervisor Emp Nbr", "Manager"],
      example: "999002",
    }),
    decidedBy: shown("Requests go to", "text"),
  },
  *check({ employeeId, supervisorId }) {
    if (employeeId !== supervisorId) return;
    yield [
      "supervisorId",
      "Nobody approves their own requests. Choose someone else, or delete the row.",
    ];
  },
  async review({ scope: { db }, rows, edited, fault }) {
    const unseen = await selectRows(
      db,
      "Supervision",
      Prisma.sql`"employeeId" NOT IN ${GRANTED_STAFF}`,
    );
    const looped = inLoops([...unseen, ...rows]);
    const records = await db.payRecord.findMany({ select: { employeeId: true } });
    const granted = new Set(records.map(({ employeeId }) => employeeId));
    for (const row of edited) {
      if (!granted.has(row.employeeId)) fault(row, "employeeId", grantedEmployee.unknown);
      if (!looped.has(row.employeeId)) continue;
      fault(
        row,
        "supervisorId",
        "This supervisor reports to this employee, directly or through others. Change one of them.",
      );
    }
  },
  async annotate({ scope, rows }) {
    if ((await loadPortalOptions(scope)).supervisorsFromPositions)
      return () => ({ cells: { decidedBy: "Not used: positions decide" } });
    const ids = rows.flatMap(({ supervisorId }) => supervisorId ?? []);
    const able = await ableUsers(scope, { employeeId: { in: [...new Set(ids)] } });
    const deciding = new Set(able.map(({ employeeId }) => employeeId));
    return ({ supervisorId }) => {
      const who = deciding.has(supervisorId) ? "Supervisor" : "Office: no account";
      return { cells: { decidedBy: supervisorId ? who : "" } };
    };
  },
});
