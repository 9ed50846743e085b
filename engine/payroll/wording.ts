import { formatDate } from "@/engine/calendar-date";
import { formatRate, formatMoney as money } from "@/engine/money";

export const payWording = {
  percent: (rate: string, base: string, amount: string): string =>
    `${formatRate(rate)} of ${money(base)} = ${money(amount)}`,
  given: (amount: string): string => `Entered as ${money(amount)}`,
  start: (what: string, amount: string): string => `${what}: ${money(amount)}`,
  plus: (what: string, amount: string): string => `Plus ${what}: ${money(amount)}`,
  less: (what: string, amount: string): string => `Less ${what}: ${money(amount)}`,
  "at-least-zero": (): string => "Wages cannot be less than zero",
  "short-pay": (due: string, taken: string): string =>
    `Pay covers only ${money(taken)} of the ${money(due)} due`,

  "contract.rate": (total: string, payments: string, rate: string): string =>
    `Contract of ${money(total)} ÷ ${payments} payments = ${money(rate)}`,
  "contract.balance": (before: string, after: string): string =>
    `The contract's balance goes from ${money(before)} to ${money(after)}`,
  "contract.last-payment": (balance: string): string =>
    `The last payment pays the whole balance of ${money(balance)}`,
  "contract.payoff": (date: string, balance: string): string =>
    `${formatDate(date)} is the payoff date, so the whole balance of ${money(balance)} is paid`,
  "contract.remainder": (balance: string): string =>
    `Only ${money(balance)} is left to pay on the contract`,
  "hourly.regular": (hours: string, rate: string, amount: string): string =>
    `${hours} regular hours × ${money(rate)} = ${money(amount)}`,

  "deduction.fixed": (amount: string): string => `${money(amount)} each paycheck`,
  "deduction.last-payment": (): string => "This is its last payment",
  "deduction.factor": (amount: string, factor: string, total: string): string =>
    `${money(amount)} × a factor of ${factor} = ${money(total)}`,
  "deduction.refund": (): string => "Refunded, which also reverses its effect on taxes",
  "deduction.limit": (limit: string, used: string, left: string): string =>
    `The yearly limit of ${money(limit)}, less ${money(used)} used, leaves ${money(left)}`,
};
