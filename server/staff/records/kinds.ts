import type { AnyTable } from "@/server/platform/tables/table";

type Kind = Pick<AnyTable, "view" | "edit" | "within">;

/** What is known of a person, once in the district. */
export const PERSONAL: Kind = { view: "staff.view", edit: "staff.edit", within: ["employeeId"] };

/** How they are paid in one frequency. */
export const PAY: Kind = {
  view: "pay.view",
  edit: "pay.edit",
  within: ["employeeId", "frequency"],
};

export const JOB: Kind = { ...PAY, within: [...PAY.within, "jobId"] };
