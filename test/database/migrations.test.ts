import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openEmbedded } from "@/cli/embedded/open-embedded";
import { startWorker } from "@/jobs/worker";
import { unscoped } from "@/server/platform/database/client";
import { migrate, refuseUnlessMigrated } from "@/server/platform/database/migrate";
import { ROOT } from "@/test/support/command";
import { changeSettings, ownDatabase, query } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";

const database = ownDatabase({ worker: false });

test("the migrations make the very tables that prisma/schema describes", async () => {
  const diff = ["migrate", "diff", "--from-config-datasource", "--to-schema", "prisma/schema"];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["node_modules/prisma/build/index.js", ...diff],
    { cwd: ROOT, env: { ...process.env, CHECKPOINT_DISABLE: "1" } },
  );
  expect(stdout).toContain("No difference detected");
});

test("a database from a newer Pecan is refused", async () => {
  await database.asOwner(`
    INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES ('newer', '', '9999_newer', now())`);
  await expect(refuseUnlessMigrated(ROOT)).rejects.toThrow(/9999_newer, from a newer Pecan/);
  await expect(migrate(ROOT, database.ownerUrl)).rejects.toThrow(/from a newer Pecan/);
});

// Roles belong to a whole server, so these tests have one of their own, as a district would bring.
let folder: string;
let server: Awaited<ReturnType<typeof openEmbedded>>;
beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "pecan-test-"));
  server = await openEmbedded(folder);
  await asSuperuser("DROP ROLE pecan_app");
});
afterAll(async () => {
  await changeSettings({ DATABASE_URL: database.appUrl });
  await server.close();
  await rm(folder, { recursive: true, force: true });
});

const asSuperuser = (sql: string) => query(server.ownerUrl, sql);

function urlOf(role: string, name = role) {
  const url = new URL(server.ownerUrl);
  return Object.assign(url, { username: role, password: "made-up", pathname: `/${name}` }).href;
}

/** A role that is no superuser, and owns a database of its own name. Both go after the test. */
async function newOwner(name: string, options = "") {
  await asSuperuser(`CREATE ROLE ${name} LOGIN PASSWORD 'made-up' ${options}`);
  await asSuperuser(`CREATE DATABASE ${name} OWNER ${name}`);
  onTestFinished(async () => {
    await changeSettings({ DATABASE_URL: database.appUrl });
    await asSuperuser(`DROP DATABASE ${name} WITH (FORCE)`);
    await asSuperuser("DROP ROLE IF EXISTS pecan_app");
    await asSuperuser(`DROP ROLE IF EXISTS ${name}`);
  });
  return urlOf(name);
}

async function expectPecanToWork(appUrl: string, ownerUrl: string) {
  await changeSettings({ DATABASE_URL: appUrl });
  await refuseUnlessMigrated(ROOT);
  const [other, district] = [await newDistrict(), await newDistrict()];

  // A task that only the sweep can find, which it does through a function of the owner's.
  const payDateId = await other.payDateId();
  const lost = await other.api.payroll.calculate({ payDateId });
  expect(
    await unscoped().$queryRaw`SELECT FROM unfinished_tasks()`.then((rows) => rows.length),
  ).toBe(1);
  await query(ownerUrl, "DELETE FROM bullmq.job");
  const worker = startWorker();
  try {
    await other.finished(lost);
    await district.import("staff", [teacher(1)]);
    expect(await district.bankFile(await district.pay())).toMatch(/^622/m);
  } finally {
    await worker.close();
  }

  expect((await other.api.staff.directory({})).total).toBe(0);
  expect(await district.in(({ db }) => db.district.count())).toBe(1);
  const biweekly = await district.user(["payrollClerk"], ["4"]);
  expect((await biweekly.api.staff.directory({})).total).toBe(0);
  expect(await query(appUrl, 'SELECT FROM "Employee"')).toEqual([]);
  const scoped = `SET pecan.district = ${district.caller.districtId}; DELETE FROM "PaycheckLine"`;
  await expect(query(ownerUrl, scoped, undefined)).rejects.toThrow(/cannot be changed/);
  await district.expectInvariants();
}

test("an owner that is no superuser migrates, and the app has a login of its own", async () => {
  const ownerUrl = await newOwner("plain");
  await expect(migrate(ROOT, ownerUrl)).rejects.toThrow(/CREATE ROLE pecan_app/);

  await asSuperuser("CREATE ROLE pecan_app LOGIN PASSWORD 'made-up'");
  const appUrl = urlOf("pecan_app", "plain");
  await changeSettings({ DATABASE_URL: appUrl });
  await expect(refuseUnlessMigrated(ROOT)).rejects.toThrow(/Run "pecan migrate"/);
  expect(await migrate(ROOT, ownerUrl)).toBeGreaterThan(0);
  expect(await migrate(ROOT, ownerUrl)).toBe(0);
  await expectPecanToWork(appUrl, ownerUrl);

  // One connection string for both takes a grant, which by default also inherits.
  await changeSettings({ DATABASE_URL: ownerUrl });
  await expect(refuseUnlessMigrated(ROOT)).rejects.toThrow(/GRANT pecan_app TO plain/);
  await asSuperuser("GRANT pecan_app TO plain");
  await expectPecanToWork(ownerUrl, ownerUrl);
});

test("an owner that may create roles needs one connection string and nothing else", async () => {
  const ownerUrl = await newOwner("hosted", "CREATEROLE");
  await migrate(ROOT, ownerUrl);
  await expectPecanToWork(ownerUrl, ownerUrl);
});

test("the app's own role may not own the tables, as it could then lift its own limits", async () => {
  await expect(migrate(ROOT, await newOwner("pecan_app"))).rejects.toThrow(/DATABASE_OWNER_URL/);
});
