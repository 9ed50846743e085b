import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { csvOf } from "@/server/demo/import-people";
import { operatorIn } from "@/server/platform/districts/districts";
import { appRouter } from "@/server/router";
import { pecan, scratchFolder } from "@/test/support/command";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";
import { freePort } from "@/test/support/redis";

const database = ownDatabase();

const refusal = (message: RegExp) => ({
  code: 1,
  stdout: "",
  stderr: expect.stringMatching(message),
});

async function fileOf(layout: string, rows) {
  const file = path.join(await scratchFolder(), `${layout}.csv`);
  await writeFile(file, csvOf(layout, rows));
  return file;
}

describe("with no database", () => {
  const env = { DATABASE_URL: "not an address" };

  test.each([
    ["pay", /unknown command/],
    ["payroll demo --frequency 6 --pay-date 2026-12-18", /--out/],
    ["payroll demo --frequency 6 --pay-date 2026-02-30 --out x", /--pay-date/],
    ["district create demo", /give --name, or --demo/],
  ])("pecan %s is wrong usage", async (line, message) => {
    expect(await pecan(line.split(" "), { env })).toEqual({ ...refusal(message), code: 2 });
  });

  test("read prints the rows, and exits 1 with the problems", async () => {
    const good = "Emp Nbr;Code;Kind;Amount\n7;901;ud;$1,234.50\n";
    const clean = await pecan(["read", "deductions", "-"], { env, input: good });
    expect(clean).toMatchObject({ code: 0, stderr: "" });
    expect(JSON.parse(clean.stdout)).toMatchObject({
      rows: [{ employeeNumber: "000007", kind: "UD", amount: "1234.50" }],
      problems: [],
    });

    const bad = await pecan(["read", "deductions", "-"], { env, input: `${good}8;901;UD;ten\n` });
    expect(bad).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Row 3, Amount: "ten"/) });
    expect(JSON.parse(bad.stdout).problems).toMatchObject([{ row: 3, column: "Amount" }]);
  });

  const paycheck = (payDate: string) =>
    JSON.stringify([
      { payDate, frequency: "6", fica: "Y", earnings: [{ type: "G", amount: "1000.00" }] },
    ]);

  test("calc prints its results and nothing else", async () => {
    const { stdout, ...rest } = await pecan(["calc", "-"], { env, input: paycheck("2026-12-18") });
    expect(rest).toEqual({ code: 0, stderr: "" });
    expect(JSON.parse(stdout)).toMatchObject([{ socialSecurity: "62.00", net: "923.50" }]);
  });

  test.each([
    ["calc -", "[{", /not JSON/],
    ["calc -", paycheck("2035-01-25"), /Paycheck 1.*2035/],
    ["read staff missing.csv", "", /cannot read missing\.csv: there is no such file/],
    ["read stuff -", "", /no layout "stuff"\. The layouts are staff/],
  ])("pecan %s refuses %j", async (line, input, message) => {
    expect(await pecan(line.split(" "), { env, input })).toEqual(refusal(message));
  });
});

test("import previews, applies on request and can be undone; a bad file imports nothing", async () => {
  const district = await newDistrict();
  const staff = async () => (await district.api.staff.directory({})).total;
  const command = ["import", district.slug, "staff", await fileOf("staff", [teacher(1)])];

  const preview = await pecan(command);
  expect(preview.code).toBe(0);
  expect(preview.stdout).toMatch(
    /Job codes: 1 added.*\n {2}0900 Untitled\n[\s\S]*This is a preview/,
  );
  expect(await staff()).toBe(0);

  const applied = await pecan([...command, "--apply"]);
  expect(applied.stdout).not.toMatch(/Reading|Applying/);
  expect(await staff()).toBe(1);

  const bad = await fileOf("staff", [teacher(2), teacher(3, { routingNumber: "990000014" })]);
  expect(await pecan(["import", district.slug, "staff", bad, "--apply"])).toEqual(
    refusal(/Row 3, Routing Nbr: .*check digit.*\nNothing was imported/),
  );
  expect(await staff()).toBe(1);

  const undo = /pecan (undo .*)/.exec(applied.stdout)[1].split(" ");
  expect(await pecan(undo)).toMatchObject({ code: 0, stdout: "Undone.\n" });
  expect(await staff()).toBe(0);
  await district.expectInvariants();
});

test("payroll posts only when told, never with failures unless allowed, and never twice", async () => {
  const district = await newDistrict(
    teacher(1, { w4ExemptYear: 2026 }),
    teacher(2, { accountCode: null }),
  );
  const out = await scratchFolder();
  const payroll = (...flags: string[]) =>
    pecan([
      "payroll",
      district.slug,
      "--frequency=6",
      "--pay-date=2026-12-18",
      "--out",
      out,
      ...flags,
    ]);

  const draft = await payroll();
  expect(draft).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Draft: 1 paychecks, 1 failures, gross \$5,000\.00/),
    stderr: expect.stringMatching(/Failure for 000002 .*Give the job an account code/),
  });
  expect(await readdir(out)).toEqual([
    "journal.csv",
    "journal.pdf",
    "register.csv",
    "register.pdf",
  ]);

  expect(await payroll("--post")).toEqual(refusal(/--allow-failures/));
  expect(await payroll("--trs-month=2027-01")).toEqual(refusal(/--trs-month/));
  expect((await district.payroll()).status).toBe("draft");

  expect((await payroll("--post", "--allow-failures")).code).toBe(0);
  const bankFile = path.join(out, "payroll.ach");
  const sent = await readFile(bankFile, "ascii");
  expect(sent).toMatch(/^622.{26}0000500000/m);
  expect((await stat(bankFile)).mode & 0o777).toBe(0o600);

  expect(await payroll("--post", "--allow-failures")).toEqual(refusal(/already posted/));
  expect((await payroll()).stderr).toMatch(/downloaded before, by Command line/);
  expect(await readFile(bankFile, "ascii")).toBe(sent);
  await district.expectInvariants();

  await database.asOwner('UPDATE "Contract" SET balance = 1 WHERE "districtId" = $1', [
    district.caller.districtId,
  ]);
  expect(await pecan(["verify", district.slug])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/A contract of 000001 .* has a balance of \$1\.00/),
  });
});

