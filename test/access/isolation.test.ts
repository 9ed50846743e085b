import { initTRPC } from "@trpc/server";
import { beforeAll, describe, expect, test } from "vitest";
import { addRows } from "@/server/demo/add-rows";
import { VISITOR } from "@/server/platform/access/actor";
import { signInWithPassword } from "@/server/platform/access/sign-in";
import { issueSetUpLink } from "@/server/platform/access/users";
import { unscoped } from "@/server/platform/database/client";
import { inDistrict, withAllFrequencies } from "@/server/platform/database/scope";
import { NotFound } from "@/server/platform/refusals";
import { allow, router } from "@/server/platform/trpc";
import { loadOwn } from "@/server/portal/own";
import { sendRequest } from "@/server/portal/requests/send-request";
import { appRouter } from "@/server/router";
import { draftCheck, SALARY_ACCOUNT } from "@/test/support/closing";
import { ownDatabase, query, tablesOf } from "@/test/support/database";
import { driver, dues, newDistrict, teacher } from "@/test/support/district";
import { extract as extractFiling } from "@/test/support/filings";
import { returnFile } from "@/test/support/returns";
import { call, isQuery, NAMES, PROCEDURES, USERS, withoutPermission } from "./procedures";

const database = ownDatabase();

type District = Awaited<ReturnType<typeof newDistrict>>;
let ours: District;
let theirs: District;
let ids: Record<string, unknown>;
let files: { id: string }[];

/** Our monthly teacher, whose name, numbers and pay of $7,777.77 no outsider may learn. */
const hidden = (differences = {}) =>
  teacher(1, {
    lastName: "Hidden",
    contractTotal: "93333.24",
    w4ExemptYear: 2026,
    ssn: "950017391",
    bankAccountNumber: "48207391",
    ...differences,
  });
const SECRETS = /Hidden|7,?777\.77|93,?333\.24|85,?555\.47|950-?01-?7391|48207391/;

/** Rows for the tables that neither a demo nor a payroll fills. None of them changes any pay. */
async function addOtherRecords(scope) {
  const { db } = scope;
  const { id: employeeId } = await db.employee.findFirstOrThrow({ where: { lastName: "Hidden" } });
  const where = { frequency: "6" };
  const { leaveTypeId } = await db.leavePolicy.findFirstOrThrow({ where });
  const duty = await db.extraDutyCode.findFirstOrThrow({ where: { ...where, type: "S" } });
  const role = await db.personnelCode.findFirstOrThrow({ where: { list: "auxiliaryRole" } });
  const [hers, date] = [{ ...where, employeeId }, "2026-09-01"];
  await addRows(scope, "AuxiliaryRole", [{ employeeId, roleId: role.id, beginDate: date }]);
  await addRows(scope, "ExtraDuty", [{ ...hers, extraDutyCodeId: duty.id, amount: "0" }]);
  await addRows(scope, "LeaveEntry", [{ ...hers, leaveTypeId, date, kind: "earned", units: "5" }]);
  await addRows(scope, "LeaveBalance", [{ ...hers, leaveTypeId, earned: "5" }]);
  const payDate = await db.payDate.findFirstOrThrow({ where, orderBy: { payDate: "desc" } });
  await addRows(scope, "Transmittal", [
    { ...hers, payDateId: payDate.id, kind: "extraDuty", amount: "7777.77" },
  ]);
  const { id: deductionCodeId } = await db.deductionCode.findFirstOrThrow();
  const order = { kind: "creditor", caseId: "1", deductionCodeId, amount: "1", balance: "0" };
  await addRows(scope, "Garnishment", [{ ...hers, ...order, beginDate: date }]);
  await addRows(scope, "ServiceRecord", [
    { employeeId, schoolYear: 2026, position: "Hidden", notes: "Hidden" },
  ]);
  await addRows(scope, "LimitElection", [{ employeeId, year: 2026 }]);
  const { id: jobId, jobCodeId } = await db.job.findFirstOrThrow({ where: hers });
  await addRows(scope, "Raise", [{ ...hers, jobId, beginDate: date, rate: "1" }]);
  const [{ id: positionId }] = await addRows(scope, "Position", [
    { ...hers, number: "HIDDEN", billet: "00001", type: "regular", salary: "7777.77" },
  ]);
  const { accountId } = await db.distribution.findFirstOrThrow({ where: hers });
  await addRows(scope, "PositionDistribution", [
    { ...where, positionId, accountId, sequence: 1, percent: "100" },
  ]);
  await addRows(scope, "Overpayment", [
    { ...hers, reason: "Hidden", year: 2026, amount: "1", balance: "0", remainingPayments: 0 },
  ]);
  await addRows(scope, "ActualHours", [
    { ...hers, payDateId: payDate.id, jobCodeId, date, hours: "8" },
  ]);
  const next = await db.payDate.findFirstOrThrow({ where, orderBy: { payDate: "asc" } });
  await addRows(scope, "LeaveTransmittal", [
    { ...hers, payDateId: next.id, kind: "adjustment", leaveTypeId, date, earned: "1" },
  ]);
  await addRows(scope, "AgencyField", [{ record: "RP20", start: 103, holds: "end" }]);

  await addRows(scope, "TrsAdjustment", [
    { employeeId, month: "2026-12", forMonth: "2026-12", position: "teacher", reason: "Hidden" },
  ]);
  await addRows(scope, "BudgetAccount", [{ schoolYear: 2028, code: "19911611900001811000" }]);
  await addRows(scope, "BudgetCrosswalk", [{ fromMask: "X".repeat(20), toMask: "X".repeat(20) }]);
  const [cost, none] = [{ ...hers, costs: [], benefits: "7777.77" }, "0"];
  await addRows(scope, "BudgetExtract", [
    {
      ...cost,
      schoolYear: 2028,
      salaries: none,
      insurance: none,
      cafeteria: none,
      stepRaise: none,
    },
  ]);
  await addRows(scope, "YearEndAccrual", [
    { ...cost, jobCode: "0900", yearEnd: date, fiscalYear: "7", days: none, rate: none, pay: none },
  ]);
  await addRows(scope, "LawEdition", [{ topic: "unused", year: 2000, figures: {} }]);
  const { id: other } = await db.employee.findFirstOrThrow({ where: { number: "000002" } });
  await addRows(scope, "Supervision", [{ employeeId: other, supervisorId: employeeId }]);
  await addRows(scope, "TemporaryApprover", [
    { supervisorId: employeeId, approverId: other, beginDate: date, endDate: date },
  ]);
  await db.signInLink.create({
    data: { tokenHash: "", email: "", employeeId, expiresAt: new Date() },
  });
  await sendRequest(await loadOwn(scope, employeeId), {
    kind: "leave",
    frequency: "6",
    leaveTypeId,
    beginDate: date,
    details: { measure: "days" },
    days: [{ date, units: "1" }],
    document: { extension: "pdf", content: Buffer.from("%PDF-") },
  });
}

