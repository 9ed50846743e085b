import { expect, test } from "vitest";
import { marksOf, withMarks } from "./marks";

const calendar = {
  code: "01",
  days: [{ id: "a", version: "v1", date: "2026-09-07", kind: "holiday" }],
};
const BOTH = ["2026-09-07", "2026-09-08"];

test("a stored day is changed and a plain one added, and the marks show both", () => {
  const edits = withMarks(calendar, [], BOTH, "inService");
  const added = { calendarId: "01", date: "2026-09-08", kind: "In-service" };
  expect(edits).toEqual([
    { operation: "change", id: "a", version: "v1", cells: { kind: "In-service" } },
    { operation: "add", id: "2026-09-08", cells: added },
  ]);
  expect([...marksOf(calendar, edits)]).toEqual(BOTH.map((date) => [date, "inService"]));
});

test("plain days lose their rows, and a day put back has no edit", () => {
  const cleared = withMarks(calendar, withMarks(calendar, [], BOTH, "inService"), BOTH, null);
  expect(cleared).toEqual([{ operation: "remove", id: "a", version: "v1", cells: {} }]);
  expect(marksOf(calendar, cleared).size).toBe(0);
  expect(withMarks(calendar, cleared, ["2026-09-07"], "holiday")).toEqual([]);
});

test("a day keeps the version first seen, so that someone else's change is a conflict", () => {
  const edits = withMarks(calendar, [], ["2026-09-07"], "inService");
  const refreshed = { ...calendar, days: [{ ...calendar.days[0], version: "v2" }] };
  expect(withMarks(refreshed, edits, ["2026-09-07"], null)).toMatchObject([{ version: "v1" }]);
});
