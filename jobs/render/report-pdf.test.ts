import { getDocumentProxy } from "unpdf";
import { expect, test } from "vitest";
import { renderReportPdf } from "./report-pdf";

const register = {
  district: "Example ISD",
  title: "Earnings register",
  parameters: [{ label: "Pay date", value: "12/18/2026" }],
  runAt: "12/16/2026 9:41 AM",
  caution: "Draft: not posted.",
  columns: [
    { header: "Emp Nbr", type: "text", printWidth: 8 },
    { header: "Campus", type: "text" },
    { header: "Name", type: "text", printWidth: 3 },
    { header: "Net", type: "amount", printWidth: 1 },
  ],
  groups: [],
  summaries: [],
};

/** Each page's pieces of text, as another program reads them. */
async function read(changes) {
  const pdf = await getDocumentProxy(
    new Uint8Array(await renderReportPdf({ ...register, ...changes })),
  );
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    expect(page.view).toEqual([0, 0, 792, 612]);
    const items = (await page.getTextContent()).items.filter((item) => item.str.trim());
    pages.push({ items, text: items.map((item) => item.str).join(" ") });
  }
  return pages;
}

const rows = (first, count, net) =>
  Array.from({ length: count }, (_, at) => [`E${first + at}`, "Unprinted", "Doe", net]);

test("every page stands alone, and every row is printed once under its heading", async () => {
  const pages = await read({
    groups: [
      { heading: "High School", rows: rows(1000, 50, "1000.01") },
      { heading: "Middle School", rows: rows(1050, 40, "-0.25") },
    ],
  });
  expect(pages.length).toBeGreaterThan(2);
  pages.forEach(({ text }, at) => {
    expect(text).toMatch(
      /^Example ISD Earnings register Pay date: 12\/18\/2026 Draft: not posted. Emp Nbr Name Net \w+ School/,
    );
    expect(text).toContain(`Run 12/16/2026 9:41 AM Page ${at + 1} of ${pages.length}`);
  });
  expect(pages[1].text).toContain("High School (continued)");
  const text = pages.map((page) => page.text).join(" ");
  expect(text.match(/E\d{4}/g)).toEqual(rows(1000, 90, "").map(([number]) => number));
  expect(text).toContain("E1049 Doe 1,000.01 Subtotal, High School 50,000.50");
  expect(text).toContain("E1089 Doe -0.25 Subtotal, Middle School -10.00 Grand total 49,990.50");
  expect(text).not.toContain("Unprinted");
});

test("wherever the page breaks, a total stays with a row and clear of the footer", async () => {
  for (let count = 29; count <= 37; count++) {
    const pages = await read({ groups: [{ heading: "All", rows: rows(1000, count, "1.00") }] });
    expect(pages.at(-1).text).toContain(`Doe 1.00 Subtotal, All ${count}.00 Grand total`);
    for (const { items } of pages) {
      expect(Math.min(...items.slice(0, -2).map((item) => item.transform[5]))).toBeGreaterThan(50);
    }
  }
});

test("accents print, in one report after another, and other scripts are spelled out", async () => {
  for (const [name, printed] of [
    ["Mun\u0303oz Nguyễn", "Muñoz Nguyễn"],
    ["Anne\nconstructor", "Anne constructor"],
    ["王", "Wang"],
  ]) {
    const [page] = await read({ groups: [{ rows: [["E1", "", name, ""]] }] });
    expect(page.text).toContain(`E1 ${printed} Grand total 0.00`);
  }
});

test("long words end in an ellipsis, and a long amount is whole within its column", async () => {
  const row = ["E1", "", "Villarreal".repeat(20), "-123456789012.34"];
  const [{ items }] = await read({ groups: [{ rows: [row] }] });
  const name = items.find((item) => item.str.startsWith("Villarreal"));
  const amount = items.find((item) => item.str === "-123,456,789,012.34");
  expect(name.str).toMatch(/…$/);
  expect(name.transform[4] + name.width).toBeLessThan(amount.transform[4]);
  expect(amount.transform[4] + amount.width).toBeLessThan(792 - 36);
});

test("figures are tabular", async () => {
  const [{ items }] = await read({
    groups: [{ rows: [...rows(1, 1, "111.11"), ...rows(2, 1, "408.00")] }],
  });
  const widthOf = (text) => items.find((item) => item.str === text).width;
  expect(widthOf("111.11")).toBeCloseTo(widthOf("408.00"));
});

test("summaries follow the rows, and a long one runs on to the next page", async () => {
  const summary = (title, length) => ({
    title,
    figures: Array.from({ length }, (_, at) => ({ label: `${title}${at}`, amount: "1234.5" })),
  });
  const pages = await read({
    summaries: [summary("A", 2), summary("B", 50), summary("C", 1), summary("D", 1)],
  });
  expect(pages[1].text).toContain("B (continued)");
  expect(pages[1].text).not.toContain("A (continued)");
  expect(pages.flatMap((page) => page.text.match(/[A-D]\d+ 1,234\.50/g))).toHaveLength(54);
});

test("a report with no rows says so on one page", async () => {
  const pages = await read({ groups: [{ heading: "High School", rows: [] }] });
  expect(pages).toHaveLength(1);
  expect(pages[0].text).toMatch(/Net Nothing matches this report's parameters\. Run/);
});

test("a total is labelled even when the first column is an amount", async () => {
  const [page] = await read({ columns: register.columns.slice(3), groups: [{ rows: [["5"]] }] });
  expect(page.text).toContain("5.00 Grand total 5.00");
});
