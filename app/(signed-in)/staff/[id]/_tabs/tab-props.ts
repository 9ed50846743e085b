import type { Address } from "@/app/_ui/address";
import type { Frequency } from "@/engine/frequency";
import type { EmployeeView } from "@/server/staff/view-employee";

export interface TabProps {
  employee: EmployeeView;
  /** The pay record that is open. */
  frequency: Frequency;
  address: Address;
}
