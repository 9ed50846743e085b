import { expect, test } from "vitest";
import { decimal, rulesOf } from "@/test/engine/amounts";
import { splitNetPay } from "./payments";

const fixed = (lastDigits, amount) => ({ lastDigits, amount: decimal(amount), prenote: false });
const rest = (lastDigits) => ({ lastDigits, amount: null, prenote: false });
const prenote = (account) => ({ ...account, prenote: true });
const from = (firstDepositDate, account) => ({ ...account, firstDepositDate });
const PAY_DATE = "2026-12-18";

test.each([
  ["no account", [], ["check 2345.87"], []],
  ["one account", [rest("1111")], ["1111 2345.87"], []],
  [
    "a fixed amount listed last",
    [rest("1111"), fixed("2222", 300)],
    ["2222 300.00", "1111 2045.87"],
    [],
  ],
  [
    "a fixed amount that takes it all",
    [fixed("2222", "2345.87"), rest("1111")],
    ["2222 2345.87"],
    [],
  ],
  [
    "a fixed amount that is too large",
    [fixed("2222", 2000), fixed("3333", 400), fixed("4444", 45), rest("1111")],
    ["2222 2000.00", "4444 45.00", "1111 300.87"],
    ["warning.deposit-skipped"],
  ],
  ["only fixed amounts", [fixed("2222", 300)], ["2222 300.00", "check 2045.87"], []],
  [
    "a fixed account in prenote",
    [prenote(fixed("2222", 300)), rest("1111")],
    ["1111 2345.87"],
    ["warning.prenote"],
  ],
  [
    "the main account in prenote",
    [fixed("2222", 300), prenote(rest("1111"))],
    ["2222 300.00", "check 2045.87"],
    ["warning.prenote"],
  ],
  [
    "a fixed account whose prenote is too recent",
    [from("2026-12-21", fixed("2222", 300)), rest("1111")],
    ["1111 2345.87"],
    ["warning.prenote-too-recent"],
  ],
  [
    "a main account whose prenote is too recent",
    [fixed("2222", 300), from("2026-12-21", rest("1111"))],
    ["2222 300.00", "check 2045.87"],
    ["warning.prenote-too-recent"],
  ],
  ["a wait that ends on the pay date", [from(PAY_DATE, rest("1111"))], ["1111 2345.87"], []],
  [
    "an account marked again after its prenote",
    [prenote(from("2026-12-01", rest("1111")))],
    ["check 2345.87"],
    ["warning.prenote"],
  ],
])("net pay of 2,345.87 with %s", (_, accounts, expected, warned) => {
  const { payments, warnings } = splitNetPay(decimal("2345.87"), accounts, PAY_DATE);
  expect(
    payments.map(({ account, amount }) => `${account?.lastDigits ?? "check"} ${amount.toFixed(2)}`),
  ).toEqual(expected);
  expect(rulesOf(warnings)).toEqual(warned);
});

test("net pay of zero makes no deposit and no check", () => {
  expect(splitNetPay(decimal(0), [rest("1111")], PAY_DATE).payments).toEqual([]);
  expect(splitNetPay(decimal(0), [], PAY_DATE).payments).toEqual([]);
});
