import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { Refusal } from "@/engine/refusal";
import { ownDatabase } from "@/test/support/database";
import { adding, changing, faultsOf } from "@/test/support/sheets";
import { ACCOUNTS, CODES, newOffice, type Office, type Person, REQUIRED } from "./office";

ownDatabase();

let office: Office;
let person: Person;
beforeAll(async () => {
  office = await newOffice();
  person = await office.person();
  await person.addDuties("DG", "DS");
});

const HUGE = "9999999999.99";
const NUMBERS = [
  "",
  "0",
  "0.01",
  "1",
  "24",
  "366",
  "9999.999",
  HUGE,
  `9${HUGE}`,
  "-1",
  "1e5",
  "12,",
];
const DATES = ["", "08/1", "01/01/1900", "12/31/2099", "02/30/2027", "01/25/2027"];
const WORDS = {
  jobCodeId: Object.values(CODES),
  payType: ["1", "2", "3", "4"],
  payGrade: ["CF", "HR", "DY", "M1", "MD"],
  payStep: ["01", "05"],
  calendarId: ["CF"],
  trsPosition: ["01", "02"],
  stateStep: ["00", "99"],
  workersCompCodeId: ["A"],
  accountId: Object.values(ACCOUNTS),
  type: ["G", "X", "S"],
  extraDutyCodeId: ["DG", "DS", "DT"],
};

function textsFor({ key, kind }) {
  if (WORDS[key]) return ["", "?", ...WORDS[key]];
  return { date: DATES, flag: ["", "Y", "N"] }[kind] ?? NUMBERS;
}

/** Previews, calculates and saves. Each may refuse, and none may fail. */
async function tryAll(job, edits, wanted = {}) {
  const attempts = [
    () => job.preview(edits),
    () => job.calculate(edits, wanted),
    () => job.save(edits),
  ];
  for (const attempt of attempts) {
    const answer = await attempt().catch((error) => {
      if (error.cause instanceof Refusal) return error.message;
      throw new Error(`${JSON.stringify(edits)} was a fault.`, { cause: error });
    });
    expect(JSON.stringify(answer), JSON.stringify(edits)).not.toMatch(/NaN|Infinity|undefined/);
  }
}

const typedColumns = (sheet) => sheet.columns.filter(({ shown }) => !shown);

test("any cell that shows a value may be cleared", async () => {
  const job = await person.addJob({
    payType: "2",
    jobCodeId: CODES.rate,
    daysEmployed: "187",
    payGrade: "HR",
    payStep: "01",
  });
  for (const [name, sheet] of Object.entries(await job.view())) {
    for (const { key } of typedColumns(sheet).filter(({ key }) => sheet.rows[0].cells[key])) {
      await tryAll(job, { [name]: [changing(await job.row(name), { [key]: "" })] });
    }
  }
  await office.api.staff.removeJob({ id: job.id });
  await tryAll(person.offered, { distributions: adding({}) });
});

test("a table's salary that is too large to keep is refused", async () => {
  const step = { payGrade: "BIG", payStep: "01" };
  await office
    .table("annual-salaries", { frequency: "6" })
    .add({ ...step, maximumDays: "1", amount: HUGE });
  for (const payType of ["1", "4"]) {
    const job = { ...step, payType, jobCodeId: CODES.annual, daysEmployed: "366" };
    expect((await faultsOf(person.addJob(job))).payGrade).toContain("too much");
  }
});

test("zero hours are no hours, and zero percent of the day is refused", async () => {
  const job = { jobCodeId: CODES.midpoint, payType: "1", payGrade: "M1", daysEmployed: "200" };
  const edits = { job: { ...job, hoursPerDay: "0" }, contract: { total: "12800" } };
  expect((await person.offered.calculate(edits)).contract.total).toBe("12,800.00");
  await person.setPercentOfDay(0);
  const applied = person.offered.calculate(edits, { applyPercentOfDay: true });
  await expect(applied).rejects.toThrow("percent of day is 0");
  await person.setPercentOfDay(100);
});

test.each(["Percent", "Amount"])("no mixture of odd cells is a fault, by %s", async (by) => {
  await office.changeOptions({
    distributeByAmount: by,
    computesPayRate: by === "Amount" ? "N" : "Y",
  });
  const sheets = await person.offered.view();
  const cellsOf = (name, most) =>
    fc
      .array(
        fc.oneof(
          ...typedColumns(sheets[name]).map((column) =>
            fc.tuple(fc.constant(column.key), fc.constantFrom(...textsFor(column))),
          ),
        ),
        { maxLength: most },
      )
      .map(Object.fromEntries);
  const pick = (key) => fc.constantFrom(...WORDS[key]);
  const cases = fc.record({
    isNew: fc.boolean(),
    terms: fc.record({
      jobCodeId: pick("jobCodeId"),
      payType: pick("payType"),
      payGrade: pick("payGrade"),
      payStep: pick("payStep"),
    }),
    job: cellsOf("job", 3),
    contract: cellsOf("contract", 2),
    account: cellsOf("distributions", 3),
    raise: fc.constantFrom("", "0", "100"),
  });
  for (const one of fc.sample(cases, { seed: by.length, numRuns: 40 })) {
    const job = one.isNew ? person.offered : person.imported;
    const account = { accountId: ACCOUNTS.second, ...one.account };
    const [first] = (await job.view()).distributions.rows;
    const edits = await job.edits({
      job: { ...REQUIRED, daysEmployed: "187", ...one.terms, ...one.job },
      contract: one.contract,
      distributions: first ? [changing(first, one.account)] : adding(account),
    });
    await tryAll(job, edits, { raise: one.raise });
  }
  await office.expectInvariants();
});
