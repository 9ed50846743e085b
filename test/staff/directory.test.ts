import { beforeAll, describe, expect, test } from "vitest";
import { verifyDistrict } from "@/server/admin/verify-district";
import { inDistrict } from "@/server/platform/database/scope";
import { holdLocks, ownDatabase } from "@/test/support/database";
import { driver, newDistrict, teacher } from "@/test/support/district";

const database = ownDatabase();

type District = Awaited<ReturnType<typeof newDistrict>>;

/** Each entry as its number and frequency: `7/6`. */
async function listed({ api }, query = {}) {
  const { items } = await api.staff.directory(query);
  return items.map(({ number, frequency }) => `${Number(number)}/${frequency}`).join(" ");
}

async function headcounts({ api }) {
  const { frequencies } = await api.account.me();
  return Object.fromEntries(frequencies.map(({ frequency, employees }) => [frequency, employees]));
}

const NOBODY = { 4: 0, 5: 0, 6: 0, D: 0, E: 0, F: 0 };
const LINH = { lastName: "O'Neil-Ray", firstName: "Linh" };
const TUTOR = { jobCode: "0910", jobTitle: "Tutor", campus: "901", campusName: "North" };
const AIDE = { jobCode: "0911", jobTitle: "aide", campus: "902", campusName: "Annex" };
const BUS = { jobCode: "0912", jobTitle: "Bus driver" };

const staffed = () =>
  newDistrict(
    teacher(7, { ...LINH, ...TUTOR }),
    driver(7, { ...LINH, ...BUS }),
    teacher(70, { lastName: "Álamo", firstName: "José", middleName: "Raúl", ...AIDE }),
    teacher(3, { lastName: "De la Loma", firstName: "Ana", ...TUTOR, active: false }),
    driver(12, { lastName: "De", firstName: "Zoë", ...BUS }),
    teacher(5, { lastName: "Martínez", firstName: "Maria", ...AIDE }),
  );

describe("a directory", () => {
  let district: District;
  beforeAll(async () => {
    district = await staffed();
    await newDistrict(teacher(7, LINH), teacher(8, { lastName: "Alamo" }));
  });

  test.each([
    ["name", "70/6 12/4 3/6 5/6 7/4 7/6"],
    ["number", "3/6 5/6 7/4 7/6 12/4 70/6"],
    ["job", "5/6 70/6 7/4 12/4 3/6 7/6"],
    ["campus", "3/6 7/6 5/6 70/6 7/4 12/4"],
  ])("is sorted by %s, either way and in one frequency", async (sort, expected) => {
    const entries = expected.split(" ");
    expect(await listed(district, { sort })).toBe(expected);
    expect(await listed(district, { sort, descending: true })).toBe(entries.toReversed().join(" "));
    expect(await listed(district, { sort, frequency: "6" })).toBe(
      entries.filter((entry) => entry.endsWith("/6")).join(" "),
    );
  });

  test("shows names as they were written, with the primary job and campus", async () => {
    expect((await district.api.staff.directory({})).items[0]).toEqual({
      id: await district.employeeId(70),
      number: "000070",
      lastName: "Álamo",
      firstName: "José",
      frequency: "6",
      active: true,
      job: "aide",
      payType: "exempt",
      campus: "902 Annex",
    });
  });

  test.each([
    [{ search: "oneil" }, "7/4 7/6"],
    [{ search: "ray" }, "7/4 7/6"],
    [{ search: "oneilr" }, "7/4 7/6"],
    [{ search: "O’Neil-Ray,Linh" }, "7/4 7/6"],
    [{ search: "ALAMO" }, "70/6"],
    [{ search: "jos álá" }, "70/6"],
    [{ search: "ra" }, "70/6 7/4 7/6"],
    [{ search: "ra", sort: "job", descending: true }, "7/6 7/4 70/6"],
    [{ search: "de" }, "12/4 3/6"],
    [{ search: "de la loma" }, "3/6"],
    [{ search: "delal" }, "3/6"],
    [{ search: "mar" }, "5/6"],
    [{ search: "7" }, "7/4 7/6"],
    [{ search: "070" }, "70/6"],
    [{ search: "000070" }, "70/6"],
    [{ search: "linh 7" }, "7/4 7/6"],
    [{ search: "linh 70" }, ""],
    [{ search: "lamo" }, ""],
    [{ search: "linh ay" }, ""],
    [{ search: "%" }, ""],
    [{ search: "ray", frequency: "4" }, "7/4"],
    [{ search: "de", status: "active" }, "12/4"],
    [{ status: "active" }, "70/6 12/4 5/6 7/4 7/6"],
    [{ status: "inactive" }, "3/6"],
    [{ status: "inactive", frequency: "4" }, ""],
  ])("finds and counts %j", async (query, expected) => {
    expect(await listed(district, query)).toBe(expected);
    const { total } = await district.api.staff.directory(query);
    expect(total).toBe(expected.split("/").length - 1);
  });

  test("shows and counts nothing of a frequency that its reader lacks", async () => {
    const user = await district.user(["personnel"], ["4", "D"]);
    expect(await listed(user)).toBe("12/4 7/4");
    expect(await listed(user, { search: "ra" })).toBe("7/4");
    for (const query of [{ frequency: "6" }, { search: "alamo" }, { status: "inactive" }]) {
      expect(await user.api.staff.directory(query)).toMatchObject({ items: [], total: 0 });
    }
    expect(await headcounts(user)).toEqual({ 4: 2, D: 0 });
  });
});

