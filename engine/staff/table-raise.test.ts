import { expect, test } from "vitest";
import { raiseFigure } from "./table-raise";

test.each([
  // 57,925 × 1.025 = 59,373.125
  ["57925.00", "2.5", "0", 2, "59373.13"],
  ["57925.00", "2.5", "0", 0, "59373"],
  // 15.35 × 1.03 = 15.8105
  ["15.350", "3", "0", 3, "15.811"],
  ["15.350", "0", "0.5", 3, "15.85"],
])("%s with %s%% and %s more, to %s places, is %s", (figure, percent, amount, places, raised) => {
  expect(raiseFigure(figure, { percent, amount, places }).toFixed()).toBe(raised);
});
