import { Client } from "pg";
import { expect, test, vi } from "vitest";
import { startWorker } from "@/jobs/worker";
import { calculateRun, EMPLOYEES_A_CHUNK } from "@/server/payroll/run/calculate-run";
import { awaitOutputs } from "@/server/payroll/run/run-to-completion";
import { closeQueue } from "@/server/platform/tasks/queue";
import { startPecan } from "@/test/support/command";
import { holdLocks, ownDatabase } from "@/test/support/database";
import { dues, newDistrict, teacher } from "@/test/support/district";

const database = ownDatabase({ worker: false });

async function districtOfSize(size: number) {
  const numbers = Array.from({ length: size }, (_, at) => at + 1);
  const member = { fica: "medicare", trsStatus: "eligible" };
  const worker = startWorker();
  const district = await newDistrict(
    ...numbers.map((number) => teacher(number, { ...member, contractTotal: `${60_000 + number}` })),
  );
  await district.import(
    "deductions",
    numbers.map((number) => dues(number)),
  );
  await worker.close();
  return district;
}

function linesOf(runId: string) {
  return database.asOwner(
    `SELECT "employeeNumber", net, kind, amount, steps
     FROM "Paycheck" p JOIN "PaycheckLine" l ON (l."districtId", "paycheckId") = (p."districtId", p.id)
     WHERE "runId" = $1 ORDER BY 1, position`,
    [runId],
  );
}

/** Starts a worker, and kills it when it reaches the last employee's row of this table. */
async function killWorkerAt(table: string, startTask) {
  const last = `SELECT FROM "${table}" ORDER BY id DESC LIMIT 1 FOR UPDATE`;
  const held = await holdLocks(database.ownerUrl, last);
  const started = await startTask();
  const worker = startPecan(["worker"]);
  await held.someoneWaits();
  await worker.kill("SIGKILL");
  await held.release();
  return started;
}

test("a worker killed halfway and restarted pays what an unbroken one does", async () => {
  const size = EMPLOYEES_A_CHUNK + 10;
  const district = await districtOfSize(size);
  const payDateId = await district.payDateId();

  const broken = await killWorkerAt("Employee", () =>
    district.api.payroll.calculate({ payDateId }),
  );
  expect((await district.payroll()).run).toMatchObject({
    paychecks: EMPLOYEES_A_CHUNK,
    stale: "Its calculation has not finished.",
    tasks: [{ status: "running", done: EMPLOYEES_A_CHUNK, total: size }],
  });
  const second = startPecan(["worker"]);
  await district.finished(broken);
  const resumed = { lines: await linesOf(broken.runId), run: (await district.payroll()).run };

  await district.api.payroll.discard({ runId: broken.runId });
  const runId = await district.calculate();
  const { run } = await district.payroll();
  expect(resumed.run).toMatchObject({ paychecks: size, totals: run.totals, stale: null });
  expect(resumed.lines).toEqual(await linesOf(runId));
  expect(await second.kill("SIGTERM")).toBe(0);

  const posting = await killWorkerAt("Contract", () =>
    district.api.payroll.post({ runId, revision: run.revision, allowFailures: false }),
  );
  expect((await district.payroll()).status).toBe("draft");
  const third = startPecan(["worker"]);
  await district.finished(posting);
  await awaitOutputs(district.caller, runId);
  await third.kill("SIGTERM");

  expect(await database.asOwner('SELECT DISTINCT "remainingPayments" FROM "Contract"')).toEqual([
    { remainingPayments: 11 },
  ]);
  await district.expectInvariants();
});

test("the queries of a calculation do not grow with each employee", async () => {
  async function queriesFor(size: number) {
    const district = await districtOfSize(size);
    const { runId } = await district.api.payroll.calculate({
      payDateId: await district.payDateId(),
    });
    await closeQueue();
    const sent = vi.spyOn(Client.prototype, "query");
    await calculateRun({ ...district.caller, subjectId: runId, progress: vi.fn() });
    const count = sent.mock.calls.length;
    sent.mockRestore();
    expect((await district.payroll()).run.paychecks).toBe(size);
    await district.expectInvariants();
    return count;
  }

  // The first calculation of a process also reads the tables' columns.
  await queriesFor(1);
  const few = await queriesFor(2);
  expect(few).toBeGreaterThan(10);
  // A large insert into any of the five tables is followed by a look at its statistics.
  expect(await queriesFor(60)).toBeLessThanOrEqual(few + 5);
});
