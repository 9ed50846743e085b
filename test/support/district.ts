import { randomBytes } from "node:crypto";
import { expect } from "vitest";
import { FREQUENCIES } from "@/engine/frequency";
import { verifyDistrict } from "@/server/admin/verify-district";
import { establishDemo } from "@/server/demo/create-demo";
import { csvOf } from "@/server/demo/import-people";
import {
  awaitOutputs,
  calculateAndWait,
  postAndWait,
} from "@/server/payroll/run/run-to-completion";
import { actorOf, createUser } from "@/server/platform/access/users";
import { inDistrict } from "@/server/platform/database/scope";
import { downloadFile } from "@/server/platform/files/stored-files";
import { finished } from "@/server/platform/tasks/watch-tasks";
import { appRouter } from "@/server/router";
import { findPayDateId } from "@/server/tables/pay-dates";
import { changeAndWait, previewAndWait } from "@/server/tools/import-to-completion";
import { tableOf } from "./sheets";

/** A roster row for a teacher on $60,000 in 12 payments, outside TRS and FICA unless told. */
export function teacher(number: number, differences = {}) {
  return {
    employeeNumber: String(number).padStart(6, "0"),
    lastName: `Sample${"abcdefghij"[number % 10]}`,
    firstName: `Pat ${[...String(number)].map((digit) => "abcdefghij"[Number(digit)]).join("")}`,
    ssn: String(950_010_000 + number),
    frequency: "6",
    jobCode: "0900",
    payType: "exempt",
    contractTotal: "60000.00",
    annualPayments: 12,
    fica: "none",
    trsStatus: "ineligible",
    accountCode: "19911611900001711000",
    routingNumber: "990000013",
    bankAccountNumber: String(7_700_000 + number),
    bankAccountType: "checking",
    ...differences,
  };
}

/** A roster row for a biweekly driver: 40 hours at $25 make $1,000 a paycheck. */
export function driver(number: number, differences = {}) {
  return teacher(number, {
    frequency: "4",
    jobCode: "0901",
    payType: "hourly",
    contractTotal: null,
    annualPayments: null,
    hourlyRate: "25.00",
    regularHours: "40.00",
    ...differences,
  });
}

/** A row of the deductions layout: $20 of dues, taken after tax until it is stopped. */
export function dues(number: number, differences = {}) {
  const { employeeNumber } = teacher(number);
  return { employeeNumber, code: "901", kind: "UD", amount: "20.00", ...differences };
}

/** The rows of one former paycheck, from its amounts by kind of line. */
export function opening(number: number, amounts: Record<string, string>, differences = {}) {
  const { employeeNumber } = teacher(number);
  return Object.entries(amounts).map(([line, amount]) => ({
    employeeNumber,
    payDate: "2026-08-25",
    line,
    amount,
    ...differences,
  }));
}

/** A demo district with this staff, or none, and shorthands that go through its use cases. */
export async function newDistrict(...staff) {
  const slug = `d${randomBytes(5).toString("hex")}`;
  const district = districtOf(slug, await establishDemo(slug, "Sample ISD", 0));
  if (staff.length > 0) await district.import("staff", staff);
  return district;
}

export function districtOf(slug: string, caller) {
  const district = {
    slug,
    caller,
    api: appRouter.createCaller(caller),
    in: (work) => inDistrict(caller, work),

    async user(roles, frequencies = FREQUENCIES, employeeId?: string) {
      const email = `${randomBytes(5).toString("hex")}@example.org`;
      const given = {
        email,
        name: "Test user",
        roles,
        frequencies,
        ...(employeeId && { employeeId }),
      };
      const user = await district.in((scope) => createUser(scope, given));
      const asUser = { districtId: caller.districtId, actor: actorOf(user) };
      return { ...user, caller: asUser, api: appRouter.createCaller(asUser) };
    },

    preview: (layout: string, rows, by = caller) =>
      previewAndWait(by, layout, { name: `${layout}.csv`, content: csvOf(layout, rows) }),

    async import(layout: string, rows) {
      const preview = await district.preview(layout, rows);
      expect(preview.problems).toEqual([]);
      await district.apply(preview);
      return preview;
    },

    apply: ({ id }) => changeAndWait(caller, id, "apply"),
    undo: ({ id }) => changeAndWait(caller, id, "undo"),
    finished: async (started) => finished(caller, await started),

    payDateId: (payDate = "2026-12-18", frequency = "6") =>
      district.in((scope) => findPayDateId(scope, frequency, payDate)),

    /** Returns the run's id. */
    calculate: async (payDate?: string, frequency?: string) =>
      calculateAndWait(caller, await district.payDateId(payDate, frequency)),

    async pay(payDate?: string, frequency?: string) {
      const runId = await district.calculate(payDate, frequency);
      await postAndWait(caller, runId, false);
      await awaitOutputs(caller, runId);
      return runId;
    },

    employeeId: (number: number) =>
      district.in(async ({ db }) => {
        const where = { number: String(number).padStart(6, "0") };
        return (await db.employee.findFirstOrThrow({ where })).id;
      }),

    payroll: async (payDate?: string, frequency?: string) =>
      district.api.payroll.payroll({ id: await district.payDateId(payDate, frequency) }),

    async paycheck(runId: string, number = 1) {
      const where = { runId, employeeId: await district.employeeId(number) };
      const { id } = await district.in(({ db }) => db.paycheck.findFirstOrThrow({ where }));
      return { id, ...(await district.api.payroll.paycheck({ id })) };
    },

    history: async (number = 1, year?: number) =>
      district.api.payroll.history({ id: await district.employeeId(number), year }),

    /** The employee's pay record in their first frequency. */
    record: async (number = 1) =>
      (await district.api.staff.payRecords({ id: await district.employeeId(number) }))[0],

    download: async ({ id }, by = caller) =>
      (await inDistrict(by, (scope) => downloadFile(scope, id))).content.toString(),

    async bankFile(runId: string) {
      return district.download((await district.api.payroll.payments({ runId })).bankFile.file);
    },

    table: (name: string, place = {}, by = caller) => tableOf(by, name, place),

    changeBankSettings: (cells) => district.table("eft").change({}, cells),
    changeOptions: (cells) => district.table("hr-options").change({}, cells),

    expectInvariants: async () => expect(await verifyDistrict(caller)).toEqual([]),
  };
  return district;
}