test("a district is created once, with its administrator's link as the only result", async () => {
  const create = [
    "district",
    "create",
    "llano",
    "--name",
    "Llano ISD",
    "--admin",
    "Pat@Example.org",
  ];
  expect(await pecan(create)).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^http:\/\/llano\.localhost:3000\/set-up#[\w-]+\n$/),
    stderr: expect.stringContaining("pat@example.org"),
  });
  expect(await pecan(["district", "create", "llano", "--demo", "0"])).toEqual(
    refusal(/already a district "llano"/),
  );
});

describe("a bad setting is named", () => {
  test("all at once, without its value", async () => {
    const env = {
      REDIS_URL: "a-secret",
      PECAN_MASTER_KEY: "a-secret",
      PECAN_URL: "http://127.0.0.1",
    };
    const result = await pecan(["verify", "llano"], { env });
    expect(result).toEqual(refusal(/REDIS_URL.*\n.*PECAN_URL.*\n.*PECAN_MASTER_KEY/));
    expect(result.stderr).not.toContain("a-secret");
  });

  test("a master key that is not the district's", async () => {
    const env = { PECAN_MASTER_KEY: Buffer.alloc(32).toString("base64") };
    expect(await pecan(["verify", (await newDistrict()).slug], { env })).toEqual(
      refusal(/Set PECAN_MASTER_KEY/),
    );
  });

  test.each([
    ["DATABASE_URL", "postgresql://pecan:a-secret@127.0.0.1:PORT/pecan"],
    ["REDIS_URL", "redis://:a-secret@127.0.0.1:PORT"],
  ])("a %s where nothing listens", async (name, url) => {
    const env = { [name]: url.replace("PORT", String(await freePort())) };
    const result = await pecan(["district", "create", "nowhere", "--demo", "0"], { env });
    expect(result).toEqual(refusal(new RegExp(`cannot connect.*${name}`)));
    expect(result.stderr).not.toContain("a-secret");
  });

  test("a database that has not been migrated, and an owner's address that is the app's", async () => {
    await database.asOwner("CREATE DATABASE unmigrated");
    const elsewhere = (url: string) => url.replace(/\/test_\w+\?/, "/unmigrated?");
    const env = { DATABASE_URL: elsewhere(database.appUrl), DATABASE_OWNER_URL: "" };
    expect(await pecan(["verify", "llano"], { env })).toEqual(refusal(/Run "pecan migrate"/));
    expect(await pecan(["migrate"], { env })).toEqual(refusal(/DATABASE_OWNER_URL/));
  });
});

test("with no settings, a command starts a database in PECAN_DATA, keeps its data and stops it", async () => {
  const data = path.join(await scratchFolder(), "data");
  const unset = ["DATABASE_URL", "DATABASE_OWNER_URL", "PECAN_MASTER_KEY", "AUTH_SECRET"];
  const env = { ...Object.fromEntries(unset.map((name) => [name, ""])), PECAN_DATA: data };

  expect(await pecan(["migrate"], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^The database is up to date\. Migrations applied: [1-9]/),
  });
  expect(await pecan(["district", "create", "own", "--demo", "0"], { env })).toMatchObject({
    code: 0,
    stdout: "http://own.localhost:3000\n",
  });
  expect(await pecan(["verify", "own"], { env })).toMatchObject({
    code: 0,
    stdout: "Every invariant holds in own.\n",
  });
  const files = await readdir(data, { recursive: true });
  expect(files.filter((file) => /PG_VERSION$/.test(file))).not.toEqual([]);
  expect(files.filter((file) => /postmaster\.pid$/.test(file))).toEqual([]);
  expect(await pecan(["verify", "own"])).toEqual(refusal(/There is no district "own"/));
});

test("a new set-up link takes the place of the old one", async () => {
  const first = await pecan([
    "district",
    "create",
    "linked",
    "--name=Linked ISD",
    "--admin=a@example.org",
  ]);
  const second = await pecan(["district", "set-up-link", "linked", "A@example.org"]);
  const { account } = appRouter.createCaller(await operatorIn("linked"));
  const setUp = ({ stdout }) =>
    account.setUpPassword({ token: stdout.trim().split("#")[1], password: "four unrelated words" });
  await expect(setUp(first)).rejects.toThrow(/expired or has been used/);
  expect(await setUp(second)).toEqual({ email: "a@example.org" });
  expect(await pecan(["district", "set-up-link", "linked", "b@example.org"])).toEqual(
    refusal(/Nobody signs in/),
  );
});
