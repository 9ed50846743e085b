import { expect, test } from "@playwright/test";
import {
  asDatabaseOwner,
  expectAccessible,
  goTo,
  importFile,
  newDemo,
  origin,
  signInAs,
} from "./support/pecan";
import { INES, roster } from "./support/roster";

async function everyPage() {
  const [{ paycheck, employee, payDate, open, changeSet }] = await asDatabaseOwner(
    `SELECT p.id AS paycheck, p."employeeId" AS employee, r."payDateId" AS "payDate",
       (SELECT id FROM "PayDate" WHERE "districtId" = r."districtId" ORDER BY "payDate" DESC LIMIT 1) AS open,
       (SELECT id FROM "ChangeSet" WHERE "districtId" = r."districtId" ORDER BY id LIMIT 1) AS "changeSet"
     FROM "Paycheck" p JOIN "PayRun" r ON r.id = p."runId"
     WHERE r."districtId" = find_district('flats') AND r.kind = 'regular' AND p."employeeNumber" = '100007'`,
  );
  return [
    ...[
      "/",
      "/payroll",
      "/payroll/prenotes",
      "/payroll/positive-pay",
      "/tables/check-settings",
      "/payroll/supplemental",
      `/payroll/${open}`,
      `/payroll/${open}?edit=options`,
      `/paychecks/${paycheck}`,
      "/staff",
    ],
    ...["", "/hr-options", "/pay-dates", "/deduction-codes", "/income-tax-brackets"].map(
      (table) => `/tables${table}`,
    ),
    ...["history", "print"].map((view) => `/tables/pay-dates?view=${view}`),
    ...["prepare", "calculate", "review", "post", "pay", "journal"].map(
      (step) => `/payroll/${payDate}?step=${step}`,
    ),
    ...[
      "",
      "demographics",
      "employment",
      "pay",
      "jobs",
      "deductions",
      "orders",
      "leave",
      "service-record",
      "year-to-date",
      "terminate",
    ].map((tab) => `/staff/${employee}?tab=${tab}`),
    ...["create-hours", "overtime", "totals"].map((tab) => `/transmittals?tab=${tab}`),
    `/transmittals?payDate=${payDate}`,
    ...["/leave", "/leave?tab=substitutes", `/leave?payDate=${payDate}`],
    ...[
      "",
      "/issue",
      `/issue?employee=100007&payDate=${payDate}`,
      `/correct?employee=100007&payDate=${payDate}`,
      "/raise",
      "/returns",
    ].map((page) => `/adjustments${page}`),
    ...["", "/payments", "/journals", `/journals/${payDate}/0`, "/bill"].map(
      (page) => `/finance${page}`,
    ),
    ...["", "/trs?period=2026-11", "/941?period=2026-Q3", "/unique-id"].map(
      (page) => `/reporting${page}`,
    ),
    ...["", "/copy-staff", "/accruals"].map((page) => `/next-year${page}`),
    ...["", "?tab=vacancies", "?tab=funding", "?tab=files", "/records/new", "/move-positions"].map(
      (page) => `/positions${page}`,
    ),
    "/staff/new",
    "/staff/service-records",
    ...["", "/register?sort=payCampus", "/payroll", "/build"].map((page) => `/reports${page}`),
    ...["/tools/imports", "/tools/changes", `/tools/changes/${changeSet}`, "/sign-in"],
    ...["/admin/users", "/admin/audit", "/admin/mail", "/requests?tab=pending", "/register"],
  ];
}

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
] as const) {
  test(`every page is accessible, and fits ${width} pixels in the ${colorScheme} theme`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    const errors: string[] = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    await signInAs(page, "flats", "administrator");
    for (const address of await everyPage()) {
      expect((await page.goto(origin("flats") + address)).status(), address).toBe(200);
      await expect(page).toHaveTitle(/. · Pecan$/);
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(width);
    }
    expect(errors).toEqual([]);
  });
}

