import fc from "fast-check";
import { expect, test } from "vitest";
import { FREQUENCIES } from "@/engine/frequency";
import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { TRS_POSITIONS } from "@/engine/staff/codes";
import { choice, either, flag, frequency, option } from "./choices";
import * as codes from "./codes";
import { date, month } from "./dates";
import { amount, percent, quantity, rate, signedAmount, wholeNumber } from "./numbers";
import { email, personName, phone, state, text } from "./text";

const like = fc.stringMatching;
const among = (values) => fc.constantFrom(...values);
const day = fc
  .date({ min: new Date("1900-01-01"), max: new Date("2099-12-31"), noInvalidDate: true })
  .map((moment) => moment.toISOString().slice(0, 10));

/** Each field, with values of the shape that it stores. */
const STORED = {
  date: [date(), day],
  month: [month(), day.map((one) => one.slice(0, 7))],
  amount: [amount(), like(/^(0|[1-9]\d{0,9})\.\d\d$/)],
  signedAmount: [signedAmount(), like(/^-?[1-9]\d{0,9}\.\d\d$/)],
  rate: [rate(), like(/^(0|[1-9]\d{0,3})\.\d\d[1-9]?$/)],
  quantity: [quantity(99_999, 3), like(/^(0|[1-9]\d{0,3})\.\d\d[1-9]?$/)],
  percent: [percent(5), like(/^([1-9]?\d\.\d\d(\d{0,2}[1-9])?|100\.00|1\.00|0\.00001)$/)],
  wholeNumber: [wholeNumber(0, 9999), fc.nat(9999)],
  flag: [flag(), fc.boolean()],
  either: [either("SSN", "Employee number"), fc.boolean()],
  option: [option({ annual: "Annual", rate: "Hourly or daily" }), among(["annual", "rate"])],
  trsPosition: [choice(TRS_POSITIONS), among(Object.keys(TRS_POSITIONS))],
  deductionKind: [choice(DEDUCTION_KINDS), among(Object.keys(DEDUCTION_KINDS))],
  frequency: [frequency(FREQUENCIES), among(FREQUENCIES)],
  digits: [codes.digits(6), like(/^\d{6}$/)],
  code: [codes.code(4), like(/^(\d{4}|\d?[A-Z][A-Z\d]{0,2})$/)],
  ssn: [codes.ssn(), like(/^9\d{8}$/)],
  routingNumber: [codes.routingNumber(), among(["099999999", "990000013"])],
  bankAccountNumber: [codes.bankAccountNumber(), like(/^[\dA-F]{0,16}[1-9]$/)],
  accountCode: [codes.accountCode(), like(/^\d{5}6\d{9}(\d{5}|0{5})$/)],
  accountMask: [codes.accountMask(), like(/^[\dX]{20}$/)],
  agencyId: [codes.agencyId(9), like(/^\d{9}$/)],
  zip: [codes.zip(), like(/^\d{5}(-\d{4})?$/)],
  phone: [phone(), like(/^[2-9]\d\d-\d{3}-\d{4}( x\d{1,6})?$/)],
  state: [state(), like(/^[A-Z]{2}$/)],
  email: [email(), like(/^[a-z.+]{1,9}@example\.org$/)],
  text: [text(30), like(/^[a-zñ=<"',]{1,9}( [a-z\d]{1,9})?$/)],
  personName: [personName(), like(/^[A-Z][a-zéñ'-]{1,12}$/)],
};

test.each(Object.entries(STORED))("what %s writes, it reads back", (_, [field, values]) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(field.parse(field.format(value))).toEqual({ value });
      if (field.control.choices) expect(field.control.choices).toContain(field.format(value));
    }),
    { seed: 2026, numRuns: 300 },
  );
});

test.each([
  [date(), "2026-08-05", "08/05/2026"],
  [month(), "2026-08", "08/2026"],
  [signedAmount(), "-1234.50", "-1,234.50"],
  [rate(), "18.250", "18.25"],
  [quantity(24), "8.00", "8"],
  [percent(5), "0.49850", "0.4985%"],
  [codes.accountMask(), "XXXXX6118XXXXXXXXXXX", "XXX-XX-6118-XX-XXX-XXXXXX"],
])("%#: a stored value is shown as a person writes it", (field, stored, shown) => {
  expect(field.format(stored)).toBe(shown);
});
