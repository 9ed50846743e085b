import { Decimal } from "decimal.js";
import type { DeductionsValues } from "@/server/staff/imports/deductions-layout";
import { careerAt, DEMO_PRINCIPAL_AT, type StaffRow } from "./careers";
import { BANKS, DEDUCTIONS, FIRST_NAMES, LAST_NAMES } from "./catalog";
import { type Dice, dice as diceFor } from "./dice";

export type DeductionRow = Omit<
  DeductionsValues,
  "lastName" | "firstName" | "employerFactor" | "refund"
>;

export interface Person {
  rows: StaffRow[];
  deductions: DeductionRow[];
  /** Whole years with the district before this school year. */
  years: number;
}

export function employeeNumberAt(index: number): string {
  return String(100_001 + index);
}

/** The made-up employee at this place in every demo district. */
export function personAt(index: number): Person {
  const dice = diceFor(`person ${index}`);
  const years = index > DEMO_PRINCIPAL_AT && dice.chance(7) ? 0 : dice.between(2, 28);
  const person = { ...identity(dice, index, years), ...w4(dice), ...banking(dice, index) };
  const rows = careerAt(index)(dice, years).map((row) => ({ ...person, ...row }));
  return { rows, years, deductions: deductionsOf(dice, rows[0] ?? {}) };
}

/** What reaches the office in December, so that its review has something to show: a few new W-4s. */
export function decemberChanges(people: readonly Person[]): Person[] {
  return people
    .filter((_person, index) => index % 23 === 4)
    .map((person) => ({
      ...person,
      rows: person.rows.map((row) => ({ ...row, extraWithholding: `${45 + person.years * 5}.00` })),
    }));
}

function identity(dice: Dice, index: number, years: number): StaffRow {
  const sex = dice.chance(70) ? "female" : "male";
  const two = (number: number) => String(number).padStart(2, "0");
  const hireDate = `${2026 - years}-08-10`;
  const employeeNumber = employeeNumberAt(index);
  return {
    employeeNumber,
    sex,
    firstName: dice.pick(FIRST_NAMES[sex]),
    lastName: dice.pick(LAST_NAMES),
    // The Social Security Administration issues no number that begins with 9.
    ssn: String(900_010_001 + index),
    birthDate: `${2026 - years - dice.between(23, 36)}-${two(dice.between(1, 12))}-${two(dice.between(1, 28))}`,
    hireDate,
    trsBeginDate: hireDate,
    address: `${dice.between(100, 9899)} ${dice.pick(["Example Road", "Sample Street", "Demo Lane"])}`,
    city: "Exampleton",
    state: "TX",
    zip: "78999",
    email: `employee${employeeNumber}@example.org`,
  };
}

function w4(dice: Dice): StaffRow {
  if (dice.chance(12)) {
    return { filingStatus: dice.pick(["single", "married"]), w4Allowances: dice.between(0, 3) };
  }
  return {
    filingStatus: dice.pick(["single", "single", "married", "married", "headOfHousehold"]),
    multipleJobs: dice.chance(15),
    w4Credits: `${dice.pick([0, 0, 0, 1, 2]) * 2200}.00`,
    extraWithholding: dice.chance(12) ? `${dice.between(1, 4) * 10}.00` : null,
  };
}

function banking(dice: Dice, index: number): StaffRow {
  if (index > DEMO_PRINCIPAL_AT && dice.chance(4)) return {};
  const [routingNumber] = dice.pick(BANKS);
  const number = () => `00${dice.between(10_000_000, 99_999_999)}`;
  const first = {
    routingNumber,
    bankAccountNumber: number(),
    bankAccountType: "checking",
  } as const;
  if (!dice.chance(12)) return first;
  return {
    ...first,
    secondRoutingNumber: routingNumber,
    secondBankAccountNumber: number(),
    secondBankAccountType: "savings",
    secondBankAmount: `${dice.between(1, 4) * 25}.00`,
  };
}

function deductionsOf(
  dice: Dice,
  { employeeNumber = "", frequency = "6", ...row }: StaffRow,
): DeductionRow[] {
  const deduction = (
    name: keyof typeof DEDUCTIONS,
    monthly: number,
    employer = 0,
  ): DeductionRow => {
    const [code, kind, description] = DEDUCTIONS[name];
    const share = (dollars: number) =>
      new Decimal(dollars).div(frequency === "6" ? 1 : 2).toFixed(2);
    return {
      employeeNumber,
      frequency,
      code,
      kind,
      description,
      amount: share(monthly),
      employerContribution: share(employer),
      cafeteria: code.startsWith("1"),
      remainingPayments: name === "dues" && frequency === "6" ? 10 : 99,
    };
  };
  if (row.trsStatus === "substitute" && row.fica === "medicare")
    return [deduction("ficaAlternative", 0)];
  if (row.trsStatus !== "eligible") return [];

  const scale = frequency === "6" ? 4 : 1;
  const offers: [percent: number, DeductionRow][] = [
    [72, deduction("medical", frequency === "6" ? dice.pick([146, 412, 688]) : 146, 300)],
    [45, deduction("vision", dice.pick([9, 17, 26]))],
    [12, deduction("healthSavings", 40 * scale)],
    [6, deduction("dependentCare", 100 * scale)],
    [60, deduction("life", dice.between(0, 24), 2)],
    [25, deduction("annuity", dice.between(1, 5) * 25 * scale)],
    [8, deduction("roth", dice.between(1, 3) * 25 * scale)],
    [8, deduction("deferred", dice.between(1, 3) * 25 * scale)],
    [30, deduction("dues", 11 * scale)],
    [10, deduction("creditUnion", 25 * scale)],
  ];
  return offers.filter(([percent]) => dice.chance(percent)).map(([, offer]) => offer);
}
