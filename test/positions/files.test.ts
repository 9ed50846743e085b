import { beforeAll, expect, test } from "vitest";
import { keysOf } from "@/server/platform/layouts/layout";
import { readLayout } from "@/server/platform/layouts/read-layout";
import { templateOf } from "@/server/platform/layouts/template";
import { distributionsLayout } from "@/server/positions/files/distributions-layout";
import { positionsLayout } from "@/server/positions/files/positions-layout";
import { loadVacancies } from "@/server/positions/vacancies";
import { ownDatabase } from "@/test/support/database";
import { driver, newDistrict, teacher } from "@/test/support/district";
import { adding, changing, faultsOf, removing } from "@/test/support/sheets";
import {
  FEDERAL,
  funded,
  heldBy,
  LOCAL,
  messagesOf,
  post,
  supplement,
  withPositions,
} from "./office";

ownDatabase();

let office: ReturnType<typeof withPositions>;
beforeAll(async () => {
  office = withPositions(await newDistrict(teacher(1), teacher(2), driver(3)));
});

/** All 71 fields, written from the layout in its order and with its decimals. */
const EVERY_FIELD = [
  'N,001-ALL,00007,P,"Teacher, Música",A,2028,F,000001,Y,N,TCH,05,B,04,20270809,20280526,20280825',
  "1.5,310.160,58000.00,11,CAT01,Y,0777,001,01,044,D,7.500,0.75,0.90,02,187.0,12,N,187,001-BOSS,00003",
  "2.5,001-MAIN,00004,03,G,999.99,Y,N,20271215,N,20270701,20270702,TRANSFER,20270703,20270704",
  "20280630,20270705,20280701,RT,V1,PRN,06,C,0.7500,X,0.0250,Y,M,1,57000.00,Y,N\r\n",
].join(",");

const ITS_ACCOUNTS = [
  "N,001-ALL,00007,P,1,F,0777,G,80,199,11,6119,00,044,8,11,0,00,38666.67,66.66667,,Y,Y\r\n",
  "N,001-ALL,00007,P,2,F,0777,G,78,211,12,6129,01,044,8,24,1,23,19333.33,33.33333,03,N,N\r\n",
].join("");

test("every field comes back as it was imported, and an export changes nothing", async () => {
  expect(keysOf(positionsLayout)).toHaveLength(71);
  const files = { positions: EVERY_FIELD, "position-distributions": ITS_ACCOUNTS };
  const applied = [];
  for (const [layout, text] of Object.entries(files)) {
    applied.unshift(await office.previewFile(layout, text));
    expect(applied[0].problems).toEqual([]);
    await office.apply(applied[0]);
    expect(await office.exported(layout, "F")).toBe(text);
    const again = await office.previewFile(layout, await office.exported(layout, "F", true));
    expect(again).toMatchObject({ problems: [], tables: [] });
  }
  expect(await office.position("001-ALL", "F")).toMatchObject({
    ...{ occupantPayStep: "05", stateStep: "04", budgetPayStep: "06", rangePoint: "maximum" },
    ...{ attachedBillet: "00004", supervisorBillet: "00003", inactiveOn: "2028-07-01" },
  });
  await expect(office.undo(applied[1])).rejects.toThrow(/use them, have changed/);
  for (const one of applied) await office.undo(one);
  expect(await office.rows("Position")).toEqual([]);
});

test("the older edition's headers, a spreadsheet's numbers and each template are read", async () => {
  const file =
    "Cyr Nyr Flg,Pos Nbr,Billet Nbr,Pos Typ,Campus ID,Suppl To Pos Nbr,Supple to Pos Billet,Day Empld Pct,Pct Of Yr,Dt Fill\nc,x-1,2,s,1,main,3,50%,100,00000000";
  const { rows, problems } = await readLayout(positionsLayout, Buffer.from(file));
  expect(problems).toEqual([]);
  expect(rows[0].values).toMatchObject({
    ...{ number: "X-1", billet: "00002", type: "supplement", campus: "001", filledOn: null },
    ...{ attachedBillet: "00003", shareOfDay: "0.50", shareOfYear: "1.00" },
  });
  for (const layout of [positionsLayout, distributionsLayout])
    expect((await readLayout(layout, Buffer.from(templateOf(layout)))).problems).toEqual([]);
});

