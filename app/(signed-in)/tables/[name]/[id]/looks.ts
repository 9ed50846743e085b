import { DAY_KINDS, type DayKind } from "@/engine/staff/workdays";

export interface Look {
  kind: DayKind | null;
  label: string;
  /** Its key, and what shows in a marked day, so that colour is never the only sign. */
  letter: string;
  colors: string;
}

export const PLAIN: Look = { kind: null, label: "Plain", letter: "P", colors: "border-line" };

export const LOOKS: readonly Look[] = [
  {
    kind: "holiday",
    label: DAY_KINDS.holiday,
    letter: "H",
    colors: "border-warning bg-warning-soft text-warning",
  },
  {
    kind: "inService",
    label: DAY_KINDS.inService,
    letter: "I",
    colors: "border-accent border-dashed bg-accent-soft text-accent",
  },
  {
    kind: "workday",
    label: DAY_KINDS.workday,
    letter: "W",
    colors: "border-accent bg-accent text-on-accent",
  },
  PLAIN,
];
