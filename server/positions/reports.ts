import { groupBy } from "@/engine/collections";
import { STANDINGS } from "@/engine/positions/position";
import { FREQUENCY } from "@/server/payroll/outputs/payroll-parameters";
import { Prisma } from "@/server/platform/database/generated/client";
import { option } from "@/server/platform/layouts/fields/choices";
import { column } from "@/server/platform/reports/columns";
import { defineReport, type ReportDefinition } from "@/server/platform/reports/define-report";
import { filter } from "@/server/platform/reports/parameters";
import { type Charge, loadCharges } from "./funding-by-account";
import { findPositions, type ListedPosition } from "./list-positions";

const parameters = { frequency: FREQUENCY, standing: filter("Only", option(STANDINGS)) };
const whenEmpty = "No position fits these choices.";

export const positionsReport: ReportDefinition = defineReport({
  name: "positions",
  title: "Positions and vacancies",
  about: "Each position by campus, with who is in it and what it costs in a year.",
  aliases: ["PMIS", "position control"],
  group: "staff",
  permission: "pay.view",
  parameters,
  columns: [
    column.text<ListedPosition>("Position", 1.8, ({ code }) => code),
    column.text<ListedPosition>("Description", 2.2, ({ description }) => description),
    column.text<ListedPosition>("Job", 2.2, ({ job }) => job),
    column.text<ListedPosition>("Campus", 2, ({ campus }) => campus),
    column.text<ListedPosition>("Standing", 0.8, ({ standing }) => STANDINGS[standing]),
    column.text<ListedPosition>("Occupant", 2.4, ({ occupant }) => occupant),
    column.amount<ListedPosition>("Yearly Cost", 1.2, ({ standing, cost }) =>
      standing === "inactive" ? null : cost,
    ),
  ],
  async build(scope, { frequency, standing }) {
    const all = await findPositions(scope, Prisma.sql`frequency = ${frequency}`, "campus");
    const chosen = all.filter((one) => !standing || one.standing === standing);
    const groups = [...groupBy(chosen, ({ campus }) => campus ?? "No campus")];
    return { groups: groups.map(([heading, items]) => ({ heading, items })), whenEmpty };
  },
});

export const positionFundingReport: ReportDefinition = defineReport({
  name: "position-funding",
  title: "Position funding",
  about: "What each account bears of the active positions, filled and vacant.",
  aliases: ["PMIS"],
  group: "staff",
  permission: "pay.view",
  parameters: {
    frequency: FREQUENCY,
    standing: filter("Only", option({ filled: STANDINGS.filled, vacant: STANDINGS.vacant })),
  },
  columns: [
    column.text<Charge>("Account", 2.4, ({ account }) => account),
    column.text<Charge>("Position", 1.8, ({ position }) => position.code),
    column.text<Charge>("Description", 2.2, ({ position }) => position.description),
    column.text<Charge>("Occupant", 2.4, ({ position }) => position.occupant ?? STANDINGS.vacant),
    column.figure<Charge>("Percent", 0.9, ({ percent }) => percent, 3),
    column.amount<Charge>("Amount", 1.2, ({ amount }) => amount),
  ],
  async build(scope, { frequency, standing }) {
    const all = await loadCharges(scope, frequency);
    const chosen = all.filter(({ position }) => !standing || position.standing === standing);
    const groups = [...groupBy(chosen, ({ account }) => account)];
    return { groups: groups.map(([heading, items]) => ({ heading, items })), whenEmpty };
  },
});
