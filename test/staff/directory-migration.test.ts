import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { ROOT } from "@/test/support/command";
import { query } from "@/test/support/database";

const MIGRATIONS = path.join(ROOT, "prisma", "migrations");
const sqlOf = (name: string) => readFile(path.join(MIGRATIONS, name, "migration.sql"), "utf8");

const district = (slug: string, lastName: string) => `
  SELECT set_config('pecan.district', nextval('"District_id_seq"')::text, true);
  INSERT INTO "District" (id, slug, name, "isDemo", "wrappedKey")
  VALUES (current_district(), '${slug}', 'Sample ISD', true, '');
  INSERT INTO "Employee" (id, number, "lastName", "firstName", "ssnSealed", "ssnHash")
  VALUES (gen_random_uuid(), '000001', '${lastName}', 'Pat', '', '');
  INSERT INTO "PayRecord" (id, "employeeId", frequency, active, fica, "trsStatus",
    "unemploymentEligible", "filingStatus", "w4MultipleJobs", "w4Credits", "w4OtherIncome",
    "w4Deductions", "w4Extra", "nonresidentAlien")
  SELECT gen_random_uuid(), id, '6', true, 'none', 'ineligible', true, 'single', false, 0, 0, 0, 0, false
  FROM "Employee";`;

test("staff from before the directory's tables are filled in, by an owner whom policies bind", async () => {
  const { ownerUrl } = inject("postgres");
  const superuser = ownerUrl.replace("/pecan?", "/postgres?");
  await query(superuser, "CREATE ROLE upgrader LOGIN PASSWORD 'made-up' IN ROLE pecan_app");
  await query(superuser, "CREATE DATABASE upgraded OWNER upgrader");
  const seesAll = ownerUrl.replace("/pecan?", "/upgraded?");
  const owner = Object.assign(new URL(seesAll), { username: "upgrader", password: "made-up" }).href;

  await query(owner, "CREATE TABLE _prisma_migrations ()");
  const earlier = (await readdir(MIGRATIONS)).filter((name) => name < "0009").sort();
  for (const name of earlier) await query(owner, await sqlOf(name));
  await query(owner, district("one", "Álamo") + district("two", "Birch"));
  await query(owner, await sqlOf("0009_directory"));

  const filled = `
    SELECT "payRecords", string_agg(word, ' ' ORDER BY word) AS words
    FROM "Headcount" JOIN "DirectoryWord" USING ("districtId") GROUP BY "districtId", 1 ORDER BY 2`;
  expect(await query(seesAll, filled)).toEqual([
    { payRecords: 1, words: "000001 alamo pat" },
    { payRecords: 1, words: "000001 birch pat" },
  ]);
});