/** A check that was spoiled, and the non-negotiable one that a depositor has. */
async function addChecks({ db }, runId: string) {
  const { id: paycheckId, payDate: date } = await db.paycheck.findFirstOrThrow({
    where: { runId },
  });
  const check = { runId, paycheckId, date, frequency: "6", position: 0, payee: "Hidden" };
  await db.check.createMany({
    data: [
      { ...check, number: 1, printing: 0, kind: "paycheck", amount: "7777.77" },
      { ...check, number: 2, printing: 1, kind: "nonNegotiable", amount: "0" },
    ],
  });
  const spoiled = { number: 1, frequency: "6", date, reason: "reprinted", by: "Test user" };
  await db.checkVoid.create({ data: spoiled });
}

/** A draft of an issued check, a journal, a payment and a bank's return. Returns their ids. */
async function addClosing(posted: string) {
  const { adjustments, finance } = ours.api;
  const file = await ours.bankFile(posted);
  const returns = { file: btoa(returnFile(file, [[file.match(/^6.{93}/m)[0], "R02"]])) };
  await adjustments.receiveNotices(returns);
  await finance.holdJournal({ payDateId: await ours.payDateId(), adjustment: 0 });
  const { id: payment, lines } = await finance.payment(
    await finance.prepare({ key: "deduction 901" }),
  );
  const issue = await draftCheck(ours, {
    pay: [{ type: "S", account: SALARY_ACCOUNT, amount: "7777.77" }],
  });
  return {
    returns,
    payment,
    issue,
    liability: lines[0].id,
    notice: (await adjustments.notices({})).items[0].id,
  };
}

