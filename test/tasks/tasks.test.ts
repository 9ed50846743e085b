import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { Refusal } from "@/engine/refusal";
import { startWorker } from "@/jobs/worker";
import { newId } from "@/server/platform/database/rows";
import { inDistrict } from "@/server/platform/database/scope";
import { FAULT_MESSAGE } from "@/server/platform/log";
import { consume, enqueue } from "@/server/platform/tasks/queue";
import { runTask } from "@/server/platform/tasks/run-task";
import { startTask } from "@/server/platform/tasks/start-task";
import { sweepTasks } from "@/server/platform/tasks/sweep";
import { defineTask, handle } from "@/server/platform/tasks/task";
import { changeSettings, ownDatabase, until } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";
import { expectFaults } from "@/test/support/faults";
import { HAS_REDIS, ownRedis } from "@/test/support/redis";

const database = ownDatabase({ worker: false });

const chore = defineTask({
  kind: "test.chore",
  group: "chores",
  permission: "payroll.run",
  input: z.object({ note: z.string() }),
});

let district: Awaited<ReturnType<typeof newDistrict>>;
beforeAll(async () => {
  district = await newDistrict();
});

function start({ by = district.caller, kind = chore, subjectId = newId() } = {}) {
  const request = { title: "A chore", subjectId, frequencies: ["6"], input: { note: "private" } };
  return inDistrict(by, (scope) => startTask(scope, kind, request));
}

const rowOf = ({ taskId }) => district.in(({ db }) => db.task.findFirst({ where: { id: taskId } }));
const keyOf = ({ taskId }) => ({ districtId: district.caller.districtId, id: taskId });

/** A worker for the length of a test, which does chores with `work`. */
function workWith(work = async (_task, _input) => {}) {
  const run = vi.fn(work);
  const delivered = vi.fn((key) => runTask(key, [handle(chore, run)]));
  const consumer = consume(delivered);
  onTestFinished(() => consumer.close());
  return {
    run,
    hasHandled: (jobs: number) =>
      until(
        () =>
          delivered.mock.settledResults.filter(({ type }) => type !== "incomplete").length >= jobs,
      ),
  };
}

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

const redis = await ownRedis();
async function onRedis(work) {
  const client = new Redis(redis.url);
  return work(client).finally(() => client.disconnect());
}

const POSTGRES = {
  name: "PostgreSQL",
  start: () => changeSettings({ REDIS_URL: undefined }),
  stop: async () => {},
  empty: () => database.asOwner("DELETE FROM bullmq.job"),
  async payloadOf(jobId: string) {
    const [job] = await database.asOwner("SELECT data FROM bullmq.job WHERE id = $1", [jobId]);
    return job?.data ?? null;
  },
};
const REDIS = {
  name: "Redis",
  start: () => redis.start().then(() => changeSettings({ REDIS_URL: redis.url })),
  stop: () => changeSettings({ REDIS_URL: undefined }).finally(redis.stop),
  empty: () => onRedis((client) => client.flushall()),
  payloadOf: (jobId: string) =>
    onRedis(async (client) => JSON.parse(await client.hget(`bull:tasks:${jobId}`, "data"))),
};
const WHERE_REDIS_IS_INSTALLED = HAS_REDIS ? [REDIS] : [];

