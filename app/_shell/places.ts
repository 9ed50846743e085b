import { isNextYear } from "@/engine/frequency";
import type { AccountView } from "@/server/admin/view-account";
import type { Permission } from "@/server/platform/access/roles";
import { FILING_KINDS } from "@/server/reporting/kinds";
import { REPORTS } from "@/server/reports/catalog";
import { TABLES } from "@/server/tables/catalog";
import { hrefOf } from "@/server/tools/planner";
import { PLANNERS } from "@/server/tools/planners";
import { actualHours } from "@/server/transmittals/hours/actual-hours";
import { createHours } from "@/server/transmittals/hours/create-hours";
import { KIND_TABLES } from "@/server/transmittals/kinds/tables";

export interface Place {
  href: string;
  name: string;
  icon:
    | "home"
    | "pay"
    | "payroll"
    | "adjustments"
    | "finance"
    | "transmittals"
    | "staff"
    | "leave"
    | "positions"
    | "imports"
    | "mass-updates"
    | "history"
    | "reporting"
    | "reports"
    | "nextYear"
    | "requests"
    | "mail"
    | "tables"
    | "users"
    | "audit";
  section?: string;
  /** What else people call it, ASCENDER's program numbers among them. */
  aliases: readonly string[];
}

const PLACES: (Place & { permission: Permission })[] = [
  { href: "/", name: "Home", icon: "home", permission: "self", aliases: ["dashboard"] },
  {
    href: "/payroll",
    name: "Payroll",
    icon: "payroll",
    permission: "payroll.view",
    aliases: ["Run Payroll", "bank file"],
  },
  {
    href: "/transmittals",
    name: "Transmittals",
    icon: "transmittals",
    permission: "pay.view",
    aliases: [
      "Hours/Pay Transmittals",
      "HRS3300",
      "timekeeping",
      "Merge Payroll Transaction Files",
    ],
  },
  {
    href: "/staff",
    name: "Staff",
    icon: "staff",
    permission: "staff.view",
    aliases: [
      "Staff Job/Pay Data",
      "HRS3100",
      "HRS7200",
      "Staff Demo",
      "Employment Info",
      "employees",
      "directory",
    ],
  },
  {
    href: "/leave",
    name: "Leave",
    icon: "leave",
    permission: "pay.view",
    aliases: ["Leave Account Transaction", "HRS3200", "absences", "Employee Substitute"],
  },
  {
    href: "/requests",
    name: "Requests",
    icon: "requests",
    permission: "tables.view",
    aliases: ["approvals", "self-service"],
  },
  {
    href: "/adjustments",
    name: "Adjustments",
    icon: "adjustments",
    permission: "pay.view",
    aliases: [
      "Check Void",
      "Check Issue",
      "HRS5200",
      "Payroll Adjustments",
      "retroactive raise",
      "bank returns",
    ],
  },
  {
    href: "/finance",
    name: "Finance",
    icon: "finance",
    permission: "payroll.view",
    aliases: [
      "liabilities",
      "Deduction Checks",
      "Transfer Transaction Processing",
      "tax deposit",
      "Create General Journal",
      "vendor bill",
    ],
  },
  {
    href: "/reporting",
    name: "Reporting",
    icon: "reporting",
    permission: "staff.view",
    aliases: ["filings", "deadlines"],
  },
  { href: "/reports", name: "Reports", icon: "reports", permission: "reports.view", aliases: [] },
  {
    href: "/next-year",
    name: "Next year",
    icon: "nextYear",
    permission: "payroll.view",
    aliases: ["budget", "rollover", "NYR", "EOY accruals"],
  },
  {
    href: "/positions",
    name: "Positions",
    icon: "positions",
    permission: "pay.view",
    aliases: ["Position Management", "PMIS", "vacancies", "Import Position Records"],
  },
  {
    href: "/tools/imports",
    name: "Imports",
    icon: "imports",
    section: "Tools",
    permission: "changes.make",
    aliases: ["roster", "deductions", "opening balances", "upload"],
  },
  {
    href: "/tools/mass-updates",
    name: "Mass updates",
    icon: "mass-updates",
    section: "Tools",
    permission: "changes.make",
    aliases: ["HRS3400", "bulk"],
  },
  {
    href: "/tools/changes",
    name: "Change history",
    icon: "history",
    section: "Tools",
    permission: "changes.view",
    aliases: ["undo"],
  },
  {
    href: "/tables",
    name: "Tables",
    icon: "tables",
    section: "Set-up",
    permission: "tables.view",
    aliases: ["codes", "settings"],
  },
  {
    href: "/admin/users",
    name: "Users",
    icon: "users",
    section: "Admin",
    permission: "users.manage",
    aliases: ["roles", "passwords", "invite"],
  },
  {
    href: "/admin/mail",
    name: "Outbox",
    icon: "mail",
    section: "Admin",
    permission: "mail.view",
    aliases: ["e-mail"],
  },
  {
    href: "/admin/audit",
    name: "Audit trail",
    icon: "audit",
    section: "Admin",
    permission: "audit.view",
    aliases: ["log"],
  },
];