beforeAll(async () => {
  [ours, theirs] = [await newDistrict(), await newDistrict(teacher(1))];
  const applied = await ours.import("staff", [hidden(), teacher(2, { w4ExemptYear: 2020 })]);
  await ours.import("staff", [driver(2, { w4ExemptYear: 2020 })]);
  await ours.import("deductions", [dues(1)]);
  await ours.in(addOtherRecords);
  const posted = await ours.pay();
  await ours.in((scope) => addChecks(scope, posted));
  const markAccounts = () =>
    ours.in(({ db }) => db.bankAccount.updateMany({ data: { prenote: true } }));
  await markAccounts();
  await ours.finished(ours.api.payroll.makePrenoteFile({ frequency: "6" }));
  await markAccounts();
  const draft = await ours.calculate("2027-02-25");
  await signInWithPassword(ours.caller.districtId, "nobody@example.org", "wrong");

  const extract = await ours.api.serviceRecords.extract({ schoolYear: "2027" });
  await ours.finished(extract);
  const invited = await ours.user(["auditor"]);
  const monthly = { frequency: "6" };
  const [leaveType, otherLeaveType] = await ours.api.tables.leaveUnitTypes(monthly);
  ids = {
    ...(await addClosing(posted)),
    filing: (await extractFiling(ours, "efw2", "2026")).id,

    calendar: (await ours.table("workday-calendars", monthly).row({ code: "01" })).id,
    leaveType: leaveType.id,
    otherLeaveType: otherLeaveType.id,
    applied: applied.id,
    extract: extract.id,
    previewed: (await ours.preview("staff", [hidden({ daysEmployed: 180 })])).id,
    posted,
    draft,
    postedDate: await ours.payDateId(),
    openDate: await ours.payDateId("2027-03-25"),
    employee: await ours.employeeId(1),
    paycheck: (await ours.paycheck(posted)).id,
    bankAccount: (await ours.record()).bankAccounts[0].id,
    job: (await ours.record()).jobs[0].id,
    token: (await ours.in((scope) => issueSetUpLink(scope, invited.id))).split("#")[1],
    user: { id: invited.id },
    position: (await ours.in(({ db }) => db.position.findFirstOrThrow())).id,
    request: (await ours.in(({ db }) => db.portalRequest.findFirstOrThrow())).id,
    mail: { id: (await ours.in(({ db }) => db.mail.findFirstOrThrow())).id },
    savedReport: await ours.api.reports.save(NAMES),
  };
  files = await ours.in(({ db }) => db.storedFile.findMany({ select: { id: true } }));
});

/** Aims procedures at our monthly records, and returns those whose answer gave something away. */
async function leaksTo(caller, paths = Object.keys(PROCEDURES)) {
  const leaks = [];
  for (const path of paths) {
    const outcome = await call(caller, path, PROCEDURES[path][1](ids));
    expect(outcome.code, path).not.toBe("INTERNAL_SERVER_ERROR");
    expect(outcome.message, path).not.toBe("Correct the marked fields.");
    const text = JSON.stringify(outcome);
    const namesOurs = Object.values(ids).some((id) => typeof id === "string" && text.includes(id));
    if (namesOurs || SECRETS.test(text)) leaks.push(path);
  }
  return leaks;
}

const rowsSeen = (caller, table: string, where = "true") =>
  inDistrict(caller, ({ db }) =>
    db.$queryRawUnsafe(`SELECT t::text AS row FROM "${table}" t WHERE ${where}`),
  );

describe("procedures", () => {
  test("each has a permission, and a row in the table of who may call it", () => {
    expect(withoutPermission(appRouter)).toEqual([]);
    expect(Object.keys(appRouter._def.procedures).sort()).toEqual(Object.keys(PROCEDURES).sort());
  });

  test("one that is written without a permission is noticed", () => {
    const careless = initTRPC.create().procedure.query(() => 1);
    const careful = allow("self").query(() => 1);
    expect(withoutPermission(router({ some: { careful, careless } }))).toEqual(["some.careless"]);
  });

  test.each(["administrator", ...USERS, "visitor"])("%s may call just its own", async (role) => {
    const caller =
      role === "visitor"
        ? { ...theirs.caller, actor: VISITOR }
        : (await theirs.user([role])).caller;
    const allowed = [];
    for (const path of Object.keys(PROCEDURES)) {
      // Permission comes before the input is read, so with none nothing is changed.
      if ((await call(caller, path)).code !== "FORBIDDEN") allowed.push(path);
    }
    expect(allowed).toEqual(
      Object.keys(PROCEDURES).filter(
        (path) => role === "administrator" || PROCEDURES[path][0].includes(role),
      ),
    );
  });

  test("they do show the hidden teacher to a clerk who is granted her frequency", async () => {
    const clerk = await ours.user(["payrollClerk", "auditor"], ["6"]);
    const reading = Object.keys(PROCEDURES).filter((path) => isQuery(path) || /reveal/.test(path));
    expect(await leaksTo(clerk.caller, reading)).toEqual(
      expect.arrayContaining([
        ...["payDates", "payroll", "paychecks", "problems", "history", "paycheck"].map(
          (name) => `payroll.${name}`,
        ),
        ...["directory", "employee", "payRecords", "revealSsn", "revealBankAccount"].map(
          (name) => `staff.${name}`,
        ),
        "admin.auditTrail",

        "requests.all",

        ...["changeSets", "changeSet", "changes"].map((name) => `tools.${name}`),
      ]),
    );
  });

  test.each(["\u0000", "%_\\'\";--", `${"a".repeat(99)}😀`, "\ud800"])(
    "a search for %j finds nobody, and is no fault",
    async (search) => {
      const expected = search === "\u0000" || search === "\ud800" ? 3 : 0;
      expect((await ours.api.staff.directory({ search })).total).toBe(expected);
    },
  );
});

