import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, dues, newDistrict, opening, teacher } from "@/test/support/district";

ownDatabase();

const ana = (differences = {}) =>
  teacher(1, { lastName: "Alder", firstName: "Ana", ...differences });
const ben = (differences = {}) =>
  teacher(2, { lastName: "Birch", firstName: "Ben", ...differences });
const funded = (campus: string, accountPercent: string | null, number = 9) =>
  teacher(number, { accountCode: `19911611900${campus}711000`, accountPercent });
const THIS_YEAR = { beginDate: "2026-08-10", endDate: "2027-05-28" };
const NEXT_YEAR = { beginDate: "2027-08-09", endDate: "2028-05-26" };
const NO_BANK = { routingNumber: null, bankAccountNumber: null, bankAccountType: null };

let district: Awaited<ReturnType<typeof newDistrict>>;
beforeAll(async () => {
  district = await newDistrict(
    ana(THIS_YEAR),
    ben({ filingStatus: "headOfHousehold" }),
    teacher(3, { w4Allowances: 2 }),
    driver(3, { w4Allowances: 2 }),
    teacher(4, { ...THIS_YEAR, contractTotal: "4000.00", annualPayments: 1 }),
  );
  await district.import("opening-balances", opening(1, { standardPay: "100.00" }));
  await district.pay();
});

/** Each case is its name, the rows of a file, and the one problem's row, column and message. */
function refuses(layout: string, cases) {
  test.each(cases)("refuses %s", async (_, rows, row, column, message) => {
    const { problems, tables } = await district.preview(layout, rows);
    expect(problems).toEqual([{ row, column, message: expect.stringMatching(message) }]);
    expect(tables).toEqual([]);
  });
}

