import { describe, expect, test } from "vitest";
import { w4Credits } from "@/engine/law/federal";
import { minimumSalaries } from "@/engine/law/texas";
import { lawFor } from "@/server/law/district-law";
import { LAW_TABLES } from "@/server/law/tables";
import { exportTable } from "@/server/platform/tables/files";
import { tableNamed } from "@/server/tables/catalog";
import { previewAndWait } from "@/server/tools/import-to-completion";
import { ownDatabase } from "@/test/support/database";
import { newDistrict, teacher } from "@/test/support/district";
import { adding, changing, faultsOf, removing } from "@/test/support/sheets";

ownDatabase();

/** A district, with shorthands for one year of one table of law. */
function lawOf(district, name: string, year: number) {
  const topics = async () => (await district.api.law.view({ table: name, year })).topics;
  const seen = async (at = 0) => {
    const { name: topic, version } = (await topics())[at];
    return { topic, year, version };
  };
  return {
    ...district.table(name, { year }),
    topics,
    seen,
    confirm: async (at?: number) => district.api.law.confirm(await seen(at)),
    restore: async (at?: number) => district.api.law.restore(await seen(at)),
    export: () => district.in((scope) => exportTable(scope, tableNamed(name), { year })),
    preview(text: string) {
      const file = { name: "law.csv", content: Buffer.from(text) };
      return previewAndWait(district.caller, name, file, undefined, { year });
    },
  };
}

const stored = (district) => district.in(({ db }) => db.lawEdition.findMany());

async function paid(district, payDate?: string) {
  const runId = await district.calculate(payDate);
  const { id } = await district.paycheck(runId);
  const lines = await district.in(({ db }) =>
    db.paycheckLine.findMany({ where: { paycheckId: id } }),
  );
  return {
    ...Object.fromEntries(lines.map(({ kind, amount }) => [kind, amount.toFixed(2)])),
    warnings: (await district.payroll(payDate)).run.provisional,
  };
}

test("an override changes a paycheck, in that district and that year alone", async () => {
  const covered = teacher(1, { fica: "socialSecurity" });
  const [ours, theirs] = [await newDistrict(covered), await newDistrict(covered)];
  await lawOf(ours, "fica-tax", 2026).change(
    {},
    { socialSecurity: "4.2", employerSocialSecurity: "6.5%", wageBase: "4,000" },
  );
  await lawOf(ours, "income-tax-amounts", 2026).change({}, { singleAdjustment: "11,000" });

  // $4,000 of the month's $5,000 is under the wage base. A year's $60,000 less $11,000 is
  // $29,100 into the 12% bracket: ($1,240 + $3,492) / 12.
  expect(await paid(ours)).toMatchObject({
    socialSecurity: "168.00",
    employerSocialSecurity: "260.00",
    withholding: "394.33",
    warnings: expect.arrayContaining([
      "The Social Security and Medicare rates for 2026 are provisional: they come from the district's own entries, in place of those that Pecan ships. Check them against the official figures, and confirm them in Tables > FICA tax.",
    ]),
  });
  // $60,000 less $8,600 is $31,500 into it: ($1,240 + $3,780) / 12.
  expect(await paid(theirs)).toMatchObject({
    socialSecurity: "310.00",
    employerSocialSecurity: "310.00",
    withholding: "418.33",
    warnings: [],
  });
  expect((await paid(ours, "2027-01-25")).socialSecurity).toBe("310.00");
  expect((await stored(ours)).find(({ topic }) => topic === "fica").figures).toEqual({
    socialSecurity: "4.20",
    employerSocialSecurity: "6.50",
    wageBase: "4000.00",
    medicare: "1.45",
    additionalMedicare: "0.90",
    additionalMedicareThreshold: "200000.00",
  });
  await ours.expectInvariants();
});

