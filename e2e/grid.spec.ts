import { expect, type Page, test } from "@playwright/test";
import { expectAccessible, goTo, newDemo, origin, signInAs } from "./support/pecan";
import { save } from "./support/tables";

let slug: string;
test.beforeAll(async () => {
  slug = await newDemo();
});

async function open(page: Page, table: string, role?: string) {
  await signInAs(page, slug, role);
  await page.goto(`${origin(slug)}/tables/${table}`);
  await expect(page.getByRole("button", { name: "Search" })).toBeEnabled();
}

/** The cell of a row, counted from the end where negative. */
const cell = (page: Page, header: string, row: number) =>
  page.getByLabel(new RegExp(`^${header}, row`)).nth(row);

const lastCells = async (page: Page, header: string, count: number) =>
  (
    await page
      .getByLabel(new RegExp(`^${header}, row`))
      .evaluateAll((all) => all.map((one) => one.value))
  ).slice(-count);

test("a grid is typed in by keyboard, and an error sits at its cell and keeps the rest", async ({
  page,
}) => {
  await open(page, "job-codes");
  const { keyboard } = page;
  await page.getByRole("button", { name: "Add job code" }).click();
  for (const [code, title] of [
    ["z1", "<b>Bold</b>"],
    ["z-2", "Second"],
  ]) {
    await keyboard.type(code);
    await keyboard.press("Tab");
    await keyboard.type(title);
    await keyboard.press("Enter");
  }
  await expect(cell(page, "Code", -1)).toBeFocused();
  await keyboard.press("Shift+Enter");
  await keyboard.press("Shift+Enter");
  await keyboard.press("Enter");
  await expect(cell(page, "Code", -2)).toBeFocused();

  await save(page, /Nothing was saved/);
  await expect(cell(page, "Code", -2)).toBeFocused();
  await expect(cell(page, "Code", -2)).toHaveAccessibleDescription(/"z-2" is not a code/);
  expect(await lastCells(page, "Title", 3)).toEqual(["<b>Bold</b>", "Second", ""]);
  await expectAccessible(page);
  await cell(page, "Code", -2).fill("z2");
  await save(page);
  expect(await lastCells(page, "Code", 2)).toEqual(["Z1", "Z2"]);

  await page.getByRole("link", { name: "History", exact: true }).click();
  await expect(page.getByRole("row").filter({ hasText: "Added Z1 <b>Bold</b>" })).toContainText(
    "Demo payroll clerk",
  );
  await page.goBack();
  await page.getByRole("link", { name: "Print" }).click();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("cell", { name: "<b>Bold</b>" })).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Main" })).toBeHidden();
  await expect(page.getByText(/Demo ISD/).filter({ visible: true })).not.toHaveCount(0);
});

test("a pasted block adds the rows it needs, past its header, and figures follow", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "pay-dates");
  await page.getByRole("button", { name: "Add pay date" }).click();
  const block =
    "Pay date\tBegin\tEnd\r\n8/25/2031\t8/1/2031\t8/31/2031\r\n9/25/2031\t9/1/2031\t9/30/2031\r\n";
  await page.evaluate((text) => navigator.clipboard.writeText(text), block);
  await page.keyboard.press("ControlOrMeta+v");
  await expect.poll(() => lastCells(page, "TRS year", 2)).toEqual(["2030-31", "2031-32"]);
  await save(page);
  expect(await lastCells(page, "Period ends", 2)).toEqual(["08/31/2031", "09/30/2031"]);
});

test("a picker offers rows as you type, and takes a code alone", async ({ page }) => {
  await open(page, "eft");
  const bank = page.getByLabel("District's bank");
  await bank.fill("teachers");
  await expect(page.locator("datalist option")).toHaveCount(1);
  await expect(page.locator("datalist option")).toHaveAttribute(
    "value",
    /^990000026 Sample Teachers/,
  );
  await bank.fill("990000026");
  await save(page);
  await expect(bank).toHaveValue(/^990000026 Sample Teachers/);
});

test("leaving with unsaved edits asks first: by a link, Ctrl+K or the frequency", async ({
  page,
}) => {
  await open(page, "pay-dates");
  await cell(page, "Period begins", 0).fill("kept");
  let asked = 0;
  page.on("dialog", (dialog) => (++asked > 3 ? dialog.accept() : dialog.dismiss()));
  await goTo(page, "Staff");
  await page.getByRole("button", { name: /Year and frequency/ }).click();
  await page.getByRole("menuitemradio", { name: /4 Biweekly/ }).click();
  await expect(page.getByRole("menu")).toBeHidden();
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("combobox").fill("hrs2950");
  await page.getByRole("option", { name: /Accrual expense/ }).click();
  await expect.poll(() => asked).toBe(3);
  await expect(cell(page, "Period begins", 0)).toHaveValue("kept");
  await goTo(page, "Staff");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Staff");
});

test("of two windows on one row, the second is told, and then both edits stand", async ({
  page,
  context,
}) => {
  await open(page, "banks");
  const other = await context.newPage();
  await other.goto(page.url());
  await cell(page, "Contact", 0).fill("Pat");
  await cell(other, "City", 0).fill("Theirton");
  await save(other);

  await save(page, /was changed while you were editing.*set City to Theirton/);
  await expect(cell(page, "City", 0)).toHaveValue("Theirton");
  await expect(cell(page, "Contact", 0)).toHaveValue("Pat");
  await save(page);
  await other.reload();
  await expect(cell(other, "City", 0)).toHaveValue("Theirton");
  await expect(cell(other, "Contact", 0)).toHaveValue("Pat");
});

test("an auditor reads and exports a table, and can change nothing", async ({ page }) => {
  await open(page, "deduction-codes", "auditor");
  const main = page.getByRole("main");
  await expect(cell(page, "Code", 0)).not.toBeEditable();
  await expect(main.locator("[data-column]:not([readonly], [disabled])")).toHaveCount(0);
  await expect(main.getByRole("button")).toHaveCount(0);
  await expect(main.getByRole("link", { name: "Export" })).toBeVisible();
  await expectAccessible(page);
});
