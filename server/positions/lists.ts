import { POSITION_TYPES, positionCode } from "@/engine/positions/position";
import { Prisma } from "@/server/platform/database/generated/client";
import { code, digits } from "@/server/platform/layouts/fields/codes";
import { defineField } from "@/server/platform/layouts/fields/field";
import { required } from "@/server/platform/layouts/layout";
import { type Reference, reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { type AnyTable, defineTable } from "@/server/platform/tables/table";
import { GRANTED_STAFF, grantedEmployee } from "@/server/portal/tables/people";
import { standing } from "./stores";

// What the forms of positions refer to, and their pickers search. None is opened as a sheet.

const noBlank = () => Promise.reject(new RangeError("This list is not added to."));

/** An occupant need not have a pay record in the position's frequency yet. */
export const occupantList = defineTable<{ id: string; number: string; name: string }>({
  name: "occupants",
  title: "Staff",
  noun: "employee",
  about: "The user's staff, and whoever is in one of their positions.",
  store: {
    ...model("Employee"),
    rows: ({ db }, _place, narrowed = Prisma.sql`true`) => db.$queryRaw`
      SELECT * FROM (
        SELECT id, number, concat("lastName", ', ', "firstName") AS name FROM "Employee"
        WHERE id IN ${GRANTED_STAFF} OR id IN (SELECT "employeeId" FROM "Position")
      ) staff WHERE ${narrowed}`,
    blank: noBlank,
  },
  view: "pay.view",
  key: ["number"],
  describedBy: ["name"],
  columns: { number: required("Number", digits(6)) },
});

export const occupant: Reference = { ...grantedEmployee, target: occupantList };

/** `positionCode`, for a query. */
export const CODE: Prisma.Sql = Prisma.sql`
  concat("Position".number, '/', billet, CASE "Position".type WHEN 'supplement' THEN '/S' END)`;

const CODE_AND_NAME = /^(.{1,13}?)\/([A-Z\d]{1,5})(\/[SP])?( |$)/;

const codeField = defineField<string>(
  "a position's number and billet, such as 001-TCH/2",
  (text) => {
    const [, number, typed = "", type] = CODE_AND_NAME.exec(text.toUpperCase()) ?? [];
    const billet = code(5).parse(typed);
    if (!number || "problem" in billet) return { problem: "is not a position. Choose one." };
    const isSupplement = type === `/${POSITION_TYPES.supplement.code}`;
    return {
      value: positionCode({
        number,
        billet: billet.value,
        type: isSupplement ? "supplement" : "regular",
      }),
    };
  },
);

function listOf(wanted: string, where: Prisma.Sql): AnyTable {
  return defineTable<{ id: string; code: string; description: string | null }>({
    name: `${wanted}-positions`,
    title: "Positions",
    noun: "position",
    about: `The ${wanted} positions of a frequency.`,
    store: {
      ...model("Position"),
      rows: ({ db }, { frequency }, narrowed = Prisma.sql`true`) => db.$queryRaw`
        SELECT * FROM (
          SELECT id, ${CODE} AS code, description FROM "Position"
          WHERE frequency = ${frequency} AND ${where}
        ) positions WHERE ${narrowed}`,
      blank: noBlank,
    },
    view: "pay.view",
    within: ["frequency"],
    key: ["code"],
    describedBy: ["description"],
    columns: { code: required("Position", codeField) },
  });
}

function pickerOf(wanted: string, where: Prisma.Sql): Reference {
  return {
    ...reference(listOf(wanted, where)),
    accepts: codeField.accepts,
    unknown: `No ${wanted} position in this frequency has this number and billet. Type part of its number or description, and choose from the list.`,
  };
}

/** An inactive position that still has its occupant is among these, so that it can be vacated. */
export const filledPosition: Reference = pickerOf("filled", Prisma.sql`"employeeId" IS NOT NULL`);
export const vacantPosition: Reference = pickerOf("vacant", standing("vacant"));
export const unoccupiedPosition: Reference = pickerOf(
  "unoccupied",
  Prisma.sql`"employeeId" IS NULL`,
);

export const POSITION_LISTS: readonly AnyTable[] = [
  occupantList,
  filledPosition.target,
  vacantPosition.target,
  unoccupiedPosition.target,
];
