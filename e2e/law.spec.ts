import { expect, test } from "@playwright/test";
import { confirm, downloaded, expectAccessible, newDemo, origin, signInAs } from "./support/pecan";

test("a clerk overrides the law, confirms it, restores it and starts a new year", async ({
  page,
}) => {
  const slug = await newDemo();
  await signInAs(page, slug);
  await page.goto(`${origin(slug)}/tables/fica-tax?year=2026`);
  const sources = page.getByRole("list", { name: "Sources" });
  const employerRate = page.getByLabel("Employer rate");
  await expect(sources).toContainText("Final");
  await expect(page.getByRole("button", { name: "Start 2028 from 2027" })).toBeEnabled();

  await employerRate.fill("7");
  await employerRate.blur();
  await expect(page.getByLabel("Employer maximum tax")).toHaveValue("12,915.00");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(sources).toContainText("Provisional");
  await expect(sources).toContainText("Pecan now ships final figures that differ");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Confirm" }).click();
  await confirm(page, "Confirm");
  await expect(sources).toContainText(/Confirmed by .+ on \d\d\/\d\d\/\d{4}/);
  const file = await downloaded(page.getByRole("link", { name: "Export" }));
  expect(file.toString()).toContain('"184,500.00",6.2%,7%');

  await page.getByRole("button", { name: "Restore Pecan's figures" }).click();
  await confirm(page, "Restore");
  await expect(employerRate).toHaveValue("6.2%");
  await expect(sources).toContainText("Final");

  await page.goto(`${origin(slug)}/tables/state-minimum?year=2028`);
  await expect(page.getByText("There are no figures for 2027-28")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Start 2027-28 from 2026-27" }).click();
  await confirm(page, "Start 2027-28");
  await expect(sources).toContainText("the figures of 2026-27, carried forward");
  await expectAccessible(page);

  await page.getByLabel("Import").setInputFiles({
    name: "steps.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Step,Salary\n0,37400\n"),
  });
  await page.getByRole("button", { name: "Apply these changes" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeVisible();
  await page.goto(`${origin(slug)}/tables/state-minimum?year=2028&view=print`);
  await expect(sources).toContainText("the district's own entries");
  await expect(page.getByRole("row", { name: "0 37,400.00 200.000" })).toBeVisible();
  await expectAccessible(page);
});
