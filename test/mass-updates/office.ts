import { expect } from "vitest";
import { formatAccountCode } from "@/engine/finance/account-code";
import { insertRows, newId, selectRows } from "@/server/platform/database/rows";
import { dues, newDistrict, teacher } from "@/test/support/district";
import { carryOut, preview } from "@/test/support/planners";
import { adding, tabOf } from "@/test/support/sheets";

// The demo's tables: teachers start at $54,500 and rise $685 a step to step 25, aides at $16.00 and
// $0.40, and custodians at $15.00 and $0.35. The superintendent's range is $800, $950, $1,100 a day.

const YEAR = { beginDate: "2026-08-10", endDate: "2027-05-28", daysEmployed: 187 };
const USUAL = { ...YEAR, campus: "001", hireDate: "2020-08-10", trsPosition: "support" };
const TEACHING = { ...USUAL, jobCode: "0200", trsPosition: "teacher" };
const SECOND = { ...TEACHING, campus: "041", stateStep: "20", hireDate: "2026-08-10" };
const HOURLY = { payType: "hourly", contractTotal: null, annualPayments: null };

const STAFF = [
  teacher(1, { ...TEACHING, stateStep: "05", zip: "78999-1234" }),
  teacher(2, { ...SECOND, accountPercent: "60%" }),
  teacher(2, { ...SECOND, accountPercent: "40%", accountCode: "21111611900001724000" }),
  teacher(3, { ...USUAL, jobCode: "0400", payType: "nonexempt", contractTotal: "24000.00" }),
  teacher(4, { ...USUAL, ...HOURLY, jobCode: "0500", hourlyRate: "15.00", regularHours: "100" }),
  teacher(5, { ...USUAL, jobCode: "0300", active: false }),
  teacher(6, { ...USUAL, jobCode: "0100", contractTotal: "168300.00" }),
];

const STEPS = {
  1: ["TCH", "05"],
  2: ["TCH", "25"],
  3: ["PAR", "02"],
  4: ["AUX", "01"],
  6: ["SUP"],
};

const MEDICAL = { code: "100", kind: "HI", cafeteria: true, employerContribution: "225.00" };
const DEDUCTIONS = [
  dues(1, { ...MEDICAL, amount: "150.00" }),
  dues(2, { ...MEDICAL, amount: "400.00" }),
  dues(1, { code: "400" }),
  dues(2, { code: "400", remainingPayments: 1 }),
  dues(3, { code: "400", amount: "12.50", remainingPayments: 6 }),
  dues(3, { code: "410", kind: "CU", amount: "50.00" }),
];

/**
 * Six people, who have been paid for December. The first two teach, and the first also has a
 * $1,500 stipend and a record in next year. The fifth is inactive.
 */
export async function newOffice() {
  const district = await newDistrict(...STAFF);
  await district.import("deductions", DEDUCTIONS);
  const ids = {};
  for (const number of [1, 2, 3, 4, 5, 6]) ids[number] = await district.employeeId(number);
  const set = (model: string, number: number, data) =>
    district.in(({ db }) => {
      const where = model === "employee" ? { id: ids[number] } : { employeeId: ids[number] };
      return db[model].updateMany({ where, data });
    });
  for (const [number, [payGrade, payStep = null]] of Object.entries(STEPS)) {
    await set("job", Number(number), { payGrade, payStep });
  }
  const tab = (name: string, number: number, more = {}) =>
    tabOf(district.caller, { tab: name, employeeId: ids[number], frequency: "6", ...more });
  await tab("pay", 1).save({ "extra-duties": adding({ extraDutyCodeId: "01" }) });
  await district.in((scope) => copyToNextYear(scope, ids[1]));
  await district.pay();

  const rows = (table: string, number: number, frequency = "6") =>
    district.in(async ({ db }) =>
      (await selectRows(db, table)).filter(
        (row) => row.employeeId === ids[number] && row.frequency === frequency,
      ),
    );
  const codesOf = async (table: string) => {
    const all = await district.in(({ db }) => selectRows(db, table));
    return new Map(all.map(({ id, code }) => [id, code]));
  };
  const byCode = (table: string, codeTable: string, column: string) => async (number: number) => {
    const codes = await codesOf(codeTable);
    return Object.fromEntries(
      (await rows(table, number)).map((row) => [codes.get(row[column]), row]),
    );
  };
  const applied = [];

  return {
    ...district,
    ids,
    set,
    tab,
    rows,
    job: async (number: number, frequency?: string) => (await rows("Job", number, frequency))[0],
    contract: async (number: number, frequency?: string) =>
      (await rows("Contract", number, frequency))[0],
    deductions: byCode("Deduction", "DeductionCode", "deductionCodeId"),
    duties: byCode("ExtraDuty", "ExtraDutyCode", "extraDutyCodeId"),

    /** `S 01 199-11-6118-00-001-711000 60`, in order. */
    async accounts(number: number) {
      const [accounts, duties] = [await codesOf("Account"), await codesOf("ExtraDutyCode")];
      const lines = (await rows("Distribution", number)).map((row) => [
        row.type,
        duties.get(row.extraDutyCodeId) ?? "--",
        formatAccountCode(accounts.get(row.accountId)),
        Number(row.percent),
      ]);
      return lines.map((line) => line.join(" ")).sort();
    },

    /** Applies an update until `undoAll`, and returns its notes. */
    async run(planner: string, form = {}) {
      const planned = await carryOut(district, planner, form);
      applied.push(planned);
      return planned.notes;
    },
    async undoAll() {
      if (applied.length > 0) await district.expectInvariants();
      for (const planned of applied.splice(0).reverse()) await district.undo(planned);
    },

    /** The notes of an update that changes nothing. */
    async leftOut(planner: string, form = {}) {
      const { problems, tables, notes } = await preview(district, planner, form);
      expect([...problems, ...tables]).toEqual([]);
      return notes;
    },
    async problems(planner: string, form = {}) {
      const { problems } = await preview(district, planner, form);
      return problems.map(({ column, message }) => `${column}: ${message}`);
    },
    /** The messages of a form that is refused, by field. */
    refused: (planner: string, form = {}) =>
      district.api.tools.plan({ planner, frequency: "6", ...form }).then(
        () => ({}),
        (error) => error.cause.fields,
      ),
  };
}

export type Office = Awaited<ReturnType<typeof newOffice>>;

async function copyToNextYear({ db }, employeeId: string) {
  const jobId = newId();
  const differences = {
    PayRecord: {},
    Job: { id: jobId },
    Contract: { jobId, schoolYear: 2028 },
    Distribution: { jobId },
  };
  for (const [table, different] of Object.entries(differences)) {
    const [row] = (await selectRows(db, table)).filter((one) => one.employeeId === employeeId);
    await insertRows(db, table, [{ ...row, id: newId(), frequency: "F", ...different }]);
  }
}

export const only = (...numbers: number[]) => ({ employees: numbers.map(String) });

export const saying = (...words: string[]) => words.map((one) => expect.stringContaining(one));
