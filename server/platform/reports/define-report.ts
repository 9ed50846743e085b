import { demand } from "@/server/platform/access/actor";
import type { Permission } from "@/server/platform/access/roles";
import type { Scope } from "@/server/platform/database/scope";
import { formatMoment } from "@/server/platform/districts/clock";
import { option } from "@/server/platform/layouts/fields/choices";
import { type Column, type Group, tabulate } from "./columns";
import {
  type ParametersOf,
  parameter,
  type Settings,
  settle,
  textOf,
  type Values,
} from "./parameters";
import type { Report } from "./report";

/** The sections of the list of reports, in their order. */
export const REPORT_GROUPS = {
  payroll: "Payroll",
  transmittals: "Transmittals",
  leave: "Leave",
  finance: "Finance",
  trs: "TRS and state",
  tax: "Taxes",
  staff: "Staff",
  nextYear: "Next year",
} as const;

export interface ReportListing {
  /** In addresses, file names and the command line, so it never changes. Such as `check-register`. */
  name: string;
  title: string;
  /** One sentence on what it shows. */
  about: string;
  /** Other names to find it by, such as ASCENDER's program number. */
  aliases?: string[];
  group: keyof typeof REPORT_GROUPS;
  permission: Permission;
}

/** What a report found. Its `parameters` are printed after those that were chosen. */
export interface Found<Item>
  extends Partial<
    Pick<Report, "summaries" | "parameters" | "caution" | "hasGrandTotal" | "whenEmpty" | "parts">
  > {
  groups: Group<Item>[];
  /** In place of the declared columns, where they depend on the data or on a parameter. */
  columns?: Column<Item>[];
}

/** `Given` is what a kind of report adds to its own parameters, such as a payroll's run. */
export interface Declaration<Own, Sort extends string, Item, Given = unknown>
  extends ReportListing {
  /** By key, which never changes. One whose key is `frequency` needs the user's grant of it. */
  parameters?: ParametersOf<Own>;
  /** Labels by name. The first is the default. */
  sorts?: Record<Sort, string>;
  columns: Column<Item>[];
  build(scope: Scope, chosen: Own & Given & { sort: Sort }): Promise<Found<Item>>;
}

export interface ReportDefinition extends ReportListing {
  /** With the sort order last, under the key `sort`. */
  parameters: ParametersOf<Values>;
  /** Whether it is among one payroll's reports, which take `frequency` and `payDate`. */
  isOfPayroll: boolean;
  /** Checks the user's permission and frequency, reads the settings, and finds the rows. */
  run(scope: Scope, settings: Settings): Promise<Report>;
}

export function defineReport<Own extends Values, Sort extends string, Item>(
  declaration: Declaration<Own, Sort, Item>,
): ReportDefinition {
  const { parameters: own, sorts, columns, ...listing } = declaration;
  // Each value is read by its own parameter's field, which the checker cannot follow.
  const { build }: { build(scope: Scope, chosen: Values): Promise<Found<Item>> } = declaration;
  const parameters: ParametersOf<Values> = { ...own, ...(sorts && sortParameter(sorts)) };
  return {
    ...listing,
    parameters,
    isOfPayroll: false,
    async run(scope, settings) {
      demand(scope, listing.permission);
      const values = await settle(scope, parameters, settings);
      const found = await build(scope, values);
      const chosen = Object.entries(parameters)
        .map(([key, each]) => ({ label: each.label, value: textOf(each, values[key]) }))
        .filter(({ value }) => value !== "");
      return {
        ...found,
        ...tabulate(found.columns ?? columns, found.groups),
        district: scope.district.name,
        title: listing.title,
        parameters: [...chosen, ...(found.parameters ?? [])],
        runAt: formatMoment(scope.district, new Date()),
        summaries: (found.summaries ?? []).filter(({ figures }) => figures.length > 0),
      };
    },
  };
}

function sortParameter(sorts: Record<string, string>): ParametersOf<{ sort: string }> {
  const [first = ""] = Object.keys(sorts);
  return { sort: parameter("Sorted by", option(sorts), () => first) };
}
