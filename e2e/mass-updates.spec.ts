import { expect, test } from "@playwright/test";
import { confirm, expectAccessible, goTo, importFile, newDemo, signInAs } from "./support/pecan";
import { INES, roster, WADE } from "./support/roster";

test("a deduction is added for everyone, deleted, and brought back", async ({ page }) => {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const open = async (name: string) => {
    await goTo(page, "Mass updates");
    await page.getByRole("link", { name, exact: true }).click();
    await expect(button("Preview")).toBeEnabled();
  };
  await signInAs(page, await newDemo());
  await importFile(page, "staff", roster(INES, WADE));

  await open("Add a deduction");
  await button("Preview").click();
  await expect(page.getByText("Enter one of the deduction codes.")).toBeVisible();
  await page.getByRole("combobox", { name: "Deduction", exact: true }).fill("400");
  await page.getByLabel("Amount", { exact: true }).fill("17.25");
  await button("Preview").click();
  await expect(page.getByText("17.25")).toHaveCount(3);
  await button("Apply these changes").click();
  await expect(button("Undo")).toBeVisible();

  await open("Delete deductions");
  await page.getByLabel("400 Association dues").check();
  await expectAccessible(page);
  await button("Preview").click();
  await button("Apply these changes").click();
  await button("Undo").click();
  await confirm(page, "Undo it");
  await expect(page.getByText(/^Undone by/)).toBeVisible();
});
