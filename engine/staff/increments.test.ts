import { expect, test } from "vitest";
import { isNumberedStep, nextStep } from "./increments";

test.each([
  ["00", undefined, "01"],
  ["09", undefined, "10"],
  ["19", 20, "20"],
  ["20", 20, "20"],
  ["24", 20, "24"],
  ["99", undefined, "99"],
])("after step %s, with the limit %s, comes %s", (step, limit, next) => {
  expect(nextStep(step, limit)).toBe(next);
});

test("a step with a letter has no next one", () => {
  expect(["05", "A", "1B"].map(isNumberedStep)).toEqual([true, false, false]);
});
