import { expect, test } from "vitest";
import { decimal } from "@/test/engine/amounts";
import { w4InForce } from "./exemption";
import { DEFAULT_W4 } from "./w4";

const form = {
  ...DEFAULT_W4,
  filingStatus: "married",
  credits: decimal(2200),
  nonresidentAlien: true,
};

test.each([
  [2023, "2024-02-15", "2024-02-16"],
  // February 15 is a Saturday, a Sunday and Washington's Birthday in turn.
  [2024, "2025-02-18", "2025-02-19"],
  [2025, "2026-02-17", "2026-02-18"],
  [2026, "2027-02-16", "2027-02-17"],
])(
  "an exemption for %i holds through %s, then gives way to single",
  (exemptYear, lastDay, next) => {
    for (const payDate of [`${exemptYear}-01-01`, lastDay]) {
      expect(w4InForce({ ...form, exemptYear }, payDate)).toEqual({
        w4: { ...form, exempt: true },
        warnings: [],
      });
    }
    expect(w4InForce({ ...form, exemptYear }, next)).toEqual({
      w4: { ...DEFAULT_W4, nonresidentAlien: true },
      warnings: [["warning.exemption-lapsed", String(exemptYear), lastDay]],
    });
  },
);

test.each([null, 2027])(
  "with an exemption for %s, the form stands as filed in 2026",
  (exemptYear) => {
    expect(w4InForce({ ...form, exemptYear }, "2026-12-31")).toEqual({ w4: form, warnings: [] });
  },
);
