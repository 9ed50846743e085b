import { formatDate, yearOf } from "@/engine/calendar-date";
import { bankFileSettingProblems } from "@/engine/finance/nacha/settings";
import { formatFrequency, isNextYear } from "@/engine/frequency";
import { trsYearOf } from "@/engine/school-year";
import { LAW_TABLES } from "@/server/law/tables";
import { viewLaw } from "@/server/law/view-law";
import { upcomingPayDates } from "@/server/payroll/views/pay-date-listing";
import { can } from "@/server/platform/access/actor";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { bankFileSettings } from "@/server/tables/bank-file-options";
import { loadOptions, type Options } from "@/server/tables/options";
import type { Checklist, ChecklistStep, StepLink } from "./checklist";
import { checklistOf, tableLinks } from "./checklist";

/** What leads a real district to its first payroll, as far as the caller's frequencies show. */
export async function viewChecklist(scope: Scope): Promise<Checklist | null> {
  const where = { kind: "regular", status: "posted" } as const;
  if (scope.district.isDemo) return null;
  if (await withAllFrequencies(scope, ({ db }) => db.payRun.findFirst({ where }))) return null;

  const options = await loadOptions(scope);
  const steps = [
    agencyStep(options),
    ...(await codeSteps(scope)),
    await bankStep(scope, options),
    await payDateStep(scope),
    await lawStep(scope),
    ...(await peopleSteps(scope)),
    await payrollStep(scope),
  ];
  return checklistOf(scope, steps);
}

const list = new Intl.ListFormat("en-US");

function importing(label: string): StepLink {
  return { href: "/tools/imports", label, permission: "changes.make" };
}

/** The filter for the rows of the caller's frequencies of this year. */
function thisYears({ actor }: Scope): { where: { frequency: { in: string[] } } } {
  return { where: { frequency: { in: actor.frequencies.filter((one) => !isNextYear(one)) } } };
}

function counted(count: number, advice: string): Pick<ChecklistStep, "done" | "note"> {
  return {
    done: count > 0,
    note: count > 0 ? `${count.toLocaleString("en-US")} entered.` : advice,
  };
}

function agencyStep({ federalEin, trsDistrictId, twcAccount }: Options): ChecklistStep {
  const numbers = {
    "federal EIN": federalEin,
    "TRS district ID": trsDistrictId,
    "TWC account": twcAccount,
  };
  const missing = Object.entries(numbers).flatMap(([name, number]) => (number ? [] : name));
  const done = missing.length === 0;
  return {
    title: "Options and agency numbers",
    done,
    note: done ? "Entered." : `Look over the options, and enter the ${list.format(missing)}.`,
    links: tableLinks("hr-options"),
  };
}

async function codeSteps(scope: Scope): Promise<ChecklistStep[]> {
  const { db } = scope;
  const own = thisYears(scope);
  const salaries =
    (await db.annualSalary.count(own)) +
    (await db.payRate.count(own)) +
    (await db.midpointRange.count(own));
  const orImported = "Importing staff adds those that the roster names.";
  return [
    {
      title: "Campuses",
      ...counted(await db.campus.count(), `Where people work. ${orImported}`),
      links: tableLinks("campuses"),
    },
    {
      title: "Chart of accounts",
      ...counted(await db.account.count(), `What pay is charged to. ${orImported}`),
      links: tableLinks("accounts"),
    },
    {
      title: "Job codes",
      ...counted(await db.jobCode.count(), `The district's jobs. ${orImported}`),
      links: tableLinks("job-codes"),
    },
    {
      title: "Salary tables",
      optional: true,
      ...counted(salaries, "They work out pay from a grade and step. Without them, type it."),
      links: tableLinks("annual-salaries", "pay-rates", "midpoint-ranges"),
    },
    {
      title: "Workday calendars",
      optional: true,
      ...counted(await db.workCalendar.count(own), "They give a job its dates and days employed."),
      links: tableLinks("workday-calendars"),
    },
    {
      title: "Deduction codes",
      optional: true,
      ...counted(await db.deductionCode.count(), "Insurance, savings and dues. Taxes need none."),
      links: tableLinks("deduction-codes"),
    },
  ];
}

