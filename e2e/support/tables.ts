import type { Page } from "@playwright/test";

/** Presses Save, and waits for the editor to say this. */
export async function save(page: Page, hasText = /^Saved\.$/) {
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByRole("status").filter({ hasText }).waitFor();
}