describe("the staff import", () => {
  refuses("staff", [
    [
      "one person's number with another's name",
      [ana({ lastName: "Birch", firstName: "Ben" })],
      2,
      "Emp Nbr",
      /000001 is Alder, Ana, and this row is for "?Birch, Ben/,
    ],
    [
      "a name and an SSN that both differ",
      [ana({ lastName: "Cedar", ssn: "950019999" })],
      2,
      "Emp Nbr",
      /000001 is Alder, Ana/,
    ],
    [
      "a stored employee's SSN",
      [teacher(9, { ssn: ben().ssn })],
      2,
      "SSN",
      /that of 000002 Birch, Ben/,
    ],
    [
      "one SSN for two new people",
      [teacher(8), teacher(9, { ssn: teacher(8).ssn })],
      3,
      "SSN",
      /that of 000008/,
    ],
    [
      "rows of one person that disagree",
      [teacher(9, { city: "Llano" }), driver(9, { city: "Mason" })],
      3,
      "City",
      /differs from row 2/,
    ],
    [
      "rows of one job that disagree",
      [funded("001", "50"), { ...funded("041", "50"), contractTotal: "1.00" }],
      3,
      "Contract Total",
      /same job/,
    ],
    ["a job given twice", [teacher(9), teacher(9)], 3, "Job Code", /repeats the job in row 2/],
    [
      "an account given twice",
      [funded("001", "50"), funded("001", "50")],
      3,
      "Job Code",
      /repeats the job/,
    ],
    [
      "funding short of 100%",
      [funded("001", "60"), funded("041", "30")],
      2,
      "Account Percent",
      /add up to 90%/,
    ],
    [
      "two primary jobs",
      [teacher(9, { primary: true }), teacher(9, { jobCode: "0300", primary: true })],
      3,
      "Primary Job",
      /Row 2 is already/,
    ],
    ["a step that is no number", [teacher(9, { stateStep: "A1" })], 2, "State Step", /not a step/],
    [
      "a separate amount over the total",
      [teacher(9, { whollySeparateAmount: "60000.01" })],
      2,
      "Wholly Sep Amount",
      /more than the contract/,
    ],
    [
      "payments left with no balance",
      [teacher(9, { remainingPayments: 9 })],
      2,
      "Contract Balance",
      /Only 9 of 12/,
    ],
    [
      "a balance with no payments left",
      [teacher(9, { contractBalance: "100.00" })],
      2,
      "Remaining Pymts",
      /how many payments/,
    ],
    [
      "a total below what was paid",
      [ana({ contractTotal: "4999.99" })],
      2,
      "Contract Total",
      /\$5,000\.00 has already been paid/,
    ],
    ["a new contract over an unpaid one", [ana(NEXT_YEAR)], 2, "Begin Date", /\$55,000\.00 unpaid/],
    [
      "hourly pay over an unpaid contract",
      [ana({ payType: "hourly", hourlyRate: "20" })],
      2,
      "Pay Type",
      /\$55,000\.00 unpaid/,
    ],
    [
      "a begin date after the stored end date",
      [teacher(4, { beginDate: "2027-08-09" })],
      2,
      "End Date",
      /end on 05\/28\/2027, before/,
    ],
    [
      "new W-4 entries over stored allowances",
      [teacher(3, { w4Credits: "2200" })],
      2,
      "W-4 Allowances",
      /mix a W-4/,
    ],
    [
      "allowances for a stored head of household",
      [ben({ w4Allowances: 1 })],
      2,
      "W-4 Allowances",
      /mix a W-4/,
    ],
  ]);

  test("takes a name spelled without its accent, or one correction, as the same person", async () => {
    await district.import("staff", [teacher(10, { lastName: "Muñoz", firstName: "Inés" })]);
    const id = await district.employeeId(10);
    await district.import("staff", [teacher(10, { lastName: "Reyes", firstName: "INES" })]);
    expect(await district.api.staff.employee({ id })).toMatchObject({ lastName: "Reyes" });
    await district.expectInvariants();
  });

  test("keeps what a missing column holds, and clears what a blank cell does", async () => {
    await district.import("staff", [teacher(11, { city: "Llano", email: "pat@example.org" })]);
    await district.import("staff", [teacher(11, { email: null })]);
    expect(await district.api.staff.employee({ id: await district.employeeId(11) })).toMatchObject({
      city: "Llano",
      email: null,
    });
    await district.expectInvariants();
  });

  test("asks for a prenote only for an account that is new to a known employee", async () => {
    const numbers = [12, 13, 14, 15];
    await district.import("staff", [teacher(12), teacher(13), teacher(14), teacher(15, NO_BANK)]);
    const prenotes = async () => {
      const records = await Promise.all(numbers.map(district.record));
      return records.map(({ bankAccounts }) => bankAccounts[0]?.prenote);
    };
    expect(await prenotes()).toEqual([false, false, false, undefined]);

    await district.import("staff", [
      teacher(12, { contractTotal: "61000.00" }),
      teacher(13, { bankAccountNumber: "5550001" }),
      teacher(14, { routingNumber: "990000026" }),
      teacher(15),
    ]);
    expect(await prenotes()).toEqual([false, true, true, true]);
    const { payments, warnings } = await district.paycheck(
      await district.calculate("2027-01-25"),
      13,
    );
    expect(payments).toMatchObject([{ to: "Paper check" }]);
    expect(warnings).toEqual([expect.stringMatching(/waiting for its prenote/)]);
    await district.expectInvariants();
  });

  test("reads split funding, several jobs and a second bank account", async () => {
    const person = {
      w4ExemptYear: 2027,
      secondRoutingNumber: "990000026",
      secondBankAccountNumber: "5550002",
      secondBankAccountType: "savings",
      secondBankAmount: "250.00",
    };
    await district.import("staff", [
      teacher(16, { ...person, jobCode: "0300", contractTotal: "2400.00" }),
      { ...funded("041", "62.5", 16), primary: true },
      funded("101", "37.5", 16),
    ]);
    expect((await district.record(16)).jobs).toMatchObject([
      { code: "0900", primary: true },
      { code: "0300", primary: false },
    ]);

    const { charges, payments } = await district.paycheck(
      await district.calculate("2027-01-25"),
      16,
    );
    expect(charges).toMatchObject([
      { account: "199-11-6119-00-001-711000", amount: "200.00" },
      { account: "199-11-6119-00-041-711000", amount: "3125.00" },
      { account: "199-11-6119-00-101-711000", amount: "1875.00" },
    ]);
    expect(payments).toEqual([
      { to: "Savings ending in 0002", amount: "250.00" },
      { to: "Checking ending in 0016", amount: "4950.00" },
    ]);
    await district.expectInvariants();
  });

  test("counts an unpaid contract's payments again when their number is corrected", async () => {
    await district.import("staff", [teacher(17, { annualPayments: 10 })]);
    await district.import("staff", [teacher(17, { annualPayments: 12 })]);
    expect((await district.record(17)).jobs[0].contract.remainingPayments).toBe(12);
    await district.expectInvariants();
  });

  test("starts a new contract after a paid one, and then refuses last year's file", async () => {
    const [before] = (await district.record(4)).jobs;
    const renewal = await district.import("staff", [teacher(4, NEXT_YEAR)]);
    const [{ contract }] = (await district.record(4)).jobs;
    expect(contract).toMatchObject({
      schoolYear: 2028,
      balance: "60000.00",
      remainingPayments: 12,
    });
    expect(contract.id).not.toBe(before.contract.id);

    const { problems } = await district.preview("staff", [teacher(4, THIS_YEAR)]);
    expect(problems).toMatchObject([{ message: expect.stringMatching(/earlier contract/) }]);
    await district.undo(renewal);
    expect((await district.record(4)).jobs).toEqual([before]);
    await district.expectInvariants();
  });
});

