import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  annualSalary,
  paymentOf,
  rateInRange,
  salaryADay,
  salaryAtRate,
  usualRates,
} from "./salary";

const d = (value) => (value === null ? null : new Decimal(value));
const range = (minimum, midpoint, maximum) => ({
  minimum: d(minimum),
  midpoint: d(midpoint),
  maximum: d(maximum),
});
const terms = ({ total = null, duties = 0, days = null, hours = null, hourly = null }) => ({
  total: d(total),
  extraDuties: d(duties),
  daysEmployed: days,
  hoursPerDay: d(hours),
  hourlyRate: d(hourly),
});

// https://help.ascendertx.com/test/business/doku.php/general/midpointcalculationexamples?rev=1513015624
// https://help.ascendertx.com/business/doku.php/general/midpointcalculation
// A bound of a range that an example does not depend on is made up.
describe("ASCENDER's midpoint examples", () => {
  test("the base annual is hours by days by the midpoint", () => {
    expect(salaryAtRate(d("35.00"), d("7.5"), 175).toFixed(2)).toBe("45937.50");
  });

  test.each([
    ["7.75", "8.00", "7.83"],
    ["29.50", "31.00", "29.81"],
  ])("%s with 1%% of a midpoint of %s is %s", (rate, midpoint, raised) => {
    expect(rateInRange(range(7, midpoint, 40), d(rate), d("0.01")).toFixed()).toBe(raised);
  });

  test.each([
    ["75.00", "14025.00", "1168.75"],
    // ASCENDER cuts 1,199.9166 to 1,199.91. Pecan rounds, as Red Oak ISD does below.
    ["77.00", "14399.00", "1199.92"],
    // This one is above the maximum of 90.00.
    ["95.00", "16830.00", "1402.50"],
  ])("%s a day for 187 days is %s, or %s a month", (daily, annual, payment) => {
    const salary = salaryAtRate(rateInRange(range(75, 80, "90.00"), d(daily), d(0)), null, 187);
    expect([salary.toFixed(2), paymentOf(salary, 12).toFixed(2)]).toEqual([annual, payment]);
  });

  test.each([null, "0"])("someone on %s starts at the minimum, with no raise", (current) => {
    expect(rateInRange(range(75, 80, 90), d(current), d("0.05")).toFixed()).toBe("75");
  });
});

describe("districts' own examples", () => {
  // https://tx50000033.schoolwires.net/Page/5367
  test("Red Oak ISD's teacher", () => {
    expect(paymentOf(d("55000.00"), 12).toFixed()).toBe("4583.33");
  });

  test("Red Oak ISD's secretary, whose 984.375 rounds up", () => {
    const salary = salaryAtRate(d("15.00"), d("7.5"), 210);
    expect([salary.toFixed(), paymentOf(salary, 24).toFixed()]).toEqual(["23625", "984.38"]);
  });

  // https://www.pfisd.net/Page/8227
  test("Pflugerville ISD's daily rate", () => {
    const salary = salaryAtRate(d("100.00"), null, 187);
    expect([salary.toFixed(), paymentOf(salary, 12).toFixed()]).toEqual(["18700", "1558.33"]);
  });
});

test.each([
  // 60,000 / 187 = 320.8556
  [{ total: 60000, days: 187 }, ["320.856", "320.856", null]],
  // A duty is accrued, and is not docked: 63,000 / 187 = 336.8984
  [{ total: 63000, duties: 3000, days: 187 }, ["320.856", "336.898", null]],
  [{ total: 1000, duties: 3000, days: 200 }, ["0", "5", null]],
  [{ total: 23625, days: 210, hours: 7.5 }, ["112.5", "112.5", "22.5"]],
  [{ hours: 7.5, hourly: "15.125" }, ["113.438", null, "22.688"]],
  [{ total: 60000, days: 0, hours: 0 }, [null, null, null]],
])("the daily, accrual and overtime rates of %j are %j", (given, expected) => {
  const rates = Object.values(usualRates(terms(given)));
  expect(rates.map((rate) => rate?.toFixed() ?? null)).toEqual(expected);
});

describe("any salary", () => {
  const cents = fc.bigInt({ min: 1n, max: 50_000_000n });
  const days = fc.integer({ min: 1, max: 366 });
  const dollars = (amount: bigint) => d(`${amount}`).div(100);
  const holds = (property) => fc.assert(property, { seed: 187, numRuns: 500 });

  test("is prorated to the nearest cent, as whole numbers work it out", () => {
    holds(
      fc.property(cents, days, days, (amount, scheduled, worked) => {
        const nearest = (2n * amount * BigInt(worked) + BigInt(scheduled)) / BigInt(2 * scheduled);
        expect(annualSalary(dollars(amount), scheduled, worked).toFixed(2)).toBe(
          dollars(nearest).toFixed(2),
        );
      }),
    );
  });

  test("inside a range is unchanged, to the cent, by a raise of nothing", () => {
    holds(
      fc.property(cents, days, (amount, worked) => {
        const now = salaryADay(terms({ total: dollars(amount), days: worked }));
        const rate = rateInRange(range(0, 100, 500_000), now, d(0));
        expect(salaryAtRate(rate, null, worked).toFixed(2)).toBe(dollars(amount).toFixed(2));
      }),
    );
  });
});
