import type { AccountView } from "@/server/admin/view-account";
import type { Permission } from "@/server/platform/access/roles";

export interface Place {
  href: string;
  name: string;
  icon:
    | "home"
    | "pay"
    | "payroll"
    | "staff"
    | "imports"
    | "history"
    | "settings"
    | "users"
    | "audit";
  section?: string;
  /** What else people call it, ASCENDER's program numbers among them. */
  aliases: string[];
}

const PLACES: (Place & { permission: Permission })[] = [
  { href: "/", name: "Home", icon: "home", permission: "self", aliases: ["dashboard"] },
  {
    href: "/payroll",
    name: "Payroll",
    icon: "payroll",
    permission: "payroll.view",
    aliases: [
      "Run Payroll",
      "HRS2200",
      "Pay Dates",
      "HRS2800",
      "earnings register",
      "bank file",
      "journal",
    ],
  },
  {
    href: "/staff",
    name: "Staff",
    icon: "staff",
    permission: "staff.view",
    aliases: ["Staff Job/Pay Data", "HRS3100", "employees", "directory"],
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
    href: "/tools/changes",
    name: "Change history",
    icon: "history",
    section: "Tools",
    permission: "changes.view",
    aliases: ["undo"],
  },
  {
    href: "/tables/settings",
    name: "Settings",
    icon: "settings",
    section: "Tables",
    permission: "tables.edit",
    aliases: [
      "District HR Options",
      "HRS2000",
      "Bank Codes",
      "EFT",
      "HRS2600",
      "Annuity Rates",
      "HRS2400",
      "Fund to Grant",
    ],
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
    href: "/admin/audit",
    name: "Audit trail",
    icon: "audit",
    section: "Admin",
    permission: "audit.view",
    aliases: ["log"],
  },
];

const MY_PAY: Place = {
  href: "/my-pay",
  name: "My pay",
  icon: "pay",
  aliases: ["earnings", "paycheck"],
};

/** The pages that this user may open. Someone with no office role has only their own pay. */
export function placesFor({ permissions, isEmployee }: AccountView): Place[] {
  const office: Place[] = PLACES.filter(({ permission }) => permissions.includes(permission));
  if (office.length === 1) return [MY_PAY];
  return isEmployee ? office.toSpliced(1, 0, MY_PAY) : office;
}