describe("another district", () => {
  test("learns nothing and changes nothing by any procedure or download", async () => {
    const { caller } = await theirs.user(["administrator"]);
    const before = await database.contentsOf(ours);

    expect(await leaksTo(caller)).toEqual([]);
    expect(files).toHaveLength(7);
    for (const file of files) await expect(ours.download(file, caller)).rejects.toThrow(NotFound);
    expect(await database.contentsOf(ours)).toEqual(before);
    await theirs.expectInvariants();
  });

  test("reads, changes and adds no row of ours in any table, as the app's role", async () => {
    const before = await database.contentsOf(ours);
    const id = ours.caller.districtId;
    const attempt = (sql: string, ...values) =>
      theirs.in(({ db }) => db.$executeRawUnsafe(sql, ...values));
    const refused = /row-level security|permission denied|cannot be changed/;

    for (const table of await tablesOf(database.ownerUrl)) {
      const column = table === "District" ? "id" : '"districtId"';
      const where = `${column} = ${id}`;
      expect(await rowsSeen(ours.caller, table, where), table).not.toEqual([]);
      expect(await rowsSeen(theirs.caller, table, where), table).toEqual([]);
      for (const sql of [
        `UPDATE "${table}" SET ${column} = ${column} WHERE ${where}`,
        `DELETE FROM "${table}" WHERE ${where}`,
      ]) {
        const count = await attempt(sql).catch((error) =>
          refused.test(error.message) ? 0 : error,
        );
        expect(count, sql).toBe(0);
      }
      const copy = `INSERT INTO "${table}" SELECT ($1::text::"${table}").*`;
      const why = /^(Directory|Headcount)/.test(table) ? /permission denied/ : /row-level security/;
      await expect(attempt(copy, before[table][0]), table).rejects.toThrow(why);
    }
    expect(await database.contentsOf(ours)).toEqual(before);
  });

  test("cannot point a foreign key at a row of ours", async () => {
    const { id: campusId } = await ours.in(({ db }) => db.campus.findFirstOrThrow());
    await expect(
      theirs.in(({ db }) => db.payRecord.updateMany({ data: { campusId } })),
    ).rejects.toThrow(/foreign key/i);
  });
});

describe("with no scope", () => {
  test("the app's role sees no row of any table", async () => {
    for (const table of await tablesOf(database.ownerUrl)) {
      expect(await query(database.appUrl, `SELECT FROM "${table}"`), table).toEqual([]);
    }
  });

  test("a pooled connection carries nothing over, after a commit or a rollback", async () => {
    const used = new Set();
    const use = (fails: boolean) =>
      ours.in(async ({ db }) => {
        used.add((await db.$queryRaw`SELECT pg_backend_pid() AS pid`)[0].pid);
        if (fails) throw new Error("Rolled back");
      });
    await Promise.allSettled(Array.from({ length: 24 }, (_, at) => use(at % 2 === 0)));

    const afterwards = await Promise.all(
      Array.from(
        { length: 24 },
        () => unscoped().$queryRaw`
          SELECT pg_backend_pid() AS pid, current_district() AS district,
            current_frequencies() AS frequencies, (SELECT count(*)::integer FROM "Employee") AS seen`,
      ),
    );
    expect(afterwards.some(([{ pid }]) => used.has(pid))).toBe(true);
    for (const [row] of afterwards) {
      expect(row).toMatchObject({ district: null, frequencies: [], seen: 0 });
    }
  });
});

