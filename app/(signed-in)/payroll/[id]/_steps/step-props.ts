import type { Address } from "@/app/_ui/address";
import type { PayrollView, RunView } from "@/server/payroll/views/view-payroll";

/** What each step after Calculate is given. */
export interface StepProps {
  payroll: PayrollView;
  run: RunView;
  address: Address;
}
