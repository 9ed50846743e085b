import { expect, test } from "vitest";
import { chunksOf, groupBy, indexBy, recordOf } from "./collections";

const words = ["pay", "tax", "plan", "trs"];
const initial = (word) => word[0];

test("a record has a value for each key", () => {
  expect(recordOf(["pay", "plan"], (key) => key.length)).toEqual({ pay: 3, plan: 4 });
});

test("groups and their items keep their first order", () => {
  expect([...groupBy(words, initial)]).toEqual([
    ["p", ["pay", "plan"]],
    ["t", ["tax", "trs"]],
  ]);
});

test("an index keeps the last item of each key", () => {
  expect(Object.fromEntries(indexBy(words, initial))).toEqual({ p: "plan", t: "trs" });
});

test.each([
  [[], []],
  [[1, 2], [[1, 2]]],
  [
    [1, 2, 3],
    [[1, 2], [3]],
  ],
])("%j in chunks of two is %j", (items, chunks) => {
  expect([...chunksOf(items, 2)]).toEqual(chunks);
});
