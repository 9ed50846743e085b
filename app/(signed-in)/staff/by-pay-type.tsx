"use client";

import type { ReactNode } from "react";
import { useSheet } from "@/app/_ui/sheets/editing";
import { isSalaried, namesOf, PAY_TYPES } from "@/engine/staff/codes";

/** Shows the fields that the job's pay type calls for, as that is chosen. */
export function ByPayType({
  salaried,
  unsalaried,
}: Partial<Record<"salaried" | "unsalaried", ReactNode>>): ReactNode {
  const chosen = useSheet("job").rows[0]?.cells.payType ?? "";
  const payType = namesOf(PAY_TYPES).find((name) => chosen.startsWith(PAY_TYPES[name].code));
  return !payType || isSalaried(payType) ? salaried : unsalaried;
}
