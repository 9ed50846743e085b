import { validate } from "achkit";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "@/engine/refusal";
import { bankFileSettingProblems } from "./settings";
import { writePayrollFile } from "./write-payroll-file";

const settings = {
  immediateDestination: "111000025",
  destinationName: "Example Bank",
  immediateOrigin: "1740000000",
  originName: "Example ISD",
  companyName: "Example ISD",
  headerCompanyId: "1740000000",
  controlCompanyId: "1740000000",
  originatingBank: "11100002",
  originatorStatus: "1",
  serviceClass: "220",
  offsetRoutingNumber: "111000025",
  offsetAccountNumber: "90000001",
  lineEnding: "lf",
};

const credit = ({ amount = "100.00", ...rest } = {}) => ({
  employeeNumber: "000123",
  name: "Doe Jane",
  routingNumber: "231380104",
  accountNumber: "10000001",
  accountType: "checking",
  amount: new Decimal(amount),
  ...rest,
});

const write = (credits, changedSettings = {}, rest = {}) =>
  writePayrollFile({
    settings: { ...settings, ...changedSettings },
    createdOn: "2026-12-16",
    createdTime: "0900",
    modifier: "A",
    effectiveDate: "2026-12-18",
    firstTraceSequence: 1,
    credits,
    ...rest,
  });
const lines = (file) => file.content.split(/\r?\n/).slice(0, -1);

test("a balanced file has every field where Nacha's layout puts it", () => {
  const savings = { routingNumber: "121042882", accountNumber: "00 12-34", accountType: "savings" };
  const file = write(
    [
      credit({ amount: "2345.87" }),
      credit({ ...savings, employeeNumber: "000124", name: "Roe John", amount: "500" }),
      credit({ employeeNumber: "000125", name: "Poe Pat", amount: "0" }),
      credit({ ...savings, employeeNumber: "000126", name: "Moe Lee", amount: "0" }),
    ],
    { serviceClass: "200" },
    { firstTraceSequence: 41 },
  );
  // The hash is 2 × 23138010 + 2 × 12104288 + 11100002 = 81584598.
  expect(lines(file)).toEqual([
    "101 11100002517400000002612160900A094101EXAMPLE BANK           EXAMPLE ISD                    ",
    "5200EXAMPLE ISD                         1740000000PPDPAYROLL         261218   1111000020000001",
    "62223138010410000001         0000234587000123         DOE JANE                0111000020000041",
    "6321210428820012-34          0000050000000124         ROE JOHN                0111000020000042",
    "62323138010410000001         0000000000000125         POE PAT                 0111000020000043",
    "6331210428820012-34          0000000000000126         MOE LEE                 0111000020000044",
    "62711100002590000001         0000284587               EXAMPLE ISD             0111000020000045",
    "820000000500815845980000002845870000002845871740000000                         111000020000001",
    "9000001000001000000050081584598000000284587000000284587                                       ",
    "9".repeat(94),
  ]);
  expect(file.traceNumbers).toEqual([41, 42, 43, 44].map((last) => `1110000200000${last}`));
  expect([file.lastTraceSequence, file.total.toFixed(2)]).toEqual([45, "2845.87"]);
});

test("names lose their accents and line breaks, and keep every letter", () => {
  const names = ["Muñoz", "O’Neil-Ray", "De la\r\nCruz", "Featherstonehaugh Maximiliana"];
  const records = lines(write(names.map((name) => credit({ name }))));
  expect(records.slice(2, 6).map((record) => record.slice(54, 76).trim())).toEqual([
    "MUNOZ",
    "O'NEIL-RAY",
    "DE LA CRUZ",
    "FEATHERSTONEHAUGH MAXI",
  ]);
  expect(records.map((record) => Buffer.byteLength(record))).toEqual(Array(10).fill(94));
});

test.each([
  [6, 10, "000001"],
  [7, 20, "000002"],
])("%i entries make %i lines", (entries, lineCount, blockCount) => {
  const records = lines(write(Array(entries).fill(credit())));
  expect(records).toHaveLength(lineCount);
  expect(records[entries + 3].slice(7, 13)).toBe(blockCount);
});

test("the line ending is the district's setting", () => {
  expect(write([credit()], { lineEnding: "crlf" }).content).toMatch(/^([ -~]{94}\r\n){10}$/);
  expect(write([credit()], { lineEnding: "lf" }).content).toMatch(/^([ -~]{94}\n){10}$/);
});

test("each bank's own identifiers go where it asks", () => {
  const [header, batch, , control] = lines(
    write([credit()], {
      immediateDestination: "0111000025",
      immediateOrigin: "111000025",
      controlCompanyId: "7400000000",
      originatorStatus: "3",
    }),
  );
  expect(header.slice(3, 23)).toBe("0111000025 111000025");
  expect(batch.slice(40, 50) + batch[78]).toBe("17400000003");
  expect(control.slice(44, 54)).toBe("7400000000");
});

test("prenotes alone get no offset", () => {
  const file = write([credit({ amount: "0" })], { serviceClass: "200" });
  expect(lines(file).map((record) => record.slice(0, 3))).not.toContain("627");
  expect(file.lastTraceSequence).toBe(1);
});

