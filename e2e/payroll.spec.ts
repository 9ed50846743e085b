import { expect, test } from "@playwright/test";
import {
  chooseFile,
  confirm,
  downloaded,
  expectAccessible,
  goTo,
  importFile,
  newDemo,
  pecan,
  signInAs,
} from "./support/pecan";
import { BOTH_NET, INES, INES_NET, roster, WADE, WADE_WITH_NO_ACCOUNT } from "./support/roster";

async function calculateNext(page) {
  await goTo(page, "Home");
  await page.getByRole("link", { name: "Run this payroll" }).click();
  await page.getByRole("button", { name: "Calculate payroll" }).click();
  await expect(page.getByRole("heading", { name: "Paychecks" })).toBeVisible();
}

test("a clerk goes from a roster to the bank file", async ({ page }) => {
  const slug = await newDemo();
  await signInAs(page, slug);
  await expect(page.getByText("Nobody is paid in 6 Monthly yet")).toBeVisible();

  await chooseFile(page, "staff", roster(INES, WADE));
  await expect(page.getByText("This is a preview")).toBeVisible();
  await expect(page.getByText("0900 Teacher")).toBeVisible();
  await page.getByRole("link", { name: "Employees" }).click();
  await expect(page.getByText("000002 <b>Sample</b>, Wade")).toBeVisible();
  expect(await page.content()).not.toContain("950010001");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply these changes" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeVisible();

  await calculateNext(page);
  await expect(page.getByText(BOTH_NET)).toBeVisible();
  await expect(page.getByText("TRS contribution rates for 2026-27 are provisional")).toBeVisible();
  await page.getByRole("link", { name: "Muñoz, Inés" }).click();
  await expect(page.locator("summary", { hasText: "Net pay" })).toContainText(INES_NET);
  const explanation = page.getByText("8.25% of $5,416.67 = $446.88");
  await expect(explanation).toBeHidden();
  await page.locator("summary", { hasText: "TRS retirement" }).getByText("$446.88").click();
  await expect(explanation).toBeVisible();

  await page.getByRole("link", { name: "Payroll of 12/18/2026" }).click();
  await page.getByRole("link", { name: "Go on to post" }).click();
  await page.getByRole("button", { name: "Post payroll" }).click();
  await expect(page.getByRole("alertdialog")).toContainText(BOTH_NET);
  await expectAccessible(page);
  await confirm(page, "Post");

  const download = page.getByRole("link", { name: "Download the bank file" });
  await expect(download).toBeVisible();
  await goTo(page, "Home");
  await expect(page.getByText("A bank file has not been downloaded")).toBeVisible();
  await page.getByRole("link", { name: "The 6 Monthly payroll of 12/18/2026" }).click();
  const bankFile = await downloaded(download);
  const records = bankFile.toString().trimEnd().split("\r\n");
  expect(records.map((record) => record.length)).toEqual(Array(10).fill(94));
  expect(records[2]).toMatch(/^6229900000130012345678 {7}0000444133000001 +MUNOZ/);
  await expect(page.getByText("This file was downloaded before")).toBeVisible();
  expect(await downloaded(download)).toEqual(bankFile);

  const register = await downloaded(page.getByRole("link", { name: "Register PDF" }));
  expect(register.subarray(0, 4).toString()).toBe("%PDF");
  await page.getByRole("link", { name: /Journal Entries by fund/ }).click();
  const journal = await downloaded(page.getByRole("link", { name: "Journal CSV" }));
  expect(journal.toString()).toContain("863-00-1110-00-000-700000,Net pay,,6288.33");
  await goTo(page, "Home");
  await expect(page.getByText("Next payroll: 01/25/2027")).toBeVisible();
  await expect(page.getByText("A bank file has not been downloaded")).toHaveCount(0);
  expect(await pecan("verify", slug)).toContain("Every invariant holds");
});

test("a failure is put right, and the draft must be calculated again", async ({ page }) => {
  await signInAs(page, await newDemo());
  await importFile(page, "staff", roster(INES, WADE_WITH_NO_ACCOUNT));
  await calculateNext(page);
  const payroll = page.url();
  await expect(page.getByRole("region", { name: "Failures" })).toContainText(
    /Wade.*has no account/,
  );
  await expectAccessible(page);
  await page.getByRole("link", { name: "Go on to post" }).click();
  await expect(page.getByRole("button", { name: "Post without 1 employee" })).toBeVisible();

  await importFile(page, "staff", roster(WADE));
  await page.goto(`${payroll}?step=post`);
  await expect(page.getByText("This draft is out of date")).toBeVisible();
  await expect(page.getByRole("button", { name: /^Post/ })).toHaveCount(0);
  await page.getByRole("button", { name: "Calculate again" }).click();
  await expect(page.getByText(BOTH_NET)).toBeVisible();

  await page.getByRole("button", { name: "Make the draft register" }).click();
  const register = await downloaded(page.getByRole("link", { name: "Register CSV" }));
  expect(register.toString()).toContain("2000.00,0.00,124.00,29.00,0.00,0.00,0.00,1847.00");

  await page.getByRole("link", { name: /Calculate 2 paychecks/ }).click();
  await page.getByRole("button", { name: "Discard the draft" }).click();
  await confirm(page, "Discard");
  await expect(page.getByRole("button", { name: "Calculate payroll" })).toBeVisible();
});

test("a bad file changes nothing, and an import can be undone", async ({ page }) => {
  await signInAs(page, await newDemo());
  await chooseFile(page, "staff", roster(INES.replace("990000013", "9.9E+08"), WADE));
  await expect(page.getByRole("row", { name: /^2 Routing Nbr/ })).toContainText(
    "rounded by a spreadsheet",
  );
  await expect(page.getByRole("button", { name: "Apply these changes" })).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Discard, and choose another file" }).click();

  const template = await downloaded(page.getByRole("link", { name: "Staff template" }));
  await importFile(page, "staff", template.toString());
  await page.getByRole("button", { name: "Undo" }).click();
  await confirm(page, "Undo it");
  await expect(page.getByText(/^Undone by Demo payroll clerk/)).toBeVisible();
  await goTo(page, "Staff");
  await expect(page.getByText("Nobody is here yet")).toBeVisible();
});

test("a refusal stays in view, when another tab has discarded the draft or signed out", async ({
  page,
  context,
}) => {
  await signInAs(page, await newDemo());
  await importFile(page, "staff", roster(INES));
  await calculateNext(page);
  const other = await context.newPage();
  await other.goto(`${page.url()}?step=calculate`);
  await page.getByRole("link", { name: "Go on to post" }).click();
  await page.getByRole("button", { name: "Post payroll" }).click();
  await other.getByRole("button", { name: "Discard the draft" }).click();
  await confirm(other, "Discard");
  await expect(other.getByRole("button", { name: "Calculate payroll" })).toBeVisible();

  await confirm(page, "Post");
  await expect(page.getByRole("alertdialog", { name: "That was not done" })).toContainText(
    "does not exist",
  );
  await confirm(page, "Close");
  const calculate = page.getByRole("button", { name: "Calculate payroll" });
  await expect(calculate).toBeVisible();
  await context.clearCookies();
  await calculate.click();
  await expect(page.getByRole("alertdialog")).toContainText("You are not signed in");
});
