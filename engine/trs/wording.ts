import { formatRate, formatMoney as money } from "@/engine/money";

export const trsWording = {
  "trs.eligible": (amount: string): string =>
    `Pay that counts for TRS (standard, supplemental and overtime): ${money(amount)}`,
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

  "trs.state-percent": (percent: string): string =>
    `For its state minimum, the job counts as ${percent}% assigned`,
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
    `State minimum of ${money(annual)} ÷ ${payments} payments = ${money(share)}`,
  "trs.minimum-payoff": (share: string, payments: string, amount: string): string =>
    `The payoff covers ${payments} payments: ${money(share)} × ${payments} = ${money(amount)}`,

  "trs.above-minimum": (pay: string, minimum: string, base: string): string =>
    `Pay of ${money(pay)} less the state minimum of ${money(minimum)} leaves ${money(base)}`,
  "trs.above-federal": (pay: string, federal: string, base: string): string =>
    `Federal pay is more than the state minimum, and takes its place: ${money(pay)} less ${money(federal)} leaves ${money(base)}`,
  "trs.up-to-minimum": (minimum: string): string =>
    `Due on pay up to the state minimum of ${money(minimum)}`,
  "trs.and-separate": (amount: string): string =>
    `Also due on ${money(amount)} for duties that have no state minimum`,
  "trs.new-member": (): string =>
    "The district pays the state's share in each month that holds any of a member's first 90 days",
  "trs.surcharge-pay": (amount: string): string =>
    `A retiree's pay that would count for TRS, in jobs that are not exempt: ${money(amount)}`,
  "trs.surcharge-rate": (member: string, state: string): string =>
    `For a retiree, the district pays the member's ${formatRate(member)} and the state's ${formatRate(state)}`,
  "trs.month": (wages: string): string =>
    `Figured on the whole month's TRS wages, including ${money(wages)} from earlier paychecks`,
  "trs.month-less": (charged: string, amount: string): string =>
    `Less ${money(charged)} already paid on those paychecks = ${money(amount)}`,
};
