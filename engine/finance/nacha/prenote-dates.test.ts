import { expect, test } from "vitest";
import { firstDepositDate, prenoteEffectiveDate } from "./prenote-dates";

test.each([
  ["a Monday", "2026-12-07", "2026-12-08", "2026-12-11"],
  ["a Friday", "2026-12-11", "2026-12-14", "2026-12-17"],
  ["a Saturday", "2026-12-12", "2026-12-15", "2026-12-18"],
  ["the Monday before Christmas", "2026-12-21", "2026-12-22", "2026-12-28"],
  ["the day before Thanksgiving", "2026-11-25", "2026-11-27", "2026-12-02"],
  ["Thanksgiving", "2026-11-26", "2026-11-30", "2026-12-03"],
])(
  "a prenote made on %s, %s, settles on %s and allows deposits from %s",
  (_, made, settles, live) => {
    expect(prenoteEffectiveDate(made)).toBe(settles);
    expect(firstDepositDate(settles)).toBe(live);
  },
);
