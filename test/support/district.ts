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
import { appRouter } from "@/server/router";
import { findPayDateId } from "@/server/tables/pay-dates";
import { changeAndWait, previewAndWait } from "@/server/tools/import-to-completion";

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

/** An empty demo district, with shorthands that go through the product's own use cases. */
export async function newDistrict() {
  const slug = `d${randomBytes(5).toString("hex")}`;
  const caller = await establishDemo(slug, "Sample ISD", 0);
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
      await changeAndWait(caller, preview.id, "apply");
      return preview;
    },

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

    expectInvariants: async () => expect(await verifyDistrict(caller)).toEqual([]),
  };
  return district;
}
