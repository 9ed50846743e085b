import { daysBetween } from "@/engine/calendar-date";
import { recordOf } from "@/engine/collections";
import { namesOf, SEXES } from "@/engine/staff/codes";
import { GENERATIONS } from "@/engine/staff/employment-codes";
import { isIssuableSsn } from "@/engine/staff/ssn";
import type { Prisma } from "@/server/platform/database/generated/client";
import type { Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { choice, flag, option } from "@/server/platform/layouts/fields/choices";
import { agencyId, digits, ssn, zip } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { email, personName, phone, state, text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { passing, section } from "@/server/platform/tables/columns";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { employeeLabel } from "@/server/staff/names";
import { loadOptions } from "@/server/tables/options";
import { PERSONAL } from "./kinds";

/** The youngest that federal law lets a district employ. */
const YOUNGEST = 14;

const UPPER_CASED = [
  "firstName",
  "middleName",
  "lastName",
  "formerFirstName",
  "formerMiddleName",
  "formerLastName",
  "maidenName",
  "address",
  "city",
  "alternateAddress",
  "alternateCity",
] as const;

export const demographics: Table<Row<"Employee">> = defineTable({
  ...PERSONAL,
  name: "demographics",
  title: "Demographics",
  noun: "person",
  about: "Who someone is, and how to reach them.",
  store: model("Employee"),
  key: [],
  columns: {
    ...section("Name", {
      firstName: required("First name", personName()),
      middleName: optional("Middle name", personName()),
      lastName: required("Last name", personName()),
      generation: optional(
        "Generation",
        option(recordOf(namesOf(GENERATIONS), (name) => GENERATIONS[name].label)),
      ),
      formerFirstName: optional("Former first name", personName()),
      formerMiddleName: optional("Former middle name", personName()),
      formerLastName: optional("Former last name", personName()),
      maidenName: optional("Maiden name", personName()),
    }),
    ...section("Identity", {
      number: required("Employee number", digits(6)),
      ssn: passing(required("SSN", ssn())),
      uniqueId: optional("Texas Unique ID", agencyId(10)),
      birthDate: optional("Birth date", date()),
      sex: optional("Sex", choice(SEXES)),
    }),
    ...section("Ethnicity and race", {
      hispanic: optional("Hispanic or Latino", flag()),
      americanIndian: optional("American Indian or Alaska Native", flag()),
      asian: optional("Asian", flag()),
      black: optional("Black or African American", flag()),
      pacificIslander: optional("Native Hawaiian or Pacific Islander", flag()),
      white: optional("White", flag()),
    }),
    ...section("Mailing address", {
      address: optional("Address", text(100)),
      city: optional("City", text(50)),
      state: optional("State", state()),
      zip: optional("ZIP", zip()),
    }),
    ...section("Alternate address", {
      alternateAddress: optional("Alternate address", text(100), {
        help: "For the pay dates that ask for it.",
      }),
      alternateCity: optional("Alternate city", text(50)),
      alternateState: optional("Alternate state", state()),
      alternateZip: optional("Alternate ZIP", zip()),
    }),
    ...section("Phone and e-mail", {
      cellPhone: optional("Cell phone", phone()),
      homePhone: optional("Home phone", phone()),
      workPhone: optional("Work phone", phone()),
      email: optional("Work e-mail", email()),
      homeEmail: optional("Home e-mail", email()),
    }),
  },
  async fill({ scope, edited: [person], typed }) {
    if (!person) return;
    const { ssn } = typed(person);
    if (ssn && scope.vault.hash(`${ssn}`) !== person.ssnHash) {
      person.ssnSealed = scope.vault.seal(`${ssn}`);
      person.ssnHash = scope.vault.hash(`${ssn}`);
    }
    if (!(await loadOptions(scope)).upperCase) return;
    for (const key of UPPER_CASED) {
      const words = person[key];
      if (words) person[key] = words.toUpperCase();
    }
  },
  *check(person) {
    const {
      number,
      birthDate,
      hireDate,
      alternateAddress,
      alternateCity,
      alternateState,
      alternateZip,
    } = person;
    if (number === "000000") yield ["number", "Numbers begin at 000001."];
    if (birthDate && hireDate && daysBetween(birthDate, hireDate) < YOUNGEST * 365) {
      yield [
        "birthDate",
        `They would have been hired before the age of ${YOUNGEST}. Check the year.`,
      ];
    }
    const alternate = { alternateAddress, alternateCity, alternateState, alternateZip };
    if (!Object.values(alternate).some(Boolean)) return;
    for (const key of namesOf(alternate).filter((part) => !alternate[part])) {
      yield [
        key,
        "A check could not be mailed to part of an address. Fill this in, or clear the rest.",
      ];
    }
  },
  async review({ scope, edited: [person], fault }) {
    if (!person) return;
    const { id, number, ssnHash, uniqueId, birthDate } = person;
    if (birthDate && birthDate > localTime(scope.district).date) {
      fault(person, "birthDate", "This is in the future. Check the year.");
    }
    const [numbered, insured, identified] = [
      await holderOf(scope, id, { number }),
      await holderOf(scope, id, { ssnHash }),
      uniqueId && (await holderOf(scope, id, { uniqueId })),
    ];
    if (numbered) fault(person, "number", `This is the number of ${numbered}. Choose another.`);
    if (identified) fault(person, "uniqueId", `This is the ID of ${identified}. Check it.`);
    if (insured) {
      fault(
        person,
        "ssn",
        `This is the SSN of ${insured}. Check it. Someone who returns keeps their record, with a rehire date on its Employment tab.`,
      );
    }
  },
  annotate:
    ({ scope }) =>
    ({ ssnSealed }) => {
      const ssn = ssnSealed && scope.vault.unseal(ssnSealed);
      return ssn
        ? {
            hints: { ssn: `•••-••-${ssn.slice(-4)}${isIssuableSsn(ssn) ? "" : " (never issued)"}` },
          }
        : {};
    },
});

/** Who else has this value. They are named only to a user who may see them. */
async function holderOf(
  { db }: Scope,
  id: string,
  where: Prisma.EmployeeWhereInput,
): Promise<string | null> {
  const other = await db.employee.findFirst({
    where: { ...where, id: { not: id } },
    include: { payRecords: true },
  });
  return (
    other &&
    (other.payRecords.length > 0 ? employeeLabel(other) : "someone in a frequency that you lack")
  );
}
