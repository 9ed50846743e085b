import fc from "fast-check";
import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

ownDatabase();

// Sums here are whole cents, so that they share no arithmetic with the code under test.
const cents = (amount: string) => Number(amount.replace(".", ""));
const total = (items, amountOf = (item) => item.amount) =>
  items.reduce((sum, item) => sum + cents(amountOf(item)), 0);
const dollars = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((amount) => (amount / 100).toFixed(2));

const PAY_DATES = [
  ["2026-12-11", "4"],
  ["2026-12-18", "6"],
  ["2026-12-24", "4"],
  ["2027-01-25", "6"],
  ["2027-02-25", "6"],
];

const person = fc.record({
  taxes: fc.record({
    fica: fc.constantFrom("socialSecurity", "medicare", "none"),
    trsStatus: fc.constantFrom("eligible", "eligible", "retired"),
    filingStatus: fc.constantFrom("single", "married", "headOfHousehold"),
    extraWithholding: fc.oneof(fc.constant("0.00"), dollars(0, 900)),
  }),
  banking: fc.oneof(
    fc.constant({}),
    fc.constant({ routingNumber: null, bankAccountNumber: null, bankAccountType: null }),
    dollars(1, 3000).map((secondBankAmount) => ({
      secondRoutingNumber: "990000026",
      secondBankAccountNumber: "5550001",
      secondBankAccountType: "savings",
      secondBankAmount,
    })),
  ),
  contractTotal: dollars(300, 45_000),
  annualPayments: fc.integer({ min: 1, max: 3 }),
  federalPercent: fc.option(fc.integer({ min: 2, max: 98 }), { freq: 2 }),
  hourlyRate: fc.option(dollars(8, 40), { freq: 2 }),
  paidBefore: dollars(1, 200_000),
  deductions: fc.uniqueArray(
    fc.record({
      plan: fc.constantFrom(
        { code: "901", kind: "HI", cafeteria: true },
        { code: "902", kind: "AN", cafeteria: false },
        { code: "903", kind: "DC", cafeteria: true },
        { code: "904", kind: "UD", cafeteria: false },
      ),
      amount: fc.oneof(dollars(0, 400), dollars(0, 20_000)),
      employerContribution: dollars(0, 300),
      remainingPayments: fc.constantFrom(1, 2, 99),
    }),
    { selector: ({ plan }) => plan.code },
  ),
});

function jobsOf({ taxes, banking, federalPercent, hourlyRate, ...contract }, number: number) {
  const { contractTotal, annualPayments } = contract;
  const own = { ...taxes, ...banking };
  const teaching = (fund: string, accountPercent: number) =>
    teacher(number, {
      ...own,
      contractTotal,
      annualPayments,
      trsPosition: "teacher",
      stateStep: "05",
      accountCode: `${fund}11611900001711000`,
      accountPercent,
    });
  return [
    teaching("199", 100 - (federalPercent ?? 0)),
    ...(federalPercent ? [teaching("211", federalPercent)] : []),
    ...(hourlyRate ? [driver(number, { ...own, hourlyRate })] : []),
  ];
}

async function bringIn(people) {
  const district = await newDistrict(...people.flatMap((one, at) => jobsOf(one, at + 1)));
  const deductions = people.flatMap((one, at) =>
    one.deductions.map(({ plan, ...rest }) => dues(at + 1, { frequency: "6", ...plan, ...rest })),
  );
  if (deductions.length > 0) await district.import("deductions", deductions);
  await district.import(
    "opening-balances",
    people.flatMap(({ paidBefore }, at) =>
      opening(
        at + 1,
        { standardPay: paidBefore, socialSecurityWages: paidBefore, medicareWages: paidBefore },
        { frequency: "6" },
      ),
    ),
  );
  return district;
}

/** Holds a posted run to invariants 1 to 3, and returns its paychecks. */
async function checkRun(district, runId: string) {
  const { items } = await district.api.payroll.paychecks({ runId });
  const paychecks = await Promise.all(items.map(({ id }) => district.api.payroll.paycheck({ id })));
  let [net, cost] = [0, 0];
  for (const { lines, totals, payments, charges } of paychecks) {
    const of = (group: string) => total(lines.filter((line) => line.group === group));
    expect(of("earning") - of("withheld") - of("deduction")).toBe(cents(totals.net));
    expect(cents(totals.net)).toBeGreaterThanOrEqual(0);
    expect(total(payments)).toBe(cents(totals.net));
    expect(total(charges)).toBe(of("earning") + of("employer"));
    net += cents(totals.net);
    cost += total(charges);
  }

  const { checks, bankFile } = await district.api.payroll.payments({ runId });
  const file = bankFile ? await district.bankFile(runId) : "";
  const sent = total([...file.matchAll(/^6[23]2.{26}(\d{10})/gm)], (entry) => entry[1]);
  expect(sent + cents(checks.total)).toBe(net);
  if (bankFile) expect(Number(/^9.{42}(\d{12})/m.exec(file)[1])).toBe(sent);

  const journal = await district.api.payroll.journal({ runId });
  for (const { lines } of journal) expect(total(lines)).toBe(0);
  const lines = journal.flatMap((fund) => fund.lines);
  expect(total(lines.filter(({ account }) => /^\d{3}-\d\d-6/.test(account)))).toBe(cost);
  return paychecks;
}

test("random districts hold invariants 1 to 5 over five pay dates", async () => {
  const districts = fc.array(person, { minLength: 5, maxLength: 8 });
  const holds = fc.asyncProperty(districts, async (people) => {
    const district = await bringIn(people);
    const paychecks = [];
    for (const [payDate, frequency] of PAY_DATES) {
      await district.calculate(payDate, frequency);
      const { run } = await district.payroll(payDate, frequency);
      expect(run.failures).toBe(0);
      if (run.paychecks === 0) continue;
      paychecks.push(...(await checkRun(district, await district.pay(payDate, frequency))));
    }

    for (const [at, { contractTotal, paidBefore }] of people.entries()) {
      const own = paychecks.filter(({ employeeNumber }) => Number(employeeNumber) === at + 1);
      const gross = (some) => total(some, ({ totals }) => totals.gross);
      const { yearToDate } = await district.history(at + 1, 2026);
      const in2026 = own.filter(({ payDate }) => payDate < "2027");
      expect(cents(yearToDate.gross)).toBe(cents(paidBefore) + gross(in2026));
      expect(cents(yearToDate.socialSecurityWages)).toBeLessThanOrEqual(
        Math.max(cents("184500.00"), cents(paidBefore)),
      );
      expect(gross(own.filter(({ frequency }) => frequency === "6"))).toBe(cents(contractTotal));
    }
    await district.expectInvariants();
  });
  await fc.assert(holds, { seed: 20_261_218, numRuns: 3, endOnFailure: true });
});
