import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";
import { faultsOf } from "@/test/support/sheets";
import { officeOf } from "./office";

ownDatabase();

const MONTHLY = { frequency: "6" };

async function newCalendars(...staff) {
  const district = await newDistrict(...staff);
  const calendars = district.table("workday-calendars", MONTHLY);
  const { id } = await calendars.row({ code: "01" });
  return { district, calendars, id, days: district.table("calendar-days", MONTHLY) };
}

test("a calendar's view has its own days, with versions that a save accepts", async () => {
  const { district, calendars, days, id } = await newCalendars();
  const view = await district.api.tables.calendar({ id });
  // 23 holidays and 7 in-service days.
  expect([view.days.length, view.sheet.rows.length]).toEqual([30, 30]);

  const { version, ...laborDay } = view.days.find(({ date }) => date === "2026-09-07");
  await days.save({ operation: "remove", id: laborDay.id, version, cells: {} });
  expect((await calendars.row({ code: "01" })).cells.workdays).toBe("188");

  const auditor = await district.user(["auditor"]);
  expect((await auditor.api.tables.calendar({ id })).sheet.canEdit).toBe(false);
});

test("a calendar is deleted with its days, unless a job uses it", async () => {
  const { district, calendars, days, id } = await newCalendars(teacher(1));
  const before = (await days.rows()).length;
  const assign = (calendarId) =>
    district.in(({ db }) => db.job.updateMany({ data: { calendarId } }));

  await assign(id);
  expect((await faultsOf(calendars.remove({ code: "01" })))[""]).toMatch(/is used by 1 job\. /);
  expect(await days.rows()).toHaveLength(before);

  await assign(null);
  await calendars.remove({ code: "01" });
  expect(await days.rows()).toHaveLength(before - 30);
  expect((await days.history()).map(({ operation }) => operation)).toEqual(
    Array(30).fill("remove"),
  );
  await district.expectInvariants();
});

test("dates that would leave out marked days are refused, each at its field", async () => {
  const { calendars } = await newCalendars();
  const narrow = (beginDate, endDate) => calendars.change({ code: "01" }, { beginDate, endDate });
  expect(await faultsOf(narrow("08/11/2026", "03/16/2027"))).toEqual({
    beginDate: expect.stringContaining("leaves out 08/10/2026, which is marked"),
    endDate: expect.stringContaining("leaves out 3 marked days, from 03/17/2027"),
  });
  // Ten weeks fewer.
  await narrow("08/10/2026", "03/19/2027");
  expect((await calendars.row({ code: "01" })).cells.workdays).toBe("137");
});

test("undoing an import neither strands nor deletes days that were marked since", async () => {
  const { district, days } = await newCalendars();
  const importing = (line) =>
    officeOf(district).importFile(
      "workday-calendars",
      `Code,Description,First day,Last day\n${line}`,
      MONTHLY,
    );
  const widened = await importing("01,Longer,08/10/2026,06/04/2027");
  const added = await importing("07,Summer,05/31/2027,06/25/2027");
  const holiday = { date: "05/31/2027", kind: "Holiday" };
  await days.add({ calendarId: "01", ...holiday }, { calendarId: "07", ...holiday });

  await expect(district.undo(widened)).rejects.toThrow(/must fit with have changed/);
  await expect(district.undo(added)).rejects.toThrow(/or that use them, have changed/);
});
