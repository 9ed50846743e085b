import { expect } from "vitest";
import { appRouter } from "@/server/router";
import { newDistrict } from "@/test/support/district";
import { tabOf } from "@/test/support/sheets";

/** What a roster does not say, and the Employment tab requires. */
export const STANDING = { status: "1", employmentType: "F", highestDegree: "Bachelor's" };

/** A district with these roster rows, and shorthands for the records of employee 1. */
export async function staffed(...rows) {
  const district = await newDistrict(
    ...rows.map((row) => ({ campus: "001", hireDate: "2020-08-10", ...row })),
  );
  const employeeId = await district.employeeId(1);
  const [{ frequency: own }] = rows;
  const tab = (name: string, { by = district, frequency = own, jobId = undefined } = {}) =>
    tabOf(by.caller, { tab: name, employeeId, frequency, jobId });
  return {
    ...district,
    id: employeeId,
    tab,
    jobTab: async () => tab("jobs", { jobId: (await district.record()).jobs[0].id }),
    draft: async (payDate?: string, frequency = own) =>
      district.paycheck(await district.calculate(payDate, frequency)),
    posted: async (payDate?: string, frequency = own) =>
      district.paycheck(await district.pay(payDate, frequency)),
    /** What a payroll would make of them: a gross or none, and the rules that had a word to say. */
    async outcome(payDate?: string, frequency = own) {
      const where = { runId: await district.calculate(payDate, frequency), employeeId };
      const paycheck = await district.in(({ db }) => db.paycheck.findFirst({ where }));
      const outcome = await district.in(({ db }) => db.runOutcome.findFirst({ where }));
      const problems = [...(outcome?.failure ?? []), ...(outcome?.warnings ?? [])];
      return { gross: paycheck?.gross.toFixed(2) ?? null, problems: problems.map(([id]) => id) };
    },
  };
}

export type Office = Awaited<ReturnType<typeof staffed>>;

/** A paycheck's amounts of one kind. */
export function amountsOf({ lines }, kind: string): string[] {
  return lines.filter((line) => line.kind === kind).map(({ amount }) => amount);
}

/** Matches the faults of a refused save: just these columns, each with these words. */
export function saying(faults: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(faults).map(([column, words]) => [column, expect.stringContaining(words)]),
  );
}

/** The hire form's edits, from the cells typed in each sheet. */
export function hireEdits(sheets) {
  return Object.fromEntries(
    Object.entries(sheets).map(([name, cells]) => [
      name,
      [{ operation: "change", id: "new", version: "", cells }],
    ]),
  );
}

export function hireAs({ caller }, sheets, frequency = "6") {
  return appRouter.createCaller(caller).staff.hire({ frequency, edits: hireEdits(sheets) });
}

let hired = 0;

/** What anyone who hires types. Each call is another person. */
export function applicant(differences = {}) {
  hired += 1;
  return {
    person: {
      firstName: "Robin",
      lastName: "Example",
      ssn: String(960_010_000 + hired),
      birthDate: "05/01/1990",
      highestDegree: "Bachelor's",
      registryCheckedOn: "08/03/2026",
      hireDate: "08/10/2026",
      ...differences,
    },
    "pay-info": { campusId: "001" },
  };
}
