import { selectRows } from "@/server/platform/database/rows";
import { inDistrict } from "@/server/platform/database/scope";
import { partsOf } from "@/server/positions/files/distributions-layout";
import { exportPositions } from "@/server/positions/files/export-positions";
import { previewAndWait } from "@/server/tools/import-to-completion";

export const LOCAL = "19911611900001711000";
export const FEDERAL = "21111611900001724000";
export const STIPENDS = "19911611800001711000";

/** A row of the positions layout: a vacant teaching post on the 187-day calendar, budgeted at $54,000. */
export function post(number: string, differences = {}) {
  return {
    ...{ year: "current", number, billet: "00001", type: "regular", frequency: "6" },
    ...{ description: "Sample post", jobCode: "0200", campus: "001", calendarCode: "01" },
    ...{ trsPosition: "teacher", budgetAmount: "54000.00" },
    ...differences,
  };
}

export const heldBy = (employee: number, differences = {}) => ({
  employeeNumber: String(employee).padStart(6, "0"),
  ...differences,
});

export const supplement = (number: string, extraDutyCode: string, differences = {}) =>
  post(number, {
    type: "supplement",
    extraDutyCode,
    jobCode: null,
    calendarCode: null,
    budgetAmount: null,
    ...differences,
  });

/** The rows of the distributions layout for a position, from percents by account. */
export function funded({ year, number, billet, type, frequency }, shares, differences = {}) {
  return Object.entries(shares).map(([account, percent], at) => ({
    ...{ year, number, billet, type, frequency, sequence: at + 1, percent },
    ...{ accountType: "G", activityCode: "80", ...partsOf(account), ...differences },
  }));
}

/** Adds shorthands for positions to a district. */
export function withPositions(district) {
  const office = {
    ...district,
    rows: (table) => district.in(({ db }) => selectRows(db, table)),
    position: async (number: string, frequency = "6") =>
      (await office.rows("Position")).find(
        (one) => one.number === number && one.frequency === frequency,
      ),
    /** One employee's rows of a table. */
    async theirs(table, employee: number, frequency = "6") {
      const employeeId = await district.employeeId(employee);
      return (await office.rows(table)).filter(
        (row) => row.employeeId === employeeId && row.frequency === frequency,
      );
    },
    previewFile: (layout: string, text: string, by = district.caller) =>
      previewAndWait(by, layout, { name: `${layout}.csv`, content: Buffer.from(text) }),
    exported: (layout: string, frequency = "6", hasHeader = false, by = district.caller) =>
      inDistrict(by, (scope) =>
        exportPositions(scope, { layout, place: { frequency }, hasHeader }),
      ),
  };
  return office;
}

export const messagesOf = ({ problems }) => problems.map(({ message }) => message);
