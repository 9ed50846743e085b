import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sumBy } from "@/engine/money";
import { shown, sumsByKind } from "@/test/engine/amounts";
import { dollars } from "@/test/engine/arbitraries";
import { earning, figure, given, member } from "@/test/engine/paycheck";

const CONTRIBUTIONS = [
  "trsMember",
  "trsCare",
  "trsCareForMember",
  "employerTrsCare",
  "trsStatutoryMinimum",
  "trsPublicEducation",
  "trsFederal",
  "trsFederalCare",
  "trsNewMember",
];

/** The contributions in a TRS month of these paychecks, each given the lines of those before. */
function month(...paychecks) {
  const lines = [];
  for (const { earnings, minimum = "0", payDate = "2025-10-24", ...membership } of paychecks) {
    const trs = member({
      ...membership,
      stateMinimum: given(minimum),
      monthToDate: sumsByKind(lines),
    });
    lines.push(...figure({ payDate, earnings, trs }).lines);
  }
  const sums = Object.entries(shown(sumsByKind(lines)));
  return Object.fromEntries(
    sums.filter(([kind, sum]) => CONTRIBUTIONS.includes(kind) && sum !== "0.00"),
  );
}

const federal = (amount) => earning(amount, { federal: true });
const ON_3000 = { trsMember: "247.50", trsCare: "19.50", employerTrsCare: "22.50" };

describe("TRS's published examples", () => {
  test.each([
    [
      "2023-24, no federal pay",
      { payDate: "2024-02-23", earnings: [earning("3000")], minimum: "2500" },
      { trsStatutoryMinimum: "41.25", trsPublicEducation: "47.50" },
    ],
    [
      "2023-24, federal pay above the minimum",
      { payDate: "2024-02-23", earnings: [earning("200"), federal("2800")], minimum: "2500" },
      {
        trsStatutoryMinimum: "16.50",
        trsPublicEducation: "47.50",
        trsFederal: "231.00",
        trsFederalCare: "35.00",
      },
    ],
    [
      "2025-26, where half a cent rounds up",
      { earnings: [earning("3000")], minimum: "2830" },
      { trsStatutoryMinimum: "14.03", trsPublicEducation: "56.60" },
    ],
  ])("%s", (_, paycheck, expected) => {
    expect(month(paycheck)).toEqual({ ...ON_3000, ...expected });
  });

  test("2025-26, federal pay below the minimum, which leaves a base of 604.00", () => {
    expect(month({ earnings: [earning("2000"), federal("2000")], minimum: "3396" })).toMatchObject({
      trsStatutoryMinimum: "49.83",
      trsPublicEducation: "67.92",
    });
  });
});

test.each([
  [
    "with no minimum, public education is on all pay",
    { earnings: [earning("3000")] },
    { trsPublicEducation: "60.00" },
  ],
  [
    "pay below the minimum is the base of public education",
    { earnings: [earning("3000")], minimum: "3396" },
    { trsPublicEducation: "60.00" },
  ],
  [
    "pay out of Expense 373 is not compared with the minimum",
    { earnings: [earning("2900"), earning("100", { minimum: "excluded" })], minimum: "2500" },
    { trsStatutoryMinimum: "33.00", trsPublicEducation: "50.00" },
  ],
  [
    "wholly separate pay is not compared either, and owes public education of its own",
    { earnings: [earning("2900"), earning("100", { minimum: "separate" })], minimum: "2500" },
    { trsStatutoryMinimum: "33.00", trsPublicEducation: "52.00" },
  ],
  [
    "a new member's contribution replaces the statutory minimum and the federal fund's",
    { earnings: [earning("2000"), federal("1000")], minimum: "2500", newMember: true },
    { trsNewMember: "247.50", trsFederalCare: "12.50", trsPublicEducation: "50.00" },
  ],
  [
    "an ERS retiree has no TRS-Care from either side",
    { earnings: [earning("3000")], carePaidBy: "nobody" },
    { trsCare: undefined, employerTrsCare: undefined, trsPublicEducation: "60.00" },
  ],
  [
    "a district may pay the member's TRS-Care",
    { earnings: [earning("3000")], carePaidBy: "district" },
    { trsCare: undefined, trsCareForMember: "19.50", trsPublicEducation: "60.00" },
  ],
])("%s", (_, paycheck, expected) => {
  expect(month(paycheck)).toEqual({ ...ON_3000, ...expected });
});

describe("several paychecks in a TRS month", () => {
  test("round once: 8.25% of 1,000.06 is 82.50, but of twice that 165.01", () => {
    const half = { earnings: [earning("1000.06")] };
    expect([month(half).trsMember, month(half, half).trsMember]).toEqual(["82.50", "165.01"]);
  });

  test("give back a statutory minimum that the month as a whole does not owe", () => {
    const paychecks = ["2000", "500"].map((pay) => ({ earnings: [earning(pay)], minimum: "1415" }));
    expect(month(paychecks[0]).trsStatutoryMinimum).toBe("48.26");
    expect(month(...paychecks).trsStatutoryMinimum).toBeUndefined();
  });

  test("count a separate job on a paycheck of its own, whichever is paid first", () => {
    const teaching = { earnings: [earning("3000")], minimum: "2830" };
    const driving = { earnings: [earning("1000", { minimum: "separate" })] };
    const expected = { trsStatutoryMinimum: "14.03", trsPublicEducation: "76.60" };
    expect(month(teaching, driving)).toMatchObject(expected);
    expect(month(driving, teaching)).toMatchObject(expected);
  });

  test("pay TRS-Care once when the district takes it over", () => {
    const earnings = [earning("2000")];
    expect(month({ earnings }, { earnings, carePaidBy: "district" })).toMatchObject({
      trsCare: "13.00",
      trsCareForMember: "13.00",
    });
  });

  test("always add up to what one paycheck of the month's pay would carry", () => {
    const pay = (minimum) =>
      fc
        .tuple(dollars(4_000, 100), fc.boolean())
        .map(([amount, federal]) => earning(amount.toFixed(), { minimum, federal }));
    const paycheck = fc.oneof(
      fc.record({
        earnings: fc.tuple(pay("compared"), pay("excluded"), pay("separate")),
        minimum: dollars(3_000, 100).map(String),
      }),
      fc.record({ earnings: fc.tuple(pay("separate")), minimum: fc.constant("0") }),
    );
    fc.assert(
      fc.property(
        fc.array(paycheck, { minLength: 2, maxLength: 4 }),
        fc.boolean(),
        (all, newMember) => {
          const earnings = all.flatMap((one) => one.earnings);
          const minimum = sumBy(all, (one) => one.minimum).toFixed();
          expect(month(...all.map((one) => ({ ...one, newMember })))).toEqual(
            month({ earnings, minimum, newMember }),
          );
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });
});
