import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays, daysBetween } from "@/engine/calendar-date";
import { isBankingDay } from "@/engine/finance/banking-days";
import { FREQUENCIES, periodsPerYear } from "@/engine/frequency";
import { isListed, nextYearStart, payYear } from "./pay-calendar";

const year = (frequency, firstPayday: string, periodBegin: string) =>
  payYear(frequency, { firstPayday, periodBegin });
const days = (dates, key = "payDate") => dates.map((one) => one[key].slice(5)).join(" ");

test("the 25th moves back from weekends and from Christmas", () => {
  const dates = year("6", "2026-09-25", "2026-09-01");
  expect(days(dates)).toBe(
    "09-25 10-23 11-25 12-24 01-25 02-25 03-25 04-23 05-25 06-25 07-23 08-25",
  );
  expect(dates[3]).toEqual({
    due: "2026-12-25",
    payDate: "2026-12-24",
    periodBegin: "2026-12-01",
    periodEnd: "2026-12-31",
  });
});

test("a month's last day stays the last day, and moves back from Memorial Day", () => {
  const dates = year("6", "2026-09-30", "2026-09-01");
  expect(days(dates, "due")).toBe(
    "09-30 10-31 11-30 12-31 01-31 02-28 03-31 04-30 05-31 06-30 07-31 08-31",
  );
  expect(dates[8].payDate).toBe("2027-05-28");
});

test("the 30th comes back after a short February", () => {
  const dates = year("6", "2028-01-30", "2027-12-31").slice(0, 4);
  expect(days(dates, "due")).toBe("01-30 02-29 03-30 04-30");
  expect(days(dates, "periodBegin")).toBe("12-31 01-31 02-29 03-31");
});

test.each([
  ["2027-01-15", "2027-01-01", "01-15 01-31 02-15 02-28", "01-15 01-31 02-15 02-28"],
  ["2027-02-28", "2027-02-16", "02-28 03-15 03-31 04-15", "02-28 03-15 03-31 04-15"],
  ["2027-01-25", "2027-01-01", "01-25 02-10 02-25 03-10", "01-15 01-31 02-15 02-28"],
  ["2027-01-05", "2026-12-11", "01-05 01-20 02-05 02-20", "12-25 01-10 01-25 02-10"],
])("semimonthly from %s, for a period from %s", (payday, begin, dues, ends) => {
  const dates = year("5", payday, begin).slice(0, 4);
  expect([days(dates, "due"), days(dates, "periodEnd")]).toEqual([dues, ends]);
});

test("a biweekly Friday is a Friday again after New Year's Day", () => {
  const dates = year("4", "2026-12-18", "2026-11-29");
  expect(days(dates.slice(0, 3))).toBe("12-18 12-31 01-15");
  expect(dates.at(-1)).toMatchObject({ payDate: "2027-12-03", periodEnd: "2027-11-27" });
});

test("any year has its periods touching, and each payday on the last banking day due", () => {
  const starts = [fc.constantFrom(...FREQUENCIES), fc.nat(3000), fc.nat(45)] as const;
  const property = fc.property(...starts, (frequency, offset, lag) => {
    const first = addDays("2026-01-01", offset);
    const dates = year(frequency, first, addDays(first, -lag));
    expect(dates).toHaveLength(periodsPerYear(frequency));
    expect(dates[0]).toMatchObject({ due: first, periodBegin: addDays(first, -lag) });
    for (const [at, { due, payDate, periodBegin, periodEnd }] of dates.entries()) {
      expect(isBankingDay(payDate) && payDate <= due).toBe(true);
      for (let day = due; day > payDate; day = addDays(day, -1)) {
        expect(isBankingDay(day)).toBe(false);
      }
      expect(daysBetween(periodBegin, periodEnd)).toBeGreaterThan(10);
      if (at === 0) continue;
      expect(periodBegin).toBe(addDays(dates[at - 1].periodEnd, 1));
      expect(payDate > dates[at - 1].payDate).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a pay date is listed by its payday, or by a period that another payday pays", () => {
  const early = { payDate: "2026-12-18", periodBegin: "2026-12-01", periodEnd: "2026-12-31" };
  const supplement = { payDate: "2027-01-25", periodBegin: "2026-10-05", periodEnd: "2026-10-05" };
  const planned = year("6", "2026-11-25", "2026-11-01").slice(0, 4);
  expect(planned.map((one) => isListed(one, [early, supplement]))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test.each([
  ["6", "2025-11-25", "2025-11-01", "2026-11-25", "2026-11-01"],
  ["6", "2026-06-30", "2026-06-01", "2027-06-30", "2027-06-01"],
  ["5", "2026-08-15", "2026-08-01", "2027-08-15", "2027-08-01"],
  ["4", "2026-01-16", "2025-12-28", "2027-01-15", "2026-12-27"],
])("frequency %s from %s goes on although its last payday moved", (frequency, ...dates) => {
  const [first, begin, firstPayday, periodBegin] = dates;
  const listed = year(frequency, first, begin);
  expect(listed.at(-1).payDate).not.toBe(listed.at(-1).due);
  expect(nextYearStart(frequency, listed)).toEqual({ firstPayday, periodBegin });
});

test("an early December does not set the schedule, and no pay dates suggest nothing", () => {
  const listed = year("6", "2026-09-25", "2026-09-01").slice(0, 4);
  listed[3].payDate = "2026-12-18";
  const expected = { firstPayday: "2027-01-25", periodBegin: "2027-01-01" };
  expect(nextYearStart("6", listed)).toEqual(expected);
  expect(nextYearStart("6", [])).toBeNull();
});
