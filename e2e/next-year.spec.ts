import { expect, test } from "@playwright/test";
import { expectAccessible, goTo, importFile, newDemo, signInAs } from "./support/pecan";
import { INES, roster, WADE } from "./support/roster";

test("a clerk goes from the copy to the approved budget", async ({ page }) => {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const link = (name: string) => page.getByRole("main").getByRole("link", { name, exact: true });
  const step = (title: string) => page.getByRole("listitem").filter({ hasText: title });
  const carryOut = async (name: string, fill = async () => {}) => {
    await link(name).click();
    await expect(button("Preview")).toBeEnabled();
    await fill();
    await button("Preview").click();
    await button("Apply these changes").click();
    await link("Back to next year").click();
  };
  await signInAs(page, await newDemo());
  await importFile(page, "staff", roster(INES, WADE));

  await goTo(page, "Next year");
  await expect(step("Copy the staff").first()).toHaveAttribute("aria-current", "step");
  await carryOut("Copy tables");
  await carryOut("Copy staff", () => page.getByLabel("Next year's funding code").fill("8"));
  await expect(step("Extract the budget")).toHaveAttribute("aria-current", "step");
  await carryOut("Extract");

  await link("Compare the years").click();
  await link("Campus").click();
  await expect(page.getByRole("region", { name: "Costs by campus" })).toContainText("001");
  await expectAccessible(page);
  await goTo(page, "Next year");

  await carryOut("Interface", async () => {
    await page.getByLabel("Budget level").selectOption("Approved");
    await page.getByLabel("Round each account to the dollar").check();
  });
  await expect(step("Interface to the budget")).toContainText(/Approved: \$[\d,]+\.00/);
  await expect(step("Interface to the budget").getByRole("img", { name: "Done:" })).toBeVisible();
  await link("Export").click();
  await expect(page.getByRole("row", { name: /199-11-6119-00-001-811000/ })).toContainText(
    "65,000.00",
  );
});
