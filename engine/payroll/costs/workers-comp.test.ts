import { expect, test } from "vitest";
import { inWords } from "@/engine/explanation/step";
import { decimal, shown, sumsByKind } from "@/test/engine/amounts";
import { account, contract, duty, hourlyJob, job, paycheckFor } from "@/test/engine/employee";
import { contractBase, premium } from "./workers-comp";

const coded = (code: string, rate: string) => ({ workersComp: { code, rate: decimal(rate) } });
const ONE_PERCENT = coded("A", "0.01");
const INSURED = {
  workersCompPayments: 10,
  workersCompRemaining: 4,
  distributions: [account("199", 100, ONE_PERCENT)],
};

const premiums = (person) =>
  paycheckFor(person)
    .charges.filter(({ kind }) => kind === "workersComp")
    .map(
      ({ sourceId, account, amount }) =>
        `${sourceId} ${account.slice(0, 3)}-${account.slice(5, 9)} ${amount.toFixed(2)}`,
    );

// The two examples of ASCENDER's help page "Calculating Workers' Compensation".
test.each([
  ["51.00", "0.00", "3739.00", ["21.74", "0.06"], "21.80"],
  ["101.00", "25.00", "3714.00", ["21.59", "0.06"], "21.65"],
])("37,900 in 10 payments, docked %s and refunded %s", (docks, refunds, wages, each, total) => {
  const rate = coded("A", "0.005829");
  const [{ lines, charges }] = premium(
    contractBase(decimal("37900"), 10, { docks: decimal(docks), refunds: decimal(refunds) }),
    [account("199", "99.733", rate), account("211", "0.267", rate)],
    { id: "job", code: "0900", description: "Teacher" },
  );
  expect(shown(sumsByKind(lines))).toEqual({ workersCompWages: wages, workersComp: total });
  expect(charges.map(({ amount }) => amount.toFixed(2))).toEqual(each);
});

test("a contract paid in 12 is insured in 10, and the paycheck says how", () => {
  const { lines, totals } = paycheckFor({ jobs: [job(INSURED)], fica: "none", trsStatus: "other" });
  expect(totals.employerCost.toFixed(2)).toBe("60.00");
  const own = lines.filter(({ kind }) => kind.startsWith("workersComp"));
  expect(own.flatMap(({ steps }) => steps.map(inWords))).toEqual([
    "199-11-6119-00-001-611000: $6,000.00 × its 100% share × code A's rate of 1% = $60.00",
    "Contract of $60,000.00 ÷ 10 workers' compensation payments = $6,000.00",
    "Workers' compensation payments left after this one: 3",
  ]);
});

test("each account rounds by itself: 1% of 1,001.00 in halves is 5.01 twice", () => {
  const distributions = [account("199", 50, ONE_PERCENT), account("211", 50, ONE_PERCENT)];
  const jobs = [job({ ...INSURED, distributions, contract: contract("10010") })];
  expect(premiums({ jobs })).toEqual(["job 199-6143 5.01", "job 211-6143 5.01"]);
});

test("hourly pay is insured as it is paid", () => {
  expect(premiums({ jobs: [hourlyJob(40, "18.50", INSURED)] })).toEqual(["hourly 199-6143 7.40"]);
});

test.each([
  ["no payments left", job({ ...INSURED, workersCompRemaining: 0 })],
  ["no payments left, by the hour", hourlyJob(40, 20, { ...INSURED, workersCompRemaining: 0 })],
  ["no code", job({ ...INSURED, distributions: [account("199")] })],
])("a job with %s has no premium, and no wages to count a payment by", (_, one) => {
  const { lines } = paycheckFor({ jobs: [one] });
  expect(lines.filter(({ kind }) => kind.startsWith("workersComp"))).toEqual([]);
});

test("a code with a rate of zero still has wages, so its payments count down", () => {
  const jobs = [job({ ...INSURED, distributions: [account("199", 100, coded("A", "0"))] })];
  expect(shown(sumsByKind(paycheckFor({ jobs }).lines)).workersCompWages).toBe("6000.00");
  expect(premiums({ jobs })).toEqual([]);
});

test("a duty's accounts have their own codes, and one with none is not insured", () => {
  const distributions = [
    account("199", 60, { type: "S", ...coded("B", "0.02") }),
    account("211", 40, { type: "S" }),
  ];
  const person = { extraDuties: [duty("S", 1000, 2, { distributions })] };
  expect(premiums(person)).toEqual(["duty S 199-6143 6.00"]);
  expect(shown(sumsByKind(paycheckFor(person).lines)).workersCompWages).toBe("300.00");
});

test("a duty on the primary job's accounts takes their code, unless it repays an expense", () => {
  const jobs = [job({ ...INSURED, workersCompRemaining: 0 })];
  const extraDuties = [duty("S", 500, 1), duty("B", 100, 1), duty("T", 50, 1)];
  expect(premiums({ jobs, extraDuties })).toEqual(["duty S 199-6143 5.00", "duty B 199-6143 1.00"]);
});