async function bankStep(scope: Scope, { paymentMethod }: Options): Promise<ChecklistStep> {
  const title = "Banks and direct deposit";
  if (paymentMethod === "checks") {
    const note = "Not needed, as everyone is paid by check.";
    return { title, done: true, note, links: tableLinks("hr-options") };
  }
  const hasSettings =
    paymentMethod === "bankLists" ||
    bankFileSettingProblems(await bankFileSettings(scope)).length === 0;
  const missing = [
    ...((await scope.db.bank.count()) > 0 ? [] : ["the banks"]),
    ...(hasSettings ? [] : ["the EFT settings"]),
  ];
  const done = missing.length === 0;
  const advice = `Enter ${list.format(missing)}, or choose to pay by check only in the options.`;
  return { title, done, note: done ? "Entered." : advice, links: tableLinks("banks", "eft") };
}

async function payDateStep(scope: Scope): Promise<ChecklistStep> {
  const { where } = thisYears(scope);
  const dated = (await upcomingPayDates(scope)).map(({ frequency }) => frequency).sort();
  const staffed = await scope.db.payRecord.groupBy({
    by: ["frequency"],
    where: { ...where, active: true },
    orderBy: { frequency: "asc" },
  });
  const lacking = staffed.map(({ frequency }) => frequency).filter((one) => !dated.includes(one));
  const named = (frequencies: string[]) => list.format(frequencies.map(formatFrequency));
  const done = dated.length > 0 && lacking.length === 0;
  const which = lacking.length > 0 ? named(lacking) : "each frequency that the district pays";
  const advice = `Generate a year for ${which}. The top bar chooses the frequency.`;
  const note = done ? `Entered for ${named(dated)}.` : advice;
  return { title: "Pay dates", done, note, links: tableLinks("pay-dates") };
}

async function lawStep(scope: Scope): Promise<ChecklistStep> {
  const open: string[] = [];
  const [first] = await upcomingPayDates(scope);
  for (const { name, topics } of LAW_TABLES) {
    const year =
      first &&
      (topics[0].period === "schoolYear" ? trsYearOf(first.trsMonth) : yearOf(first.payDate));
    const { topics: standing } = await viewLaw(scope, { table: name, ...(year && { year }) });
    if (standing.length === 0 || standing.some(({ status }) => status !== "final")) open.push(name);
  }
  const done = open.length === 0;
  const note = done
    ? "The first payroll's figures are all final or confirmed."
    : "Some of the first payroll's figures are provisional or missing. Payrolls warn until they are confirmed.";
  return { title: "Tax and TRS figures", optional: true, done, note, links: tableLinks(...open) };
}

async function peopleSteps(scope: Scope): Promise<ChecklistStep[]> {
  const { db } = scope;
  const { where } = thisYears(scope);
  const staff = await db.employee.count({
    where: { payRecords: { some: { ...where, active: true } } },
  });
  // An opening balance that was undone is still in the ledger, beside its negation.
  const opening = { ...where, run: { kind: "opening" } } as const;
  const undone = await db.paycheck.count({ where: { ...opening, reversesId: { not: null } } });
  const hasBalances = (await db.paycheck.count({ where: opening })) > 2 * undone;
  const hasColleagues = (await db.user.count({ where: { disabled: false } })) > 1;
  const { requiresApproval } = scope.district;
  const invitation = requiresApproval
    ? "Invite colleagues. A second person approves each payroll, unless you turn that off."
    : "Invite colleagues, each with roles and frequencies.";
  return [
    {
      title: "Staff",
      ...counted(staff, "Hire people one at a time, or import the roster and its deductions."),
      links: [
        { href: "/staff/new", label: "Hire", permission: "staff.edit" },
        importing("Import staff"),
      ],
    },
    {
      title: "Opening balances",
      optional: true,
      done: hasBalances,
      note: hasBalances
        ? "Imported."
        : "If another system paid anyone this year, import that pay, so that yearly limits hold.",
      links: [importing("Import balances")],
    },
    {
      title: "The office",
      optional: !requiresApproval,
      done: hasColleagues,
      note: hasColleagues ? "Invited." : invitation,
      links: [{ href: "/admin/users", label: "Invite users", permission: "users.manage" }],
    },
  ];
}

async function payrollStep(scope: Scope): Promise<ChecklistStep> {
  const step = { title: "First payroll", done: false };
  const [first] = await upcomingPayDates(scope);
  if (!first) return { ...step, note: "It needs a pay date and staff.", links: [] };
  const { id, payDate, frequency, status } = first;
  const which = `${formatDate(payDate)}, ${formatFrequency(frequency)}`;
  const hasDraft = status === "draft" && can(scope, "payroll.view");
  return {
    ...step,
    note: hasDraft
      ? `${which}, has a draft to review and post.`
      : `Calculate, review and post ${which}.`,
    links: [{ href: `/payroll/${id}`, label: "Open the payroll", permission: "payroll.post" }],
  };
}
