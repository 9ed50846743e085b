import { formatMoney as money } from "@/engine/money";

export const trsWording = {
  "trs.eligible": (amount: string): string =>
    `Standard, supplemental and overtime pay: ${money(amount)}`,
  "trs.salary-cap": (cap: string, before: string, left: string): string =>
    `The salary cap of ${money(cap)}, less ${money(before)} so far this TRS year, leaves ${money(left)}`,
  "trs.federal-pay": (amount: string): string =>
    `TRS wages paid from federal funds or private grants: ${money(amount)}`,
  "trs.minimum-pay": (amount: string): string =>
    `TRS wages that are compared with the state minimum: ${money(amount)}`,
  "trs.minimum-federal-pay": (amount: string): string =>
    `The federal part of the wages compared with the state minimum: ${money(amount)}`,
  "trs.separate-pay": (amount: string): string =>
    `TRS wages for duties that have no state minimum: ${money(amount)}`,

  "trs.schedule": (
    stateStep: string,
    salary: string,
    scheduleDays: string,
    days: string,
    percent: string,
    annual: string,
  ): string =>
    `State step ${stateStep}: ${money(salary)} ÷ ${scheduleDays} days × ${days} days × ${percent}% assigned = ${money(annual)} a year`,
  "trs.minimum-share": (annual: string, payments: string, share: string): string =>
    `${money(annual)} ÷ ${payments} payments = ${money(share)}`,

  "trs.above-minimum": (pay: string, minimum: string, base: string): string =>
    `Pay of ${money(pay)} less the state minimum of ${money(minimum)} = ${money(base)}`,
  "trs.above-federal": (pay: string, federal: string, base: string): string =>
    `Pay of ${money(pay)} less its federal part of ${money(federal)}, which covers the state minimum = ${money(base)}`,
  "trs.up-to-minimum": (minimum: string): string =>
    `Due on pay up to the state minimum of ${money(minimum)}`,
  "trs.and-separate": (amount: string): string =>
    `Also due on ${money(amount)} for duties that have no state minimum`,
  "trs.new-member": (): string =>
    "The district pays the state's share for a member's first 90 days",
  "trs.month": (wages: string): string =>
    `TRS figures by the month, in which ${money(wages)} was already paid`,
  "trs.month-less": (charged: string, amount: string): string =>
    `Less ${money(charged)} from the month's earlier paychecks = ${money(amount)}`,
};
