import { beforeAll, describe, expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { teacher } from "@/test/support/district";
import { adding, faultsOf, tabOf } from "@/test/support/sheets";
import { type Office, STANDING, saying, staffed } from "./records";

const database = ownDatabase();

describe("a wrong value is refused at its field", () => {
  let office: Office;
  beforeAll(async () => {
    office = await staffed(teacher(1, { birthDate: "1990-05-01" }), teacher(2));
    await office.tab("employment").save({ employment: STANDING });
  });

  test.each([
    [{ lastName: "" }, { lastName: "required" }],
    [{ number: "0" }, { number: "begin at 000001" }],
    [{ number: "2" }, { number: "000002 Samplec" }],
    [{ ssn: "950-01-0002" }, { ssn: "000002 Samplec" }],
    [{ ssn: "950-01" }, { ssn: "9 digits" }],
    [{ birthDate: "08/10/2020" }, { birthDate: "before the age of 14" }],
    [{ homeEmail: "pat@" }, { homeEmail: "mail" }],
    [
      { alternateAddress: "1 Example Road", alternateCity: "Exampleton" },
      { alternateState: "part of an address", alternateZip: "part of an address" },
    ],
  ])("demographics %j", async (cells, faults) => {
    const saving = office.tab("demographics").save({ demographics: cells });
    expect(await faultsOf(saving)).toEqual(saying(faults));
  });

  test.each([
    [{ status: "" }, { status: "required" }],
    [{ employmentType: "" }, { employmentType: "required" }],
    [{ highestDegree: "" }, { highestDegree: "required" }],
    [{ percentOfDay: "" }, { percentOfDay: "required" }],
    [{ percentOfDay: "101" }, { percentOfDay: "100" }],
    [{ percentOfDay: "57" }, { percentOfDayDate: "date that it took effect" }],
    [{ hireDate: "" }, { hireDate: "required" }],
    [{ hireDate: "05/01/1989" }, { hireDate: "birth date" }],
    [{ terminationDate: "08/09/2020" }, { terminationDate: "before the hire date" }],
    [{ rehireDate: "08/09/2020" }, { rehireDate: "before the hire date" }],
    [{ terminationReasonId: "01" }, { terminationDate: "reason but no date" }],
    [{ contractTermId: "77" }, { contractTermId: "not in the table" }],
    [
      { extendedLeaveBegin: "02/01/2027", extendedLeaveEnd: "01/31/2027" },
      { extendedLeaveEnd: "before the begin date" },
    ],
    [{ professionalYearsInDistrict: "3" }, { professionalYearsInDistrict: "more than the total" }],
    [{ supportYearsInDistrict: "3" }, { supportYearsInDistrict: "more than the total" }],
    [{ retireeSurcharge: "Y" }, { retireeEmploymentType: "TRS needs this" }],
    [{ paraCertified: "Y" }, { paraBeginDate: "took effect" }],
    [{ registryCheckedOn: "01/01/2099" }, { registryCheckedOn: "future" }],
    [{ registryCheckedBy: "Someone else" }, { registryCheckedBy: "whoever entered" }],
  ])("employment %j", async (cells, faults) => {
    const saving = office.tab("employment").save({ employment: cells });
    expect(await faultsOf(saving)).toEqual(saying(faults));
  });

  test.each([
    [{ roleId: "221" }, { beginDate: "required" }],
    [{ roleId: "221", beginDate: "8/10/26", endDate: "8/9/26" }, { endDate: "before the begin" }],
  ])("auxiliary role %j", async (cells, faults) => {
    const saving = office.tab("employment").save({ "auxiliary-roles": adding(cells) });
    expect(await faultsOf(saving)).toEqual(saying(faults));
  });
});

test("a percent of day needs its date each time, but only for those reported to TEA", async () => {
  const tab = (await staffed(teacher(1))).tab("employment");
  await tab.save({ employment: { ...STANDING, percentOfDay: "57", percentOfDayDate: "1/4/27" } });
  expect(await faultsOf(tab.save({ employment: { percentOfDay: "50" } }))).toHaveProperty(
    "percentOfDayDate",
  );
  await tab.save({ employment: { status: "6", percentOfDay: "50" } });
  expect(await tab.rows("employment")).toMatchObject([{ percentOfDay: "50" }]);
});

test("a rehire date stands in for a hire date, and several roles may be open", async () => {
  const tab = (await staffed(teacher(1))).tab("employment");
  await tab.save({
    employment: { ...STANDING, hireDate: "", rehireDate: "08/12/2025" },
    "auxiliary-roles": adding(
      { roleId: "221", beginDate: "08/12/2025" },
      { roleId: "213", beginDate: "08/12/2025" },
    ),
  });
  expect(await tab.rows("auxiliary-roles")).toMatchObject([{ endDate: "" }, { endDate: "" }]);
});

test("the upper-case option changes names and addresses at the next save, and no e-mail", async () => {
  const office = await staffed(teacher(1));
  const tab = office.tab("demographics");
  const typed = { lastName: "Peñasco", maidenName: "Elm", city: "Exampleton" };
  await tab.save({ demographics: typed });
  await office.changeOptions({ upperCase: "Y" });
  expect(await tab.rows("demographics")).toMatchObject([typed]);

  await tab.save({ demographics: { homeEmail: "pat@example.org" } });
  expect(await tab.rows("demographics")).toMatchObject([
    {
      firstName: "PAT B",
      lastName: "PEÑASCO",
      maidenName: "ELM",
      city: "EXAMPLETON",
      homeEmail: "pat@example.org",
    },
  ]);
});

test("a new SSN and number keep the person's pay, and the SSN shows nowhere", async () => {
  const office = await staffed(teacher(1));
  await office.pay();
  const tab = office.tab("demographics");
  const typed = { demographics: { ssn: "961-23-4567", number: "77" } };
  const answers = [await tab.preview(typed), await tab.save(typed), await tab.view()];

  expect((await tab.row("demographics")).hints.ssn).toMatch(/^•••-••-4567/);
  expect(await office.api.staff.revealSsn({ id: office.id })).toBe("961-23-4567");
  expect((await tab.history())[0].fields).toEqual([
    { name: "Employee number", before: "000001", after: "000077" },
    { name: "SSN", before: "hidden", after: "hidden, changed" },
  ]);
  const everything = [answers, await tab.history(), await database.contentsOf(office)];
  expect(JSON.stringify(everything)).not.toMatch(/961-?23-?4567|950-?01-?0001/);

  const { totals } = await office.paycheck(await office.pay("2027-01-25"), 77);
  expect(totals.gross).toBe("5000.00");
  expect((await office.tab("pay").rows("pay-info"))[0].contractBalance).toBe("50,000.00");
  await office.expectInvariants();
});

test("the holder of an SSN is not named to a user who lacks their frequency", async () => {
  const office = await staffed(teacher(1), teacher(2, { frequency: "5" }));
  const by = await office.user(["personnel"], ["6"]);
  const saving = office.tab("demographics", { by }).save({ demographics: { ssn: "950010002" } });
  const { ssn } = await faultsOf(saving);
  expect(ssn).toContain("someone in a frequency that you lack");
  expect(ssn).not.toMatch(/Sample|000002/);
});

describe("imports", () => {
  test("the roster, imported again, keeps all that it has no column for", async () => {
    const office = await staffed(teacher(1));
    const tabs = ["demographics", "employment", "pay"].map((name) => office.tab(name));
    await tabs[0].save({ demographics: { generation: "Jr.", cellPhone: "512-555-0101" } });
    await tabs[1].save({ employment: { ...STANDING, professionalYears: "7", w2Consent: "Y" } });
    await tabs[2].save({
      "pay-info": { department: "12", healthInsurance: "Y", fspCode: "F" },
      "pay-person": { lockInLetter: "Y" },
      "extra-duties": adding({ extraDutyCodeId: "01" }),
    });
    const before = await Promise.all(tabs.map((tab) => tab.view()));

    await office.import("staff", [teacher(1), teacher(2)]);
    expect(await Promise.all(tabs.map((tab) => tab.view()))).toEqual(before);
  });

  test("a roster cannot change a W-4 that a lock-in letter fixes", async () => {
    const office = await staffed(teacher(1));
    await office.tab("pay").save({ "pay-person": { lockInLetter: "Y" } });
    const { problems } = await office.preview("staff", [teacher(1, { filingStatus: "married" })]);
    expect(JSON.stringify(problems)).toContain("lock-in letter fixes the W-4 of 000001");
  });

  test.each([
    ["demographics", { demographics: { cellPhone: "512-555-0101" } }],
    ["employment", { employment: STANDING }],
    ["pay", { "pay-info": { healthInsurance: "W" } }],
    ["pay", { "extra-duties": adding({ extraDutyCodeId: "01" }) }],
    ["deductions", { deductions: adding({ deductionCodeId: "400", amount: "20" }) }],
    ["leave", { "leave-balances": adding({ leaveTypeId: "01", beginning: "5" }) }],
  ])("one cannot be undone after an edit on %s", async (name, edits) => {
    const office = await staffed(teacher(1));
    const added = teacher(2, { campus: "001", hireDate: "2020-08-10" });
    const imported = await office.import("staff", [added]);
    const place = { tab: name, employeeId: await office.employeeId(2), frequency: "6" };
    const tab = tabOf(office.caller, place);
    await tab.save(edits);
    const saved = await tab.view();

    await expect(office.undo(imported)).rejects.toThrow(/nothing was undone/);
    expect(await tab.view()).toEqual(saved);
  });
});
