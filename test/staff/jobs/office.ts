import { addDays } from "@/engine/calendar-date";
import { isWeekend } from "@/engine/staff/workdays";
import { appRouter } from "@/server/router";
import { newDistrict, teacher } from "@/test/support/district";
import { adding, tabOf } from "@/test/support/sheets";

/** The first is the one that `teacher` is imported with. */
export const ACCOUNTS = {
  local: "199-11-6119-00-001-711000",
  second: "199-11-6119-00-900-711000",
  third: "199-11-6119-00-901-711000",
  stipend: "199-11-6117-00-001-711000",
  trs: "199-11-6146-00-900-711000",
  revenue: "199-00-5711-00-900-700000",
  closed: "199-11-6119-00-902-711000",
};

/** Job codes by the table that they are paid from. */
export const CODES = { annual: "0951", rate: "0952", midpoint: "0953", none: "0954" };

// Cypress-Fairbanks ISD's teachers in 2025-26, by years of experience:
// https://humanresources.cfisd.net/current-employees/compensation
export const CY_FAIR = { "00": "65,000.00", "05": "69,745.00", "20": "77,369.00" };

// Its 2023-24 calendar, which is published as 187 days:
// https://communityimpact.com/houston/cy-fair/education/2023/01/12/calendar-approved-see-when-cy-fair-isd-students-will-have-time-off-from-school-in-2023-24/
const HOLIDAYS = [
  ["2023-09-04", 1],
  ["2023-11-20", 5],
  ["2023-12-22", 14],
  ["2024-01-15", 1],
  ["2024-03-11", 5],
  ["2024-03-29", 1],
  ["2024-05-27", 1],
].flatMap(([first, length]) => Array.from({ length }, (_, at) => addDays(first, at)));

/** What the form requires, and a roster may lack. */
export const REQUIRED = {
  campusId: "001",
  beginDate: "08/10/2026",
  endDate: "05/28/2027",
  trsPosition: "03",
};

async function addTables(district) {
  const table = (name) => district.table(name, { frequency: "6" });
  await table("job-codes").add(
    ...Object.entries(CODES).map(([name, code]) => ({
      code,
      title: `Sample ${name}`,
      salaryTable: name === "none" ? "" : name,
    })),
  );
  await table("accounts").add(
    ...Object.values(ACCOUNTS)
      .slice(1)
      .map((code) => ({ code, active: code === ACCOUNTS.closed ? "N" : "Y" })),
  );
  await table("annual-salaries").add(
    ...Object.entries(CY_FAIR).map(([payStep, amount]) => {
      return { payGrade: "CF", payStep, maximumDays: "187", amount };
    }),
  );
  await table("pay-rates").add(
    { payGrade: "HR", payStep: "01", hoursPerDay: "7.5", rate: "15.00" },
    { payGrade: "DY", payStep: "01", rate: "100.00" },
  );
  await table("midpoint-ranges").add(
    { payGrade: "M1", hoursPerDay: "8", minimum: "7.25", midpoint: "8", maximum: "9" },
    { payGrade: "M2", hoursPerDay: "7.5", minimum: "28", midpoint: "31", maximum: "34" },
    { payGrade: "M3", hoursPerDay: "7.5", minimum: "30", midpoint: "35", maximum: "40" },
    { payGrade: "MD", minimum: "75", midpoint: "80", maximum: "90" },
  );
  const dates = { beginDate: "2023-08-14", endDate: "2024-06-03" };
  await table("workday-calendars").add({ code: "CF", description: "Teachers", ...dates });
  await table("calendar-days").add(
    ...HOLIDAYS.filter((date) => !isWeekend(date)).map((date) => {
      return { calendarId: "CF", date, kind: "Holiday" };
    }),
  );
  await table("extra-duty-codes").add(
    ...Object.entries({ G: "3000", S: "1200", B: "600", T: "2400" }).map(([type, amount]) => {
      const usual = { accountMask: "XXX-XX-6117-XX-XXX-XXXXXX", activityCode: "81" };
      return { code: `D${type}`, description: `Duty ${type}`, type, amount, ...usual };
    }),
  );
}

/** The jobs tab, with shorthands for its two forms and for Calculate. */
export function jobOf(caller, place) {
  const input = { tab: "jobs", frequency: "6", ...place };
  const tab = tabOf(caller, input);
  const job = {
    ...tab,
    id: place.jobId,
    job: async () => (await tab.row("job")).cells,
    contract: async () => (await tab.row("contract")).cells,
    async calculate(given = {}, wanted = {}) {
      const calculation = {
        stateMinimumOnly: false,
        applyPercentOfDay: false,
        raise: "",
        ...wanted,
      };
      const edits = await tab.edits(given);
      return appRouter.createCaller(caller).staff.calculateSalary({ ...input, edits, calculation });
    },
    /** Types in what Calculate gives, as the page does, and saves. */
    async recalculate(cells = {}, wanted = {}) {
      const found = await job.calculate({ job: cells }, wanted);
      await tab.save({ job: { ...cells, ...found.job }, contract: found.contract });
      return found;
    },
  };
  return job;
}

/** A district with salary tables, a calendar, duties and accounts, and no staff yet. */
export async function newOffice() {
  const district = await newDistrict();
  await addTables(district);
  let count = 0;

  /** Imports someone, by default on $60,000 in 12 payments. */
  async function person(differences = {}) {
    const number = ++count;
    const row = teacher(number, differences);
    await district.import("staff", [row]);
    const employeeId = await district.employeeId(number);
    const at = (jobId?: string) => jobOf(district.caller, { employeeId, jobId });
    const tab = (name) => tabOf(district.caller, { tab: name, employeeId, frequency: "6" });
    const { id } = await district.in(({ db }) => db.job.findFirst({ where: { employeeId } }));
    return {
      number,
      row,
      employeeId,
      tab,
      imported: at(id),
      offered: at(),
      async addJob(job, contract = {}) {
        const distributions = adding({ accountId: ACCOUNTS.local });
        const cells = { ...REQUIRED, jobCodeId: CODES.none, ...job };
        return at((await at().save({ job: cells, contract, distributions })).jobId);
      },
      addDuties: (...codes) =>
        tab("pay").save({
          "extra-duties": adding(...codes.map((extraDutyCodeId) => ({ extraDutyCodeId }))),
        }),
      setPercentOfDay: (percentOfDay: number) =>
        district.in(({ db }) =>
          db.employee.updateMany({ where: { id: employeeId }, data: { percentOfDay } }),
        ),
    };
  }

  /** Posts a payroll, and gives the gross of the first person's paycheck. */
  async function payGross(payDate: string) {
    const { totals } = await district.paycheck(await district.pay(payDate));
    await district.expectInvariants();
    return totals.gross;
  }

  return { ...district, person, payGross };
}

export type Office = Awaited<ReturnType<typeof newOffice>>;
export type Person = Awaited<ReturnType<Office["person"]>>;
