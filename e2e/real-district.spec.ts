import { expect, test } from "@playwright/test";
import {
  confirm,
  downloaded,
  expectAccessible,
  goTo,
  importFile,
  newSlug,
  origin,
  pecan,
} from "./support/pecan";
import { INES, roster } from "./support/roster";

const PASSWORD = "bluebonnets by the road";

async function fill(page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).fill(value);
  }
}

async function signIn(page, password: string) {
  await fill(page, { "E-mail": "Office@Example.org", Password: password });
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

test("an administrator sets up a real district and pays its first payroll", async ({ page }) => {
  const slug = newSlug();
  const link = await pecan(
    "district",
    "create",
    slug,
    "--name",
    "Real ISD",
    "--admin",
    "office@example.org",
  );
  await page.goto(link.trim());
  await expectAccessible(page);
  await fill(page, { Password: "short", "Type it again": "short" });
  await page.getByRole("button", { name: "Set password" }).click();
  await expect(page.getByLabel("Password", { exact: true })).toHaveAccessibleDescription(
    /Use 12 to/,
  );
  await fill(page, { Password: PASSWORD, "Type it again": PASSWORD });
  await page.getByRole("button", { name: "Set password" }).click();
  await page.getByRole("link", { name: "Go to sign-in" }).click();

  await expect(page.getByRole("heading", { name: "Real ISD" })).toBeVisible();
  await expect(page.getByRole("button", { name: /Sign in as/ })).toHaveCount(0);
  await signIn(page, "not the password");
  await expect(page.getByText("do not match a user of this district")).toBeVisible();
  await signIn(page, PASSWORD);
  await expect(page).toHaveURL(`${origin(slug)}/`);
  await importFile(page, "staff", roster(INES));

  await goTo(page, "Payroll");
  await fill(page, {
    "Pay date": "12182026",
    "Period begins": "12/1/26",
    "Period ends": "2026-12-32",
  });
  await page.getByRole("button", { name: "Add pay date" }).click();
  await expect(page.getByLabel("Period ends")).toBeFocused();
  await expect(page.getByLabel("Pay date", { exact: true }).and(page.locator("input"))).toHaveValue(
    "12182026",
  );
  await expectAccessible(page);
  page.once("dialog", (dialog) => dialog.dismiss());
  await goTo(page, "Staff");
  await fill(page, { "Period ends": "12-31-2026" });
  await page.getByRole("button", { name: "Add pay date" }).click();
  await page.getByRole("link", { name: "12/18/2026" }).click();

  await expect(page.getByText("The bank file's settings are incomplete")).toBeVisible();
  await page.getByRole("button", { name: "Calculate payroll" }).click();
  await page.getByRole("link", { name: "Go on to post" }).click();
  await page.getByRole("button", { name: "Post payroll" }).click();
  await confirm(page, "Post");
  await expect(page.getByText(/Making the bank file.*did not succeed/)).toBeVisible();
  const payroll = page.url();

  await goTo(page, "Settings");
  await fill(page, {
    "Immediate destination": "990000013",
    "Immediate origin": "1000000000",
    "Company name": "Real ISD",
    "Company ID, batch header": "1000000000",
    "Company ID, batch control": "1000000000",
    "Originating bank": "99000001",
  });
  await page.getByLabel("Line ending").selectOption("lf");
  await page.getByRole("button", { name: "Save bank file settings" }).click();
  await expect(page.getByText("The settings are saved.")).toBeVisible();
  await page.getByLabel("199 General fund").check();
  await page.getByRole("button", { name: "Save funds" }).click();
  await expect(page.getByText("The funds are saved.")).toBeVisible();
  await fill(page, { "Maximum gross": "$20,000" });
  await page.getByRole("button", { name: "Save payroll options" }).click();
  await expect(page.getByText("The options are saved.")).toBeVisible();
  await page.reload();
  await expect(page.getByLabel("Maximum gross")).toHaveValue("20,000.00");
  await expect(page.getByLabel("199 General fund")).toBeChecked();

  await page.goto(payroll);
  await page.getByRole("button", { name: "Make the bank file" }).click();
  const bankFile = await downloaded(page.getByRole("link", { name: "Download the bank file" }));
  expect(bankFile).toHaveLength(10 * 95);
  expect(bankFile.toString()).toContain("\n5220REAL ISD");
});