const SIDEBARS = {
  administrator: [
    "Home",
    "Payroll",
    "Transmittals",
    "Staff",
    "Leave",
    "Requests",
    "Adjustments",
    "Finance",
    "Reporting",
    "Reports",
    "Next year",
    "Positions",
    "Imports",
    "Mass updates",
    "Change history",
    "Tables",
    "Users",
    "Outbox",
    "Audit trail",
  ],
  "payroll approver": [
    "Home",
    "Payroll",
    "Transmittals",
    "Staff",
    "Leave",
    "Requests",
    "Adjustments",
    "Finance",
    "Reporting",
    "Reports",
    "Next year",
    "Positions",
    "Change history",
    "Tables",
  ],
  personnel: ["Home", "Staff", "Requests", "Reporting", "Reports", "Tables"],
  finance: ["Home", "Payroll", "Requests", "Finance", "Reports", "Next year", "Tables"],
  auditor: [
    "Home",
    "Payroll",
    "Transmittals",
    "Staff",
    "Leave",
    "Requests",
    "Adjustments",
    "Finance",
    "Reporting",
    "Reports",
    "Next year",
    "Positions",
    "Change history",
    "Tables",
    "Audit trail",
  ],
};

for (const [role, places] of Object.entries(SIDEBARS)) {
  test(`the ${role} role is offered only pages that it may open`, async ({ page }) => {
    await signInAs(page, "flats", role);
    await expect(page.getByRole("navigation", { name: "Main" }).getByRole("link")).toHaveText(
      places,
    );
    for (const place of places) {
      await goTo(page, place);
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(place);
    }
  });
}

test("the directory searches without accents, and keeps its state in the address", async ({
  page,
}) => {
  await signInAs(page, "demo");
  await goTo(page, "Staff");
  await page.getByRole("link", { name: "All frequencies" }).click();
  await expect(page).toHaveURL(/frequency=all/);
  await page.getByRole("link", { name: "Number" }).click();
  await expect(page.getByRole("row").nth(1)).toContainText("100001");
  await page.getByRole("link", { name: "Next", exact: true }).click();
  await expect(page).toHaveURL(/sort=number&page=2/);

  await page.getByLabel("Search staff").fill("PENASCO");
  await expect(page).toHaveURL(/sort=number&search=PENASCO$/);
  await page.reload();
  await expect(page.getByRole("row").nth(1)).toContainText("Peñasco");
  await expect(page.getByRole("row").filter({ hasNotText: "Peñasco" })).toHaveCount(1);
});

test("Ctrl+K finds a page by its program number, and an employee whose SSN stays masked until asked for", async ({
  page,
}) => {
  await signInAs(page, "demo");
  const find = async (words: string, found: RegExp) => {
    await expect(page.getByRole("button", { name: "Search" })).toBeEnabled();
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox").fill(words);
    await expect(page.getByRole("option", { selected: true })).toHaveText(found);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
  };
  await find("hrs2800", /Pay dates/);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Pay dates");
  await find("100017", /Superintendent/);
  await expect(page.getByText("•••-••-0017")).toBeVisible();
  expect(await page.content()).not.toMatch(/900-?01-?0017/);
  await page.getByRole("button", { name: "Show SSN" }).click();
  await expect(page.getByText("900-01-0017")).toBeVisible();
});

test("the top bar switches frequency and theme, and says when it is in next year", async ({
  page,
}) => {
  const slug = await newDemo();
  await signInAs(page, slug);
  await importFile(page, "staff", roster(INES));
  await asDatabaseOwner(
    `INSERT INTO "PayRecord"
     SELECT (jsonb_populate_record(r, jsonb_build_object('id', gen_random_uuid(), 'frequency', 'F'))).*
     FROM "PayRecord" r WHERE "districtId" = find_district($1)`,
    [slug],
  );
  await page.goto(`${origin(slug)}/payroll`);
  const choose = async (menu: RegExp, choice: RegExp) => {
    await page.getByRole("button", { name: menu }).click();
    await page.getByRole("menuitemradio", { name: choice }).click();
  };
  await choose(/Year and frequency/, /4 Biweekly/);
  await expect(page.getByRole("link", { name: "12/11/2026" })).toBeVisible();
  await choose(/Year and frequency/, /2027-28 · F Monthly/);
  await expect(page.getByRole("banner")).toContainText("You are working in next year");
  await choose(/Demo payroll clerk/, /Dark theme/);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(21, 20, 18)");
});