test("pages run on across frequencies and statuses, and one past the end is the last", async () => {
  const numbers = Array.from({ length: 120 }, (_, at) => at + 1);
  const district = await newDistrict(
    ...numbers.map((n) => (n % 5 ? teacher : driver)(n, { active: n % 7 !== 0 })),
  );
  for (const search of ["", "pat"]) {
    const pages = [];
    for (const page of [1, 2, 9]) {
      pages.push(await district.api.staff.directory({ search, sort: "number", page }));
    }
    expect(pages.flatMap(({ items }) => items.map(({ number }) => Number(number)))).toEqual(
      numbers,
    );
    expect(pages[2]).toMatchObject({ page: 3, pages: 3, total: 120 });
  }
});

describe("it follows", () => {
  test("an import and its undoing", async () => {
    const district = await newDistrict();
    expect(await headcounts(district)).toEqual(NOBODY);
    const hires = await district.import("staff", [teacher(1), teacher(2), driver(3)]);
    const change = await district.import("staff", [teacher(1, { active: false }), driver(2)]);
    expect(await headcounts(district)).toEqual({ ...NOBODY, 4: 2, 6: 2 });
    expect(await listed(district, { status: "inactive" })).toBe("1/6");
    await district.expectInvariants();

    await district.undo(change);
    expect(await headcounts(district)).toEqual({ ...NOBODY, 4: 1, 6: 2 });
    expect(await listed(district, { status: "active" })).toBe("1/6 2/6 3/4");
    await district.undo(hires);
    expect(await headcounts(district)).toEqual(NOBODY);
    expect(await listed(district, { search: "pat" })).toBe("");
    await district.expectInvariants();
  });

  test("a new name and number, even in a frequency that their typist lacks", async () => {
    const district = await staffed();
    const { caller } = await district.user(["personnel"], ["4"]);
    await inDistrict(caller, ({ db }) =>
      db.employee.updateMany({
        where: { number: "000007" },
        data: { lastName: "Acorn", number: "000099" },
      }),
    );
    expect(await listed(district)).toBe("99/4 99/6 70/6 12/4 3/6 5/6");
    for (const search of ["acorn", "99"])
      expect(await listed(district, { search })).toBe("99/4 99/6");
    for (const search of ["ray", "7"]) expect(await listed(district, { search })).toBe("");
    await district.expectInvariants();
  });

  test("a job's new title, a campus's new code, and a job that stops being primary", async () => {
    const district = await staffed();
    const employeeId = await district.employeeId(5);
    await district.in(async ({ db }) => {
      await db.jobCode.updateMany({ where: { code: "0910" }, data: { title: "Adviser" } });
      await db.campus.updateMany({ where: { code: "901" }, data: { code: "903" } });
      await db.job.updateMany({ where: { employeeId }, data: { primary: false } });
    });
    expect(await listed(district, { sort: "job" })).toBe("3/6 7/6 70/6 7/4 12/4 5/6");
    expect(await listed(district, { sort: "campus" })).toBe("5/6 70/6 3/6 7/6 7/4 12/4");
    await district.expectInvariants();
  });

  test.each([
    ["their record", ({ db }) => db.payRecord.updateMany({ data: { active: false } })],
    ["their job's title", ({ db }) => db.jobCode.updateMany({ data: { title: "Coach" } })],
  ])("a person's new name, and a change to %s at the same moment", async (_what, change) => {
    const district = await newDistrict(teacher(1));
    const renaming = await holdLocks(
      database.ownerUrl,
      `UPDATE "Employee" SET "lastName" = 'Acorn' WHERE "districtId" = ${district.caller.districtId}`,
    );
    const changing = district.in(change);
    await renaming.someoneWaits();
    await renaming.release("COMMIT");
    await changing;
    expect(await listed(district, { search: "acorn" })).toBe("1/6");
    await district.expectInvariants();
  });
});

test.each([
  [`UPDATE "Headcount" SET "payRecords" = 9`, ["headcounts"]],
  [`DELETE FROM "DirectoryWord"`, ["search words"]],
  [`UPDATE "DirectoryKey" SET job = 'wrong'`, ["sort keys", "search words"]],
])("verify finds %s, and its remedy mends it", async (damage, parts) => {
  const district = await newDistrict(teacher(1), driver(2));
  await database.asOwner(`${damage} WHERE "districtId" = ${district.caller.districtId}`);
  const breaches = await verifyDistrict(district.caller);
  expect(breaches).toEqual(parts.map((part) => expect.stringContaining(`directory's ${part} do`)));

  await database.asOwner(breaches[0].split("run: ")[1]);
  await district.expectInvariants();
  expect(await listed(district, { search: "pat" })).toBe("1/6 2/4");
});