const REPORT_PLACES = [
  ...REPORTS,
  {
    name: "payroll",
    title: "A payroll's reports",
    aliases: ["Calculation Reports", "one PDF"],
    permission: "payroll.view" as const,
  },
  {
    name: "build",
    title: "Build a report",
    aliases: ["User Created Reports"],
    permission: "staff.view" as const,
  },
].map(({ name, title, aliases = [], permission }): (typeof PLACES)[number] => ({
  href: `/reports/${name}`,
  name: title,
  icon: "reports",
  aliases,
  permission,
}));

const MY_PAY: Place = {
  href: "/portal",
  name: "My pay",
  icon: "pay",
  aliases: ["earnings", "paycheck", "EmployeePortal"],
};

/** The pages that this user may open. Someone with no office role has only their own pay. */
export function placesFor({ permissions, isEmployee, frequencies }: AccountView): Place[] {
  const hasNextYear = frequencies.some(({ frequency }) => isNextYear(frequency));
  const office: Place[] = PLACES.filter(
    ({ permission, href }) =>
      permissions.includes(permission) && (hasNextYear || href !== "/next-year"),
  );
  if (office.length === 1) return [MY_PAY];
  return isEmployee ? office.toSpliced(1, 0, MY_PAY) : office;
}

/** What Ctrl+K finds: the sidebar's pages, and those that are a step beyond it. */
export function findablePlaces(me: AccountView): Place[] {
  const hire: Place = {
    href: "/staff/new",
    name: "Hire",
    icon: "staff",
    aliases: ["new employee"],
  };
  const serviceRecords: Place = {
    href: "/staff/service-records",
    name: "Extract service records",
    icon: "staff",
    aliases: ["Extract Teacher Service Record", "HRS7500", "FIN-115"],
  };
  const prenotes: Place = {
    href: "/payroll/prenotes",
    name: "Prenotes",
    icon: "payroll",
    aliases: ["Create EFT File", "prenote file", "pre-note"],
  };
  const positivePay: Place = {
    href: "/payroll/positive-pay",
    name: "Positive pay",
    icon: "payroll",
    aliases: ["Positive Pay Export", "check issue file"],
  };
  const tables = TABLES.filter(({ view }) => me.permissions.includes(view)).map(
    ({ name, title, aliases = [] }): Place => ({
      href: `/tables/${name}`,
      name: title,
      icon: "tables",
      aliases,
    }),
  );
  const transmittals = [createHours, ...KIND_TABLES, actualHours].map(
    ({ name, title, aliases = [] }): Place => ({
      href: `/transmittals?tab=${name}`,
      name: title,
      icon: "transmittals",
      aliases,
    }),
  );
  return [
    ...placesFor(me),
    ...(me.permissions.includes("pay.view") ? transmittals : []),
    ...(me.permissions.includes("staff.edit") ? [hire] : []),
    ...(me.permissions.includes("changes.make") ? [serviceRecords] : []),
    ...(me.permissions.includes("payroll.post") ? [prenotes, positivePay] : []),
    ...tables,
    ...(me.permissions.includes("changes.make") ? PLANNERS : []).map(
      (planner): Place => ({
        href: hrefOf(planner),
        name: planner.title,
        icon: "history",
        aliases: planner.aliases ?? [],
      }),
    ),
    ...FILING_KINDS.filter(({ view }) => me.permissions.includes(view)).map(
      ({ name, title, aliases }): Place => ({
        href: `/reporting/${name}`,
        name: title,
        icon: "reporting",
        aliases,
      }),
    ),

    ...REPORT_PLACES.filter(({ permission }) => me.permissions.includes(permission)),
  ];
}
