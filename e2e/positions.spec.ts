import { expect, test } from "@playwright/test";
import { pasteRows } from "./support/forms";
import { expectAccessible, goTo, importFile, newDemo, signInAs } from "./support/pecan";
import { INES, roster } from "./support/roster";

test("a clerk adds a position, fills it, and moves it into the employee's job", async ({
  page,
}) => {
  const apply = async () => {
    await page.getByRole("button", { name: "Preview" }).click();
    await page.getByRole("button", { name: "Apply these changes" }).click();
    await expect(page.getByRole("button", { name: /^Undo/ })).toBeVisible();
    await goTo(page, "Positions");
  };
  await signInAs(page, await newDemo());
  await importFile(page, "staff", roster(INES));
  await goTo(page, "Positions");
  await page.getByRole("link", { name: "Add a position" }).click();
  const typed = {
    Number: "coach",
    "Job code": "0300",
    Campus: "001",
    "Calendar code": "1",
    "Budget amount": "6,000",
  };
  for (const [label, text] of Object.entries(typed))
    await page.getByLabel(new RegExp(`^${label}`)).fill(text);
  await pasteRows(page, "account", [["199-36-6119-00-001-791000", "100"]]);
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("heading", { name: "COACH/00001" })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Fill", exact: true }).click();
  await page.getByLabel("Employee").fill("1");
  await apply();
  const row = page.getByRole("row", { name: /COACH/ });
  await expect(row).toContainText("Not moved");
  await page.getByRole("link", { name: "Move into jobs" }).click();
  await apply();
  await expect(row).not.toContainText("Not moved");
  await row.getByRole("link", { name: /Muñoz/ }).click();
  await expect(page.getByRole("heading", { name: "0300 Coach" })).toBeVisible();
  await expect(page.getByText("$6,000.00").first()).toBeVisible();
});