test("an amount too large for its field is refused, not cut", () => {
  expect(lines(write([credit({ amount: "99999999.99" })]))[2].slice(29, 39)).toBe("9999999999");
  expect(() => write([credit({ amount: "100000000.00" })])).toThrow(
    'Bank file, deposit for employee 000123, Amount: "100,000,000.00" is more than',
  );
  const halves = Array(2).fill(credit({ amount: "50000000" }));
  expect(() => write(halves, { serviceClass: "200" })).toThrow("district's account, Amount");
});

test.each([
  [{ accountNumber: "123456789012345678" }, "Account number: the value is longer than 17"],
  [{ accountNumber: "1.23457E+11" }, "Account number: the value is not an account number"],
  [{ accountNumber: " " }, "Account number: the value is not an account number"],
  [{ routingNumber: "231380105" }, "Routing number: the value fails its check digit"],
  [{ routingNumber: "1234567890" }, "Routing number: the value is not 9 digits"],
  [{ amount: "-5" }, 'Amount: "-5.00" is negative'],
  [{ name: "" }, 'Name: "" is blank'],
])("a credit with %j is refused, quoting no bank number", (change, reason) => {
  expect(() => write([credit(change)])).toThrow(Refusal);
  expect(() => write([credit(change)])).toThrow(`employee 000123, ${reason}`);
  expect(() => write([credit(change)])).not.toThrow(/2345|10000001/);
});

test.each([
  [{ effectiveDate: "2026-12-25" }, '"2026-12-25" is not a banking day'],
  [{ effectiveDate: "2026-13-01" }, '"2026-13-01" is not a date'],
  [{ createdTime: "2460" }, '"2460" is no time of day'],
  [{ modifier: "*" }, '"*" is no letter or digit'],
  [{ firstTraceSequence: 9_999_999 }, '"10000000" has more than 7 digits'],
  [{ credits: [] }, "nobody is paid by direct deposit"],
])("a request with %j is refused", (change, reason) => {
  expect(() => write([credit(), credit()], {}, change)).toThrow(reason);
});

test.each([
  ["immediateDestination", "111000026"],
  ["immediateOrigin", "74-0000000"],
  ["companyName", " "],
  ["headerCompanyId", "740000000"],
  ["controlCompanyId", ""],
  ["originatingBank", "111000025"],
  ["originatorStatus", "4"],
  ["serviceClass", "225"],
  ["offsetRoutingNumber", ""],
  ["offsetAccountNumber", "123456789012345678"],
  ["lineEnding", "cr"],
])("the setting %s cannot be %j", (field, value) => {
  const changed = { ...settings, serviceClass: "200", [field]: value };
  expect(bankFileSettingProblems(changed).map((problem) => problem.field)).toEqual([field]);
  expect(() => write([credit()], changed)).toThrow(/^Bank file settings, /);
});

test("a file of credits only needs no offset account", () => {
  const changed = { offsetRoutingNumber: "", offsetAccountNumber: "", destinationName: "" };
  expect(bankFileSettingProblems({ ...settings, ...changed })).toEqual([]);
});

const anyCredit = fc.record({
  name: fc.string({ unit: "binary", maxLength: 30 }).map((rest) => `A${rest}`),
  routingNumber: fc.constantFrom("231380104", "121042882", "061036000", "999999992"),
  accountNumber: fc.stringMatching(/^\d{1,17}$/),
  accountType: fc.constantFrom("checking", "savings"),
  cents: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 5_000_000 })),
});

test("any payroll gives 94-byte records whose totals and hash agree, as achkit confirms", () => {
  const anyCredits = fc.array(anyCredit, { minLength: 1, maxLength: 600, size: "max" });
  const property = fc.property(anyCredits, fc.boolean(), (made, balanced) => {
    const file = write(
      made.map((one) => credit({ ...one, amount: `${one.cents}e-2` })),
      { serviceClass: balanced ? "200" : "220" },
    );
    expect(file.content).toMatch(/^(([ -~]{94}\n){10})+$/);
    const paid = made.reduce((total, one) => total + one.cents, 0);
    const debited = balanced ? paid : 0;
    const banks = [...made.map((one) => one.routingNumber), ...(debited ? ["111000025"] : [])];
    const hash = banks.reduce((total, bank) => total + BigInt(bank) / 10n, 0n) % 10_000_000_000n;
    const records = lines(file);
    const numbers = (record, ...edges) =>
      edges.slice(1).map((end, at) => Number(record.slice(edges[at], end)));
    const expected = [banks.length, Number(hash), debited, paid];
    expect(numbers(records[banks.length + 2], 4, 10, 20, 32, 44)).toEqual(expected);
    expect(numbers(records[banks.length + 3], 13, 21, 31, 43, 55)).toEqual(expected);
    expect(records.slice(2, made.length + 2).map((record) => Number(record.slice(29, 39)))).toEqual(
      made.map((one) => one.cents),
    );
    expect(validate(file.content).errors).toEqual([]);
  });
  fc.assert(property, { seed: 94, numRuns: 30 });
});

test("an SSN takes the employee number's place, and is never quoted in a refusal", () => {
  expect(lines(write([credit({ ssn: "950010001" })]))[2].slice(39, 54)).toBe("950010001      ");
  const tooLong = () => write([credit({ ssn: "9500100019500100019" })]);
  expect(tooLong).toThrow(/employee 000123/);
  expect(tooLong).not.toThrow(/950010001/);
});
