import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { dues, newDistrict, teacher } from "@/test/support/district";
import { faultsOf } from "@/test/support/sheets";
import { newOffice } from "./office";
import { SAMPLES } from "./samples";

ownDatabase();

/** How a table's sample is spoiled, the cell that is refused, and words of the refusal. */
const REFUSED: Record<string, [cells: object, column: string, words: string][]> = {
  "hr-options": [
    [{ maximumGross: "0" }, "maximumGross", "would pay nobody"],
    [{ cashObject: "2110" }, "cashObject", "1100s"],
    [{ standardHours: "0" }, "standardHours", "more than zero"],
    [{ nextEmployeeNumber: "0" }, "nextEmployeeNumber", "begin at 000001"],
    [{ firstMonthlyPayDate: "6/25/2026" }, "firstMonthlyPayDate", "school year 2026-27"],
    [{ federalEin: "9999999" }, "federalEin", "9 digits"],
    [{ clearingFund: "" }, "clearingFund", "required"],
  ],
  "pay-dates": [
    [{ periodBegin: "3/1/2026" }, "periodBegin", "Check the year"],
    [{ periodEnd: "2/28/2027" }, "periodEnd", "ends before it begins"],
    [{ trsMonth: "6" }, "trsMonth", "before or after it"],
    [{ trsMonth: "04/2026" }, "trsMonth", "before or after it"],
    [{ twcQuarter: "3" }, "twcQuarter", "in quarter 2"],
    [{ twcQuarter: "5" }, "twcQuarter", "1 to 4"],
  ],
  banks: [[{ routingNumber: "099999998" }, "routingNumber", "check digit"]],
  eft: [
    [{ headerCompanyId: "1-00999999" }, "headerCompanyId", "no hyphen"],
    [{ serviceClass: "200" }, "offsetAccountNumber", "balanced file needs"],
    [{ originatorStatus: "4" }, "originatorStatus", "not a choice"],
    [{ bankId: "099999999" }, "bankId", "not in the table Bank codes"],
  ],
  funds: [[{ trsGrant: "N" }, "grantCode", "Only a federal fund or grant"]],
  accounts: [[{ code: "777-11-6119-00-001-711000" }, "code", "Fund 777 is not in"]],
  "annual-salaries": [[{ amount: "0" }, "amount", "would pay nothing"]],
  "pay-rates": [
    [{ rate: "0" }, "rate", "would pay nothing"],
    [{ rate: "10000" }, "rate", "more than 9999.999"],
  ],
  "midpoint-ranges": [
    [{ minimum: "0" }, "minimum", "would pay nothing"],
    [{ midpoint: "14.999" }, "midpoint", "between"],
    [{ midpoint: "22.501" }, "midpoint", "between"],
  ],
  "extra-duty-codes": [[{ accountMask: "XXX-XX-2110-XX-XXX-XXXXXX" }, "accountMask", "6000s"]],
  "accrual-days": [[{ payDateId: "1/26/2027" }, "payDateId", "not in the table Pay dates"]],
  "accrual-expense": [
    [{ fundMask: "XXX" }, "fundMask", "not a fund"],
    [{ fundMask: "2X1" }, "fundMask", "not a fund"],
    [{ description: "x".repeat(31) }, "description", "30 characters"],
  ],
  "deduction-codes": [
    [{ code: "1" }, "code", "extra withholding"],
    [{ vendorId: "" }, "vendorId", "A wire needs a vendor"],
    [{ kind: "ZZ" }, "kind", "not a choice"],
    [{ extractCode: "1234567" }, "extractCode", "6 characters"],
  ],
  unemployment: [[{ percent: "0.4985" }, "percent", "with a % sign"]],
  "leave-descriptions": [
    [{ shortDescription: "x".repeat(11) }, "shortDescription", "10 characters"],
    [{ description: "x".repeat(21) }, "description", "20 characters"],
  ],
  "leave-types": [
    [{ backwardLeaveTypeId: "93" }, "backwardLeaveTypeId", "before itself"],
    [{ measure: "Hours" }, "backwardLeaveTypeId", "kept in days, not hours"],
  ],
  "leave-rates": [
    [{ amount: "0" }, "amount", "Type D docks this amount"],
    [{ dockType: "F" }, "amount", "Only type D"],
    [{ leaveTypeId: "93" }, "leaveTypeId", "6 Monthly does not have this leave"],
  ],
  "leave-sequences": [
    [{ nextLeaveTypeId: "91" }, "nextLeaveTypeId", "already in the sequence"],
    [{ nextLeaveTypeId: "93" }, "nextLeaveTypeId", "does not have this leave"],
  ],
  "leave-units": [
    [{ upTo: "24.01" }, "upTo", "0.01 to 24"],
    [{ upTo: "0" }, "upTo", "0.01 to 24"],
    [{ percent: "0.5%" }, "percent", "1 to 100"],
  ],
  "absence-reasons": [[{ accountMask: "XXX-XX-1110-XX-XXX-XXXXXX" }, "accountMask", "6000s"]],
};

