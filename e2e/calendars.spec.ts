import { expect, test } from "@playwright/test";
import { downloaded, expectAccessible, newDemo, origin, signInAs } from "./support/pecan";

let slug: string;
test.beforeAll(async () => {
  slug = await newDemo();
});

async function open(page, table: string, role?: string) {
  await signInAs(page, slug, role);
  await page.goto(`${origin(slug)}/tables/${table}`);
}

async function save(page) {
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
}

test("a year of pay dates is generated, reviewed and saved", async ({ page }) => {
  await open(page, "pay-dates");
  const [payday, begins] = [page.getByLabel("First payday"), page.getByLabel("Its period begins")];
  const rows = page.getByLabel(/^Pay date, row/);
  await expect(payday).toHaveValue("09/25/2027");
  await expect(begins).toHaveValue("09/01/2027");

  await payday.fill("7/32/27");
  await begins.press("Enter");
  await expect(payday).toBeFocused();
  await expect(payday).toHaveAccessibleDescription(/is not on the calendar/);
  await payday.fill("7/25/27");
  await begins.fill("7/1/26");
  await begins.press("Enter");
  await expect(begins).toHaveAccessibleDescription(/Check the year/);
  await expectAccessible(page);

  await begins.fill("7/1/27");
  await begins.press("Enter");
  await expect(page.getByText("Added 10 pay dates")).toBeVisible();
  await expect(page.getByText("Skipped 2")).toBeVisible();
  await expect(page.getByText("11/25/2027 to 11/24/2027")).toBeVisible();
  await begins.press("Enter");
  await expect(page.getByText("Nothing was added")).toBeVisible();
  await expect(page.getByText("Not saved yet.")).toBeVisible();
  await expect(rows).toHaveCount(19);
  await expectAccessible(page);

  await save(page);
  await page.reload();
  await expect(rows.last()).toHaveValue("06/23/2028");
  await expect(payday).toHaveValue("07/25/2028");
});

test("days are marked on a calendar's months, by mouse and by keyboard", async ({ page }) => {
  await open(page, "workday-calendars");
  const exported = await downloaded(page.getByRole("link", { name: "Export" }));
  expect(exported.toString()).toContain("Administrators");
  await page.getByRole("link", { name: "Months of calendar 01" }).click();
  const day = (date: string) => page.getByRole("button", { name: date });
  const total = (days: number) => expect(page.getByText(`${days} workdays`)).toBeVisible();
  await total(187);

  // Friday to Tuesday is three weekdays.
  await day("10/02/2026").click();
  await day("10/06/2026").click({ modifiers: ["Shift"] });
  await total(184);
  await expect(page.getByRole("table", { name: "October 2026 18 workdays" })).toBeVisible();
  await day("10/03/2026").click();
  await expect(page.getByText("is off already")).toBeVisible();
  await page.getByRole("radio", { name: "Extra workday" }).check();
  await day("10/03/2026").click();
  await total(185);

  for (const key of ["ArrowUp", "ArrowLeft", "i"]) await page.keyboard.press(key);
  await expect(day("09/25/2026, In-service")).toBeFocused();
  await page.getByRole("radio", { name: "Plain" }).check();
  await day("11/23/2026").press("Space");
  for (const key of ["ArrowRight", "Shift+Space"]) await page.keyboard.press(key);
  await total(187);
  await day("09/07/2026").press("Enter");
  await total(188);
  await expectAccessible(page);

  await save(page);
  await page.reload();
  await total(188);
  await expect(day("10/03/2026, Extra workday")).toBeVisible();
  await page.getByRole("link", { name: "History", exact: true }).click();
  await expect(page.getByText("10/05/2026").first()).toBeVisible();
});

test("an auditor sees a calendar's months and cannot mark them", async ({ page }) => {
  await open(page, "workday-calendars", "auditor");
  await page.getByRole("link", { name: "Months of calendar 02" }).click();
  await expect(page.getByText("226 workdays")).toBeVisible();
  await expect(page.getByRole("cell", { name: "09/07/2026, Holiday" })).toBeVisible();
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Print"]);
  await expectAccessible(page);
});

test("leave units are copied to other types of the same measure", async ({ page }) => {
  await open(page, "leave-units");
  await page.getByLabel("Up to, row 1", { exact: true }).fill("3");
  await save(page);

  await page.getByLabel("Copy from").selectOption("05 Compensatory time");
  await expect(page.getByText("No other active type is kept in hours.")).toBeVisible();
  await page.getByLabel("Copy from").selectOption("01 Local sick");
  await page.getByRole("button", { name: "Copy units" }).click();
  await expect(page.getByText("Choose at least one leave type.")).toBeVisible();
  // A row that has scrolled half under the top bar would count as too small a target.
  await page.evaluate(() => window.scrollTo(0, 0));
  await expectAccessible(page);

  await page.getByRole("checkbox", { name: "02 State personal" }).check();
  await page.getByRole("button", { name: "Copy units" }).click();
  await expect(page.getByText("Copied.")).toBeVisible();
  await expect(page.getByLabel("Up to, row 3", { exact: true })).toHaveValue(/^3/);
  await expect(page.getByLabel("Up to, row 5", { exact: true })).toHaveValue(/^4/);
});
