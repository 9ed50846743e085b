import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  addRow,
  forgetVersions,
  pastedBlock,
  standingFaults,
  takeVersions,
  toggleRemoval,
  toSend,
  typeIn,
} from "./pending";

const [A, B] = ["a", "b"].map((id) => ({ id, version: "1" }));
const showing = (...rows) => [{ name: "banks", rows }];

test("typing gathers a row's cells, under the version first seen and in the order first touched", () => {
  let edits = typeIn({}, "banks", A, { name: "F" });
  edits = typeIn(edits, "banks", B, { name: "Other" });
  edits = typeIn(edits, "banks", { ...A, version: "2" }, { name: "First", city: "" });
  expect(edits.banks).toEqual([
    { operation: "change", ...A, cells: { name: "First", city: "" } },
    { operation: "change", ...B, cells: { name: "Other" } },
  ]);
});

test("added rows never share an id, and one that is left empty or deleted is not sent", () => {
  let edits = addRow(addRow({}, "banks", { name: "Gone" }), "banks");
  edits = toggleRemoval(edits, "banks", { id: "added-1" });
  edits = addRow(addRow(edits, "banks", { name: "" }), "banks");
  expect(edits.banks.map(({ id }) => id)).toEqual(["added-2", "added-3", "added-4"]);
  edits = typeIn(edits, "banks", { id: "added-4" }, { name: "Kept" });
  expect(toSend(edits, showing()).banks).toEqual([
    { operation: "add", id: "added-4", cells: { name: "Kept" } },
  ]);
});

test("a row that is deleted and then kept is as it was", () => {
  const twice = (edits) => toggleRemoval(toggleRemoval(edits, "banks", A), "banks", A);
  const typed = typeIn({}, "banks", A, { name: "First" });
  expect(toggleRemoval({}, "banks", A).banks).toEqual([{ operation: "remove", ...A, cells: {} }]);
  expect(twice({})).toEqual({ banks: [] });
  expect(twice(typed)).toEqual(typed);
});

describe("after a conflict", () => {
  const edits = typeIn(typeIn({}, "banks", A, { name: "First" }), "banks", B, { name: "Second" });
  const versionsOf = ({ banks }) => banks.map(({ id, version }) => id + version);

  test("the rows shown take their new versions, once", () => {
    const taken = takeVersions(
      forgetVersions(edits, showing(A, B)),
      showing({ ...A, version: "2" }, B),
    );
    expect(versionsOf(toSend(taken, showing({ ...A, version: "3" })))).toEqual(["a2", "b1"]);
  });

  test("the edit of a deleted row goes, but not one on another page of the list", () => {
    expect(versionsOf(toSend(forgetVersions(edits, showing(A)), showing()))).toEqual(["b1"]);
  });
});

test.each([
  [
    "a\tb\r\nc\td\r\n",
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ],
  ["\ta\t\n\nb", [["", "a", ""], [""], ["b"]]],
  ['"two\nlines"\t"say ""so"""', [["two lines", 'say "so"']]],
  ['"Big" Bend\t6" pipe\t"open', [['"Big" Bend', '6" pipe', '"open']]],
])("pasting %j", (text, block) => {
  expect(pastedBlock(text)).toEqual(block);
});

test("any block that a spreadsheet copies is read back", () => {
  const cell = fc.stringMatching(/^[a"][a ,"\t]{0,5}[a"]$/);
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (block) => {
      expect(
        pastedBlock(stringify(block, { delimiter: "\t", record_delimiter: "windows" })),
      ).toEqual(block);
    }),
    { seed: 2026 },
  );
});

test("a fault goes when its cell is retyped or filled in, and the others stay", () => {
  const typing = (cells, filled = {}) => ({
    edits: { job: [{ operation: "change", id: "new", cells }] },
    preview: { job: { new: { cells: filled } } },
  });
  const faults = {
    "job.new.endDate": "Required.",
    "job.new.hours": "No number.",
    "job.new.rate": "Required.",
    "job.new.": "Locked.",
  };
  const then = typing({ hours: "x" });
  expect(standingFaults(faults, then, then)).toEqual(faults);
  const now = typing({ hours: "40", calendar: "01" }, { endDate: "05/28/2027" });
  expect(Object.keys(standingFaults(faults, then, now))).toEqual(["job.new.rate", "job.new."]);
});