test("a file's faults are all told, each at its row and column", async () => {
  const { problems } = await office.preview("positions", [
    post("A", { frequency: "F" }),
    post("B", heldBy(77)),
    post("C", heldBy(1, { primary: true })),
    post("D", heldBy(1, { primary: true })),
    post("C"),
    post("E", { beginDate: "2026-08-10", endDate: "2026-08-09" }),
    post("F", { frequency: null }),
    post("G", heldBy(3, { frequency: null })),
  ]);
  expect(problems.map(({ row, column }) => `${row} ${column}`)).toEqual([
    "2 Pay Freq",
    "3 Occ Emp Nbr",
    "5 Prim Job",
    "6 Billet Nbr",
    "7 Contr Dt End",
    "8 Pay Freq",
  ]);
});

test("a file with a few columns changes only those, and text stays text in an export", async () => {
  await office.import("positions", [
    post("KEEP", heldBy(3, { frequency: null, description: "=1+1" })),
  ]);
  const some = await office.previewFile(
    "positions",
    "Cyr Nyr Flg,Pos Nbr,Billet Nbr,Pos Typ,Sal Amt\nC,KEEP,1,P,1234",
  );
  await office.apply(some);
  expect(await office.position("KEEP", "4")).toMatchObject({
    salary: "1234.00",
    budgetAmount: "54000.00",
    description: "=1+1",
  });
  const file = await office.exported("positions", "4");
  expect(file).toContain(",'=1+1,");
  expect((await office.previewFile("positions", file)).tables).toEqual([]);
});

test("a position's accounts are replaced whole, may be fractions, and must add up", async () => {
  const split = post("SPLIT");
  await office.import("positions", [split]);
  const refused = await office.preview("position-distributions", [
    ...funded(split, { [LOCAL]: "60", "19900571100001700000": "30" }),
    ...funded(post("NONE"), { [LOCAL]: "100" }),
  ]);
  expect(messagesOf(refused)).toEqual([
    "This position's accounts add up to 90%. Make them add up to 100%.",
    expect.stringContaining("objects in the 6000s"),
    expect.stringContaining("has no position with this number"),
  ]);
  const { notes } = await office.import(
    "position-distributions",
    funded(split, { [LOCAL]: "0.75", [FEDERAL]: "0.25" }),
  );
  expect(notes).toEqual([expect.stringContaining("read as fractions")]);
  expect((await office.rows("PositionDistribution")).map(({ percent }) => percent).sort()).toEqual([
    "25.00000",
    "75.00000",
  ]);
  await office.import("position-distributions", funded(split, { [FEDERAL]: "100" }));
  expect(await office.exported("position-distributions")).toBe(
    "C,SPLIT,00001,P,1,6,,G,80,211,11,6119,00,001,7,24,0,00,,100.0000,,Y,Y\r\n",
  );
});

test("two previews that are each right cannot give someone two primary positions", async () => {
  const primary = (number) =>
    office.preview("positions", [post(number, heldBy(2, { primary: true }))]);
  const [first, second] = [await primary("ONE"), await primary("TWO")];
  await office.apply(first);
  await expect(office.apply(second)).rejects.toThrow(/must fit with have changed/);
});

