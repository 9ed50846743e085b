import { formatDate } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import {
  type Coded,
  FICA_COVERAGES,
  FILING_STATUSES,
  formatCoded,
  PAY_TYPES,
  SEXES,
  TRS_POSITIONS,
  TRS_STATUSES,
} from "@/engine/staff/codes";
import {
  EMPLOYEE_STATUSES,
  EMPLOYMENT_TYPES,
  FSP_CODES,
  GENERATIONS,
  HEALTH_INSURANCE_CODES,
  RETIREE_EMPLOYMENT_TYPES,
  RETIREE_EXCEPTIONS,
} from "@/engine/staff/employment-codes";
import { ROLE_NAMES, type Role } from "@/server/platform/access/roles";
import { masked } from "@/server/platform/audit/trail";
import type { AnyRow } from "@/server/platform/database/rows";
import type { Batch, Change, Operation } from "./change";

export interface DescribedChange {
  label: string;
  operation: Operation;
  /** Every field that is not blank or "No" of an added or removed row, and the differing ones of a changed row. */
  fields: { name: string; before: string; after: string }[];
}

/** The label says whose row it is, so these would only repeat it. */
const UNSHOWN = new Set(["id", "employeeId", "jobId", "positionId"]);

/** Pecan's own workings, which a report or a note puts into words. */
const WORKINGS = new Set(["asCopied", "copiedFor", "costs", "interfaced"]);

const CODED: Record<string, Record<string, Coded>> = {
  employmentType: EMPLOYMENT_TYPES,
  fspCode: FSP_CODES,
  generation: GENERATIONS,
  healthInsurance: HEALTH_INSURANCE_CODES,
  retireeEmploymentType: RETIREE_EMPLOYMENT_TYPES,
  retireeException: RETIREE_EXCEPTIONS,
  status: EMPLOYEE_STATUSES,
  fica: FICA_COVERAGES,
  filingStatus: FILING_STATUSES,
  payType: PAY_TYPES,
  sex: SEXES,
  trsPosition: TRS_POSITIONS,
  trsStatus: TRS_STATUSES,
};

/** Their values are names such as `regularHours`. */
const IN_WORDS = new Set(["kind", "nonTrsKind", "adjustedItem", "rangePoint"]);

export function describeChange(change: Change, { operation, names }: Batch): DescribedChange {
  return { label: change.label, operation, fields: fieldsChanged(change, names) };
}

export function fieldsChanged(
  change: Pick<Change, "before" | "after">,
  names: Batch["names"],
): DescribedChange["fields"] {
  const before = flattened(change.before ? masked(change.before) : {});
  const after = flattened(change.after ? masked(change.after, change.before) : {});
  return Object.keys({ ...before, ...after })
    .filter((column) => !UNSHOWN.has(column) && !WORKINGS.has(column))
    .filter((column) => (change.before && change.after) || (after[column] ?? before[column]))
    .map((column) => ({
      name: inWords(column),
      before: shown(column, before[column], names),
      after: shown(column, after[column], names),
    }))
    .filter((field) => field.before !== field.after);
}

/** A list of labelled amounts, such as an opening balance's lines, shows as a field each. */
function flattened(row: AnyRow): AnyRow {
  return Object.fromEntries(
    Object.entries(row).flatMap(([column, value]) =>
      Array.isArray(value) && value[0]?.label
        ? value.map(({ label, amount }) => [label, amount])
        : [[column, value]],
    ),
  );
}

function shown(column: string, value: unknown, names: Record<string, string>): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (column === "roles" && Array.isArray(value))
    return value.map((role: Role) => ROLE_NAMES[role]).join(", ");
  const text = Array.isArray(value) ? value.join(", ") : String(value);
  const coded = CODED[column]?.[text];
  if (coded) return formatCoded(coded);
  if (IN_WORDS.has(column)) return inWords(text);
  if (column === "percent") return `${Number(Number(text).toFixed(5))}%`;
  if (column === "frequency") return formatFrequency(text);
  if (Object.hasOwn(names, text)) return names[text] ?? text;
  return /^\d{4}-\d\d-\d\d$/.test(text) ? formatDate(text) : text;
}

/** `trsBeginDate` as `TRS begin date`. */
export function inWords(column: string): string {
  if (!/^[a-z]\w*$/.test(column)) return column;
  if (column === "uniqueId") return "Unique ID";
  const words = column
    .replace(/Id$/, "")
    .replace(/[A-Z]|\d{3}/g, (start) => ` ${start.toLowerCase()}`)
    .replace(/\b(trs|ssn|fica|ers|fsp|tea|twc|ein|tsds|eeoc)\b/, (initials) =>
      initials.toUpperCase(),
    )
    .replace(/^w4/, "W-4");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
