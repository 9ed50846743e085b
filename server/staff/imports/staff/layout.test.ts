import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { readLayout } from "@/server/platform/layouts/read-layout";
import { staffLayout } from "./layout";

const TEACHER = {
  "Emp Nbr": "7",
  "Last Name": "Sample",
  "First Name": "Pat",
  SSN: "900-00-0001",
  "Pay Freq": "6",
  "Job Code": "900",
  "Pay Type": "1",
  "Contract Total": "$60,000",
  "Annual Pymts": "12",
  "TRS Status": "1",
  FICA: "m",
};
const BANK = {
  "Routing Nbr": "99999999",
  "Bank Acct Nbr": "0012345",
  "Bank Acct Type": "Checking",
};
const SECOND = {
  "Second Routing Nbr": "99999999",
  "Second Bank Acct Nbr": "0012345",
  "Second Bank Acct Type": "S",
  "Second Bank Amount": "50",
};
const NO_CONTRACT = { "Contract Total": "", "Annual Pymts": "" };

const read = (changes) =>
  readLayout(staffLayout, Buffer.from(stringify([{ ...TEACHER, ...changes }], { header: true })));

test("a row needs only what pay needs, and the rest is null", async () => {
  const { rows } = await read({});
  const given = Object.entries(rows[0].values).filter(([, value]) => value !== null);
  expect(Object.fromEntries(given)).toEqual({
    employeeNumber: "000007",
    lastName: "Sample",
    firstName: "Pat",
    ssn: "900000001",
    frequency: "6",
    jobCode: "0900",
    payType: "exempt",
    contractTotal: "60000.00",
    annualPayments: 12,
    trsStatus: "eligible",
    fica: "medicare",
  });
});

test.each([
  [
    { ...NO_CONTRACT, "Pay Type": "3", "Hourly Rate": "18.125" },
    { payType: "hourly", hourlyRate: "18.125" },
  ],
  [
    { ...NO_CONTRACT, "Pay Type": "Sub" },
    { payType: "substitute", hourlyRate: null },
  ],
  [
    { "Contract Balance": "60000", "Remaining Pymts": "12" },
    { contractBalance: "60000.00", remainingPayments: 12 },
  ],
  [{ "Contract Balance": "9000" }, { contractBalance: "9000.00" }],
  [
    { "Contract Balance": "00000000", "Payoff Date": "00-00-0000" },
    { contractBalance: "0.00", payoffDate: null },
  ],
  [{ "W-4 Allowances": "0", "W-4 Credits": "0", "Multi Jobs": "N" }, { w4Allowances: 0 }],
  [
    { ...BANK, ...SECOND },
    { routingNumber: "099999999", bankAccountNumber: "0012345", secondBankAccountType: "savings" },
  ],
  [{ "Second Bank Amount": "0.00" }, { secondRoutingNumber: null }],
  [
    { "% Assigned": "50%", DOB: "04121985" },
    { percentAssigned: "50.00", birthDate: "1985-04-12" },
  ],
])("%j is read", async (changes, values) => {
  expect(await read(changes)).toMatchObject({ problems: [], rows: [{ values }] });
});

test.each([
  [NO_CONTRACT, ["Contract Total", "Annual Pymts"]],
  [{ "Annual Pymts": "0" }, ["Annual Pymts"]],
  [{ "Pay Type": "3" }, ["Hourly Rate"]],
  [{ "Pay Freq": "F" }, ["Pay Freq"]],
  [{ "Contract Balance": "100000" }, ["Contract Balance"]],
  [{ "Contract Total": "lots", "Contract Balance": "1" }, ["Contract Total"]],
  [{ "Remaining Pymts": "13" }, ["Remaining Pymts"]],
  [
    { "Begin Date": "8/10/2026", "End Date": "5/28/2026", "Payoff Date": "8/9/2026" },
    ["End Date", "Payoff Date"],
  ],
  [{ "Birth Date": "1/1/2030", "Hire Date": "1/1/2020" }, ["Hire Date"]],
  [{ "W-4 Allowances": "0", "W-4 Credits": "2200" }, ["W-4 Allowances"]],
  [{ "W-4 Allowances": "2", "Filing Status": "H" }, ["W-4 Allowances"]],
  [{ "Account Code": "199-00-2110-00-000-700000" }, ["Account Code"]],
  [{ "Account Percent": "50" }, ["Account Code"]],
  [{ "Account Code": "199-11-6119-00-001-711000", "Account Percent": "0" }, ["Account Percent"]],
  [{ "Bank Acct Nbr": "0012345" }, ["Routing Nbr", "Bank Acct Type"]],
  [{ ...BANK, "Routing Nbr": "099999998" }, ["Routing Nbr"]],
  [SECOND, ["Routing Nbr"]],
  [{ ...BANK, ...SECOND, "Second Bank Amount": "" }, ["Second Bank Amount"]],
  [{ ...BANK, ...SECOND, "Second Bank Acct Type": "C" }, ["Second Bank Acct Nbr"]],
])("%j is refused at %j", async (changes, columns) => {
  const { rows, problems } = await read(changes);
  expect(rows).toEqual([]);
  expect(problems.map(({ row, column }) => [row, column])).toEqual(
    columns.map((column) => [2, column]),
  );
  expect(JSON.stringify(problems)).not.toContain("12345");
});