const saying = (column: string, words: string) => ({ [column]: expect.stringContaining(words) });

describe("a wrong value is refused at its cell", () => {
  let office: Awaited<ReturnType<typeof newOffice>>;
  beforeAll(async () => {
    office = await newOffice();
  });
  const cases = Object.entries(REFUSED).flatMap(([name, own]) => own.map((one) => [name, ...one]));

  test.each(cases)("%s: %j", async (name, spoiled, column, words) => {
    const table = office.table(name);
    const cells = { ...SAMPLES[name].row, ...spoiled };
    const saving = (await table.view()).isForm ? table.change({}, cells) : table.add(cells);
    expect(await faultsOf(saving)).toEqual(saying(column, words));
  });
});

describe("pay dates", () => {
  const day = (payDate, cells = {}) => ({
    payDate,
    periodBegin: payDate,
    periodEnd: payDate,
    ...cells,
  });

  test("a TRS month's number takes the nearest year, and September begins the TRS year", async () => {
    const table = (await newOffice()).table("pay-dates", { frequency: "5" });
    await table.add(
      day("8/31/2026", { trsMonth: "9" }),
      day("1/4/2027", { trsMonth: "12" }),
      day("8/31/2027"),
    );
    expect(await table.rows()).toMatchObject([
      { trsMonth: "09/2026", trsYear: "2026-27", schoolYear: "2025-26" },
      { trsMonth: "12/2026", trsYear: "2026-27", schoolYear: "2026-27" },
      { trsMonth: "08/2027", trsYear: "2026-27", schoolYear: "2026-27" },
    ]);
  });

  test("an August first pay date moves the school year, but not the TRS year", async () => {
    const office = await newOffice();
    await office.changeOptions({ schoolYear: "2024", firstMonthlyPayDate: "8/25/2023" });
    await office.table("pay-dates").add(day("8/25/2023"));
    expect((await office.table("pay-dates").rows())[0]).toMatchObject({
      schoolYear: "2023-24",
      trsYear: "2022-23",
    });
  });

  test("the TRS month and the quarter follow a moved pay date, unless they are entered too", async () => {
    const table = (await newOffice()).table("pay-dates", { frequency: "5" });
    await table.add(day("12/31/2026", { twcQuarter: "4" }));
    await table.change({}, { payDate: "1/4/2027" });
    expect(await table.row()).toMatchObject({
      cells: { trsMonth: "01/2027", twcQuarter: "" },
      hints: { twcQuarter: "1" },
    });
    await table.change({}, { payDate: "2/1/2027", trsMonth: "01/2027" });
    expect((await table.row()).cells.trsMonth).toBe("01/2027");
  });
});

test("a first pay date is closed to someone without its frequency", async () => {
  const office = await newOffice();
  const options = office.table(
    "hr-options",
    {},
    (await office.user(["payrollClerk"], ["4"])).caller,
  );
  await options.change({}, { schoolYear: "2027", firstBiweeklyPayDate: "9/4/2026" });
  expect(await faultsOf(options.change({}, { firstMonthlyPayDate: "9/25/2026" }))).toEqual(
    saying("firstMonthlyPayDate", "not been granted"),
  );
});