test("confirming stops a warning and is audited, and an edit unconfirms just its own topic", async () => {
  const district = await newDistrict(teacher(1, { trsStatus: "eligible" }));
  const trs = lawOf(district, "trs-rates", 2027);
  expect((await paid(district)).warnings).toHaveLength(2);

  const clerk = await district.user(["payrollClerk"]);
  await clerk.api.law.confirm(await trs.seen(0));
  await trs.confirm(1);
  expect(await paid(district)).toMatchObject({ trsMember: "412.50", warnings: [] });
  expect((await trs.topics())[0]).toMatchObject({
    status: "final",
    confirmed: expect.stringMatching(/^Test user on \d\d\/\d\d\/\d{4}$/),
    displaces: null,
  });
  const audited = await district.in(({ db }) =>
    db.auditEntry.findMany({ where: { action: "confirm" }, orderBy: { sequence: "asc" } }),
  );
  expect(audited[0].after).toMatchObject({ figures: "TRS contribution rates", year: "2026-27" });
  await expect(trs.confirm()).rejects.toThrow(/need no more confirming/);

  await trs.change({}, { member: "9" });
  expect(await paid(district)).toMatchObject({
    trsMember: "450.00",
    warnings: [expect.stringMatching(/^The TRS contribution rates .* the district's own entries/)],
  });
  await district.expectInvariants();
});

test("figures that changed after someone looked are not confirmed, restored or overwritten", async () => {
  const district = await newDistrict();
  const trs = lawOf(district, "trs-rates", 2027);
  const [seen, row] = [await trs.seen(), await trs.row()];
  await trs.change({}, { member: "9" });

  await expect(district.api.law.confirm(seen)).rejects.toThrow(/have changed since/);
  await expect(district.api.law.restore(seen)).rejects.toThrow(/have changed since/);
  await expect(trs.save(changing(row, { state: "9" }))).rejects.toThrow(/set Member rate to 9%/);
});

test("a new year is refused until it is started, and then is paid with warnings", async () => {
  const district = await newDistrict(teacher(1, { trsStatus: "eligible" }));
  const payDate = "2028-01-25";
  const period = { periodBegin: "2028-01-01", periodEnd: "2028-01-31", trsMonth: "" };
  await district.table("pay-dates", { frequency: "6" }).add({ payDate, ...period });
  const start = (period: string, year = 2028) => district.api.law.startYear({ period, year });
  await lawOf(district, "trs-rates", 2027).change({}, { member: "9" });
  const trs = lawOf(district, "trs-rates", 2028);

  await expect(district.calculate(payDate)).rejects.toThrow(/2028.*Tables > Income tax brackets/);
  await expect(start("calendarYear", 2029)).rejects.toThrow(/no federal .* for 2028/);
  await start("calendarYear");
  await expect(start("calendarYear")).rejects.toThrow("2028 already has figures.");
  await expect(district.calculate(payDate)).rejects.toThrow(/2027-28.*Tables > TRS rates/);
  expect(await trs.topics()).toEqual([]);
  await expect(trs.rows()).rejects.toThrow(/Start that year/);
  await start("schoolYear");

  expect(await paid(district, payDate)).toMatchObject({
    trsMember: "450.00",
    warnings: expect.arrayContaining([
      expect.stringMatching(/tables for 2028 .* the figures of 2027, carried forward/),
      expect.stringMatching(/rates for 2027-28 .* the figures of 2026-27, carried forward/),
    ]),
  });
  await expect(trs.restore()).rejects.toThrow(/Pecan ships no other/);
  const { years } = await district.api.law.view({ table: "state-minimum" });
  expect(years).toEqual([2024, 2025, 2026, 2027, 2028]);
  await district.pay(payDate);
  await district.expectInvariants();
});

test("restoring, or typing the shipped figures back, leaves no override", async () => {
  const district = await newDistrict();
  const amounts = lawOf(district, "income-tax-amounts", 2026);
  const brackets = lawOf(district, "income-tax-brackets", 2026);
  const shipped = await brackets.view();

  await amounts.change({}, { perChild: "2,500" });
  const law = await district.in((scope) => lawFor(scope, "2026-12-18", "2026-12"));
  expect(law.on(w4Credits).perChild.toFixed()).toBe("2500");
  await amounts.change({}, { perChild: "2200" });
  expect(await stored(district)).toEqual([]);

  await amounts.change({}, { allowance: "4,400" });
  await brackets.change({ schedule: "B", rate: "37" }, { rate: "39.6" });
  await brackets.confirm();
  expect((await brackets.topics())[0].displaces).toEqual({
    status: "final",
    source: "IRS Publication 15-T (2026)",
  });
  await brackets.restore();
  expect(await stored(district)).toEqual([]);
  expect(await brackets.view()).toEqual(shipped);
  expect((await brackets.history())[0].fields).toEqual([
    { name: "Plus", before: "39.6%", after: "37%" },
  ]);
  expect((await amounts.history())[0].fields).toEqual([
    { name: "Allowance", before: "4,400.00", after: "4,300.00" },
  ]);
  expect(await lawOf(district, "income-tax-amounts", 2025).history()).toEqual([]);
});

test("columns are worked out", async () => {
  const district = await newDistrict();
  const cells = async (name: string, wanted = {}) =>
    (await lawOf(district, name, 2026).row(wanted)).cells;
  await lawOf(district, "fica-tax", 2026).change({}, { employerSocialSecurity: "7" });
  // 6.2% and 7% of $184,500, and $33,960 over 187 days.
  expect(await cells("fica-tax")).toMatchObject({
    employeeMaximum: "11,439.00",
    employerMaximum: "12,915.00",
  });
  expect((await cells("state-minimum", { step: "0" })).dailyRate).toBe("181.604");
  expect(await cells("imputed-income", { fromAge: "45" })).toMatchObject({
    toAge: "49",
    monthlyCost: "0.15",
  });
  expect((await cells("imputed-income", { fromAge: "70" })).toAge).toBe("");
  expect((await cells("income-tax-brackets", { schedule: "B", rate: "10" })).lessThan).toBe(
    "19,900.00",
  );
});

describe("files", () => {
  test("an export imports as no change, and every shipped list obeys its own rules", async () => {
    const district = await newDistrict();
    for (const { name, review, store } of LAW_TABLES) {
      const table = lawOf(district, name, 2026);
      const preview = await table.preview(await table.export());
      expect(preview.problems, name).toEqual([]);
      await expect(district.apply(preview), name).rejects.toThrow(/nothing to apply/);
      for (const year of [2024, 2025, 2026, 2027]) {
        const faults = [];
        const rows = await district.in((scope) => store.rows(scope, { year }));
        await review({ rows, fault: (...fault) => faults.push(fault) });
        expect(faults, `${name} ${year}`).toEqual([]);
      }
    }
  });

  test("an import replaces a whole list, and undo brings back the shipped one", async () => {
    const district = await newDistrict(teacher(1));
    const brackets = lawOf(district, "income-tax-brackets", 2026);
    const flat = [..."ABCDEF"].map((code) => `${code},10000,0,10%\n${code},0,0,0`).join("\n");
    const preview = await brackets.preview(`Schedule,At least,Base tax,Rate\n${flat}`);
    expect(await stored(district)).toEqual([]);

    await district.apply(preview);
    expect(await brackets.rows()).toHaveLength(12);
    // 10% of $60,000 less $8,600 and $10,000, over 12 months.
    expect((await paid(district)).withholding).toBe("345.00");
    await district.undo(preview);
    expect(await stored(district)).toEqual([]);
    expect(await paid(district)).toMatchObject({ withholding: "418.33", warnings: [] });
    await district.expectInvariants();
  });

  test("an import or undo is refused if later edits would leave its list broken", async () => {
    const district = await newDistrict();
    const steps = lawOf(district, "state-minimum", 2027);
    const longer = await steps.preview(`${await steps.export()}21,56000\n`);
    const changed = await steps.preview((await steps.export()).replace("55,030", "55,100"));
    await district.apply(longer);
    await steps.add({ step: "22", salary: "57,000" });
    await steps.change({ step: "20" }, { salary: "55,050" });

    await expect(district.undo(longer)).rejects.toThrow(/must fit with have changed/);
    await expect(district.apply(changed)).rejects.toThrow(/20 has changed since the preview/);
    const law = await district.in((scope) => lawFor(scope, "2026-12-18", "2026-12"));
    expect(law.on(minimumSalaries).byStep.slice(19).map(Number)).toEqual([
      54340, 55050, 56000, 57000,
    ]);
  });

  test("a file that lacks a schedule is refused", async () => {
    const brackets = lawOf(await newDistrict(), "income-tax-brackets", 2026);
    const { problems } = await brackets.preview("Schedule,At least,Base tax,Rate\nA,0,0,0");
    expect(problems[0].message).toMatch(/^Schedule B Standard, single would be empty/);
  });
});

test("figures that break a rule are refused at their cell, and nothing is kept", async () => {
  const district = await newDistrict();
  const single = (rate: string) => ({ schedule: "B", rate });
  for (const [name, row, cells, column, message] of [
    ["income-tax-brackets", single("0"), { atLeast: "100" }, "atLeast", /must start at 0/],
    ["income-tax-brackets", single("0"), { base: "5" }, "base", /No tax is due/],
    ["income-tax-brackets", single("37"), { base: "192,980" }, "base", /to \$192,979\.25 here/],
    ["income-tax-brackets", single("37"), { rate: "3.7" }, "rate", /Rates rise/],
    ["income-tax-brackets", single("37"), { atLeast: "7500" }, "atLeast", /already listed/],
    [
      "imputed-income",
      { fromAge: "30" },
      { monthlyCost: "0.06" },
      "monthlyCost",
      /\$0\.06 from age 25/,
    ],
    ["imputed-income", { fromAge: "0" }, null, "fromAge", /must start at 0/],
    ["state-minimum", { step: "7" }, null, "step", /Step 7 is missing/],
    ["state-minimum", { step: "7" }, { salary: "4,220" }, "salary", /less than step 6/],
    ["fica-tax", {}, { socialSecurity: "0.062" }, "socialSecurity", /with a % sign/],
    ["fica-tax", {}, { medicare: "" }, "medicare", /required/],
    ["trs-rates", {}, { member: "82.5" }, "member", /decimal point/],
    ["trs-rates", {}, { salaryCap: "0" }, "salaryCap", /exempt all pay/],
  ]) {
    const table = lawOf(district, name, 2026);
    const faults = await faultsOf(cells ? table.change(row, cells) : table.remove(row));
    expect(faults[column], `${name} ${column}`).toMatch(message);
  }
  const ages = lawOf(district, "imputed-income", 2026);
  const everyRow = (await ages.view()).rows.map(removing);
  expect(await faultsOf(ages.save(...everyRow))).toEqual({ "": expect.stringMatching(/be empty/) });
  expect(await stored(district)).toEqual([]);

  await ages.save(...everyRow, ...adding({ fromAge: "0", monthlyCost: "0.07" }));
  await ages.add({ fromAge: "40", monthlyCost: "0.20" });
  await ages.change({ fromAge: "40" }, { fromAge: "41" });
  expect((await ages.rows()).map(({ toAge }) => toAge)).toEqual(["40", ""]);
});

test("the office may read the law, and only a payroll clerk may change it", async () => {
  const district = await newDistrict();
  const { api, caller } = await district.user(["payrollApprover", "personnel", "finance"]);
  const theirs = district.table("trs-rates", { year: 2027 }, caller);
  const seen = await lawOf(district, "trs-rates", 2027).seen();
  expect((await theirs.row()).cells.member).toBe("8.25%");

  for (const attempt of [
    () => theirs.change({}, { member: "9" }),
    () => api.law.confirm(seen),
    () => api.law.restore(seen),
    () => api.law.startYear({ period: "schoolYear", year: 2028 }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: "FORBIDDEN" });
  }
  expect(await stored(district)).toEqual([]);
});