describe("a user without the frequency", () => {
  let biweekly: Awaited<ReturnType<District["user"]>>;
  beforeAll(async () => {
    biweekly = await ours.user(["administrator"], ["4"]);
  });

  test("learns nothing and changes nothing by any procedure or download", async () => {
    const before = await database.contentsOf(ours);
    const districtWide = /^tables\.save|^reports\.(save|delete)$|^account\.setUpPassword/;
    const paths = Object.keys(PROCEDURES).filter((path) => !districtWide.test(path));

    expect(await leaksTo(biweekly.caller, paths)).toEqual([]);
    for (const file of files) {
      await expect(ours.download(file, biweekly.caller)).rejects.toThrow(NotFound);
    }
    expect(await database.contentsOf(ours)).toEqual(before);
  });

  test("sees only their own frequency of someone who is paid in two", async () => {
    const id = await ours.employeeId(2);
    expect(await biweekly.api.staff.payRecords({ id })).toMatchObject([{ frequency: "4" }]);
    expect((await biweekly.api.staff.employee({ id })).assignments).toHaveLength(1);
    expect(await biweekly.api.payroll.history({ id })).toBeNull();
  });

  test("finds none of its pay in any table, the tasks, files and audit trail included", async () => {
    const pay = /7777\.77|93333\.24|85555\.47|6 Monthly|2026-12-18-6/;
    const tablesWithPay = async (caller) => {
      const found = [];
      for (const table of await tablesOf(database.ownerUrl)) {
        if (pay.test(JSON.stringify(await rowsSeen(caller, table)))) found.push(table);
      }
      return found;
    };
    expect(await tablesWithPay(ours.caller)).toEqual(
      expect.arrayContaining([
        "AuditEntry",
        "Contract",
        "FilingRecord",
        "Paycheck",
        "StoredFile",
        "Task",
      ]),
    );
    expect(await tablesWithPay(biweekly.caller)).toEqual([]);
  });

  test("cannot import into it", async () => {
    const problems = async (layout: string, row) =>
      (await ours.preview(layout, [row], biweekly.caller)).problems;
    expect(await problems("staff", teacher(7))).toMatchObject([
      { column: "Pay Freq", message: expect.stringMatching(/not been granted frequency 6/) },
    ]);
    for (const row of [dues(1), dues(2, { frequency: "6" })]) {
      expect(await problems("deductions", row)).toMatchObject([
        { column: "Pay Freq", message: expect.stringMatching(/a frequency granted to you/) },
      ]);
    }
  });

  test("cannot open a change set that speaks of it, although it changes only theirs", async () => {
    const { id, notes } = await ours.preview("staff", [
      hidden({ contractBalance: "93333.24", remainingPayments: 12 }),
      driver(2, { w4ExemptYear: 2020, hourlyRate: "26.00" }),
    ]);
    expect(notes.join()).toMatch(/balance of \$85,555\.47/);
    await expect(biweekly.api.tools.changeSet({ id })).rejects.toThrow(/not yours to see/);
  });

  test("has their grants back after work on all frequencies, even if it fails", async () => {
    const counts = await inDistrict(biweekly.caller, async (scope) => {
      const all = await withAllFrequencies(scope, ({ db }) => db.payRecord.count());
      await withAllFrequencies(scope, () => Promise.reject(new Error("No"))).catch(() => {});
      return [all, await scope.db.payRecord.count()];
    });
    expect(counts).toEqual([3, 1]);
  });
});

describe("an employee", () => {
  test("sees their own posted paychecks, with no grant, and nothing else", async () => {
    const { api, caller } = await ours.user(
      ["employee", "supervisor"],
      [],
      await ours.employeeId(2),
    );
    const own = await ours.paycheck(ids.posted, 2);
    expect(own.warnings).toHaveLength(1);

    expect(await api.portal.earnings({})).toMatchObject({
      years: [2026],
      paychecks: [{ id: own.id }],
    });
    expect((await api.portal.statement({ id: own.id })).totals.gross).toBe("5000.00");
    for (const { id } of [await ours.paycheck(ids.draft, 2), await ours.paycheck(ids.posted, 1)]) {
      await expect(api.portal.statement({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
    }
    const paths = Object.keys(PROCEDURES).filter((path) => path !== "account.setUpPassword");
    expect(await leaksTo(caller, paths)).toEqual([]);
  });

  test.each([
    ["employee", []],
    ["personnel", []],
    ["finance", ["journal.csv", "journal.pdf"]],
    ["auditor", ["comparison", "journal.csv", "journal.pdf", "register.csv", "register.pdf"]],
  ])("with every grant and the role %s may download %j", async (role, expected) => {
    const { caller, api } = await ours.user([role]);
    const stored = await ours.in(({ db }) =>
      db.storedFile.findMany({ orderBy: { purpose: "asc" } }),
    );
    const downloaded = [];
    for (const file of stored) {
      if (await ours.download(file, caller).catch(() => null)) downloaded.push(file.purpose);
    }
    expect(downloaded).toEqual(expected);
    const paycheck = await api.payroll.paycheck({ id: ids.paycheck }).catch(() => null);
    expect(paycheck !== null).toBe(role === "auditor");
    await ours.expectInvariants();
  });
});