test("two banks cannot share a code", async () => {
  const banks = (await newOffice()).table("banks");
  await banks.change({}, { code: "9" });
  expect(await faultsOf(banks.add(SAMPLES.banks.row))).toEqual(saying("code", "Example Bank has"));
});

test("the district's bank fills in the EFT settings, and its account number is never shown", async () => {
  const office = await newOffice();
  const eft = office.table("eft");
  await eft.change(
    {},
    { ...SAMPLES.eft.row, serviceClass: "200", offsetAccountNumber: "7700123456" },
  );
  await eft.change({}, { offsetAccountNumber: "7700654321" });
  expect(await eft.row()).toMatchObject({
    cells: {
      immediateDestination: "990000013",
      destinationName: "Example Bank",
      originatingBank: "99000001",
      offsetRoutingNumber: "990000013",
    },
    hints: { offsetAccountNumber: "••••4321" },
  });
  const history = await eft.history();
  expect(history[0].fields).toMatchObject([{ name: "Offset account number" }]);
  expect(JSON.stringify([await eft.view(), history, await office.exported("eft")])).not.toMatch(
    /7700\d{6}/,
  );
});

test("a new fund from 200 to 379 is federal unless someone says otherwise", async () => {
  const funds = (await newOffice()).table("funds");
  const name = "New";
  await funds.add(
    { code: "255", name },
    { code: "256", name, trsGrant: "N" },
    { code: "410", name },
  );
  const added = (await funds.rows()).filter((fund) => fund.name === name);
  expect(added.map(({ trsGrant }) => trsGrant)).toEqual(["Y", "N", "N"]);
});

test("an inactive vendor cannot be chosen, but stays where it already is", async () => {
  const office = await newOffice();
  const codes = office.table("deduction-codes");
  const { row } = SAMPLES["deduction-codes"];
  await codes.add(row);
  await office.table("vendors").change({ number: "90001" }, { active: "N" });
  await codes.change({ code: row.code }, { ...row, description: "Renamed" });
  expect(await faultsOf(codes.add({ ...row, code: "091" }))).toEqual(
    saying("vendorId", "inactive"),
  );
});

test("what people are paid by keeps its meaning", async () => {
  const district = await newDistrict(teacher(1));
  await district.import("deductions", [dues(1)]);
  const refused = (name, wanted, cells) =>
    faultsOf(district.table(name, { frequency: "6" }).change(wanted, cells));
  expect(await refused("deduction-codes", { code: "901" }, { kind: "AN" })).toEqual(
    saying("kind", "decides their taxes"),
  );
  expect(await refused("funds", { code: "199" }, { code: "198" })).toEqual(
    saying("code", "add another fund"),
  );
  expect(
    await refused(
      "accounts",
      { code: "199-11-6119-00-001-711000" },
      { code: "199-00-2110-00-000-700000" },
    ),
  ).toEqual(saying("code", "6000s"));

  const duties = district.table("extra-duty-codes", { frequency: "6" });
  await duties.add({ code: "Z9", description: "Chess", type: "B" });
  await duties.change({ code: "Z9" }, { type: "S" });
  const data = {
    employeeId: await district.employeeId(1),
    frequency: "6",
    extraDutyCodeId: (await duties.row({ code: "Z9" })).id,
    amount: "100",
    remainingAmount: "100",
    remainingPayments: 1,
  };
  await district.in(({ db }) => db.extraDuty.createMany({ data }));
  expect(await refused("extra-duty-codes", { code: "Z9" }, { type: "T" })).toEqual(
    saying("type", "is used by 1 extra duty"),
  );
});

test("zero hours mean a daily rate, and a zero maximum means no limit", async () => {
  const office = await newOffice();
  await office.table("pay-rates").add({ ...SAMPLES["pay-rates"].row, hoursPerDay: "0" });
  await office.table("leave-types").change({ leaveTypeId: "91" }, { maximumBalance: "0" });
  expect((await office.table("pay-rates").row()).cells.hoursPerDay).toBe("");
  expect((await office.table("leave-types").rows())[0].maximumBalance).toBe("");
});