test("the budget gets the vacant, active, budgeted positions, and the pages add them up", async () => {
  const next = { year: "next", frequency: "E" };
  const open = post("OPEN", {
    ...next,
    fica: "medicare",
    trsStatus: "eligible",
    budgetPayStep: "05",
    maximumDays: "187.0",
  });
  await office.import("positions", [
    open,
    supplement("ONCE", "01", { ...next, budgetAmount: "500.00", paidOnce: true }),
    post("HELD", heldBy(1, { ...next, salary: "61000.00" })),
    post("SHUT", { ...next, status: "I" }),
    post("WISH", { ...next, budgeted: false, budgetAmount: "100.00" }),
  ]);
  const thirds = { [LOCAL]: "33.33333", [FEDERAL]: "66.66666" };
  await office.import("position-distributions", funded(open, thirds));
  const vacancies = JSON.parse(
    JSON.stringify(await office.in((scope) => loadVacancies(scope, "E"))),
  );
  expect(vacancies).toMatchObject([
    {
      label: "ONCE/00001/S Sample post",
      isSupplement: true,
      amount: "500",
      annualPayments: 1,
      funding: [],
    },
    {
      ...{ amount: "54000", annualPayments: 24, fica: "medicare", trsStatus: "eligible" },
      ...{ trsPosition: "teacher", stateStep: 5, days: 187, unemploymentEligible: null },
      funding: [
        { account: LOCAL, percent: "33.333333333", type: "G", expense373: true },
        { account: FEDERAL, percent: "66.666666667" },
      ],
    },
  ]);
  const { positions } = office.api;
  expect((await positions.funding({ frequency: "E" })).items).toEqual([
    {
      account: "199-11-6119-00-001-711000",
      positions: 1,
      filled: "0.00",
      vacant: "18000.00",
      total: "18000.00",
    },
    {
      account: "211-11-6119-00-001-724000",
      positions: 1,
      filled: "0.00",
      vacant: "36000.00",
      total: "36000.00",
    },
    {
      account: "No account",
      positions: 3,
      filled: "61000.00",
      vacant: "600.00",
      total: "61600.00",
    },
  ]);
  const found = await positions.list({
    frequency: "E",
    standing: "vacant",
    sort: "cost",
    descending: true,
  });
  expect(found.items.map(({ code }) => code)).toEqual(["OPEN/00001", "ONCE/00001/S", "WISH/00001"]);
  expect(found.counts).toEqual({ filled: 1, vacant: 3, inactive: 1, waiting: 1 });
  expect((await positions.list({ frequency: "E", search: "sampleb" })).total).toBe(1);
});

test("a position and its funding are saved together from their page", async () => {
  const { positions } = office.api;
  const cells = { number: "page", description: "Typed", budgetAmount: "1,000.01" };
  const save = (edits, id?) => positions.save({ frequency: "5", id, edits });
  const position = [changing({ id: "new" }, cells)];
  expect(
    await faultsOf(save({ position, funding: adding({ accountId: LOCAL, percent: "70" }) })),
  ).toEqual({
    percent: "This position's accounts add up to 70%. Make them add up to 100%.",
  });
  const { id } = await save({
    position,
    funding: adding({ accountId: LOCAL, percent: "70" }, { accountId: FEDERAL }),
  });
  expect(await office.exported("position-distributions", "5")).toMatch(
    /,1,5,.*,700.01,70.00000,.*\r\n.*,2,5,.*,300.00,30.00000,/,
  );
  expect(await faultsOf(save({ position }))).toEqual({
    billet: expect.stringContaining("already has this position"),
  });

  const [form, funding] = await positions.form({ frequency: "5", id });
  const typing = (typed) => faultsOf(save({ position: [changing(form.rows[0], typed)] }, id));
  expect(await typing({ employeeId: "1" })).toEqual({
    employeeId: "Fill or vacate the position to change this.",
  });
  expect(await typing({ calendarCode: "ZZ" })).toHaveProperty("calendarCode");
  await save(
    { funding: [removing(funding.rows[1]), changing(funding.rows[0], { percent: "100" })] },
    id,
  );
  expect(await office.exported("position-distributions", "5")).toMatch(
    /^[^\n]*,1000.01,100.0000,[^\n]*\n$/,
  );
  expect((await positions.history({ frequency: "5", id })).total).toBe(5);
});

test("without next year's frequency, or sight of pay, none of it can be read or imported", async () => {
  const clerk = await office.user(["payrollClerk"], ["6"]);
  const next = post("OPEN", { year: "next", frequency: "E" });
  const files = { positions: [next], "position-distributions": funded(next, { [LOCAL]: "100" }) };
  for (const [layout, rows] of Object.entries(files)) {
    expect(messagesOf(await office.preview(layout, rows, clerk.caller))).toEqual([
      expect.stringContaining("not been granted frequency E"),
    ]);
    await expect(office.exported(layout, "E", true, clerk.caller)).rejects.toThrow(/frequency/);
  }
  const { id } = await office.position("OPEN", "E");
  await expect(clerk.api.positions.position({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  const { caller } = await office.user(["personnel", "finance"]);
  await expect(office.exported("positions", "6", true, caller)).rejects.toThrow(/role/);
});