describe("the deductions import", () => {
  refuses("deductions", [
    ["an unknown employee", [dues(99)], 2, "Emp Nbr", /No employee has the number 000099/],
    [
      "one person's number with another's name",
      [dues(1, { lastName: "Birch" })],
      2,
      "Emp Nbr",
      /000001 is Alder, Ana/,
    ],
    ["no frequency for someone in two", [dues(3)], 2, "Pay Freq", /several pay records/],
    [
      "a frequency that does not pay them",
      [dues(1, { frequency: "5" })],
      2,
      "Pay Freq",
      /no pay record in 5 Semimonthly/,
    ],
    [
      "a stored code of another kind",
      [dues(1, { code: "100" })],
      2,
      "Kind",
      /100 Medical plan is of kind HI, not UD/,
    ],
    [
      "a new code of two kinds",
      [dues(1), dues(2, { kind: "CU" })],
      3,
      "Kind",
      /of kind UD, not CU/,
    ],
    ["a code given twice", [dues(1), dues(1)], 3, "Code", /Row 2 gives this employee code 901/],
  ]);

  test("lists the codes it creates, and keeps what a missing column holds", async () => {
    const medical = { code: "905", kind: "HI", description: "Dental" };
    const { id } = await district.import("deductions", [
      dues(2, {
        ...medical,
        employerContribution: "225.00",
        cafeteria: true,
        remainingPayments: 4,
      }),
    ]);
    const { items } = await district.api.tools.changes({ id, table: "DeductionCode" });
    expect(items).toMatchObject([{ label: "905 Dental" }]);

    await district.import("deductions", [dues(2, { ...medical, amount: "30.00" })]);
    expect((await district.record(2)).deductions).toMatchObject([
      { amount: "30.00", employerContribution: "225.00", cafeteria: true, remainingPayments: 4 },
    ]);
    await district.expectInvariants();
  });
});

describe("the opening balances import", () => {
  const pay = (differences = {}) => opening(2, { standardPay: "100.00" }, differences);
  const withCode = (line: string, deductionCode: string) => [
    ...pay(),
    ...opening(2, { [line]: "1.00" }, { deductionCode }),
  ];
  const MOST = "9999999999.99";
  refuses("opening-balances", [
    ["an unknown employee", opening(99, { standardPay: "1" }), 2, "Emp Nbr", /No employee/],
    [
      "a date that Pecan paid",
      pay({ payDate: "2026-12-18" }),
      2,
      "Pay Date",
      /Pecan itself paid 000002/,
    ],
    [
      "another amount for a stored date",
      opening(1, { standardPay: "101.00" }),
      2,
      "Pay Date",
      /different opening balance/,
    ],
    [
      "another TRS month for a stored date",
      opening(1, { standardPay: "100.00" }, { trsMonth: "2026-09" }),
      2,
      "Pay Date",
      /different opening balance/,
    ],
    ["a line given twice", [...pay(), ...pay()], 3, "Line", /Row 2 has this line too/],
    [
      "two TRS months",
      [
        ...pay({ trsMonth: "2026-08" }),
        ...opening(2, { overtimePay: "1" }, { trsMonth: "2026-09" }),
      ],
      3,
      "TRS Month",
      /Row 2 puts/,
    ],
    [
      "an unknown deduction code",
      withCode("deduction", "999"),
      3,
      "Deduction Code",
      /no deduction code 999/,
    ],
    [
      "dues in a cafeteria plan",
      withCode("cafeteriaDeduction", "400"),
      3,
      "Line",
      /cannot be in a cafeteria plan/,
    ],
    [
      "a tax with no wages",
      opening(2, { standardPay: "100", medicare: "1.45" }),
      2,
      "Line",
      /no "Medicare wages"/,
    ],
    [
      "more taken than paid",
      opening(2, { standardPay: "1", withholdingWages: "1", withholding: "3" }),
      2,
      "Amount",
      /takes \$2\.00 more than it pays/,
    ],
    [
      "more than the ledger can hold",
      opening(2, { standardPay: MOST, overtimePay: MOST }),
      2,
      "Amount",
      /more than any paycheck/,
    ],
  ]);

  test("takes a former system's void as negative pay", async () => {
    await district.import("opening-balances", [
      ...opening(2, { standardPay: "500.00" }, { payDate: "2025-03-25" }),
      ...opening(2, { standardPay: "-200.00" }, { payDate: "2025-03-27" }),
    ]);
    expect((await district.history(2, 2025)).yearToDate.gross).toBe("300.00");
    await district.expectInvariants();
  });
});