describe.each([POSTGRES, ...WHERE_REDIS_IS_INSTALLED])("on $name", (backend) => {
  beforeAll(backend.start);
  afterAll(backend.stop);

  test("a task is queued with its id alone, shows its progress, and runs as its user", async () => {
    const clerk = await district.user(["payrollClerk"], ["6"]);
    const started = await start({ by: clerk.caller });
    expect(await clerk.api.account.runningTasks()).toMatchObject([{ status: "queued" }]);
    expect(await backend.payloadOf(`${started.taskId}-0`)).toEqual(keyOf(started));

    const { open, opened } = gate();
    const { run } = workWith((task) => task.progress(3, 8).then(() => opened));
    await until(async () => (await rowOf(started)).done === 3);
    expect(await clerk.api.account.runningTasks()).toMatchObject([
      { title: "A chore", status: "running", done: 3, total: 8 },
    ]);

    open();
    await district.finished(started);
    expect(await clerk.api.account.runningTasks()).toEqual([]);
    expect(run.mock.calls).toMatchObject([[{ actor: clerk.caller.actor }, { note: "private" }]]);
  });

  test("a refusal is told in its own words, and a fault only in the log", async () => {
    const faults = expectFaults();
    const { run } = workWith();
    const fault = new Error("An inner detail");
    run.mockRejectedValueOnce(new Refusal("It cannot be done. Do otherwise."));
    run.mockRejectedValueOnce(fault);

    await expect(district.finished(start())).rejects.toThrow("It cannot be done. Do otherwise.");
    await expect(district.finished(start())).rejects.toThrow(FAULT_MESSAGE);
    expect(faults.mock.calls).toEqual([["test.chore", fault]]);
  });

  test("a job delivered again, during its task or after it, runs nothing", async () => {
    const { open, opened } = gate();
    const { run, hasHandled } = workWith(() => opened);
    const started = await start();
    await until(() => run.mock.calls.length > 0);

    await enqueue(keyOf(started), 1);
    await hasHandled(1);
    open();
    await hasHandled(2);
    await enqueue(keyOf(started), 2);
    await hasHandled(3);

    expect(run).toHaveBeenCalledOnce();
    expect(await rowOf(started)).toMatchObject({ status: "succeeded", attempts: 1 });
  });

  test("asking twice joins the task, and another of its group must wait", async () => {
    const subjectId = newId();
    const [first, second] = await Promise.all([start({ subjectId }), start({ subjectId })]);
    expect(second).toEqual(first);
    await expect(start({ subjectId, kind: { ...chore, kind: "test.other" } })).rejects.toThrow(
      '"A chore" was under way.',
    );

    const { run } = workWith();
    await district.finished(first);
    await district.finished(start({ subjectId }));
    expect(run).toHaveBeenCalledTimes(2);
  });

  test("the sweep finds the tasks of a queue that was emptied, and of a worker that died", async () => {
    const [lost, stranded] = [await start(), await start()];
    await database.asOwner(`UPDATE "Task" SET status = 'running', attempts = 1 WHERE id = $1`, [
      stranded.taskId,
    ]);
    await backend.empty();
    const { run } = workWith();
    await district.finished(start());
    expect(await rowOf(lost)).toMatchObject({ status: "queued" });

    await Promise.all([sweepTasks(), sweepTasks()]);
    await district.finished(lost);
    await district.finished(stranded);
    expect(run).toHaveBeenCalledTimes(3);
  });

  test.each([
    ["its user was disabled", 'UPDATE "User" SET disabled = true WHERE id = $1', /disabled/],
    ["its user lost the role", `UPDATE "User" SET roles = '{auditor}' WHERE id = $1`, /role/],
    ["it keeps killing workers", 'UPDATE "Task" SET attempts = 5 WHERE "actorId" = $1', /5 times/],
    ["its kind is unknown", `UPDATE "Task" SET kind = 'newer' WHERE "actorId" = $1`, /older/],
  ])("a task fails without running if %s", async (_, change, message) => {
    const clerk = await district.user(["payrollClerk"]);
    const started = await start({ by: clerk.caller });
    await database.asOwner(change, [clerk.id]);

    const { run } = workWith();
    await expect(district.finished(started)).rejects.toThrow(message);
    expect(run).not.toHaveBeenCalled();
  });

  test("a request that rolls back leaves no task and no job", async () => {
    const request = { title: "Undone", subjectId: newId(), frequencies: [], input: { note: "" } };
    let started = { taskId: "" };
    const failing = district.in(async (scope) => {
      started = await startTask(scope, chore, request);
      throw new Refusal("On second thought");
    });
    await expect(failing).rejects.toThrow("On second thought");
    expect(await rowOf(started)).toBeNull();
    expect(await backend.payloadOf(`${started.taskId}-0`)).toBeNull();
  });

  test("the product's worker takes a roster to a bank file", async () => {
    const worker = startWorker();
    onTestFinished(() => worker.close());
    const own = await newDistrict(teacher(1, { w4ExemptYear: 2026 }));
    expect(await own.bankFile(await own.pay())).toMatch(/^622.{26}0000500000/m);
    await own.expectInvariants();
  });
});

describe.each(WHERE_REDIS_IS_INSTALLED)("when $name is down", (backend) => {
  beforeAll(backend.start);
  afterAll(backend.stop);

  test.each([
    ["before the first task", () => changeSettings({})],
    ["after earlier tasks", () => district.finished(start())],
  ])("%s, a task still starts, and runs once it is back", async (_, earlier) => {
    expectFaults();
    const { run } = workWith();
    await earlier();
    run.mockClear();
    await redis.stop();

    const started = await start();
    expect(await rowOf(started)).toMatchObject({ status: "queued" });

    await redis.start();
    await vi.waitFor(sweepTasks, { timeout: 60_000 });
    await district.finished(started);
    expect(run).toHaveBeenCalledOnce();
  });

  test("a worker that has lost it, or never reached it, says so and can be stopped", async () => {
    const faults = expectFaults();
    const lost = startWorker();
    await expect(district.finished(start())).rejects.toThrow(/The worker is older/);
    await redis.stop();
    await start();

    const neverReached = startWorker();
    await until(() => faults.mock.calls.some(([during]) => during === "the sweep"));
    await Promise.all([lost.close(), neverReached.close()]);
  });
});
