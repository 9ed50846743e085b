import { expect, type Page } from "@playwright/test";

/** Types in, or chooses, the fields with these labels. */
export async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) {
    const control = page.getByLabel(label, { exact: true });
    if (await control.evaluate(({ tagName }) => tagName === "SELECT")) {
      await control.selectOption({ label: value });
    } else await control.fill(value);
  }
}

/** Adds a row to a grid, and pastes these cells into it as from a spreadsheet. */
export async function pasteRows(page: Page, noun: string, rows: string[][]) {
  await page.getByRole("button", { name: `Add ${noun}`, exact: true }).click();
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      const init = { clipboardData, bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", init));
    },
    rows.map((row) => `${row.join("\t")}\r\n`).join(""),
  );
}

export async function save(page: Page) {
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("status").filter({ hasText: /saved/i })).toHaveText("Saved.");
}