test("an accrual code totals this school year's days, and next year has codes but no days or leave", async () => {
  const office = await newOffice();
  const dates = ["2/25/2027", "9/24/2027"].map((payDate) => ({
    payDate,
    periodBegin: payDate,
    periodEnd: payDate,
  }));
  const days = (payDateId, days) => ({ accrualCodeId: "Y", payDateId, days });
  await office.changeOptions({ schoolYear: "2027" });
  await office.table("pay-dates").add(...dates);
  await office
    .table("accrual-days")
    .add(days("1/25/2027", "20.5"), days("2/25/2027", "19"), days("9/24/2027", "21"));
  expect((await office.table("accrual-codes").row()).cells.totalDays).toBe("39.5");

  const next = (name) => office.table(name, { frequency: "F" });
  await next("pay-dates").add(...dates);
  await next("accrual-codes").add({ code: "Y", description: "Ten months" });
  expect(await faultsOf(next("accrual-days").add(days("9/24/2027", "21")))).toEqual(
    saying("", "Next year"),
  );
  expect(await faultsOf(next("leave-types").add({ leaveTypeId: "91" }))).toEqual(
    saying("", "this year's"),
  );
});

describe("leave", () => {
  const leaveTypeId = "91";

  test("a type has its own stub position, stays itself, and keeps its unit once it is used", async () => {
    const office = await newOffice();
    const types = office.table("leave-types");
    const refused = (cells) => faultsOf(types.change({ leaveTypeId }, cells));
    await types.change({ leaveTypeId: "92" }, { stubPosition: "1" });
    expect(await refused({ stubPosition: "1" })).toEqual(
      saying("stubPosition", "Another leave type"),
    );
    expect(await refused({ leaveTypeId: "93" })).toEqual(saying("leaveTypeId", "cannot become"));
    expect(await refused({ backwardLeaveTypeId: "93" })).toEqual(
      saying("backwardLeaveTypeId", "does not have"),
    );
    await office.table("leave-units").add(SAMPLES["leave-units"].row);
    expect(await refused({ measure: "Hours" })).toEqual(saying("measure", "used by 1 leave unit"));
  });

  test("only the last tier of rates is endless, and an inactive type's rates are closed", async () => {
    const office = await newOffice();
    const rates = office.table("leave-rates");
    await rates.add(
      { leaveTypeId, position: "1", duration: "15", dockType: "D", amount: "50" },
      { leaveTypeId, position: "2", duration: "5", dockType: "H" },
      { leaveTypeId, position: "3", duration: "0", dockType: "F" },
    );
    expect(await faultsOf(rates.add({ leaveTypeId, position: "4", dockType: "N" }))).toEqual(
      saying("position", "never ends"),
    );
    expect(await faultsOf(rates.change({ position: "2" }, { duration: "" }))).toEqual(
      saying("duration", "A later tier"),
    );
    await office.table("leave-types").change({ leaveTypeId }, { active: "N" });
    expect(await faultsOf(rates.change({ position: "2" }, { duration: "6" }))).toEqual(
      saying("leaveTypeId", "inactive"),
    );
  });

  test("a sequence names a type once, and in its own unit", async () => {
    const office = await newOffice();
    const sequences = office.table("leave-sequences");
    await office.table("leave-types").add({ leaveTypeId: "93", measure: "Hours" });
    await sequences.add({ leaveTypeId, position: "1", nextLeaveTypeId: "92" });
    const then = (nextLeaveTypeId) =>
      faultsOf(sequences.add({ leaveTypeId, position: "2", nextLeaveTypeId }));
    expect(await then("92")).toEqual(saying("nextLeaveTypeId", "already in the sequence"));
    expect(await then("93")).toEqual(saying("nextLeaveTypeId", "kept in hours"));
  });

  test("hourly leave has units of whole minutes, and a longer absence never counts as less", async () => {
    const office = await newOffice();
    const units = office.table("leave-units");
    await office.table("leave-types").change({ leaveTypeId }, { measure: "Hours" });
    await units.add({ leaveTypeId, upTo: "30", percent: "50" });
    const refused = (upTo, percent) => faultsOf(units.add({ leaveTypeId, upTo, percent }));
    expect(await refused("45.5", "75")).toEqual(saying("upTo", "whole minutes"));
    expect(await refused("60", "25")).toEqual(saying("percent", "cannot count as less"));
  });
});
