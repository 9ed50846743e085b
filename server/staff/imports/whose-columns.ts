import type { Frequency } from "@/engine/frequency";
import { currentFrequency } from "@/server/platform/layouts/fields/choices";
import { digits } from "@/server/platform/layouts/fields/codes";
import { personName } from "@/server/platform/layouts/fields/text";
import { type Columns, optional, required } from "@/server/platform/layouts/layout";

/** The cells by which a row of a file says which stored employee it is for. */
export type Whose = {
  employeeNumber: string;
  lastName: string | null;
  firstName: string | null;
  frequency: Frequency | null;
};

export const whoseColumns: Columns<Whose> = {
  employeeNumber: required("Emp Nbr", digits(6), {
    aliases: ["Employee ID"],
    help: "An employee who is already in Pecan.",
    example: "999001",
  }),
  lastName: optional("Last Name", personName(), {
    aliases: ["Last", "Surname"],
    help: "Guards against a mistyped employee number.",
    example: "Sample",
  }),
  firstName: optional("First Name", personName(), {
    aliases: ["First"],
    help: "Guards against a mistyped employee number.",
    example: "Pat",
  }),
  frequency: optional("Pay Freq", currentFrequency(), {
    aliases: ["Payroll Frequency"],
    help: "Needed for someone who is paid on more than one frequency.",
    example: "6",
  }),
};
